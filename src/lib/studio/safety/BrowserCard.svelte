<script lang="ts">
  import { toasts } from '../state/toasts.svelte';
  import { sizeWords } from './words';

  // Absent where the page is not served securely.
  const storage = navigator.storage as StorageManager | undefined;
  let isPersistent = $state(false);
  let estimate = $state.raw<StorageEstimate>({});

  void storage?.persisted().then((answer) => (isPersistent = answer));
  void storage?.estimate().then((answer) => (estimate = answer));

  async function ask() {
    isPersistent = (await storage?.persist()) ?? false;
    if (!isPersistent)
      toasts.show({ message: 'The browser declined. Installing Spellwright from its menu often helps.' });
  }
</script>

<section class="card stack" aria-label="In this browser">
  <div class="row wrap">
    <h2 class="grow">In this browser</h2>
    {#if storage && !isPersistent}<button type="button" class="button" onclick={ask}>Ask to keep it</button>{/if}
  </div>
  <p>
    {isPersistent
      ? 'The browser has agreed to keep your projects, even when the disk runs low.'
      : 'The browser may erase your projects if the disk runs low.'}
    {#if estimate.usage && estimate.quota}
      <span class="muted">
        Spellwright uses {sizeWords(estimate.usage)} of the {sizeWords(estimate.quota)} allowed.
      </span>
    {/if}
  </p>
</section>
