<script lang="ts">
  import type { Slot } from '$lib/model/editing/cursor';
  import { sourceNote } from './slots/sources';

  let { at }: { at: Slot } = $props();
  const note = $derived(sourceNote(at));
</script>

{#if note}
  <svelte:element
    this={note.href ? 'a' : 'span'}
    class="source truncate"
    class:changed={at.source.kind === 'own'}
    href={note.href}
    title={note.text}
    tabindex={note.href ? -1 : undefined}
  >
    {note.text}
  </svelte:element>
{/if}

<style>
  .source {
    color: var(--muted);
    font-size: 11px;
    font-style: italic;
  }

  .changed {
    color: var(--accent);
    font-style: normal;
  }
</style>
