<script lang="ts">
  import { Draft } from '$lib/model/draft';
  import { readNumber } from '$lib/model/literals';
  import type { ClassInfo } from '$lib/model/schema';
  import { applyBulk, bulkVocabulary, type Bulk } from '$lib/model/sheet/bulk';
  import { isNumeric, type Column } from '$lib/model/sheet/columns';
  import { joinWords, plural } from '$lib/model/words';
  import { untrack } from 'svelte';
  import FormulaInput from '../formula/FormulaInput.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { useStudio } from '../state/studio.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Segments from '../ui/Segments.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import { displayOf } from './display';

  let { cls, ids, columns, close }: DialogProps & { cls: ClassInfo; ids: string[]; columns: Column[] } = $props();
  const studio = useStudio();
  const { world } = studio;
  const PREVIEWED = 40;
  const hasNumbers = untrack(() => columns.some(isNumeric));
  const KINDS = { set: 'Set to', ...(hasNumbers && { add: 'Add', multiply: 'Multiply by' }), formula: 'Formula' };
  const HINTS = {
    set: 'As you would type it in a cell',
    add: '5, -2, or 10%',
    multiply: '1.1',
    formula: 'round(value * 1.1)'
  };
  let kind = $state<Bulk['kind']>(hasNumbers ? 'add' : 'set');
  let text = $state('');
  const what = $derived(
    columns.length > 2 ? plural(columns.length, 'column') : joinWords(columns.map(({ name }) => name.toLowerCase()))
  );

  const bulk = $derived.by((): Bulk | undefined => {
    if (kind === 'set' || kind === 'formula') return text.trim() ? { kind, text } : undefined;
    const by = readNumber(text.replace(/%\s*$/, ''));
    if (by === undefined) return undefined;
    return text.includes('%') ? { kind: 'multiply', by: (kind === 'add' ? 100 + by : by) / 100 } : { kind, by };
  });

  const preview = $derived.by(() => {
    const some = ids.slice(0, Math.ceil(PREVIEWED / columns.length));
    const draft = new Draft(world);
    const skipped = bulk ? applyBulk(draft, some, columns, bulk) : [];
    return some.flatMap((id) =>
      columns.map((column) => {
        const [before, after] = [world, draft.current].map((each) => displayOf(each, id, column).text);
        return {
          id,
          column,
          before,
          after,
          why: skipped.find((each) => each.id === id && each.column === column)?.why
        };
      })
    );
  });

  function run() {
    const change = bulk;
    const skipped =
      change &&
      studio.editAfterSnapshot(`Change ${what} of ${plural(ids.length, 'record')}`, (draft) =>
        applyBulk(draft, ids, columns, change)
      );
    if (!skipped) return;
    const left = skipped.length ? ` ${plural(skipped.length, 'cell')} left as before: ${skipped[0].why}` : '';
    studio.announce(`Changed ${plural(ids.length * columns.length - skipped.length, 'cell')}.${left}`);
    close();
  }
</script>

<Dialog
  title="Change {what} of {plural(ids.length, 'record')}"
  width={600}
  {close}
  action={{ label: 'Apply', run, disabled: !bulk }}
>
  <div class="row wrap">
    <Segments label="How" options={KINDS} value={kind} onchange={(value) => (kind = value)} />
    <div class="grow stack">
      {#if kind === 'formula'}
        <FormulaInput
          label="Formula"
          value={text}
          vocabulary={bulkVocabulary(world, cls)}
          placeholder={HINTS.formula}
          onchange={(next) => (text = next)}
        />
      {:else}
        <TextInput label="Value" value={text} placeholder={HINTS[kind]} onchange={(next) => (text = next)} />
      {/if}
    </div>
  </div>
  <table class="figures-table" aria-label="Preview">
    <thead><tr><th scope="col">Record</th><th scope="col">Now</th><th scope="col">Will be</th></tr></thead>
    <tbody>
      {#each preview as { id, column, before, after, why } (`${id} ${column.id}`)}
        <tr>
          <th scope="row">
            {world.nameOf(id)}
            {#if columns.length > 1}<span class="muted">{column.name}</span>{/if}
          </th>
          <td>{before}</td>
          <td>
            {#if why}<span class="warning-text">{why}</span>{:else if after === before}<span class="muted">
                {after}
              </span>{:else}<strong>{after}</strong>{/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if preview.length < ids.length * columns.length}<p class="muted small">
      The first {preview.length} of {plural(ids.length * columns.length, 'cell')}.
    </p>{/if}
</Dialog>
