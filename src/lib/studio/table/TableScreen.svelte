<script lang="ts">
  import { Cursor } from '$lib/model/editing/cursor';
  import { formatNumber, plural } from '$lib/model/words';
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import { onMount, untrack } from 'svelte';
  import ContentTree from '../content/ContentTree.svelte';
  import RecordEditor from '../content/RecordEditor.svelte';
  import { classKey } from '../content/tree-items';
  import { linkTo } from '../state/links';
  import { useStudio } from '../state/studio.svelte';
  import Aside from '../ui/Aside.svelte';
  import Glyph from '../ui/Glyph.svelte';
  import { classLook } from '../ui/look';
  import Panes from '../ui/Panes.svelte';
  import Grid from './Grid.svelte';
  import { Sheet } from './sheet.svelte';
  import TablePlot from './TablePlot.svelte';
  import Toolbar from './Toolbar.svelte';
  import Totals from './Totals.svelte';

  let { id }: { id: string } = $props();
  const studio = useStudio();
  const sheet = new Sheet(
    studio,
    untrack(() => id)
  );
  const { cls } = $derived(sheet);
  const FORM_PAUSE_MS = 150;
  let grid = $state<Grid>();
  let side = $state<'form' | 'plot'>();
  /** Follows the active row after a pause, so that running down a column does not build a form for each. */
  let formId = $state<string>();
  const cursor = $derived(formId ? Cursor.at(studio.world, { section: 'instances', id: formId }) : undefined);
  const shown = $derived(sheet.rows?.groups.length ? sheet.rows.ids.length : sheet.lines.length);
  const isNarrowed = $derived(!!sheet.rows && sheet.rows.ids.length < sheet.rows.total);

  $effect(() => {
    const next = side === 'form' ? sheet.activeId : undefined;
    const timer = setTimeout(() => (formId = next), FORM_PAUSE_MS);
    return () => clearTimeout(timer);
  });

  // After the router has put the focus at the top of the page.
  onMount(
    () => void setTimeout(() => document.activeElement?.closest('input, [role="dialog"], .popup') || grid?.focus())
  );

  const toggle = (pane: typeof side) => (side = side === pane ? undefined : pane);
</script>

<svelte:head><title>{cls.name} table · Spellwright</title></svelte:head>

{#snippet right()}
  {#if side === 'plot'}
    <Aside label="Plot"><TablePlot {sheet} /></Aside>
  {:else}
    <aside class="scroll screen" aria-label="Form">
      {#if cursor}{#key formId}<RecordEditor {cursor} />{/key}{/if}
    </aside>
  {/if}
{/snippet}

<Panes name="table" leftTitle="All content" right={side && right} rightSize={34}>
  {#snippet left()}<ContentTree current={classKey(id)} />{/snippet}
  <div class="table">
    <div class="stack head">
      <div class="row">
        <Glyph {...classLook(cls)} size={22} />
        <h1 class="truncate">{cls === studio.world.schema.root ? 'All records' : cls.name}</h1>
        {#if cls !== studio.world.schema.root}<a class="chip" href={linkTo(cls.id, 'classes')}>Class</a>{/if}
        <span class="grow"></span>
        <button type="button" class="button quiet" aria-pressed={side === 'form'} onclick={() => toggle('form')}>
          <PanelRight />Form
        </button>
        <button type="button" class="button quiet" aria-pressed={side === 'plot'} onclick={() => toggle('plot')}>
          <ChartScatter />Plot
        </button>
      </div>
      <Toolbar {sheet} />
    </div>
    <Grid bind:this={grid} {sheet} />
    {#if !sheet.lines.length && !sheet.busy}
      <p class="empty muted">
        {sheet.rows?.total
          ? 'No row passes the filter.'
          : 'There are no rows yet. Add one, or click here and paste rows from a spreadsheet.'}
      </p>
    {/if}
    <div class="row wrap foot small">
      <span class="figures" data-testid="row-count">
        {sheet.rows
          ? `${isNarrowed ? `${formatNumber(shown)} of ` : ''}${plural(isNarrowed ? sheet.rows.total : shown, 'row')}`
          : 'Loading…'}
      </span>
      <span class="grow muted key">
        <i>inherited</i> <span class="computed">computed</span> <span class="error-text">◥ problem</span>
      </span>
      {#if sheet.selection.isRange}<Totals {sheet} />{/if}
    </div>
  </div>
</Panes>

<style>
  .table {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 70vh;
  }

  .head {
    padding: 10px 12px;
    border-bottom: 1px solid var(--line-strong);
  }

  .empty {
    position: absolute;
    top: 50%;
    width: 100%;
    text-align: center;
    pointer-events: none;
  }

  .foot {
    gap: 0 20px;
    min-height: 30px;
    padding: 0 12px;
    border-top: 1px solid var(--line);
  }

  .key {
    word-spacing: 2px;
  }

  .key > * {
    margin-right: 8px;
  }

  .computed {
    color: var(--team-3);
  }
</style>
