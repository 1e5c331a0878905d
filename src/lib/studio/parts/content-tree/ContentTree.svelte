<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import Unlink from '@lucide/svelte/icons/unlink';
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { WorkerQuery } from '../../state/worker-query.svelte';
  import { linkTo, screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Sidebar from '../../ui/Sidebar.svelte';
  import type { TreeRow } from '../../ui/tree';
  import Tree from '../../ui/Tree.svelte';
  import { newRecord } from '../records/create';
  import { lookOfId } from '../records/looks';
  import NewRecordButton from './NewRecordButton.svelte';
  import { classKey, treeItems, type TreeItem } from './tree-items';

  let { current }: { current?: string } = $props();
  const studio = useStudio();
  const open = new SvelteSet<string>();
  let search = $state('');
  const MAX_FOUND = 200;
  const found = new WorkerQuery(studio, () => {
    const typed = search.trim();
    return async (api) => ({ errors: [], result: typed ? await api.search(typed, MAX_FOUND) : undefined });
  });
  const items = $derived(
    treeItems(studio.world, (id) => open.has(classKey(id)), search, [
      current ?? '',
      ...((search && found.result) || [])
    ])
  );
  const currentClass = $derived(studio.world.instance(current)?.cls);

  $effect.pre(() => {
    const lineage = current ? (currentClass?.lineage ?? []) : [];
    untrack(() => lineage.forEach(({ id }) => open.add(classKey(id))));
  });

  const keyOf = (item: TreeItem) => (item.id === undefined ? classKey(item.cls.id) : item.id);

  function rowOf(item: TreeItem): TreeRow {
    const { world, problems } = studio;
    const common = { key: keyOf(item), level: item.level };
    if (item.id !== undefined) {
      const { id, table } = item;
      if (table) return { ...common, label: 'See them all in the table', href: screenLink('table', table) };
      return {
        ...common,
        ...lookOfId(world, id),
        label: world.nameOf(id),
        href: linkTo(id),
        severity: problems.of('instances', id).at(0)?.severity
      };
    }
    const { cls, count, open } = item;
    const add = cls.abstract
      ? undefined
      : { label: `New ${cls.name.toLowerCase()}`, run: () => newRecord(studio, cls) };
    return {
      ...common,
      label: cls.name,
      count,
      open,
      add,
      table: { label: `${cls.name} table`, href: screenLink('table', cls.id) }
    };
  }
</script>

<Sidebar label="Content">
  {#snippet tools()}
    <SearchBox label="Filter" bind:value={search} />
    <NewRecordButton />
  {/snippet}
  {#if items.length}
    <Tree label="Content" {items} {keyOf} {rowOf} {current} ontoggle={(key) => open.delete(key) || open.add(key)} />
  {:else}
    <p class="muted none">Nothing is called “{search}”.</p>
  {/if}
  <div class="row wrap screens">
    <a class="button quiet" href={screenLink('unused')} aria-current={current === 'unused' ? 'page' : undefined}>
      <Unlink />Unused
    </a>
    <a class="button quiet" href={screenLink('languages')} aria-current={current === 'languages' ? 'page' : undefined}>
      <Languages />Languages
    </a>
  </div>
</Sidebar>

<style>
  .screens {
    margin: 2px 6px 4px;
  }

  a[aria-current] {
    background: var(--accent-soft);
  }

  .none {
    flex: 1;
    padding: 8px 12px;
  }
</style>
