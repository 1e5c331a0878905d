<script lang="ts">
  import type { ActorVariation } from '$lib/lab/content/variation';
  import { formatNumber, joinWords } from '$lib/model/wording/words';
  import type { Arena } from './arena.svelte';

  /** Says how the fight on screen differs from the scenario, and offers the way back. */
  let { arena }: { arena: Arena } = $props();
  const { variation, version } = $derived(arena.session.playing);
  const nameOf = (id: string) => arena.world.instance(id)?.name ?? `${id} (not in this project)`;
  const listed = (names: string[], none: string) => joinWords(names) || none;

  function sentence({ actor, unit, stats = {}, spells, cards, equipment, player }: ActorVariation): string {
    const name = arena.written.actors.find(({ id }) => id === actor)?.name ?? actor;
    const deck = Object.entries(cards ?? {}).flatMap(([id, count]) => (count ? `${count} × ${nameOf(id)}` : []));
    const changes = [
      ...Object.entries(stats).map(([stat, value]) => `has ${nameOf(stat)} ${formatNumber(value)}`),
      spells && `knows ${listed(spells.map(nameOf), 'no spells')}`,
      cards && `has a deck of ${listed(deck, 'no cards')}`,
      equipment && `wears ${listed(equipment.map(nameOf), 'nothing')}`,
      player && `has a ${player} player`
    ].flatMap((each) => each || []);
    if (unit === undefined) return changes.length ? `${name} ${joinWords(changes)}.` : '';
    return `${nameOf(unit)} ${joinWords([`stands in for ${name}`, ...changes])}.`;
  }
</script>

<p class="notice" data-testid="variation">
  <span>
    <strong>You are watching {version?.note ?? 'a variation'}.</strong>
    {variation?.map(sentence).join(' ')}
    {#if version}Edits to the project do not show here.{/if}
    <button type="button" class="link" onclick={() => arena.backToWritten()}>Back to the scenario as written</button>
  </span>
</p>
