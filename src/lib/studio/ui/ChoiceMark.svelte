<script lang="ts">
  import Glyph from './Glyph.svelte';
  import type { Look } from './look';

  let { icon, color }: Look = $props();
</script>

{#if icon}<Glyph {icon} {color} />{:else if color}<span class="swatch" style:background={color}></span>{/if}

<style>
  .swatch {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }
</style>
