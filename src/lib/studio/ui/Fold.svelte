<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  let {
    title,
    note,
    open = $bindable(false),
    children
  }: { title: string; note?: string; open?: boolean; children: Snippet } = $props();
</script>

<div class="stack">
  <button type="button" class="row start" aria-expanded={open} onclick={() => (open = !open)}>
    <ChevronRight class="muted" />
    <strong>{title}</strong>
    {#if note}<span class="muted small truncate">{note}</span>{/if}
  </button>
  {#if open}{@render children()}{/if}
</div>

<style>
  button {
    max-width: 100%;
    min-height: 24px;
    border-radius: var(--radius);
  }

  strong {
    flex: none;
    max-width: 90%;
  }

  [aria-expanded='true'] > :global(svg) {
    rotate: 90deg;
  }
</style>
