<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import type { Suggestion } from '$lib/lab/preview/suggest';
  import { useStudio } from '../../state/studio.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import type { Arena } from './arena.svelte';

  /** Asks what a smart player would do now, and offers to do it. */
  let { arena }: { arena: Arena } = $props();
  const studio = useStudio();
  let isAsking = $state(false);

  /** All that a suggestion depends on. */
  const moment = () => [arena.world, arena.session.playing, arena.inRounds || `${arena.actor?.id} ${arena.time}`];

  function play({ spell, target }: Suggestion) {
    if (arena.inRounds) arena.turns.goToTurn();
    if (!spell) return arena.turns.endTurn();
    arena.aiming = spell;
    arena.castOn(target < 0 && !arena.inRounds ? arena.actors.length : target);
  }

  async function ask() {
    if (arena.inRounds) arena.turns.goToTurn();
    else arena.playhead.seek(arena.time);
    const { actor, time, inRounds, trace, session } = arena;
    if (!actor) return;
    const asked = moment();
    const isCurrent = () => moment().every((part, index) => part === asked[index]);
    isAsking = true;
    const move = await studio.analyst
      .ask((api) => api.suggest(session.playing, actor.id, time))
      .finally(() => (isAsking = false));
    if (!isCurrent()) return;
    if (!move) return toasts.show({ message: `${actor.name} cannot cast at this moment.` });
    if (!move.spell && !inRounds) return toasts.show({ message: 'A smart player would wait.' });
    const on = move.target < 0 || move.target === arena.index ? '' : ` on ${trace?.units[move.target].name}`;
    const rest = arena.turns.picking ? 'pass' : 'end the turn';
    toasts.show({
      message: `A smart player would ${move.spell ? `cast ${arena.world.nameOf(move.spell)}${on}` : rest}.`,
      action: {
        label: 'Play it',
        run: () => (isCurrent() ? play(move) : toasts.show({ message: 'The fight has moved on. Ask again.' }))
      }
    });
  }
</script>

<button
  type="button"
  class={arena.inRounds ? 'button quiet small' : 'link small'}
  disabled={arena.inRounds && !arena.turns.waiting}
  aria-busy={isAsking}
  onclick={() => isAsking || arena.turns.isPending || ask()}
>
  {#if arena.inRounds}<Lightbulb />{/if}Suggest a move
</button>
