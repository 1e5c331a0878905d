import type { Entity } from '../model/resolve/entity';
import type { World } from '../model/resolve/world';
import type { FightFunctionId } from '../model/scope/fight-functions';
import { Setting } from '../model/scope/setting';
import { formatNumber } from '../model/wording/words';
import { placeOf, type Check, type Findings } from './findings';
import { findCycle } from './loops';
import { WARNING, within, type Place } from './problem';
import { readingsOf, type Readings } from './readings';

/** A stat is worked out again when a status or a pool changes, and these can change at other times. */
const UNFOLLOWED: FightFunctionId[] = ['cooldownLeft', 'cards', 'streak', 'timesCast', 'remaining', 'shield'];

/** A formula that gives a stat's base: its object, its field and its key there. */
type Source = [holder: Entity, field: 'base' | 'growth' | 'stats', key?: string];

const read = (world: World, [holder, field, key]: Source): Readings =>
  world.memo(holder, `${field} ${key}`, () =>
    readingsOf(world, Setting.of(holder.builtIn), field, key === undefined ? [] : [key])
  );

const statsIn = (world: World, source: Source | undefined): string[] =>
  source ? read(world, source).stats.map(({ id }) => id) : [];

/** A pool's maximum is known before its first level, so `start` may read that. */
function statsInStart(world: World, stat: Entity): string[] {
  if (!stat.flag('pool')) return [];
  const { stats } = world.memo(stat, 'start', () => readingsOf(world, Setting.of(stat.builtIn), 'start'));
  return stats.filter(({ id, isMaximum }) => id !== stat.id || !isMaximum).map(({ id }) => id);
}

/** The formula of a stat's base, in the engine's order: the actor's, the unit's growth, its number, the stat's own. */
function sourceOf(stat: Entity, unit?: Entity, actor?: Entity): Source | undefined {
  if (actor?.builtIn.map('stats').has(stat.id)) return [actor, 'stats', stat.id];
  if (unit?.builtIn.map('growth').has(stat.id)) return [unit, 'growth', stat.id];
  return unit?.map('stats').has(stat.id) ? undefined : [stat, 'base'];
}

function statsBehind(world: World, id: string, unit?: Entity, actor?: Entity): string[] {
  const stat = world.instanceOf('core:Stat', id);
  return stat ? [...statsIn(world, sourceOf(stat, unit, actor)), ...statsInStart(world, stat)] : [];
}

function reportCycle(found: Findings, place: Place, id: string, next: (id: string) => string[]): boolean {
  const names = findCycle(id, next)?.map((each) => found.world.nameOf(each));
  if (names) found.add(place, 'cycle', `These stats depend on each other: ${names.join(' → ')}.`);
  return !!names;
}

function checkFollowed(found: Findings, place: Place, source: Source): void {
  const name = UNFOLLOWED.find((each) => read(found.world, source).functions.has(each));
  if (!name) return;
  const message = `A stat is not worked out again when ${name} changes, so it would be out of date. Read ${name} where the number is used.`;
  found.add(place, 'formula', message, WARNING);
}

export const checkStat: Check = (found, stat) => {
  const { world } = found;
  checkFollowed(found, placeOf(stat, 'base'), [stat, 'base']);
  for (const [field, what] of [
    ['start', 'has a level to start at'],
    ['resets', 'is filled or emptied each turn']
  ] as const) {
    if (stat.flag('pool') || stat.builtIn.get(field) === undefined) continue;
    found.warn(within(stat.layer.site, 'pool'), `Only a resource ${what}.`, {
      label: 'Make it a resource',
      value: true
    });
  }
  if (stat.isOwned) return;
  const inBase = (id: string) => {
    const other = world.instanceOf('core:Stat', id);
    return statsIn(world, other && [other, 'base']);
  };
  if (reportCycle(found, placeOf(stat, 'base'), stat.id, inBase)) return;
  reportCycle(found, placeOf(stat, 'start'), stat.id, (id) =>
    id === stat.id ? statsInStart(world, stat) : statsBehind(world, id)
  );
};

function checkBases(found: Findings, holder: Entity, field: 'growth' | 'stats', unit?: Entity, actor?: Entity): void {
  for (const id of holder.builtIn.map(field).keys()) {
    const [place, source]: [Place, Source] = [placeOf(holder, field, [id]), [holder, field, id]];
    checkFollowed(found, place, source);
    const own = statsIn(found.world, source);
    if (own.includes(id)) {
      const message = `This formula replaces the base of ${found.world.nameOf(id)}, so it cannot read that stat.`;
      found.add(place, 'cycle', message);
    } else reportCycle(found, place, id, (each) => (each === id ? own : statsBehind(found.world, each, unit, actor)));
  }
}

export const checkGrowth: Check = (found, unit) => checkBases(found, unit, 'growth', unit);

export const checkActorStats: Check = (found, actor) => {
  if (actor.builtIn.map('stats').size)
    checkBases(found, actor, 'stats', found.world.instanceOf('core:Unit', actor.text('unit')), actor);
};

export const checkCurve: Check = (found, curve) => {
  const points = curve.children('points');
  if (!points.length) found.add(within(curve.layer.site, 'points'), 'required', 'A curve needs at least one point.');
  const seen = new Set<number>();
  for (const point of points) {
    const x = point.number('x');
    if (x === undefined) continue;
    const message = `An earlier point is at ${formatNumber(x)} too, and this one takes its place there.`;
    if (seen.has(x)) found.add(placeOf(point, 'x'), 'unique', message, WARNING);
    seen.add(x);
  }
};
