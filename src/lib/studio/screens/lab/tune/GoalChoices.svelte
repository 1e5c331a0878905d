<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { goalsOf, unitsOf, type GoalSet } from '$lib/lab/tune/goal-sets';
  import IconButton from '../../../ui/IconButton.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import Panel from '../common/Panel.svelte';
  import type { TuneState } from './tune-state.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import { plural } from '$lib/model/wording/words';
  import { recordChoices } from '../../../parts/records/record-choices';

  let { screen }: { screen: TuneState } = $props();
  const studio = useStudio();
  const KINDS = { expectations: 'Expectations', band: 'Level band', even: 'An even fight', matchups: 'Even matchups' };
  const nameOf = ({ kind, scenario }: GoalSet) => `${KINDS[kind]} in ${studio.world.nameOf(scenario)}`;
  const idOf = ({ kind, scenario }: GoalSet) => `${kind} ${scenario}`;
  const others = $derived(screen.offered.filter((set) => !screen.sets.some((each) => idOf(each) === idOf(set))));

  const choose = (sets: GoalSet[]) => (screen.chosen.sets = sets);
  const setUnits = (index: number, units: string[]) =>
    choose(screen.sets.with(index, { ...screen.sets[index], units }));
</script>

<Panel title="Goals" help="What must be true afterwards. Pin a result under Simulate to make it an expectation.">
  <ul class="stack tight">
    {#each screen.sets as set, index (idOf(set))}
      <li class="row">
        <span class="grow">
          <strong>{nameOf(set)}</strong>
          <span class="muted small">· {plural(goalsOf(studio.world, set).length, 'goal')}</span>
        </span>
        <IconButton
          small
          icon={X}
          label="Remove {nameOf(set)}"
          onclick={() => choose(screen.sets.toSpliced(index, 1))}
        />
      </li>
      {#if set.kind === 'matchups'}
        {@const units = unitsOf(studio.world, set)}
        <li class="row wrap">
          {#each units as unit, at (unit)}
            {@const name = studio.world.nameOf(unit)}
            <button
              type="button"
              class="button small"
              aria-label="Leave out {name}"
              onclick={() => setUnits(index, units.toSpliced(at, 1))}
            >
              {name}<X />
            </button>
          {/each}
          <Picker
            label="Add a unit"
            class="button quiet small"
            choices={() => recordChoices(studio.world, 'core:Unit', (id) => !units.includes(id))}
            onpick={(unit) => unit && setUnits(index, [...units, unit])}
          >
            <Plus />Add a unit
          </Picker>
        </li>
      {/if}
    {:else}
      <li class="muted">
        {others.length ? 'None yet.' : 'There are none to pick until a scenario has two teams, or an expectation.'}
      </li>
    {/each}
  </ul>
  {#if others.length}
    <div>
      <Picker
        label="Add a goal"
        class="button small"
        choices={() => others.map((set) => ({ value: idOf(set), label: nameOf(set), group: KINDS[set.kind] }))}
        onpick={(id) => choose([...screen.sets, ...others.filter((set) => idOf(set) === id)])}
      >
        <Plus />Add a goal
      </Picker>
    </div>
  {/if}
</Panel>
