<script lang="ts">
  import { tidy } from '$lib/formula/rounding';
  import { readNumber } from '$lib/model/literals';
  import { Typed } from './typed.svelte';

  interface Props {
    label: string;
    value: number | string | undefined;
    placeholder?: string;
    unit?: string;
    /** With undefined once the box is empty. Text that is not a number changes nothing. */
    onchange: (value: number | undefined) => void;
  }

  let { label, value, placeholder, unit, onchange }: Props = $props();

  const isUnreadable = (text: string) => text.trim() !== '' && readNumber(text) === undefined;
  const typed = new Typed(
    () => String(value ?? ''),
    (text) => isUnreadable(text) || onchange(readNumber(text))
  );
  const invalid = $derived(isUnreadable(typed.text) && !/^[-+.]$/.test(typed.text));

  function nudge(event: KeyboardEvent) {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    typed.type(
      String(tidy((readNumber(typed.text) ?? 0) + direction * (event.shiftKey ? 10 : event.altKey ? 0.1 : 1)))
    );
  }
</script>

<label class="control figures" class:invalid>
  <input
    inputmode="decimal"
    autocomplete="off"
    size={Math.max(typed.text.length, placeholder?.length ?? 0, 2)}
    aria-label={label}
    aria-invalid={invalid}
    {placeholder}
    bind:value={() => typed.text, (text) => typed.type(text)}
    onblur={() => typed.settle()}
    onkeydown={nudge}
  />
  {#if invalid}<span class="error-text small">not a number</span>{:else if unit && typed.text}<span class="muted">
      {unit}
    </span>{/if}
</label>
