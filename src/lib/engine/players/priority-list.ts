import { consider } from '../mechanics/casting';
import { defaultTarget, distantTarget } from '../mechanics/targeting';
import { isOnlyTooFar } from '../mechanics/walking';
import type { Cast } from '../state/cast';
import type { Player } from '../state/decisions';
import type { Amount, Test } from '../state/program';
import type { SelectSpec, SpellSpec } from '../state/specs';
import type { Unit } from '../state/unit';

export interface PriorityEntry {
  spell: SpellSpec;
  aim?: SelectSpec;
  when?: Test;
  /** Neighbouring entries that have one are a single choice. `stream` is what it is drawn by. */
  weight?: { value: Amount; stream: number };
}

/** Casts the first of its entries that can start, and whose condition holds. */
export class PriorityList implements Player {
  constructor(readonly entries: PriorityEntry[]) {}

  choose(unit: Unit): Cast | null {
    const { fight } = unit;
    const { entries } = this;
    let starved = false;
    // The weighted entry drawn so far, and the weights seen. Each next one replaces it with its share of those.
    let drawn: Cast | null = null;
    let total = 0;
    for (let index = 0; index < entries.length; index++) {
      const { spell, aim, when, weight } = entries[index];
      if (drawn !== null && weight === undefined) break;
      if (unit.mustWaitFor(spell)) continue;
      const cast = consider(unit, spell, defaultTarget(unit, spell, aim), aim);
      starved ||= cast.obstacle === 'cost' || cast.obstacle === 'item';
      if (cast.obstacle !== null || (when && !when(unit.frameFor(spell, cast.target)))) continue;
      if (weight === undefined) return cast;
      const share = weight.value(unit.frameFor(spell, cast.target));
      if (share <= 0) continue;
      total += share;
      if (drawn !== null && unit.luck.draw(weight.stream) * total >= share) continue;
      fight.casts.take();
      if (drawn !== null) fight.casts.release(drawn);
      drawn = cast;
    }
    // Releasing makes it the cast that was last considered.
    if (drawn !== null) fight.casts.release(drawn);
    else fight.tally?.starve(unit, starved && unit.casting === null);
    return drawn;
  }

  goal(unit: Unit): Cast | null {
    for (const { spell, aim, when } of this.entries) {
      const cast = consider(unit, spell, distantTarget(unit, spell, aim), aim);
      if (isOnlyTooFar(cast) && (!when || when(unit.frameFor(spell, cast.target)))) return cast;
    }
    return null;
  }

  wakesAt({ readyAt, fight }: Unit, nextSecond: number): number {
    let next = nextSecond;
    for (let index = 0; index < this.entries.length; index++) {
      const time = readyAt[this.entries[index].spell.slot];
      if (time > fight.time && time < next) next = time;
    }
    return next;
  }
}

/** An empty list is no player, so the schedule never asks it. */
export const listPlayer = (entries: PriorityEntry[]): Player | null =>
  entries.length ? new PriorityList(entries) : null;

/** Tries the lists of a unit's statuses, oldest first, and then its own. */
export class StatusListsFirst implements Player {
  constructor(private readonly own: Player | null) {}

  choose(unit: Unit): Cast | null {
    for (const { spec } of unit.statuses) {
      const cast = spec.player?.choose(unit);
      if (cast) return cast;
    }
    return this.own?.choose(unit) ?? null;
  }

  goal(unit: Unit): Cast | null {
    for (const { spec } of unit.statuses) {
      const cast = spec.player?.goal(unit);
      if (cast) return cast;
    }
    return this.own?.goal(unit) ?? null;
  }

  wakesAt(unit: Unit, nextSecond: number): number {
    let next = this.own?.wakesAt(unit, nextSecond) ?? Infinity;
    for (const { spec } of unit.statuses) if (spec.player) next = Math.min(next, spec.player.wakesAt(unit, nextSecond));
    return next;
  }
}
