<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, children }: { label: string; children: Snippet } = $props();
</script>

<aside class="scroll" aria-label={label}>
  <div class="stack">{@render children()}</div>
</aside>

<style>
  div {
    padding: 10px 14px 40px;
  }
</style>
