<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { tidyMenu, type MenuEntry } from './menu';

  interface Props {
    label: string;
    entries: () => MenuEntry[];
    class?: string;
    tabindex?: number;
    align?: 'start' | 'end';
    /** Called before the focus returns to the button, which `preventDefault` stops. */
    onclosed?: (event: Event) => void;
    children?: Snippet;
  }

  let {
    label,
    entries,
    class: look = 'button quiet icon small',
    align = 'end',
    tabindex,
    onclosed,
    children
  }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger class={look} {tabindex} aria-label={label} title={children ? undefined : label}>
    {#if children}{@render children()}{:else}<Ellipsis />{/if}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="popup"
      {align}
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
      onCloseAutoFocus={onclosed}
    >
      {#each tidyMenu(entries()) as entry, index (index)}
        {#if entry === 'rule'}
          <DropdownMenu.Separator class="popup-rule" />
        {:else if 'heading' in entry}
          <div class="popup-heading" role="presentation">{entry.heading}</div>
        {:else}
          <DropdownMenu.Item class={['popup-item', { 'error-text': entry.danger }]} onSelect={entry.run}>
            {#if entry.icon}<entry.icon />{/if}
            <span class="grow truncate">{entry.label}</span>
            {#if entry.hint}<span class="muted small">{entry.hint}</span>{/if}
          </DropdownMenu.Item>
        {/if}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
