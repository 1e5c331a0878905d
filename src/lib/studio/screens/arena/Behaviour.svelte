<script lang="ts">
  import type { Cursor } from '$lib/model/editing/cursor';
  import { addToPriority } from '$lib/model/editing/deck';
  import { clearValue } from '$lib/model/editing/values';
  import { spellsAndCards } from '$lib/model/scope/unit-spells';
  import { joinWords, shorten } from '$lib/model/wording/words';
  import Fields from '../../parts/form/Fields.svelte';
  import RecordLink from '../../parts/records/RecordLink.svelte';
  import {
    addToList,
    canHoldList,
    castsNothing,
    clearPlayer,
    copyListToActor,
    ensurePlayer,
    listOf,
    moveListToUnit,
    removeFromList
  } from '../../parts/scenario/list-edits';
  import { useStudio } from '../../state/studio.svelte';
  import Severity from '../../ui/Severity.svelte';
  import { toasts } from '../../ui/toasts.svelte';

  /** The list that an actor follows: its unit's, or the one that this scenario gives it in its place. */
  let { actor, unit, index }: { actor: Cursor; unit: Cursor; index: number } = $props();
  const studio = useStudio();
  const { name } = $derived(unit.entity);
  const scenario = $derived(actor.subject.id);
  const player = $derived(actor.slot('player'));
  const isPlayed = $derived(!!actor.entity.builtIn.text('player'));
  const overrides = $derived(listOf(actor.entity).length > 0);
  const holder = $derived(overrides || !canHoldList(unit.entity) ? actor : unit);
  const [list, entries] = $derived([holder.slot('priority'), listOf(holder.entity)]);
  const isScripted = $derived(overrides && castsNothing(entries));
  const known = $derived(spellsAndCards(unit.world, unit.entity));
  const listed = $derived([...new Set(entries.flatMap((entry) => entry.text('spell') ?? []))]);
  /** An actor's own list shows this as a problem. A unit with a deck casts such a spell only if it reaches its hand. */
  const lacking = $derived(
    holder === actor || unit.entity.builtIn.child('deck') ? [] : listed.filter((id) => !known.includes(id))
  );
  const unlisted = $derived(known.filter((id) => !listed.includes(id)));
  const names = (ids: string[]) => joinWords(ids.map((id) => studio.world.nameOf(id)));

  function useUnits() {
    studio.edit(`Use the list of ${name}`, (draft) => {
      if (list) clearValue(draft, list);
      ensurePlayer(draft, scenario, index);
    });
  }

  function move() {
    const replaces = listOf(unit.entity).length > 0;
    studio.edit(`Move a priority list to ${name}`, (draft) => moveListToUnit(draft, scenario, index));
    toasts.show({
      message: `Every ${name} now follows this list${replaces ? ', in place of the one that it had' : ''}.`
    });
  }
</script>

<h3>What it casts</h3>
{#if player}<Fields slots={[player]} />{/if}
{#if isPlayed}
  <p class="muted small">
    In this fight a player chooses among its spells and cards.
    <button
      type="button"
      class="link"
      onclick={() => studio.edit(`Have ${name} follow a list`, (draft) => clearPlayer(draft, scenario, index))}
    >
      {entries.length ? 'Follow its priority list instead' : 'Write a priority list instead'}
    </button>
  </p>
{:else if overrides}
  <div class="notice stack tight">
    <span>
      {isScripted ? 'In this fight it makes only its scripted casts' : 'This fight gives it a list of its own'}, in
      place of
      <RecordLink id={unit.subject.id} />’s{isScripted ? ' list' : ''}.
    </span>
    {#if canHoldList(unit.entity)}
      <div class="row wrap">
        <button type="button" class="button small" onclick={useUnits}>Use the unit’s list</button>
        {#if !isScripted}<button type="button" class="button small" onclick={move}>Move to the unit</button>{/if}
      </div>
    {/if}
  </div>
{:else if entries.length}
  <p class="muted small">
    Every {name} follows this list.
    <button
      type="button"
      class="link"
      onclick={() => studio.edit(`Give one ${name} its own list`, (draft) => copyListToActor(draft, scenario, index))}
    >
      Change it for this fight only
    </button>
  </p>
{/if}
{#if list && !isScripted && !isPlayed}
  {#if lacking.length}
    <p class="notice warning">
      <Severity severity="warning" />
      <span>
        {name} does not have {names(lacking)}, but this list still casts {lacking.length > 1 ? 'them' : 'it'}.
        <button
          type="button"
          class="link"
          onclick={() =>
            studio.edit(`Take ${names(lacking)} off a list`, (draft) => removeFromList(draft, list, lacking))}
        >
          Take off the list
        </button>
      </span>
    </p>
  {/if}
  <Fields slots={[list]} />
  {#if unlisted.length}
    <button
      type="button"
      class="link small start"
      onclick={() =>
        studio.edit(`Add to the list of ${name}`, (draft) =>
          entries.length ? addToPriority(draft, list, unlisted, unit.entity) : addToList(draft, list, unlisted)
        )}
    >
      {entries.length
        ? `Add ${shorten(names(unlisted))} to the list, which never casts ${unlisted.length > 1 ? 'them' : 'it'} now`
        : 'List all its spells, so that it fights by itself'}
    </button>
  {/if}
{/if}

<style>
  .notice.stack {
    flex-direction: column;
    align-items: flex-start;
  }
</style>
