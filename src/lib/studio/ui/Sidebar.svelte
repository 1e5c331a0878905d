<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, tools, children }: { label: string; tools: Snippet; children: Snippet } = $props();
</script>

<section aria-label={label}>
  <div class="row">{@render tools()}</div>
  {@render children()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  div {
    flex: none;
    padding: 10px 8px 8px;
  }
</style>
