<script lang="ts">
  import { compareSpells, type ComparisonContent, type SpellFigures } from '$lib/lab/compare/compare';
  import { plural } from '$lib/model/wording/words';
  import { chosenRecord, recordChoices } from '../../../parts/records/record-choices';
  import { screenLink } from '../../../state/links';
  import { useStudio } from '../../../state/studio.svelte';
  import Labelled from '../../../ui/Labelled.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import { Job, retained, type Plan } from '../common/job.svelte';
  import BaselineChanges from '../common/BaselineChanges.svelte';
  import RunBar from '../common/RunBar.svelte';
  import RunsChoice from '../common/RunsChoice.svelte';
  import { CompareChoices } from './choices.svelte';
  import ComparisonTable from './ComparisonTable.svelte';
  import SideBySide from './SideBySide.svelte';
  import { spellColumns } from './spell-columns';

  interface Compared {
    figures: SpellFigures[];
    casters?: ComparisonContent['casters'];
    leftOut: number;
    runs: number;
  }

  const studio = useStudio();
  const [chosen, job] = retained(studio, 'compare', () => [new CompareChoices(), new Job<Compared>(studio)] as const);
  const SIDES = [
    { key: 'caster', label: 'Cast by', none: 'A unit that has it' },
    { key: 'against', label: 'Against', none: 'Training dummy' }
  ] as const;

  const plan = $derived.by((): Plan<Compared, ComparisonContent> => {
    const { participants, seed, runs } = chosen;
    return {
      seed,
      choices: [participants, seed, runs],
      content: (api) => api.comparisonContent(participants),
      async work(workers, { spells, casters, leftOut }, progress) {
        const shown = participants.caster ? undefined : casters;
        const figures = await compareSpells(
          workers,
          spells,
          { ...participants, casters },
          { seed, runs },
          (partial, done) => progress({ figures: partial, casters: shown, leftOut, runs }, done)
        );
        return { figures, casters: shown, leftOut, runs };
      }
    };
  });

  function choose(key: 'caster' | 'against', id: string | undefined) {
    chosen.participants = { ...chosen.participants, [key]: id };
    void job.start(plan);
  }

  function rows({ figures }: Compared) {
    const { columns, keys } = spellColumns(figures);
    return [
      ['Spell', ...keys.map((key) => columns[key].name), 'Damage, 95% low', 'Damage, 95% high', 'Fault'],
      ...figures.map((spell) => [
        studio.world.nameOf(spell.spell),
        ...keys.map((key) => columns[key].read(spell)),
        spell.damage.low,
        spell.damage.high,
        spell.fault
      ])
    ];
  }

  const damages = ({ figures }: Compared) =>
    figures
      .filter(({ fault }) => !fault)
      .map(({ spell, damage }) => ({ id: spell, name: `Damage of ${studio.world.nameOf(spell)}`, estimate: damage }));
</script>

<RunBar
  {job}
  {plan}
  summary={({ figures, runs }) => `${plural(figures.length, 'spell')} of ${plural(runs, 'run')} each`}
  csv={{ name: 'spells', rows }}
>
  {#each SIDES as { key, label, none } (key)}
    <Labelled {label}>
      <Picker
        {label}
        {none}
        placeholder={none}
        chosen={chosenRecord(studio.world, chosen.participants[key])}
        choices={() => recordChoices(studio.world, 'core:Unit')}
        onpick={(id) => choose(key, id)}
      />
    </Labelled>
  {/each}
  <RunsChoice label="Runs each" bind:runs={chosen.runs} bind:seed={chosen.seed} />
</RunBar>
{#if job.result?.leftOut}
  <p class="notice warning">
    Left out: {plural(job.result.leftOut, 'spell')} with errors, or past the 2000 that can be compared at once.
  </p>
{/if}
<BaselineChanges key="compare" {job} figures={damages} />
{#if job.result?.figures.length}
  <ComparisonTable figures={job.result.figures} casters={job.result.casters} />
  <SideBySide {chosen} />
{:else if job.result}
  <p class="notice">
    <span>There are no spells to compare yet. <a href={screenLink('content')}>Make some under Content</a>.</span>
  </p>
{/if}
