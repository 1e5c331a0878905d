<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { exportPack } from '../packs/transfer';
  import { dialogs } from '../state/dialogs.svelte';
  import { provideStudio, type Studio } from '../state/studio.svelte';
  import Severity from '../ui/Severity.svelte';
  import DropZone from './DropZone.svelte';
  import ProblemsBar from './ProblemsBar.svelte';
  import TopBar from './TopBar.svelte';

  let props: { studio: Studio; children: Snippet } = $props();
  const studio = provideStudio(untrack(() => props.studio));

  function onkeydown(event: KeyboardEvent) {
    const key = event.key.toLowerCase();
    // In a dialog or a search box, the keys undo the typing there.
    const isOwnText =
      event.target instanceof Element && event.target.closest('[role="dialog"], .popup, [type="search"]');
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isOwnText || dialogs.stack.length) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) studio.redo();
    else studio.undo();
  }
</script>

<svelte:window {onkeydown} onfocusin={() => queueMicrotask(() => studio.endGesture())} />

<div class="shell">
  <TopBar />
  {#if studio.saveState.kind === 'failed'}
    <p class="notice error" role="alert">
      <Severity severity="error" />
      <span>
        <strong>Your latest edits are not saved.</strong>
        {studio.saveState.cause} They are kept while this tab is open, and saving will be tried again.
        <button type="button" class="link" onclick={() => exportPack(studio, studio.world.project.settings.home)}>
          Export now
        </button>
      </span>
    </p>
  {/if}
  <main>{@render props.children()}</main>
  <ProblemsBar />
</div>
<DropZone />
{#each dialogs.stack as open (open)}<open.component {...open.props} />{/each}
<div id="completions"></div>

<style>
  .shell {
    display: flex;
    flex-direction: column;
    height: 100dvh;
    overflow: hidden;
  }

  .notice {
    border-radius: 0;
  }

  main {
    flex: 1;
    min-height: 0;
  }
</style>
