<script lang="ts">
  import type { Input } from '$lib/engine/compile/inputs';
  import type { Preview } from '$lib/lab/preview/preview';
  import { capitalise } from '$lib/model/data/ids';
  import { describeCondition } from '$lib/model/description/condition-words';
  import { formatNumber } from '$lib/model/wording/words';
  import { useStudio } from '../../state/studio.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';
  import Segments from '../../ui/Segments.svelte';

  /** Lets a designer suppose other values for what the formulas read, without changing any content. */
  let { preview, assume = $bindable() }: { preview: Preview; assume: Record<string, number> } = $props();
  const studio = useStudio();
  const ANSWERS = { auto: 'Auto', yes: 'Yes', no: 'No' };
  const order = ['condition', 'field', 'stat'];
  const inputs = $derived(preview.inputs.toSorted((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind)));

  function nameOf(input: Input): string {
    if (input.kind === 'stat') return `${capitalise(input.who)}: base ${studio.world.nameOf(input.stat)}`;
    return input.kind === 'field'
      ? input.name
      : (input.name ?? capitalise(describeCondition(studio.world, input.formula, input.pack)));
  }

  function actual(input: Input): string {
    if (input.kind !== 'stat') return formatNumber(input.kind === 'field' ? input.value : 0);
    const unit = preview.trace.snapshots[0].units.at(input.who === 'caster' ? 0 : preview.focus);
    return formatNumber(unit?.breakdowns.find(({ stat }) => stat === input.stat)?.base ?? 0);
  }

  function answerTo({ key }: Input): keyof typeof ANSWERS {
    if (assume[key] === undefined) return 'auto';
    return assume[key] ? 'yes' : 'no';
  }

  function suppose(key: string, value: number | undefined) {
    const others = Object.entries(assume).filter(([other]) => other !== key);
    assume = Object.fromEntries(value === undefined ? others : [...others, [key, value]]);
  }
</script>

{#each inputs as input (input.key)}
  {@const label = nameOf(input)}
  <div class="row">
    <span class="grow small">{label}</span>
    {#if input.kind === 'condition'}
      <Segments
        {label}
        options={ANSWERS}
        value={answerTo(input)}
        onchange={(answer) => suppose(input.key, answer === 'auto' ? undefined : Number(answer === 'yes'))}
      />
    {:else}
      <span class="number stack">
        <NumberInput
          label="What if {label}"
          value={assume[input.key]}
          placeholder={actual(input)}
          onchange={(value) => suppose(input.key, value)}
        />
      </span>
    {/if}
  </div>
{/each}

<style>
  .number {
    width: 124px;
  }
</style>
