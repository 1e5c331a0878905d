<script lang="ts">
  import { outlierTest, type SpellFigures } from '$lib/lab/compare';
  import { beaten } from '$lib/lab/effort';
  import { compareNames } from '$lib/model/ids';
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import { useStudio } from '../state/studio.svelte';
  import Glyph from '../ui/Glyph.svelte';
  import { lookOfId } from '../ui/look';
  import RecordLink from '../ui/RecordLink.svelte';
  import Scatter from '../ui/Scatter.svelte';
  import Select from '../ui/Select.svelte';
  import { marginText, rough } from './figures';
  import Panel from './Panel.svelte';
  import { SPELL_COLUMNS, type SpellColumn } from './spell-columns';

  let { figures }: { figures: SpellFigures[] } = $props();
  const studio = useStudio();
  const PAGE = 25;
  const choices = Object.entries(SPELL_COLUMNS).map(([value, { name }]) => ({ value, label: name }));
  const axes = $state<SpellColumn[]>(['perCost', 'perSecond']);
  let by = $state<SpellColumn>('perSecond');
  let limit = $state(PAGE);

  const read = (column: SpellColumn, spell: SpellFigures) =>
    spell.fault ? undefined : SPELL_COLUMNS[column].read(spell);
  const tests = $derived(
    (['perSecond', 'perCost'] as const).map((column) => ({
      column,
      test: outlierTest(figures.map((spell) => read(column, spell)))
    }))
  );
  const oddities = (spell: SpellFigures) =>
    tests.flatMap(({ column, test }) => [test(read(column, spell))].flatMap((side) => (side ? { column, side } : [])));
  const losers = $derived(beaten(figures.filter(({ fault }) => !fault)));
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
  help="Ringed and named: outliers in damage per second or per cost. Click a point to open its spell."
>
  {#snippet tools()}
    <Select label="Up" {choices} value={axes[1]} onchange={(value) => (axes[1] = value)} />
    <span class="muted">against</span>
    <Select label="Across" {choices} value={axes[0]} onchange={(value) => (axes[0] = value)} />
  {/snippet}
  {#if dots.length}
    <Scatter {dots} x={SPELL_COLUMNS[axes[0]].name} y={SPELL_COLUMNS[axes[1]].name} height={280} />
  {:else}
    <p class="muted">No spell has both figures. A free spell has no damage per cost, so try another pair.</p>
  {/if}
  <div class="sideways">
    <table class="figures-table">
      <thead>
        <tr>
          <th scope="col">Spell</th>
          {#each Object.entries(SPELL_COLUMNS) as [key, { name, help }] (key)}
            <th scope="col" class="number" aria-sort={key === by ? 'descending' : undefined}>
              <button type="button" title={help} onclick={() => (by = key as SpellColumn)}>
                {#if key === by}<ArrowDown />{/if}{name}
              </button>
            </th>
          {/each}
          <th scope="col">Notes</th>
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, limit) as spell (spell.spell)}
          {@const winner = losers.get(spell)}
          {@const odd = oddities(spell)}
          <tr>
            <th scope="row">
              <span class="row"><Glyph {...lookOfId(studio.world, spell.spell)} /><RecordLink id={spell.spell} /></span>
            </th>
            {#each Object.keys(SPELL_COLUMNS) as SpellColumn[] as column (column)}
              {@const value = read(column, spell)}
              <td class="number" class:warning-text={odd.some((each) => each.column === column)}>
                {value ? rough(value) : '–'}{#if value && column === 'damage'}<span class="muted small">
                    &nbsp;{marginText(spell.damage)}
                  </span>{/if}
              </td>
            {/each}
            <td class="small">
              {#each odd as { column, side } (column)}<strong class="warning-text">
                  Outlier: {side}
                  {SPELL_COLUMNS[column].name.toLowerCase()}.&#32;
                </strong>{/each}
              {#if winner}Beaten on damage, cost and time by <RecordLink id={winner.spell} />.{/if}
              <span class="error-text">{spell.fault}</span>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if rows.length > limit}<button type="button" class="button small start" onclick={() => (limit += 4 * PAGE)}>
      Show more of {rows.length}
    </button>{/if}
</Panel>

<style>
  th button {
    display: inline-flex;
    align-items: center;
    min-height: 24px;
  }
</style>
