<script lang="ts">
  import { beatenSpells, outlierTest, type SpellFigures } from '$lib/lab/compare/compare';
  import { compareNames } from '$lib/model/data/ids';
  import { lookOfId } from '../../../parts/records/looks';
  import RecordLink from '../../../parts/records/RecordLink.svelte';
  import Scatter from '../../../parts/records/Scatter.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import Glyph from '../../../ui/Glyph.svelte';
  import Select from '../../../ui/Select.svelte';
  import EstimateCell from '../common/EstimateCell.svelte';
  import { rough } from '../common/figures';
  import FiguresTable from '../common/FiguresTable.svelte';
  import Panel from '../common/Panel.svelte';
  import { spellColumns, type SpellColumn } from './spell-columns';

  let { figures, casters }: { figures: SpellFigures[]; casters?: Record<string, string | undefined> } = $props();
  const studio = useStudio();
  const { columns, keys } = $derived(spellColumns(figures));
  const choices = $derived(keys.map((value) => ({ value, label: columns[value].name })));
  const axes = $state<SpellColumn[]>(['perCost', 'rate']);
  let by = $state<SpellColumn>('rate');
  const headings = $derived([
    { name: 'Spell', isWords: true },
    ...keys.map((key) => ({ ...columns[key], isSorted: key === by, sort: () => (by = key) })),
    { name: 'Notes', isWords: true }
  ]);

  const read = (column: SpellColumn, spell: SpellFigures) => (spell.fault ? undefined : columns[column].read(spell));
  const tests = $derived(
    (['rate', 'perCost'] as const).map((column) => ({
      column,
      test: outlierTest(figures.map((spell) => read(column, spell)))
    }))
  );
  const oddities = (spell: SpellFigures) =>
    tests.flatMap(({ column, test }) => [test(read(column, spell))].flatMap((side) => (side ? { column, side } : [])));
  const outlierNote = ({ column, side }: { column: SpellColumn; side: string }) =>
    `Outlier: ${side} ${columns[column].name.toLowerCase()}.`;
  const losers = $derived(beatenSpells(studio.world, figures));
  const rows = $derived(
    figures.toSorted(
      (a, b) =>
        (read(by, b) ?? -1) - (read(by, a) ?? -1) ||
        compareNames(studio.world.nameOf(a.spell), studio.world.nameOf(b.spell))
    )
  );
  const dots = $derived(
    figures.flatMap((spell) => {
      const [x, y] = axes.map((axis) => read(axis, spell));
      return x === undefined || y === undefined
        ? []
        : { id: spell.spell, name: studio.world.nameOf(spell.spell), x, y, marked: oddities(spell).length > 0 };
    })
  );
</script>

<Panel
  title="All spells"
  help="Ringed and named: outliers in {columns.rate.name.toLowerCase()} or per cost. Click a point to open its spell."
>
  {#snippet tools()}
    <Select label="Up" {choices} value={axes[1]} onchange={(value) => (axes[1] = value)} />
    <span class="muted">against</span>
    <Select label="Across" {choices} value={axes[0]} onchange={(value) => (axes[0] = value)} />
  {/snippet}
  {#if dots.length}
    <Scatter {dots} x={columns[axes[0]].name} y={columns[axes[1]].name} height={280} />
  {:else}
    <p class="muted">No spell has both figures. A free spell has no damage per cost, so try another pair.</p>
  {/if}
  <FiguresTable label="Spells" {headings} {rows}>
    {#snippet cells(spell)}
      {@const winner = losers.get(spell)}
      {@const caster = casters?.[spell.spell]}
      {@const odd = oddities(spell)}
      <th scope="row">
        <span class="row">
          <Glyph {...lookOfId(studio.world, spell.spell)} />
          <span class="spell">
            <RecordLink id={spell.spell} />
            {#if caster}<span class="caster small muted">by {studio.world.nameOf(caster)}</span>{/if}
          </span>
        </span>
      </th>
      {#each keys as column (column)}
        {@const value = read(column, spell)}
        {#if value && column === 'damage'}
          <EstimateCell estimate={spell.damage} />
        {:else}
          <td class="number" class:warning-text={odd.some((each) => each.column === column)}>
            {value ? rough(value) : '–'}
          </td>
        {/if}
      {/each}
      <td class="small notes">
        <strong class="warning-text">{odd.map(outlierNote).join(' ')}</strong>
        {#if winner}Beaten on damage, cost and time by <RecordLink id={winner.spell} />.{/if}
        <span class="error-text">{spell.fault}</span>
      </td>
    {/snippet}
  </FiguresTable>
</Panel>

<style>
  .spell {
    min-width: 112px;
  }

  /* Where both do not fit on a line, the caster goes under the spell whole. */
  .caster {
    display: inline-block;
  }

  .notes {
    min-width: 200px;
  }
</style>
