<script lang="ts">
  import { columnCells } from '$lib/formats/sheets/guess/guess-column';
  import { gridColumn } from '$lib/formats/sheets/roles/chart-grid';
  import { meaningOf } from '$lib/formats/sheets/roles/spells/read-rows';
  import { cellText, dataRows } from '$lib/formats/sheets/table/cells';
  import type { Meaning } from '$lib/formats/sheets/table/mapping';
  import { plainChoices } from '../../ui/choices';
  import Labelled from '../../ui/Labelled.svelte';
  import Segments from '../../ui/Segments.svelte';
  import Select from '../../ui/Select.svelte';
  import type { SheetJob } from './job.svelte';
  import PoolPicker from './PoolPicker.svelte';

  let { job }: { job: SheetJob } = $props();
  const { mapping, plan } = $derived(job);
  const { cost, kind, factor, damage, healing } = $derived(mapping.columns);
  const side = $derived(gridColumn(mapping));
  const MEANINGS: Record<Meaning, string> = {
    damage: 'Damage',
    healing: 'Healing',
    block: 'Block',
    neither: 'Neither'
  };
  const MOST_WORDS = 24;

  const shared = $derived(damage === undefined || healing === undefined ? (damage ?? healing) : undefined);
  const words = $derived(
    kind === undefined
      ? []
      : [...new Set(columnCells(dataRows(job.sheet, plan), kind).map((cell) => cellText(cell).toLowerCase()))].slice(
          0,
          MOST_WORDS
        )
  );
</script>

{#if cost !== undefined}
  <Labelled label="“{plan.columns[cost].header}” is paid from">
    <PoolPicker
      world={job.sheetSet.world}
      label="Costs are paid from"
      name={mapping.pool}
      onpick={(pool) => job.setMapping({ pool })}
    />
  </Labelled>
{/if}
{#if side !== undefined}
  <Labelled label="The grid has">
    <Segments
      label="The grid has"
      options={{ attackers: 'Attackers down, defenders across', defenders: 'Defenders down, attackers across' }}
      value={'attackers' in mapping.columns ? 'attackers' : 'defenders'}
      onchange={(role) => job.setMapping({ columns: { [role]: side } })}
    />
  </Labelled>
{/if}
{#if factor !== undefined || side !== undefined}
  <Labelled label="Double damage is written as">
    <Segments
      label="Double damage is written as"
      options={{ multiplier: '2, a multiplier', percent: '200, a percentage' }}
      value={mapping.percent ? 'percent' : 'multiplier'}
      onchange={(scale) => job.setMapping({ percent: scale === 'percent' })}
    />
  </Labelled>
{/if}
{#if kind !== undefined && shared !== undefined}
  <Labelled label="What “{plan.columns[shared].header}” means, for each “{plan.columns[kind].header}”">
    <div class="meanings row wrap">
      {#each words as word (word)}
        <span class="row">
          {word}
          <Select
            label="Meaning of {word}"
            choices={plainChoices(MEANINGS)}
            value={meaningOf(mapping, word)}
            onchange={(meaning) => job.setMapping({ meanings: { ...mapping.meanings, [word]: meaning } })}
          />
        </span>
      {/each}
    </div>
  </Labelled>
{/if}

<style>
  .meanings {
    gap: 8px 16px;
  }
</style>
