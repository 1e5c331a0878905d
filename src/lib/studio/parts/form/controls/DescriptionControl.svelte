<script lang="ts">
  import Braces from '@lucide/svelte/icons/braces';
  import { tick } from 'svelte';
  import { asText } from '$lib/model/data/json';
  import { filledText } from '$lib/model/description/finished';
  import { Cursor } from '$lib/model/editing/cursor';
  import { shorten } from '$lib/model/wording/words';
  import { offeredValues } from '$lib/model/description/offered-values';
  import { useStudio } from '../../../state/studio.svelte';
  import Menu from '../../../ui/Menu.svelte';
  import type { MenuEntry } from '../../../ui/menu';
  import { pick, type ControlProps } from '../slots/edits';
  import TextControl from './TextControl.svelte';

  let { at, label }: ControlProps = $props();
  const studio = useStudio();
  let box = $state<HTMLElement>();
  /** Until the text has been clicked in, a value goes at its end. */
  let wasFocused = false;
  let caret: number | undefined;

  const input = () => box?.querySelector<HTMLTextAreaElement | HTMLInputElement>('textarea, input');
  const text = $derived(asText(at.value) ?? '');
  const fill = (written: string) => filledText(at.cursor.world, at.cursor.entity, written);
  const finished = $derived(fill(text));

  function insert(name: string) {
    const { selectionStart, selectionEnd } = (wasFocused && input()) || {};
    const before = text.slice(0, selectionStart ?? text.length);
    const start = `${before}${/[\p{L}\p{N}}]$/u.test(before) ? ' ' : ''}{${name}}`;
    caret = start.length;
    pick(studio, at, start + text.slice(selectionEnd ?? text.length));
  }

  /** Typing goes on after the value, in place of the menu's button taking the focus back. */
  function resume(event: Event) {
    const position = caret;
    if (position === undefined) return;
    caret = undefined;
    event.preventDefault();
    void tick().then(() => {
      input()?.focus();
      input()?.setSelectionRange(position, position);
    });
  }

  function entries(): MenuEntry[] {
    const values = offeredValues(Cursor.outside(at.cursor.world, at.cursor.entity));
    if (!values.length) return [{ heading: 'It has no numbers or effects yet' }];
    return values.flatMap(({ name, label, group }, index) => [
      group !== values[index - 1]?.group && { heading: group },
      { label, hint: shorten(fill(`{${name}}`), 32), run: () => insert(name) }
    ]);
  }
</script>

<div class="stack tight" bind:this={box}>
  <div class="stack" onfocusin={() => (wasFocused = true)}><TextControl {at} {label} /></div>
  <div class="below">
    <p class="grow">
      {#if finished !== text}
        <span class="muted">Players read:</span> <span data-testid="finished-text">{finished}</span>
      {/if}
    </p>
    <Menu label="Insert a value" class="button quiet small" {entries} onclosed={resume}><Braces />Insert a value</Menu>
  </div>
</div>

<style>
  .below {
    display: flex;
    align-items: baseline;
    gap: 8px;
  }

  p {
    min-width: 0;
    overflow-wrap: anywhere;
  }

  [data-testid] {
    white-space: pre-line;
  }
</style>
