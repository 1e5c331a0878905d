<script lang="ts">
  import type { Progress } from './progress.svelte';

  let { progress }: { progress: Progress } = $props();
  const percent = $derived(progress.share === undefined ? undefined : Math.round(progress.share * 100));
</script>

<div class="stack tight">
  <span class="truncate" aria-live="polite">{progress.label}…</span>
  <span class="track" role="progressbar" aria-label={progress.label} aria-valuenow={percent}>
    <span class="bar" class:unknown={percent === undefined} style:width="{percent ?? 30}%"></span>
  </span>
</div>

<style>
  div {
    --delay: 300ms;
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
    animation: appear 100ms var(--delay) backwards;
  }

  .track {
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line-strong);
  }

  .bar {
    display: block;
    height: 100%;
    border-radius: 3px;
    background: var(--accent);
  }

  /* Unlike a progress element, this moves while the page is busy, and costs it nothing. */
  .unknown {
    animation: sweep 1.1s var(--delay) linear infinite;
  }

  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 333%;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
