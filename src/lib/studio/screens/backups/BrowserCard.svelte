<script lang="ts">
  import { sizeWords } from '../../ui/words';
  import { toasts } from '../../ui/toasts.svelte';
  import Card from './Card.svelte';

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

<Card title="In this browser">
  {#snippet buttons()}
    {#if storage && !isPersistent}<button type="button" class="button" onclick={ask}>
        Ask it to keep my projects
      </button>{/if}
  {/snippet}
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
  <p>
    <strong>Safari</strong> erases a site’s data after seven days of browsing without a visit to it, unless you have
    added the site to the Dock or Home Screen. A <strong>private window</strong> in any browser erases everything when it
    closes. Back up before you leave.
  </p>
</Card>
