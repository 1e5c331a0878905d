<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { giveSpell } from '$lib/model/editing/deck';
  import type { Entity } from '$lib/model/resolve/entity';
  import { useStudio } from '../../state/studio.svelte';
  import Picker from '../../ui/Picker.svelte';
  import { casterOf } from '../preview/subject';
  import { recordChoices } from '../records/record-choices';

  /** Offers a spell that nobody has to the units, which saves a trip to their forms. */
  let { spell }: { spell: Entity } = $props();
  const studio = useStudio();
  const MOST_BUTTONS = 5;
  const { world } = $derived(studio);
  const count = $derived(world.countOf('core:Unit'));
  const units = () => recordChoices(world, 'core:Unit');
  const receiver = (unit: string) =>
    world.nameOf(unit) + (world.instanceOf('core:Unit', unit)?.builtIn.child('deck') ? '’s deck' : '');

  function give(unit: string | undefined) {
    if (!unit) return;
    const words = `${spell.name} to ${receiver(unit)}`;
    if (studio.edit(`Give ${words}`, (draft) => (giveSpell(draft, unit, spell.id), true)))
      studio.announce(`Gave ${words}.`);
  }
</script>

{#if count && !casterOf(world, spell.id)}
  <div class="row wrap">
    <span class="muted">No unit has this yet. Give it to</span>
    {#if count > MOST_BUTTONS}
      <Picker label="Give it to a unit" class="button quiet small add" choices={units} onpick={give}>
        <Plus />a unit
      </Picker>
    {:else}
      {#each units() as { value } (value)}
        <button
          type="button"
          class="button small"
          aria-label="Give it to {receiver(value)}"
          onclick={() => give(value)}
        >
          {receiver(value)}
        </button>
      {/each}
    {/if}
  </div>
{/if}
