import { consider } from '../mechanics/casting';
import { defaultTarget, possibleTargets } from '../mechanics/targeting';
import type { Cast } from '../state/cast';
import { actionsLeft } from '../state/turn-state';
import type { Unit } from '../state/unit';
import { FreePlayer } from './free-player';
import { spellsOf } from './legal-casts';
import { castWorth, guess, harmOf, SLIGHT } from './worth';

/** The least time that a cast is taken to use up, in seconds. */
const MOMENT = 0.05;
const NO_TIME = () => 0;

/** What a cast uses up of what is scarce: time, or in rounds the larger share of the actions and of a pool that refills each turn. */
function priceOf({ fight, caster, spell, costs }: Cast): number {
  const { rounds } = fight.program;
  if (!rounds)
    return Math.max(spell.background ? 0 : guess(spell, caster, caster, spell.guesses.busyFor ?? NO_TIME), MOMENT);
  let price = spell.background ? MOMENT : 1 / Math.max(actionsLeft(caster, rounds), 1);
  for (let index = 0; index < spell.costs.length; index++) {
    const { pool } = spell.costs[index];
    if (pool.resets && costs[index] > 0) price = Math.max(price, costs[index] / caster.stats[pool.slot]);
  }
  return price;
}

/** A cast's worth for its price. Of two that do the same, the one that costs less is slightly better. */
export function meritOf(cast: Cast): number {
  const { caster, spell, target, costs } = cast;
  let worth = castWorth(caster, spell, target);
  for (let index = 0; index < spell.costs.length; index++) {
    const { pool } = spell.costs[index];
    worth -= pool.vital ? harmOf(caster, pool, costs[index]) / 2 : (costs[index] * SLIGHT) / 1000;
  }
  return worth > 0 ? worth / priceOf(cast) : worth;
}

/** Makes the cast that does most for its price right now, and passes if none does any good. */
class GreedyPlayer extends FreePlayer {
  choose(unit: Unit): Cast | null {
    const { fight } = unit;
    let [best, most, starved]: [Cast | null, number, boolean] = [null, 0, false];
    for (const spell of spellsOf(unit)) {
      if (unit.mustWaitFor(spell)) continue;
      const hasChoice = spell.aim ? !spell.aim.random : spell.target !== 'self' && fight.units.length > 2;
      const targets = hasChoice ? possibleTargets(unit, spell) : null;
      for (let index = 0; index < (targets?.length ?? 1); index++) {
        const cast = consider(unit, spell, targets ? targets[index] : defaultTarget(unit, spell));
        starved ||= cast.obstacle === 'cost' || cast.obstacle === 'item';
        const merit = cast.obstacle === null ? meritOf(cast) : 0;
        if (merit <= most) continue;
        fight.casts.take();
        if (best !== null) fight.casts.release(best);
        best = cast;
        most = merit;
      }
    }
    // Releasing makes it the cast that was last considered.
    if (best !== null) fight.casts.release(best);
    else fight.tally?.starve(unit, starved && unit.casting === null);
    return best;
  }
}

export const GREEDY = new GreedyPlayer();
