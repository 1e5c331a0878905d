<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../../../ui/IconButton.svelte';
  import NumberInput from '../../../ui/NumberInput.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import Panel from '../common/Panel.svelte';
  import type { TuneState } from './tune-state.svelte';
  import { parameterName } from '$lib/lab/scenario/parameters';
  import { useStudio } from '../../../state/studio.svelte';
  import { rangeFault } from '$lib/lab/tune/ranges';
  import { markOf } from './tune-state.svelte';

  let { screen }: { screen: TuneState } = $props();
  const studio = useStudio();
  const others = $derived(screen.parameters.filter(({ key }) => !screen.marks.some((mark) => mark.key === key)));

  const choices = () =>
    others.map((parameter) => ({
      value: parameter.key,
      label: parameterName(studio.world, parameter),
      hint: parameter.scaled ? 'as a multiple' : String(parameter.value)
    }));

  function setEnd(key: string, end: 'low' | 'high', value = NaN) {
    screen.chosen.marks = screen.marks.map((mark) => (mark.key === key ? { ...mark, [end]: value } : mark));
  }
</script>

<Panel title="Numbers that may change" help="A wider range also makes a number likelier to be the one that moves.">
  <ul class="stack tight">
    {#each screen.ranges as range (range.parameter.key)}
      {@const { parameter } = range}
      {@const name = parameterName(studio.world, parameter)}
      {@const fault = rangeFault(range)}
      <li class="row wrap">
        <span class="name">
          <strong>{name}</strong>
          <span class="muted small">{parameter.scaled ? 'multiplied' : `now ${parameter.value}`}</span>
        </span>
        <span class="row">
          {#each [['low', 'from'], ['high', 'to']] as const as [end, word] (end)}
            <span class="muted">{word}</span>
            <span class="end stack">
              <NumberInput
                label="{name}, {word}"
                value={Number.isNaN(range[end]) ? undefined : range[end]}
                onchange={(value) => setEnd(parameter.key, end, value)}
              />
            </span>
          {/each}
          <IconButton
            small
            icon={X}
            label="Leave {name} alone"
            onclick={() => (screen.chosen.marks = screen.marks.filter(({ key }) => key !== parameter.key))}
          />
        </span>
      </li>
      {#if fault}<li class="error-text small">{fault}</li>{/if}
    {:else}
      <li class="muted">None yet.</li>
    {/each}
  </ul>
  {#if others.length}
    <div>
      <Picker
        label="Add a number"
        class="button small"
        {choices}
        onpick={(picked) =>
          (screen.chosen.marks = [...screen.marks, ...others.filter(({ key }) => key === picked).map(markOf)])}
      >
        <Plus />Add a number
      </Picker>
    </div>
  {/if}
</Panel>

<style>
  .name {
    flex: 1 1 200px;
    overflow-wrap: anywhere;
  }

  .end {
    width: 72px;
  }
</style>
