<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  let {
    icon: Icon,
    label,
    small = false,
    ...rest
  }: HTMLButtonAttributes & { icon: LucideIcon; label: string; small?: boolean } = $props();
</script>

<button type="button" aria-label={label} title={label} {...rest} class={['button quiet icon', { small }, rest.class]}>
  <Icon />
</button>
