import type { Fight } from './fight';
import { carried } from './items';
import type { UnitState } from './trace';
import type { StatLedger } from './trace-ledger';
import type { Unit } from './unit';

/** A unit as a snapshot holds it. */
export function stateOf({ program, time }: Fight, ledger: StatLedger, unit: Unit): UnitState {
  return {
    x: unit.x,
    y: unit.y,
    standing: unit.standing,
    gone: unit.gone,
    levels: program.stats.map(({ slot }) => unit.stats[slot]),
    breakdowns: ledger.breakdownsOf(unit),
    auras: unit.auras.map(({ status, stacks, endsAt, shield }) => ({
      status: status.id,
      stacks,
      until: endsAt,
      shield: status.absorbs && shield
    })),
    items: program.items
      .filter(({ id }) => unit.spec.holdings.some(({ kinds }) => kinds.has(id)))
      .map((item) => [item.id, carried(unit, item)]),
    cooldowns: program.spells
      .filter(({ slot }) => unit.readyAt[slot] > time)
      .map(({ id, slot }) => [id, unit.readyAt[slot]])
  };
}
