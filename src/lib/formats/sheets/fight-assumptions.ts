import { bareId } from '../../model/data/ids';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { gameRounds } from '../../model/scope/game';
import { resolvedJson } from '../../model/scope/plain';
import { isBasicAttack } from '../../model/scope/unit-spells';
import { joinWords, plural } from '../../model/wording/words';
import {
  castBy,
  countedInTurns,
  fightersOf,
  inPlay,
  LONGEST,
  MOST_A_SIDE,
  orderStat,
  type FirstFight
} from './first-fight';
import { memoriesOf } from './memory/memory';
import { findStat, HEALTH } from './roles/stat-names';
import { statOf } from './roles/units/stats';
import { isPlainRole, splitRole } from './table/mapping';

const MOST_NAMED = 8;

function names(some: { name: string }[]): string {
  const all = [...new Set(some.map(({ name }) => name))];
  return joinWords(
    all.length > MOST_NAMED + 1 ? [...all.slice(0, MOST_NAMED), `${all.length - MOST_NAMED} more`] : all
  );
}

/** The columns of the imported sheets that no formula, cost or rule of this fight reads. */
export function idleColumns(world: World, fight: FirstFight): string[] {
  const spells = inPlay(world, fight);
  const rules = gameRounds(world);
  const readers = [
    ...spells,
    ...(['core:Stat', 'core:Reaction'] as const).flatMap((id): Entity[] => world.instancesOf(id)),
    ...(fight.inRounds && rules ? [rules] : [])
  ];
  const text = JSON.stringify(readers.map((entity) => resolvedJson(world, entity)));
  const read = new Set(text.match(/(?<=\.)[\p{L}_][\p{L}\p{N}_]*/gu));
  const order = fight.inRounds && !rules ? orderStat(world) : undefined;
  const isUsed = (stat = '') =>
    [HEALTH, order].includes(stat) || read.has(bareId(stat)) || spells.some((spell) => spell.map('costs').has(stat));
  const hasBasicAttack = spells.some(isBasicAttack);
  const hasChart = world.instancesOf('core:Element').some((element) => element.map('against').size);
  const idle = memoriesOf(world)
    .filter(({ as }) => as !== 'records' && as !== 'chart' && as !== 'exported')
    .toReversed()
    .flatMap(({ columns, keyColumn }) =>
      columns.filter(({ header, field, skip, role }, at) => {
        if (!role) return !skip && at !== keyColumn && !['description', 'tags'].includes(field) && !read.has(field);
        if (role === 'attack' && hasBasicAttack) return false;
        const [family, detail] = splitRole(role);
        const stat = family === 'bonus' ? detail : statOf(role, header);
        return stat ? !isUsed(findStat(world, stat)) : family === 'price' || (family === 'elements' && !hasChart);
      })
    );
  return [...new Map(idle.map(({ header }) => [header.toLowerCase(), header])).values()];
}

/** What would make the result mislead. */
export function fightWarnings(world: World, fight: FirstFight): string[] {
  const units = fightersOf(fight);
  const idle = units.filter((unit) => !castBy(world, unit).length);
  const healthless = units.filter((unit) => !unit.map('stats').has(HEALTH));
  const leftOver = memoriesOf(world).flatMap(({ as, columns }) =>
    as === 'units' ? columns.filter(({ role }) => role && role !== 'name' && !isPlainRole(role)) : []
  );
  const unread = units.flatMap((unit) =>
    leftOver.flatMap(({ field, header }) => (unit.text(field) ? { name: `${unit.name} (${header})` } : []))
  );
  const cannotPay = (unit: Entity, spell: Entity) =>
    [...spell.map('costs')].some(([pool, cost]) => {
      const level = unit.map('stats').get(pool) ?? world.instance(pool)?.number('base');
      return typeof cost === 'number' && typeof level === 'number' && level < cost;
    });
  const unpaid = units.flatMap((unit) =>
    castBy(world, unit).flatMap((spell) => (cannotPay(unit, spell) ? { name: `${spell.name} (${unit.name})` } : []))
  );
  const endless = fight.inRounds ? [] : countedInTurns(world, fight);
  return [
    idle.length && `Nothing to cast, so only standing there: ${names(idle)}.`,
    unpaid.length && `Costs more than its caster has: ${names(unpaid)}.`,
    healthless.length && `No health in the sheet, so the usual amount: ${names(healthless)}.`,
    unread.length && `Cells that could not be used in full: ${names(unread)}.`,
    endless.length && `Counted in turns, which never pass in real time: ${names(endless)}.`
  ].filter((text) => typeof text === 'string');
}

/** What the sheets did not say, and the fight takes for granted. */
export function fightAssumptions(world: World, fight: FirstFight): string[] {
  const { sides, inRounds } = fight;
  const order = orderStat(world);
  const turns = `Each unit casts once a round, ${order ? `the highest ${world.nameOf(order)} first` : 'in the order listed'}.`;
  const large = sides.length > 1 ? sides.slice(0, 2).filter(({ units }) => units.length > MOST_A_SIDE) : [];
  const pays = inPlay(world, fight).some((spell) => spell.map('costs').size);
  return [
    sides.length > 1 ? 'One of each unit takes part.' : 'The sheets name no two sides, so units meet one against one.',
    ...large.map(
      ({ name, units }) => `${name}: only the first ${MOST_A_SIDE} of ${plural(units.length, 'unit')} fight.`
    ),
    sides.length > 2 && `Left out, as further sides: ${names(sides.slice(2))}.`,
    'Everyone plays greedily, casting whatever does most right now.',
    inRounds && (gameRounds(world) ? 'Turns follow the rules of your game.' : turns),
    !inRounds && 'All act at once, and a cast takes 1 second unless its spell says otherwise.',
    inPlay(world, fight).some(isBasicAttack) &&
      'A unit with no free attack among its spells also has a basic attack, which does not read the target’s defence.',
    'Everyone stands in range of everyone else, and no one moves.',
    pays && 'Resources start full, and refill only if they have regeneration. A unit that can pay for nothing waits.',
    `A fight that lasts ${LONGEST} ${inRounds ? 'rounds' : 'seconds'} has no winner.`
  ].filter((text) => typeof text === 'string');
}
