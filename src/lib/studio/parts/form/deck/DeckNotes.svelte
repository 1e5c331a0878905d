<script lang="ts">
  import type { Cursor } from '$lib/model/editing/cursor';
  import { addToPriority, unplayedCards } from '$lib/model/editing/deck';
  import { isField } from '$lib/model/schema/field';
  import { gameRounds } from '$lib/model/scope/game';
  import { actorsOf } from '$lib/model/scope/unit-actors';
  import { joinWords, plural } from '$lib/model/wording/words';
  import { useStudio } from '../../../state/studio.svelte';
  import Severity from '../../../ui/Severity.svelte';
  import { labelFor } from '../slots/edits';

  /** What would keep a unit from playing these cards. */
  let { unit, cards }: { unit: Cursor; cards: string[] } = $props();
  const studio = useStudio();
  const { world } = $derived(studio);
  const list = $derived(unit.slots.find(({ field }) => isField(field, 'core:Unit.priority')));
  const places = $derived(actorsOf(world, unit.subject.id));
  /** A player chooses among all the cards, whatever the list names. */
  const isAlwaysPlayed = $derived(places.length > 0 && places.every(({ actor }) => actor.builtIn.text('player')));
  const unplayed = $derived(isAlwaysPlayed ? [] : unplayedCards(world, unit.entity, cards));

  function names(ids: string[]): string {
    const first = ids.slice(0, ids.length > 5 ? 4 : 5).map((id) => world.nameOf(id));
    return joinWords(ids.length > 5 ? [...first, plural(ids.length - 4, 'other card')] : first);
  }
</script>

{#if list && unplayed.length}
  {@const them = unplayed.length > 1 ? 'them' : 'it'}
  <div class="notice warning">
    <Severity severity="warning" />
    <p>
      {unit.entity.name} will not play {names(unplayed)}: its priority list does not name {them}.
      <button
        type="button"
        class="link"
        onclick={() => studio.edit(labelFor('Add to', list), (draft) => addToPriority(draft, list, unplayed))}
      >
        Add {them} to the priority list
      </button>
    </p>
  </div>
{/if}
{#if cards.length && !gameRounds(world)}
  <p class="muted small">This game is in real time. Cards are only drawn in a scenario that is played in turns.</p>
{/if}
