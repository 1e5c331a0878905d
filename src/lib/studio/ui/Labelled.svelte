<script lang="ts">
  import type { Snippet } from 'svelte';

  let {
    label,
    help,
    path,
    wide,
    children
  }: { label: string; help?: string; path?: string; wide?: boolean; children: Snippet } = $props();
</script>

<div class="stack tight" class:wide data-path={path}>
  <span class="label" title={help}>{label}</span>
  {@render children()}
</div>
