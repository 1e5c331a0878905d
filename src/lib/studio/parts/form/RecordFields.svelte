<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import type { Cursor, Slot } from '$lib/model/editing/cursor';
  import { useStudio } from '../../state/studio.svelte';
  import Fields from './Fields.svelte';
  import { FoldedFields } from './folded-fields.svelte';
  import { isInStatsEditor } from './large-editors';
  import { formParts, isCommon } from './layout';
  import { isIgnored, isRare } from './pace';
  import { isSetByDesigner } from './slots/sources';

  interface Props {
    cursor: Cursor;
    omit?: (at: Slot) => boolean;
    /** Drawn between the small fields and the lists. */
    children?: Snippet;
  }

  /** The form of a record, or of a class's defaults, without the fields that a record's heading shows. */
  let { cursor, omit = () => false, children }: Props = $props();
  const folded = new FoldedFields(useStudio(), (at) => isSetByDesigner(at) && !isIgnored(at));

  const slots = $derived(cursor.slots.filter((at) => !isCommon(at) && !isInStatsEditor(at) && !omit(at)));
  const rare = $derived(slots.filter(isRare));
  const shownRare = $derived(folded.showing(rare));
  const hidden = $derived(rare.filter((at) => !shownRare.includes(at)));
  const { facts, lists, rest } = $derived(formParts(slots.filter((at) => !hidden.includes(at))));
</script>

<Fields slots={facts} />
{#if hidden.length || folded.open}
  <button
    type="button"
    class="button quiet small start more"
    aria-expanded={folded.open}
    onclick={() => folded.toggle()}
  >
    {#if folded.open}<Minus />Fewer options{:else}<Plus /><span class="truncate">
        More: {hidden.map(({ field }) => field.name.toLowerCase()).join(', ')}
      </span>{/if}
  </button>
{/if}
{@render children?.()}
<Fields slots={lists} />
<Fields slots={rest} />

<style>
  .more {
    max-width: 100%;
    margin-left: -7px;
  }
</style>
