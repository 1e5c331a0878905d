import type { Waiting } from '$lib/lab/preview/hand-turns';
import type { Playing } from '$lib/lab/preview/play';
import type { Readiness } from '$lib/lab/preview/readiness';
import { beatAt } from '../../parts/playback/pacing';
import type { Studio } from '../../state/studio.svelte';
import { toasts } from '../../ui/toasts.svelte';
import type { Arena } from './arena.svelte';

/** Why a spell cannot be cast in the turn that is waiting. */
export const whyNot = ({ targets, further, obstacle }: Readiness): string | undefined =>
  targets.length || further.length ? undefined : (obstacle ?? 'no target is in its range and meets its condition');

/** Playing a fight in rounds by hand. Moves are made only at the end of the trace, where the fight waits. */
export class Turns {
  /** What the last trace was played from, and where it ended. */
  private last?: { playing: Playing; end: number };

  constructor(
    private readonly studio: Studio,
    private readonly arena: Arena
  ) {}

  get isByHand(): boolean {
    const { inRounds, actors, session } = this.arena;
    return inRounds && actors.some(({ id }) => session.playing.byHand.includes(id));
  }

  /** The outcome of the last move is not known yet. */
  get isPending(): boolean {
    const { query, session } = this.arena;
    return query.isStale || query.result?.playing !== session.playing;
  }

  get waiting(): Waiting | undefined {
    return this.arena.query.result?.waiting;
  }

  /** The waiting turn, if the playhead has reached it. It stays so while a cast of that same turn plays. */
  get reached(): Waiting | undefined {
    const { waiting, arena } = this;
    if (!waiting || !arena.trace) return undefined;
    const { round, turn } = beatAt(arena.trace, arena.time);
    const isThere =
      arena.time >= arena.playhead.end || (arena.playhead.playing && round === waiting.round && turn === waiting.unit);
    return isThere ? waiting : undefined;
  }

  /** The same, if its unit is the one selected. */
  get current(): Waiting | undefined {
    return this.reached?.unit === this.arena.index ? this.reached : undefined;
  }

  /** The round for which a cast is being picked. */
  get picking(): number | undefined {
    return this.reached?.isPicking ? this.reached.round : undefined;
  }

  goToTurn(): void {
    this.selectWaiting();
    this.arena.playhead.seek(Infinity);
  }

  /** A spell with only one target to choose is cast at once. */
  press(spell: string): void {
    const { arena } = this;
    if (this.isPending) return;
    if (arena.isAutomatic) return arena.setByHand(true);
    if (!this.waiting) return toasts.show({ message: 'The fight is over. Take back a move to play on.' });
    const ready = this.current?.spells.find((each) => each.spell === spell);
    if (!ready) return this.goToTurn();
    const obstacle = whyNot(ready);
    if (obstacle) return this.refuse(spell, obstacle);
    arena.playhead.seek(Infinity);
    if (ready.targets.length === 1 && !ready.further.length) this.cast(spell, ready.targets[0]);
    else arena.aiming = arena.aiming === spell ? undefined : spell;
  }

  cast(spell: string, target: number): void {
    const { arena, current } = this;
    const ready = current?.spells.find((each) => each.spell === spell);
    if (!current || !ready || this.isPending) return;
    const approach = ready.further.includes(target) || undefined;
    if (!approach && !ready.targets.includes(target))
      return this.refuse(spell, `it cannot be aimed at ${arena.trace?.units[target].name}`);
    const named = target < 0 ? undefined : arena.actors.at(target)?.id;
    if (target >= 0 && !named && target !== ready.usual)
      return this.refuse(spell, 'a summoned unit can be aimed at only when it is the usual target');
    this.beforeMove();
    arena.session.cast(
      { actor: arena.actors[current.unit].id, spell, target: named, approach },
      current.at,
      this.studio.history.done.at(-1)
    );
  }

  endTurn(): void {
    const { arena, reached } = this;
    if (!reached || this.isPending) return;
    this.beforeMove();
    arena.session.endTurn(arena.actors[reached.unit].id, reached.at, this.studio.history.done.at(-1));
  }

  /** After a move, plays on to the next turn. After an edit, stays at the waiting turn if it was there. */
  arrived(): void {
    const { last, arena } = this;
    const { playhead, query } = arena;
    const playing = query.result?.playing;
    this.last = playing && { playing, end: playhead.end };
    if (!this.isByHand) return;
    if (!last) this.goToTurn();
    else if (last.playing !== playing) {
      this.selectWaiting();
      playhead.playTo(Infinity);
    } else if (playhead.time >= last.end) playhead.seek(Infinity);
  }

  private selectWaiting(): void {
    const actor = this.waiting && this.arena.actors.at(this.waiting.unit);
    if (actor) this.arena.select(actor.id);
  }

  private beforeMove(): void {
    const { arena } = this;
    arena.aiming = undefined;
    arena.playhead.seek(Infinity);
    if (arena.tab !== 'spell') arena.tab = 'log';
  }

  private refuse(spell: string, reason: string): void {
    toasts.show({ message: `${this.arena.world.nameOf(spell)} cannot be cast: ${reason}.`, tone: 'error' });
  }
}
