<script lang="ts">
  import { ENCODINGS } from '$lib/formats/files/decode';
  import { FileError } from '$lib/formats/files/file-error';
  import { isExported } from '$lib/formats/sheets/exported/exported';
  import { baseOfKind } from '$lib/formats/sheets/roles/kinds';
  import { cellText } from '$lib/formats/sheets/table/cells';
  import { rowName, upright } from '$lib/formats/sheets/table/outline';
  import { KINDS, type Kind } from '$lib/formats/sheets/table/mapping';
  import { humanise, packOf } from '$lib/model/data/ids';
  import { mapValues } from '$lib/model/data/json';
  import { ROOT_CLASS } from '$lib/model/schema/schema';
  import { shorten } from '$lib/model/wording/words';
  import { plainChoices, type Choice } from '../../ui/choices';
  import Labelled from '../../ui/Labelled.svelte';
  import Segments from '../../ui/Segments.svelte';
  import Select from '../../ui/Select.svelte';
  import Severity from '../../ui/Severity.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import { classChoice } from '../records/record-choices';
  import type { SheetJob } from './job.svelte';
  import RoleSettings from './RoleSettings.svelte';

  let { job }: { job: SheetJob } = $props();
  const { sheet, plan, mapping } = $derived(job);
  const OFFERED_ROWS = 30;
  const exported = $derived(isExported(plan));
  const kinds: Partial<Record<Kind | 'out', string>> = $derived({
    records: 'Records',
    ...(!exported && mapValues(KINDS, ({ label }) => label)),
    ...((job.sheets.length > 1 || plan.skip) && { out: 'Leave out' })
  });
  let fault = $state<string>();

  const base = $derived(baseOfKind(mapping.as));
  const classes = $derived([
    {
      value: 'new',
      label: base ? `A new kind of ${job.sheetSet.world.schema.className(base).toLowerCase()}` : 'A new class'
    },
    ...job.sheetSet.world.schema
      .concrete(base ?? ROOT_CLASS)
      .map((cls) => ({
        ...classChoice(cls),
        help: undefined,
        group: packOf(cls.id) === 'core' ? 'Built in' : 'This project'
      }))
      .sort((a, b) => b.group.localeCompare(a.group))
  ]);

  const top = $derived(sheet.origin ? upright(sheet.origin.outline).top : 0);
  const rows = $derived(
    sheet.rows.slice(top, top + OFFERED_ROWS).map((cells, at): Choice => {
      const help = shorten(cells.map(cellText).filter(Boolean).join(', '), 50) || 'Blank';
      return { value: String(top + at), label: rowName(sheet, top + at), help };
    })
  );
  const keys = $derived([
    { value: 'none', label: 'Their position' },
    ...plan.columns.map(({ header }, at) => ({ value: String(at), label: header }))
  ]);
  const numberOf = (value: string) => (value === 'none' ? undefined : Number(value));

  function setClass(classId: string) {
    job.reshape({
      target: classId === 'new' ? { kind: 'new', name: humanise(sheet.name) } : { kind: 'existing', classId }
    });
  }

  async function setEncoding(encoding: string) {
    try {
      await job.setEncoding(encoding);
      fault = undefined;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      fault = `${sheet.file} is still read as before. ${error.message}`;
    }
  }
</script>

<div class="settings row wrap">
  <Labelled label="Import as">
    <Segments
      label="Import as"
      options={kinds}
      value={plan.skip ? 'out' : mapping.as}
      onchange={(as) => (as === 'out' ? job.setPlan({ skip: true }) : job.importAs(as))}
    />
  </Labelled>
  {#if !plan.skip && !exported}
    {#if mapping.as !== 'chart'}
      <Labelled label="Into">
        <Select
          label="Into"
          choices={classes}
          value={plan.target.kind === 'new' ? 'new' : plan.target.classId}
          onchange={setClass}
        />
      </Labelled>
      {#if plan.target.kind === 'new'}
        <Labelled label="Class name">
          <TextInput
            label="Class name"
            class="class-name"
            value={plan.target.name}
            placeholder={sheet.name}
            onchange={(name) => job.setPlan({ target: { kind: 'new', name } })}
          />
        </Labelled>
      {/if}
      <Labelled label="Match rows by" help="Importing again updates the record that has the same value in this column.">
        <Select
          label="Match rows by"
          choices={keys}
          value={String(plan.keyColumn ?? 'none')}
          onchange={(value) => job.setPlan({ keyColumn: numberOf(value) })}
        />
      </Labelled>
    {/if}
    {#if sheet.format !== 'json'}
      <Labelled label="Header">
        <Select
          label="Header"
          choices={[{ value: 'none', label: 'None' }, ...rows]}
          value={String(plan.headerRow ?? 'none')}
          onchange={(value) => job.reshape({ headerRow: numberOf(value), firstDataRow: top })}
        />
      </Labelled>
      <Labelled label="Data from">
        <Select
          label="Data from"
          choices={rows.filter(({ value }) => Number(value) > (plan.headerRow ?? -1))}
          value={String(plan.firstDataRow)}
          placeholder={rowName(sheet, plan.firstDataRow)}
          onchange={(value) => job.reshape({ firstDataRow: Number(value) })}
        />
      </Labelled>
    {/if}
  {/if}
  {#if sheet.encoding && !plan.skip}
    <Labelled label="Text encoding" help="Change this if the letters look wrong.">
      <Select label="Text encoding" choices={plainChoices(ENCODINGS)} value={sheet.encoding} onchange={setEncoding} />
    </Labelled>
  {/if}
  {#if !plan.skip}<RoleSettings {job} />{/if}
</div>
{#if fault}<p class="notice error" role="alert"><Severity severity="error" />{fault}</p>{/if}

<style>
  .settings {
    gap: 8px 16px;
  }

  .settings :global(.class-name) {
    width: 200px;
  }
</style>
