<script lang="ts">
  import type { Cursor } from '$lib/model/editing/cursor';
  import { useStudio } from '../../state/studio.svelte';
  import { pick } from './slots/edits';
  import { elementOffer } from './slots/new-effects';

  let { effect }: { effect: Cursor } = $props();
  const studio = useStudio();
  const offer = $derived(elementOffer(effect));
</script>

{#if offer}
  {@const { slot, element } = offer}
  <p class="small muted">
    The damage of {slot.cursor.entity.name} has no element.
    <button type="button" class="link" onclick={() => pick(studio, slot, element)}>
      Make it {studio.world.nameOf(element)}
    </button>
  </p>
{/if}
