<script lang="ts">
  import type { Slot } from '$lib/model/editing/cursor';
  import { FIELD_TYPES } from '$lib/model/data/field-types';
  import { pointer } from '$lib/model/data/json';
  import { isError } from '$lib/validation/problem';
  import { helpLine } from './help-line';
  import { useStudio } from '../../state/studio.svelte';
  import Control from './Control.svelte';
  import { sentenceOf } from './field-sentences';
  import { problemsAt } from './slots/edits';
  import { widthOf } from './layout';
  import SlotMenu from './SlotMenu.svelte';
  import SlotProblems from './SlotProblems.svelte';
  import { isInherited } from './slots/sources';
  import SourceTag from './SourceTag.svelte';

  let { at }: { at: Slot } = $props();
  const studio = useStudio();
  const { field } = $derived(at);
  const isSection = $derived(field.type === 'object' && !at.cursor.path.length);
  const sentence = $derived(sentenceOf(at));
</script>

{#snippet source()}
  {#if at.shape !== 'map'}<SourceTag {at} />{/if}
  <SlotMenu {at} label={field.name} />
{/snippet}

{#snippet control()}
  <div
    class="value stack tight"
    class:inherited={at.shape === 'single' && field.type !== 'object' && isInherited(at)}
    class:invalid={at.shape === 'single' && problemsAt(studio, at.cursor, at.path).some(isError)}
    data-path={pointer(at.path)}
  >
    <Control {at} label={field.name} />
    {#if !at.object && !sentence}<SlotProblems {at} />{/if}
  </div>
{/snippet}

<div class={['field hover-area', widthOf(at)]} role="group" aria-label="{field.name} field" data-help={helpLine(field)}>
  {#if sentence}
    <div
      class="sentence"
      class:number={FIELD_TYPES[field.type].numeric && at.shape === 'single'}
      title={field.description}
    >
      {#if sentence.before}<span>{sentence.before}</span>{/if}
      {@render control()}
      {#if sentence.after}<span class="after">{sentence.after}</span>{/if}
      {@render source()}
    </div>
    <SlotProblems {at} />
  {:else}
    <div class="head row">
      <span class={['name truncate', isSection ? 'section' : 'label']} title={field.description}>
        {field.name}{#if field.required}<span title="Required" aria-hidden="true">&nbsp;*</span>{/if}
      </span>
      {@render source()}
    </div>
    {@render control()}
  {/if}
</div>

<style>
  .field {
    min-width: 0;
  }

  .head {
    position: relative;
    height: 24px;
    /* A tag with no room beside a long label drops out of sight whole. The control's dashed border still says it. */
    flex-wrap: wrap;
    overflow-y: clip;
    line-height: 24px;
  }

  .head > :global(button.button) {
    position: absolute;
    top: 0;
    right: 0;
    background-color: var(--overlay);
  }

  /* On a touch screen the menu's button always shows, and would cover the tag. */
  @media (hover: none) {
    .head > :global(.source) {
      margin-right: 24px;
    }
  }

  .name {
    flex: none;
    max-width: 100%;
  }

  .sentence {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 6px;
    min-height: var(--control);
  }

  .sentence > .value {
    max-width: 100%;
  }

  /* The sentence stands in for a switch's Yes or No. */
  .sentence :global([role='switch'] > .muted) {
    display: none;
  }

  /* A long sentence wraps beside its switch, rather than under it. */
  .value:has(:global([role='switch'])) + .after {
    flex: 1 1 0;
    max-width: max-content;
  }

  .number > .value {
    width: 110px;
  }

  .section {
    font-weight: 620;
  }

  .field:has(> .head > .section) {
    margin-top: 4px;
  }
</style>
