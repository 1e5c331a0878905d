<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { VList } from 'virtua/svelte';
  import { createInstance } from '$lib/model/editing/records';
  import { recordChoices } from '../../parts/records/record-choices';
  import { useStudio } from '../../state/studio.svelte';
  import { detailed, matching } from '../../ui/choices';
  import { dialogs } from '../../ui/dialogs.svelte';
  import { dragSource } from '../../ui/dragging';
  import Glyph from '../../ui/Glyph.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Sidebar from '../../ui/Sidebar.svelte';

  let { onadd }: { onadd: (unit: string) => void } = $props();
  const studio = useStudio();
  let search = $state('');
  const all = $derived(recordChoices(studio.world, 'core:Unit'));
  const units = $derived(matching(all, search));

  async function create() {
    const name = await dialogs.open(NameDialog, { title: 'New unit' });
    const id = name && studio.edit(`Create ${name}`, (draft) => createInstance(draft, 'core:Unit', name));
    if (id) onadd(id);
  }
</script>

<Sidebar label="Units">
  {#snippet tools()}
    <SearchBox label="Filter" bind:value={search} />
    <IconButton icon={Plus} label="New unit" onclick={create} />
  {/snippet}
  <p class="muted small">{units.length || search ? 'Drag a unit beside its allies.' : 'There are no units yet.'}</p>
  <div class="grow">
    <VList data={units} getKey={({ value }) => value} itemSize={34} tabindex={-1}>
      {#snippet children(unit)}
        {@const { value, label, icon, color } = detailed(unit)}
        <div
          class="row unit"
          data-item
          data-testid="palette {label}"
          {@attach dragSource(() => studio.world.instance(value))}
        >
          <Glyph {icon} {color} size={20} />
          <span class="grow truncate">{label}</span>
          <IconButton small icon={Plus} label="Add {label}" onclick={() => onadd(value)} />
        </div>
      {/snippet}
    </VList>
  </div>
</Sidebar>

<style>
  p {
    padding: 0 12px 4px;
  }

  .unit {
    height: 34px;
    margin: 0 6px;
    padding: 0 3px 0 8px;
    border-radius: var(--radius);
    cursor: grab;
  }

  .unit:hover {
    background: var(--hover);
  }
</style>
