<script lang="ts">
  import { icons } from './icons.svelte';
  import type { Look } from './look';

  let { icon = 'cube', color, size = 16, x, y }: Look & { size?: number; x?: number; y?: number } = $props();
</script>

<!-- A picture is drawn as an image, where any markup in it is inert. -->
<svg
  viewBox="0 0 512 512"
  width={size}
  height={size}
  {x}
  {y}
  aria-hidden="true"
  style:--tint={color}
  class:tinted={color}
>
  {#if icon.startsWith('data:image/')}
    <image href={icon} width="512" height="512" />
  {:else}
    <path d={icons.path(icon) ?? icons.path('cube')} fill="currentColor" />
  {/if}
</svg>

<style>
  .tinted {
    color: light-dark(color-mix(in oklab, var(--tint) 82%, black), var(--tint));
  }
</style>
