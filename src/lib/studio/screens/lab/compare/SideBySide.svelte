<script lang="ts">
  import { castersOf, pairSpells, type Pairing } from '$lib/lab/compare/compare';
  import { plural } from '$lib/model/wording/words';
  import { chosenRecord, recordChoices } from '../../../parts/records/record-choices';
  import { useStudio } from '../../../state/studio.svelte';
  import Labelled from '../../../ui/Labelled.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import FiguresTable from '../common/FiguresTable.svelte';
  import { Job, retained, type Plan } from '../common/job.svelte';
  import Panel from '../common/Panel.svelte';
  import RunBar from '../common/RunBar.svelte';
  import type { CompareChoices } from './choices.svelte';
  import { pairLines } from './pair-lines';
  import { spellColumns } from './spell-columns';

  let { chosen }: { chosen: CompareChoices } = $props();
  const studio = useStudio();
  const RUNS = 20_000;
  const job = retained(studio, 'pair', () => new Job<Pairing>(studio));
  const names = ({ sides }: Pairing) => sides.map(({ spell }) => studio.world.nameOf(spell));
  const headingsOf = (pairing: Pairing) =>
    ['', ...names(pairing), 'Difference', '95% interval'].map((name) => ({ name }));

  const plan = $derived.by((): Plan<Pairing> | undefined => {
    const {
      pair: [a, b],
      seed
    } = chosen;
    if (!a || !b || !studio.world.instance(a) || !studio.world.instance(b)) return undefined;
    // One unit casts both, so that only the spells differ.
    const casters = castersOf(studio.world);
    const participants = { ...chosen.participants, caster: chosen.participants.caster ?? casters[a] ?? casters[b] };
    return {
      seed,
      choices: [a, b, participants, seed],
      content: (api) => api.pairContent(participants, [a, b]),
      work: (workers) => pairSpells(workers, [a, b], participants, { seed, runs: RUNS })
    };
  });

  function choose(side: number, id: string | undefined) {
    chosen.pair[side] = id;
    if (plan) void job.start(plan);
  }

  const rows = (pairing: Pairing) => [
    ['Measure', ...names(pairing), 'Difference', '95% low', '95% high'],
    ...(['damage', 'healing'] as const).map((key) => [
      spellColumns(pairing.sides).columns[key].name,
      ...pairing.sides.map((side) => side[key].mean),
      pairing[key].mean,
      pairing[key].low,
      pairing[key].high
    ])
  ];
</script>

<Panel
  title="Side by side"
  help="Two spells, such as a spell and its variant, cast on the same luck. That makes even a small difference certain."
>
  <RunBar {job} {plan} summary={() => `${plural(RUNS, 'pair')} of casts`} csv={{ name: 'side-by-side', rows }}>
    {#each ['First spell', 'Second spell'] as label, side (label)}
      <Labelled {label}>
        <Picker
          {label}
          chosen={chosenRecord(studio.world, chosen.pair[side])}
          choices={() => recordChoices(studio.world, 'core:Spell')}
          onpick={(id) => choose(side, id)}
        />
      </Labelled>
    {/each}
  </RunBar>
  {#if job.result}
    {@const { sides } = job.result}
    {#each sides.filter(({ fault }) => fault) as { spell, fault } (spell)}<p class="notice error">
        {studio.world.nameOf(spell)}: {fault}
      </p>{/each}
    <FiguresTable label="The two spells" headings={headingsOf(job.result)} rows={pairLines(job.result)}>
      {#snippet cells({ name, values, difference, interval })}
        <th scope="row">{name}</th>
        {#each values as value, index (index)}<td class="number">{value}</td>{/each}
        <td class="number"><strong>{difference}</strong></td>
        <td class="number muted">{interval}</td>
      {/snippet}
    </FiguresTable>
  {/if}
</Panel>
