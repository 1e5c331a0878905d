<script lang="ts">
  import type { Progress } from './progress.svelte';

  let { progress }: { progress: Progress } = $props();
</script>

<div class="stack tight">
  <span class="truncate" aria-live="polite">{progress.label}…</span>
  {#if progress.share === undefined}
    <progress aria-label={progress.label}></progress>
  {:else}
    <progress aria-label={progress.label} value={progress.share}></progress>
  {/if}
</div>

<style>
  div {
    position: fixed;
    top: 64px;
    left: 50%;
    z-index: 70;
    width: min(360px, calc(100vw - 24px));
    padding: 12px 14px;
    translate: -50%;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--overlay);
    box-shadow: var(--shadow);
    pointer-events: none;
    /* Quick work ends before this shows. The browser fades it in even while the page is busy. */
    animation: appear 100ms 150ms backwards;
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
