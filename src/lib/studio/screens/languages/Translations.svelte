<script lang="ts">
  import { VList } from 'virtua/svelte';
  import { mapValues } from '$lib/model/data/json';
  import { originalLanguage, type Language } from '$lib/model/translation/stored';
  import { formatNumber, plural } from '$lib/model/wording/words';
  import { screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Segments from '../../ui/Segments.svelte';
  import { MARKS, TranslationTable, type Mark } from './translation-table.svelte';
  import TranslationRow from './TranslationRow.svelte';

  /** `only` is the start of the keys to show, such as one record's. */
  let { language, only }: { language: Language; only?: string } = $props();
  const studio = useStudio();
  const code = $derived(language.code);
  const table = new TranslationTable(studio, () => ({ language: code, only }));
  const filters = $derived(
    mapValues({ all: 'All', ...MARKS }, (name, mark) => `${name} ${formatNumber(table.counts[mark as Mark])}`)
  );
  let focused = $state<string>();
  const keepMounted = $derived([table.rows.findIndex(({ key }) => key === focused)].filter((index) => index >= 0));

  function removeLeftOver() {
    studio.edit('Remove left-over translations', (draft) => {
      for (const { pack, key } of table.leftOver) draft.write(pack, '$translations', key, undefined);
    });
  }
</script>

<div class="row wrap">
  <Segments
    label="Show"
    options={filters}
    value={table.filter as string}
    onchange={(mark) => (table.filter = mark as Mark)}
  />
  <span class="row search"><SearchBox label="Search texts" bind:value={table.search} /></span>
</div>
{#if only}
  <p class="notice">
    <span class="grow">Only some of the texts are shown.</span>
    <a class="link" href={screenLink('languages', code)}>Show every text</a>
  </p>
{/if}
{#if table.leftOver.length}
  <p class="notice warning">
    <span class="grow">Left over from texts that are gone: {plural(table.leftOver.length, 'translation')}.</span>
    <button type="button" class="link" onclick={removeLeftOver}>Remove</button>
  </p>
{/if}
<section class="grow" aria-label="Texts">
  <div class="head label" aria-hidden="true">
    <span>Where</span><span>{originalLanguage(studio.world).name}</span><span>{language.name}</span>
  </div>
  {#if table.rows.length}
    <div class="list">
      <VList data={table.rows} getKey={({ key }) => key} {keepMounted} tabindex={-1}>
        {#snippet children(text)}
          <div onfocusin={() => (focused = text.key)}><TranslationRow {text} {language} {table} /></div>
        {/snippet}
      </VList>
    </div>
  {:else}
    <p class="muted none">No texts to show here.</p>
  {/if}
</section>

<style>
  section {
    --columns: minmax(0, 3fr) minmax(0, 6fr) minmax(0, 6fr) 180px;
    display: flex;
    flex-direction: column;
    min-height: 0;
  }

  .search {
    flex: 1 1 160px;
    max-width: 300px;
    margin-left: auto;
  }

  .head {
    display: grid;
    grid-template-columns: var(--columns);
    gap: 14px;
    padding: 6px 2px;
    border-bottom: 1px solid var(--line-strong);
  }

  .list {
    flex: 1;
    min-height: 0;
  }

  .none {
    padding: 16px 2px;
  }

  @media (max-width: 760px) {
    section {
      --columns: minmax(0, 1fr);
    }

    .head {
      display: none;
    }
  }
</style>
