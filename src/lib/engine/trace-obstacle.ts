import { formatNumber } from '../model/words';
import type { Obstacle } from './casting';
import type { Fight } from './fight';
import type { SpellSpec } from './specs';
import type { Unit } from './unit';

/** What the last check of a cast compared: a cost, some items or a distance. */
export interface Shortfall {
  name: string;
  needed: number;
  available: number;
}

export function obstacleWords(
  fight: Fight,
  caster: Unit,
  spell: SpellSpec,
  obstacle: Obstacle,
  shortfall: Shortfall
): string {
  const [needed, available] = [shortfall.needed, shortfall.available].map(formatNumber);
  const reasons: Record<Obstacle, string> = {
    fallen: 'the caster has fallen',
    busy: `the caster is still casting ${caster.casting?.name}`,
    blocked: `${caster.auras.find(({ status }) => status.blocksCasting)?.status.name} blocks casting`,
    cooldown: `it is on cooldown for another ${formatNumber((caster.readyAt[spell.slot] - fight.time) / 1000)} s`,
    'no-target': 'there is no one to aim it at',
    cost: `it costs ${needed} ${shortfall.name}, and the caster has ${available}`,
    item: `it needs ${needed} ${shortfall.name}, and the caster has ${available}`,
    range: `the target is ${needed} m away, and its range is ${available} m`,
    condition: 'its condition does not hold'
  };
  return reasons[obstacle];
}
