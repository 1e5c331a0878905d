<script lang="ts">
  import { pointer } from '$lib/model/data/json';
  import type { Slot } from '$lib/model/editing/cursor';
  import { isError } from '$lib/validation/problem';
  import { useStudio } from '../../state/studio.svelte';
  import Control from './Control.svelte';
  import OperationControl from './controls/OperationControl.svelte';
  import OrderControl from './controls/OrderControl.svelte';
  import WordPicker from './controls/WordPicker.svelte';
  import { helpLine } from './help-line';
  import { WordSlot } from './slots/words';
  import SlotMenu from './SlotMenu.svelte';
  import { problemsAt } from './slots/edits';
  import { isInherited, isSetByDesigner, sourceNote } from './slots/sources';
  import SourceTag from './SourceTag.svelte';

  let { parts }: { parts: (string | Slot)[] } = $props();
  const studio = useStudio();
  const WORD_CONTROLS = { order: OrderControl, word: WordPicker, operation: OperationControl, amount: Control };
  /** Where a base gives a value to follow, adjust or go back to. */
  const hasBase = (at: Slot) =>
    at.source.kind === 'base' ||
    (at.source.kind === 'own' && at.inherited !== undefined && !at.cursor.entity.under?.layer.defaults);
  /** A control keeps its focus when the words around it change. A designer's template may name a field twice. */
  const keyOf = (at: Slot, index: number) =>
    parts.findIndex((part) => typeof part !== 'string' && part.field.id === at.field.id) === index
      ? at.field.id
      : index;
</script>

{#each parts as part, index (typeof part === 'string' ? index : keyOf(part, index))}
  {#if typeof part === 'string'}
    <span class:lead={index === 0}>{part}</span>
  {:else}
    {@const Editor = part instanceof WordSlot ? WORD_CONTROLS[part.control] : Control}
    <span
      class="part hover-area"
      class:inherited={part instanceof WordSlot ? isInherited(part) && isSetByDesigner(part) : isInherited(part)}
      class:invalid={problemsAt(studio, part.cursor, part.path).some(isError)}
      data-path={pointer(part.path)}
      data-help={helpLine(part.field)}
      title={sourceNote(part)?.text}
    >
      <Editor at={part} label={part.field.name} />
      {#if part.source.kind === 'own'}<SourceTag at={part} />{/if}
      {#if hasBase(part)}<SlotMenu at={part} label={part.field.name} />{/if}
    </span>
  {/if}
{/each}

<style>
  .lead {
    font-weight: 620;
  }

  span:not(.part) {
    line-height: var(--control);
  }

  .part {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    min-width: 0;
    max-width: 100%;
  }

  .part > :global(.button.on-hover) {
    margin-left: -4px;
    opacity: 1 !important;
  }
</style>
