<script lang="ts" module>
  /** Loaded for the first unit or item that is opened. */
  let inventories = $state.raw<typeof import('../inventory')>();
  const INVENTORY_FIELDS = ['equipment', 'equipSlots', 'bagSize', 'inventory'] as const;
</script>

<script lang="ts">
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import Table from '@lucide/svelte/icons/table-2';
  import { humanise, packOf } from '$lib/model/data/ids';
  import { pointer } from '$lib/model/data/json';
  import { describe } from '$lib/model/description/describe';
  import type { Cursor, Slot } from '$lib/model/editing/cursor';
  import { baseOf } from '$lib/model/editing/writer';
  import { hasId } from '$lib/model/schema/field';
  import { languagesOf } from '$lib/model/translation/stored';
  import { linkTo, screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import Heading from '../../ui/Heading.svelte';
  import ImageButton from '../../ui/ImageButton.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Control from '../form/Control.svelte';
  import Fields from '../form/Fields.svelte';
  import { isCommon } from '../form/layout';
  import RecordFields from '../form/RecordFields.svelte';
  import { pick, type } from '../form/slots/edits';
  import Zoomable from '../form/Zoomable.svelte';
  import ReadOnlyNote from '../packs/ReadOnlyNote.svelte';
  import { lookOf } from '../records/looks';
  import GiveSpell from './GiveSpell.svelte';
  import { recordMenu } from './record-menu';
  import StrayProblems from './StrayProblems.svelte';

  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const { entity } = $derived(cursor);
  const common = (id: string) => cursor.slots.find((at) => at.field.id === id && isCommon(at));
  const [name, icon, tags, notes] = $derived(['name', 'icon', 'tags', 'description'].map(common));
  const look = $derived(lookOf(studio.world, entity));
  const base = $derived(baseOf(entity));
  const description = $derived(describe(cursor));
  const hasLanguages = $derived(languagesOf(studio.world).length > 0);
  const [isUnit, isItem] = $derived((['core:Unit', 'core:Item'] as const).map((id) => entity.cls.is(id)));
  const isInInventory = ({ field }: Slot) => isUnit && hasId(field, ...INVENTORY_FIELDS);
  $effect(() => {
    if (isUnit || isItem) void import('../inventory').then((module) => (inventories = module));
  });
</script>

<article class="page stack" aria-label={entity.name}>
  <Heading
    name={entity.text('name')}
    fallback={humanise(entity.id)}
    onrename={name && ((text) => type(studio, name, text || undefined))}
  >
    {#snippet picture()}
      {#if icon}<ImageButton
          label="icon"
          value={entity.text('icon')}
          {look}
          onchange={(image) => pick(studio, icon, image)}
        />{/if}
    {/snippet}
    {#snippet actions()}
      <a
        class="button quiet"
        href={screenLink('table', entity.cls.id)}
        title="Edit every {entity.cls.name.toLowerCase()} at once"
      >
        <Table />Table
      </a>
      <Menu label="Actions for {entity.name}" class="button quiet icon" entries={() => recordMenu(studio, entity)} />
    {/snippet}
    <a class="chip" href={linkTo(entity.cls.id, 'classes')}>{entity.cls.name}</a>
    {#if base}<a class="chip" href={linkTo(base.id)}>
        <GitBranch /><span class="truncate">Variant of {base.name}</span>
      </a>{/if}
    {#each entity.cls.tags as tag (tag)}
      <a class="chip" href={linkTo(tag)} title="Every {entity.cls.name.toLowerCase()} has this tag">
        {studio.world.nameOf(tag)}
      </a>
    {/each}
    {#if tags}<div class="stack" data-path={pointer(tags.path)}><Control at={tags} label="Tags" /></div>{/if}
  </Heading>
  <ReadOnlyNote pack={packOf(entity.id)} patchable />

  {#if description}<p class="description" style:--tint={look.color} data-testid="description">{description}</p>{/if}
  {#if hasLanguages}
    {#await import('../languages/TranslatedRecord.svelte') then translated}<translated.default {entity} />{/await}
  {/if}
  <StrayProblems {cursor} />
  {#if isUnit}{#await import('./UnitFights.svelte') then fights}<fights.default unit={entity} />{/await}{/if}
  <Zoomable {cursor}>
    <RecordFields {cursor} omit={isInInventory}>
      {#if inventories && isUnit}<inventories.Inventory {cursor} />{/if}
    </RecordFields>
    {#if inventories && isItem}<inventories.Owners {cursor} />{/if}
    {#if entity.cls.is('core:Spell')}<GiveSpell spell={entity} />{/if}
    {#if notes}<Fields slots={[notes]} />{/if}
  </Zoomable>
</article>

<style>
  article {
    gap: 12px;
  }

  .description {
    padding: 9px 12px;
    border-radius: 8px;
    background: var(--wash);
    font-size: 13.5px;
  }
</style>
