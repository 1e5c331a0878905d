<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import FormulaInput from '../../parts/formula/FormulaInput.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import type { SampleFight } from './sample-fight';

  let { usage, example, sample }: { usage: string; example: string; sample: SampleFight } = $props();
  let text = $derived(example);
  let roll = $state(0);
  const tried = $derived(text.trim() ? sample.try(text, roll) : { text: '' });
</script>

<div class="example" class:invalid={tried.failed}>
  <FormulaInput
    label="Example of {usage}"
    value={text}
    vocabulary={sample.vocabulary}
    onchange={(typed) => (text = typed)}
  />
  <span class="row" class:failure={tried.failed}>
    <output class={tried.failed ? 'error-text small' : 'value figures'} aria-label="Result of {usage}">
      {tried.text}
    </output>
    {#if tried.rolled}<IconButton small icon={Dices} label="Roll {usage} again" onclick={() => roll++} />{/if}
  </span>
</div>

<style>
  .example {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 66px;
    align-items: baseline;
    gap: 4px 10px;
  }

  .value {
    font-weight: 620;
    overflow-wrap: anywhere;
  }

  .failure {
    grid-column: 1 / -1;
  }
</style>
