<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import Upload from '@lucide/svelte/icons/upload';
  import { goto } from '$app/navigation';
  import { onMount, untrack } from 'svelte';
  import { Cursor } from '$lib/model/editing/cursor';
  import ContentTree from '../../parts/content-tree/ContentTree.svelte';
  import { classKey } from '../../parts/content-tree/tree-items';
  import { importByPicker } from '../../parts/import/importing';
  import RecordEditor from '../../parts/record-editor/RecordEditor.svelte';
  import { classLook } from '../../parts/records/looks';
  import { linkTo, screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import Aside from '../../ui/Aside.svelte';
  import Glyph from '../../ui/Glyph.svelte';
  import Panes from '../../ui/Panes.svelte';
  import Footer from './Footer.svelte';
  import Grid from './Grid.svelte';
  import { TableState } from './table-state.svelte';
  import TablePlot from './TablePlot.svelte';
  import Toolbar from './Toolbar.svelte';

  let { id }: { id: string } = $props();
  const studio = useStudio();
  const table = new TableState(
    studio,
    untrack(() => id)
  );
  const { cls } = $derived(table);
  const FORM_PAUSE_MS = 150;
  let grid = $state<Grid>();
  let side = $state<'form' | 'plot'>();
  /** Follows the active row after a pause, so that running down a column does not build a form for each. */
  let formId = $state<string>();
  const cursor = $derived(formId ? Cursor.at(studio.world, { section: 'instances', id: formId }) : undefined);
  const isRoot = $derived(cls === studio.world.schema.root);

  $effect(() => {
    const next = side === 'form' ? table.activeId : undefined;
    const timer = setTimeout(() => (formId = next), FORM_PAUSE_MS);
    return () => clearTimeout(timer);
  });

  // After the router has put the focus at the top of the page.
  onMount(
    () => void setTimeout(() => document.activeElement?.closest('input, [role="dialog"], .popup') || grid?.focus())
  );

  const toggle = (pane: typeof side) => (side = side === pane ? undefined : pane);

  function simulate(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    void goto(screenLink('compare'), { state: { runsStudy: true } });
  }
</script>

<svelte:head><title>{cls.name} table · Spellwright</title></svelte:head>

{#snippet right()}
  {#if side === 'plot'}
    <Aside label="Plot"><TablePlot {table} /></Aside>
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
      <div class="row wrap">
        <Glyph {...classLook(cls)} size={22} />
        <h1 class="truncate">{isRoot ? 'All records' : cls.name}</h1>
        {#if !isRoot}<a class="chip" title="See or change its fields" href={linkTo(cls.id, 'classes')}>Class</a>{/if}
        <span class="row views">
          {#if cls.is('core:Spell')}
            <a
              class="button quiet"
              href={screenLink('compare')}
              onclick={simulate}
              title="Cast every spell many times, and compare them"
            >
              <FlaskConical />Simulate
            </a>
          {/if}
          <button type="button" class="button quiet" aria-pressed={side === 'form'} onclick={() => toggle('form')}>
            <PanelRight />Form
          </button>
          <button type="button" class="button quiet" aria-pressed={side === 'plot'} onclick={() => toggle('plot')}>
            <ChartScatter />Plot
          </button>
        </span>
      </div>
      <Toolbar {table} />
    </div>
    <Grid bind:this={grid} {table} />
    {#if !table.lines.length && !table.busy}
      <div class="empty stack">
        {#if table.rows?.total}
          <p class="muted">No row passes the filter.</p>
        {:else}
          <p class="muted">There are no rows yet. Add one, or click here and paste rows from a spreadsheet.</p>
          <button type="button" class="button" onclick={() => importByPicker(studio)}>
            <Upload />Import a spreadsheet…
          </button>
        {/if}
      </div>
    {/if}
    <Footer {table} />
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
    align-items: center;
    padding: 0 16px;
    text-align: center;
    pointer-events: none;
  }

  .empty > button {
    pointer-events: auto;
  }

  .views {
    margin-left: auto;
  }

  h1 {
    max-width: calc(100% - 90px);
  }
</style>
