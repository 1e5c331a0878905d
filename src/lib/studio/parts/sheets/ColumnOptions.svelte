<script lang="ts">
  import { columnCells } from '$lib/formats/sheets/guess/guess-column';
  import { planParts } from '$lib/formats/sheets/guess/plan-columns';
  import { partRows } from '$lib/formats/sheets/table/lists';
  import type { ColumnPlan, ColumnType, DataRow } from '$lib/formats/sheets/table/plan';
  import { itemType } from '$lib/formats/sheets/table/values';
  import { humanise } from '$lib/model/data/ids';
  import type { ClassInfo } from '$lib/model/schema/schema';
  import { plural } from '$lib/model/wording/words';
  import { plainChoices } from '../../ui/choices';
  import Select from '../../ui/Select.svelte';
  import { columnOptions, retyped, TYPES } from './column-options';
  import ColumnOptions from './ColumnOptions.svelte';
  import type { SheetJob } from './job.svelte';

  interface Props {
    job: SheetJob;
    column: ColumnPlan;
    /** Its header, after those of the columns that it is inside. */
    place: string;
    rows: DataRow[];
    at: number;
    /** The class that its field is in, if that exists. */
    cls: ClassInfo | undefined;
    onchange: (change: Partial<ColumnPlan>) => void;
  }

  let { job, column, place, rows, at, cls, onchange }: Props = $props();
  const { schema } = $derived(job.sheetSet.world);
  const field = $derived(cls?.fields.get(column.field));
  const options = $derived(columnOptions(column, columnCells(rows, at), !field));
  const parts = $derived(itemType(column) === 'part' ? (column.parts ?? []) : []);
  const inner = $derived(schema.classes.get(field?.of ?? ''));
  let isOpen = $state(false);

  const setPart = (index: number, change: Partial<ColumnPlan>) =>
    onchange({ parts: parts.with(index, { ...parts[index], ...change, doubt: undefined }) });

  function setType(index: number, values: DataRow[], type: ColumnType) {
    const part = parts[index];
    const planned = type === 'part' ? planParts({ sheet: job.sheet, schema, depth: 0 }, values, 0, part) : undefined;
    setPart(index, { ...retyped(part, type), parts: planned });
  }

  /** The type that a key has, which may be one that only a guess can give. */
  function typeChoices(part: ColumnPlan) {
    const type = itemType(part);
    const own = type === 'ref' ? 'Reference' : humanise(type);
    return plainChoices({ [type]: own, ...TYPES });
  }
</script>

{#each options as { label, choices, value, change } (label)}
  <Select
    label="{label} {place}"
    {choices}
    {value}
    onchange={(picked) => onchange({ ...change(picked), doubt: undefined })}
  />
{/each}
{#if parts.length}
  <details bind:open={isOpen}>
    <summary class="muted small">{plural(parts.length, 'field')}</summary>
    {#if isOpen}
      {@const found = partRows(rows, at, column)}
      <div class="parts stack tight">
        {#each parts as part, index (part.header)}
          {@const values = found.get(part.header) ?? []}
          <span class="small truncate">{part.header}</span>
          {#if !inner?.fields.has(part.field)}
            <Select
              label="Field {place}.{part.header}"
              choices={typeChoices(part)}
              value={itemType(part)}
              onchange={(type) => setType(index, values, type)}
            />
          {/if}
          <ColumnOptions
            {job}
            column={part}
            place="{place}.{part.header}"
            rows={values}
            at={0}
            cls={inner}
            onchange={(change) => setPart(index, change)}
          />
        {/each}
      </div>
    {/if}
  </details>
{/if}

<style>
  summary {
    font-weight: 450;
    cursor: pointer;
  }

  .parts {
    max-height: 130px;
    padding: 2px 2px 2px 8px;
    overflow-y: auto;
    border-left: 2px solid var(--line);
  }

  .parts > :global(*) {
    flex: none;
  }

  .parts :global(.parts) {
    max-height: none;
  }
</style>
