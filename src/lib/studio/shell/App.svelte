<script lang="ts">
  import { dev } from '$app/environment';
  import { explainStorageError } from '$lib/storage/errors';
  import type { Snippet } from 'svelte';
  import { theme } from '../state/theme.svelte';
  import { update } from '../state/update.svelte';
  import { workspace } from '../state/workspace.svelte';
  import '../styles/index.css';
  import EmptyState from '../ui/EmptyState.svelte';
  import Shell from './Shell.svelte';
  import Toaster from './Toaster.svelte';

  let { children }: { children: Snippet } = $props();
  let failure = $state<string>();
  let isStarting = $state(true);

  workspace
    .start()
    .catch((error) => (failure = explainStorageError(error)))
    .finally(() => (isStarting = false));
  // Without it the studio still works, only not offline.
  if (!dev) update.watch().catch(() => undefined);

  $effect.pre(() => {
    document.documentElement.dataset.theme = theme.current;
  });
</script>

<svelte:head><title>Spellwright</title></svelte:head>

{#if workspace.studio}
  {#key workspace.studio}<Shell studio={workspace.studio}>{@render children()}</Shell>{/key}
{:else if failure}
  <main>
    <EmptyState icon="cracked-shield" title="Spellwright cannot open its storage" text={failure}>
      <button type="button" class="button primary" onclick={() => update.reload()}>Reload</button>
    </EmptyState>
  </main>
{:else if isStarting && workspace.projects.length}
  <p class="muted" role="status">Opening {workspace.projects[0].name}…</p>
{/if}
<Toaster />

<style>
  p {
    margin-top: 45dvh;
    text-align: center;
    /* Most projects open before this shows. */
    animation: appear 0s 300ms backwards;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
