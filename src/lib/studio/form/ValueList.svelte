<script lang="ts">
  import { FIELD_TYPES } from '$lib/model/field-types';
  import { pointer } from '$lib/model/json';
  import Plus from '@lucide/svelte/icons/plus';
  import { revealPath } from '../state/reveal';
  import { useStudio } from '../state/studio.svelte';
  import { dropTarget } from './dragging';
  import { append, type ControlProps } from './edits';
  import Grip from './Grip.svelte';
  import ValueRow from './ValueRow.svelte';

  let { at, label }: ControlProps = $props();
  const studio = useStudio();
  const { field, items } = $derived(at);

  function add() {
    const path = pointer(at.item(items.length).path);
    append(studio, at, () => field.min ?? FIELD_TYPES[field.type].blank ?? '');
    void revealPath(studio, path);
  }
</script>

<div class="row wrap">
  {#each items as item, index (index)}
    <div
      data-item="inline"
      {@attach dropTarget(
        studio,
        () => at,
        () => index
      )}
    >
      <ValueRow at={item} label="{label} {index + 1}"><Grip at={item} name="{label} {index + 1}" /></ValueRow>
    </div>
  {/each}
  {#if items.length < (field.maxItems ?? Infinity)}
    <button type="button" class="button quiet small add" aria-label="Add to {label}" onclick={add}><Plus />Add</button>
  {/if}
</div>
