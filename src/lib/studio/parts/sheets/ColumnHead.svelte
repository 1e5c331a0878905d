<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { dataRows } from '$lib/formats/sheets/table/cells';
  import { namesElements, roleAt } from '$lib/formats/sheets/table/mapping';
  import { plainChoices } from '../../ui/choices';
  import Select from '../../ui/Select.svelte';
  import { chosenRef, chosenValue, columnChoices, refChoices } from './column-choices';
  import ColumnOptions from './ColumnOptions.svelte';
  import type { SheetJob } from './job.svelte';
  import RoleDetail from './RoleDetail.svelte';

  /** `hasDecimals` is set where the decimal mark could change what a cell means. */
  let { job, at, misfits, hasDecimals }: { job: SheetJob; at: number; misfits: number; hasDecimals: boolean } =
    $props();
  const column = $derived(job.plan.columns[at]);
  const role = $derived(roleAt(job.mapping, at));
  const choices = $derived(columnChoices(job, at));
  const isNumeric = $derived(
    role
      ? !namesElements(role) && !['name', 'kind', 'target', 'status'].includes(role)
      : !column.skip && ['number', 'integer', 'formula'].includes(column.type)
  );
  const sources = $derived(
    namesElements(role) ? refChoices(job, at).filter(({ value }) => value !== `sheet ${job.index}`) : []
  );

  function pick(value: string) {
    const choice = choices.find((each) => each.value === value);
    if (!choice || value === chosenValue(job, at)) return;
    const change = choice.change();
    // One column gives the names.
    const naming = change.names ? job.plan.columns.findIndex(({ names }) => names) : -1;
    if (naming >= 0) job.setColumn(naming, { names: false });
    job.setColumn(at, { ...change, doubt: undefined });
    job.setRole(at, choice.role);
  }

  const pickSource = (value: string) =>
    job.setColumn(at, sources.find((each) => each.value === value)?.change() ?? { type: 'text' });
</script>

<div class="stack tight" class:role>
  <span class="row">
    {#if at === job.plan.keyColumn && job.mapping.as !== 'chart'}<KeyRound
        class="muted"
        role="img"
        aria-label="Rows are matched by this"
      />{/if}
    <span class="truncate" title={column.header}>{column.header}</span>
    {#if misfits}<span class="misfits warning-text small">{misfits} {misfits === 1 ? 'does' : 'do'} not fit</span>{/if}
  </span>
  {#if !column.exported}
    <Select label="Column {column.header}" {choices} value={chosenValue(job, at)} onchange={pick} />
    {#if role}<RoleDetail {job} {at} {role} />{/if}
    {#if sources.length}
      <Select
        label="Elements in {column.header}"
        choices={[{ value: 'named', label: 'By name' }, ...sources]}
        value={chosenRef(column)?.replace('class core:Element', 'named') ?? 'named'}
        onchange={pickSource}
      />
    {:else if isNumeric && hasDecimals}
      <Select
        label="Decimal mark of {column.header}"
        choices={plainChoices({ '.': 'Decimal point', ',': 'Decimal comma' })}
        value={column.decimal}
        onchange={(decimal) => job.setColumn(at, { decimal, doubt: undefined })}
      />
    {/if}
    {#if !role && !column.skip && job.mapping.as !== 'chart'}
      {@const { target } = job.plan}
      <ColumnOptions
        {job}
        {column}
        {at}
        place={column.header}
        rows={dataRows(job.sheet, job.plan)}
        cls={target.kind === 'existing' ? job.sheetSet.world.schema.classes.get(target.classId) : undefined}
        onchange={(change) => job.setColumn(at, change)}
      />
    {/if}
  {/if}
</div>

<style>
  div :global(.control) {
    --control: 26px;
    font-weight: 450;
  }

  .role > :global(.control:first-of-type) {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 580;
  }

  .misfits {
    flex: none;
    font-weight: 450;
  }
</style>
