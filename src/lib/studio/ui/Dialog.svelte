<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    width?: number;
    /** Takes nearly all of the window's height, if it has enough to show. */
    tall?: boolean;
    close: () => void;
    /** The main button, which Enter presses too. */
    action?: { label: string; run: () => unknown; disabled?: boolean; danger?: boolean };
    /** More buttons, before the main one. */
    buttons?: Snippet;
    children: Snippet;
  }

  let { title, width = 440, tall, close, action, buttons, children }: Props = $props();
  let form = $state<HTMLFormElement>();

  function focusFirst(event: Event) {
    event.preventDefault();
    const first =
      form?.querySelector<HTMLElement>('.body input:not([hidden], [type="file"])') ??
      form?.querySelector<HTMLElement>('footer button:enabled:last-child') ??
      form?.querySelector('button');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!action?.disabled) action?.run();
  }
</script>

<Dialog.Root open onOpenChange={() => close()}>
  <Dialog.Portal>
    <Dialog.Overlay class="dialog-shade" />
    <Dialog.Content
      class={['dialog', { tall }]}
      style="width: {width}px"
      onOpenAutoFocus={focusFirst}
      preventScroll={false}
      preventOverflowTextSelection={false}
    >
      <form bind:this={form} onsubmit={submit}>
        <header class="row">
          <Dialog.Title class="dialog-title grow">{title}</Dialog.Title>
          <IconButton icon={X} label="Close" onclick={() => close()} />
        </header>
        <div class="body stack">{@render children()}</div>
        {#if action || buttons}
          <footer class="row wrap">
            <button type="button" class="button quiet" onclick={() => close()}>Cancel</button>
            {@render buttons?.()}
            {#if action}<button class={['button', action.danger ? 'danger' : 'primary']} disabled={action.disabled}>
                {action.label}
              </button>{/if}
          </footer>
        {/if}
      </form>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<style>
  :global(.dialog-shade) {
    position: fixed;
    inset: 0;
    z-index: 50;
    background: light-dark(#1b124040, #000000a0);
  }

  :global(.dialog) {
    position: fixed;
    top: 10vh;
    left: 50%;
    z-index: 50;
    max-width: calc(100vw - 20px);
    translate: -50%;
    border: 1px solid var(--line-strong);
    border-radius: 12px;
    outline: 0;
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  :global(.dialog-title) {
    font-size: 15px;
    font-weight: 620;
    overflow-wrap: anywhere;
  }

  form {
    display: flex;
    flex-direction: column;
    max-height: 82vh;
  }

  :global(.dialog.tall) {
    top: 4vh;
  }

  :global(.tall) > form {
    max-height: 92vh;
  }

  header {
    padding: 14px 12px 8px 18px;
  }

  .body {
    gap: 12px;
    padding: 4px 18px 18px;
    overflow: auto;
  }

  .body > :global(*) {
    flex-shrink: 0;
  }

  footer {
    justify-content: flex-end;
    gap: 8px;
    padding: 12px 18px;
    border-top: 1px solid var(--line);
  }
</style>
