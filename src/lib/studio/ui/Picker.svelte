<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { Popover } from 'bits-ui';
  import { untrack, type ComponentProps, type Snippet } from 'svelte';
  import type { ClassValue } from 'svelte/elements';
  import ChoiceList from './ChoiceList.svelte';
  import ChoiceMark from './ChoiceMark.svelte';
  import type { Choice } from './choices';

  interface Props extends Pick<ComponentProps<typeof ChoiceList>, 'label' | 'none' | 'creators' | 'onpick'> {
    /** Called once each time it opens. */
    choices: () => Choice[];
    chosen?: Choice;
    placeholder?: string;
    class?: ClassValue;
    /** Replaces the chosen value on the button, and names it. */
    children?: Snippet;
    /** Set where picking moves the focus on. */
    leavesFocus?: boolean;
  }

  let {
    label,
    choices,
    chosen,
    placeholder = 'Choose…',
    class: look = 'control',
    children,
    leavesFocus,
    ...list
  }: Props = $props();
  let open = $state(false);
  let picked = false;

  function restoreFocus(event: Event) {
    if (picked && leavesFocus) event.preventDefault();
    picked = false;
  }

  function done() {
    picked = true;
    open = false;
  }
</script>

<Popover.Root bind:open>
  <Popover.Trigger class={look} aria-label={children ? label : `${label}: ${chosen?.label ?? placeholder}`}>
    {#if children}
      {@render children()}
    {:else}
      <ChoiceMark icon={chosen?.icon} color={chosen?.color} />
      <span class="value truncate" class:muted={!chosen}>{chosen?.label ?? placeholder}</span>
      <ChevronDown class="muted" />
    {/if}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content class="popup" align="start" sideOffset={4} collisionPadding={8} onCloseAutoFocus={restoreFocus}>
      <ChoiceList {label} choices={untrack(() => choices())} current={chosen?.value} {...list} ondone={done} />
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  .value {
    flex: 1 1 auto;
  }
</style>
