<script lang="ts">
  import { untrack } from 'svelte';
  import { setupOf } from '$lib/engine/state/setup';
  import { cardsOf, comboSpells } from '$lib/lab/content/combo-spells';
  import { COMBO_LIMITS, findCombos, type Combo, type Combos } from '$lib/lab/combos/combos';
  import { areInRounds } from '$lib/lab/measures/cast-figures';
  import { bareId } from '$lib/model/data/ids';
  import type { Cursor } from '$lib/model/editing/cursor';
  import { plural } from '$lib/model/wording/words';
  import { lookOfId } from '../../../parts/records/looks';
  import ScenarioPicker from '../../../parts/scenario/ScenarioPicker.svelte';
  import { screenLink } from '../../../state/links';
  import { useStudio } from '../../../state/studio.svelte';
  import Labelled from '../../../ui/Labelled.svelte';
  import NumberInput from '../../../ui/NumberInput.svelte';
  import Select from '../../../ui/Select.svelte';
  import { whole } from '../common/figures';
  import { Job, retained, type Plan } from '../common/job.svelte';
  import { replay } from '../common/replay';
  import BaselineChanges from '../common/BaselineChanges.svelte';
  import RunBar from '../common/RunBar.svelte';
  import RunsChoice from '../common/RunsChoice.svelte';
  import { ComboChoices } from './choices.svelte';
  import { lengthColumn } from './combo-scores';
  import ComboResults from './ComboResults.svelte';

  type Found = Combos & { actor: string; runs: number };

  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const scenario = untrack(() => cursor.subject.id);
  const [chosen, job] = retained(
    studio,
    `combos ${scenario}`,
    () => [new ComboChoices(), new Job<Found>(studio)] as const
  );
  const spellsOf = (unit?: string) =>
    comboSpells(studio.world, unit).filter((id) => studio.world.instanceOf('core:Spell', id));
  const casters = $derived(setupOf(studio.world, cursor.entity).actors.filter(({ unit }) => spellsOf(unit).length));
  const caster = $derived(casters.find(({ id }) => id === chosen.actor) ?? casters.at(0));
  const choices = $derived(
    casters.map(({ id, name, unit }) => ({ value: id, label: name, ...lookOfId(studio.world, unit) }))
  );

  const plan = $derived.by((): Plan<Found> | undefined => {
    if (!caster) return undefined;
    const { seed, runs, length } = chosen;
    const setup = { scenario, actor: caster.id, spells: spellsOf(caster.unit) };
    const label = (combos: Combos) => ({ ...combos, actor: setup.actor, runs });
    return {
      seed,
      choices: [setup.actor, seed, runs, length],
      content: (api) => api.scenarioContent(scenario, setup.actor),
      work: async (workers, _, progress) =>
        label(
          await findCombos(workers, setup, length, { seed, runs }, (partial, done) => progress(label(partial), done))
        )
    };
  });

  function choose(actor: string) {
    chosen.actor = actor;
    if (plan) void job.start(plan);
  }

  function play({ spells }: Combo) {
    const actor = job.result?.actor ?? '';
    void replay(studio, scenario, { seed: job.from?.seed, byHand: [actor], sequence: { actor, spells } }, actor);
  }

  const rows = ({ ranking }: Found) => [
    [
      'Spells',
      'Damage',
      '95% low',
      '95% high',
      'Synergy',
      lengthColumn(areInRounds(ranking)).name,
      'Cost',
      'Stopped by'
    ],
    ...ranking.map(({ spells, damage, synergy, seconds, rounds, cost, stop }) => [
      spells.map((id) => studio.world.nameOf(id)).join(' > '),
      damage.mean,
      damage.low,
      damage.high,
      synergy,
      rounds ?? seconds,
      cost,
      stop?.message
    ])
  ];
  const figures = ({ ranking }: Found) =>
    ranking.map(({ spells, damage }) => ({
      id: spells.join(),
      name: `Damage of ${spells.map((id) => studio.world.nameOf(id)).join(', then ')}`,
      estimate: damage
    }));
</script>

<RunBar
  {job}
  {plan}
  summary={({ ranking, runs }) => `${plural(ranking.length, 'sequence')} of ${plural(runs, 'run')} each`}
  csv={{ name: `${bareId(scenario)}-combos`, rows }}
>
  <Labelled label="Scenario"><ScenarioPicker screen="combos" id={scenario} /></Labelled>
  <Labelled label="The spells of">
    <Select label="The spells of" {choices} value={caster?.id} onchange={choose} />
  </Labelled>
  <Labelled label="Casts in a row">
    <NumberInput
      label="Casts in a row"
      value={chosen.length}
      onchange={(value = 2) => (chosen.length = whole(value, 1, COMBO_LIMITS.length))}
    />
  </Labelled>
  <RunsChoice label="Runs each" bind:runs={chosen.runs} bind:seed={chosen.seed} />
</RunBar>
{#if !caster}<p class="notice">
    <span>
      No unit in {cursor.entity.name} has any spells or cards.
      <a href={screenLink('arena', scenario)}>Give one some in the Arena</a>.
    </span>
  </p>{/if}
{#if cardsOf(studio.world, caster?.unit).length}
  <p class="muted small">
    Cards are cast as if they were always in the hand. Their costs are paid, but playing one does not discard or exhaust
    it.
  </p>
{/if}
<BaselineChanges key="combos {scenario}" {job} {figures} />
{#if job.result}<ComboResults combos={job.result} bind:by={chosen.by} onplay={play} />{/if}
