import { tidy } from '../../formula/rounding';
import { bareId, capitalise } from '../../model/data/ids';
import { compact } from '../../model/data/json';
import type { Draft } from '../../model/editing/draft';
import { addRecord } from '../../model/editing/records';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { gameRounds } from '../../model/scope/game';
import { walk } from '../../model/scope/setting';
import { knownSpells } from '../../model/scope/unit-spells';
import { valueText } from '../../model/wording/words';
import { memoriesOf, type Memory } from './memory/memory';
import { findStat } from './roles/stat-names';
import { HEROES, MONSTERS } from './roles/units/guess';
import { wordsOf } from './table/mapping';

export interface Side {
  name: string;
  units: Entity[];
}

/** A fight between the units that sheets have brought in. */
export interface FirstFight {
  /** The two that fight come first. With only one, its units are compared in Matchups. */
  sides: Side[];
  inRounds: boolean;
}

export const MOST_A_SIDE = 6;
/** In seconds, or in rounds. */
export const LONGEST = 300;
const [GAP, SPACING] = [4, 2];

/** A sheet called "Bosses" is on the side of the monsters. In "Heroes and monsters: Heroes", the last word decides. */
function sideNamed(name: string): string | undefined {
  const word = wordsOf(name)
    .split(' ')
    .findLast((each) => HEROES.test(each) || MONSTERS.test(each));
  return word && (HEROES.test(word) ? 'Heroes' : 'Monsters');
}

function sideOf(world: World, unit: Entity, { name, columns }: Memory): string {
  const field = unit.cls.fields.get(columns.find(({ role }) => role === 'side')?.field ?? '');
  const value = field && unit.get(field.id);
  if (!field || value === undefined) return sideNamed(name) ?? capitalise(name);
  const text = valueText(world, field, value);
  return sideNamed(text) ?? (typeof value === 'string' ? capitalise(text) : `${field.name} ${text}`);
}

/** Nothing if there are too few units, or a scenario already has some of those in `classIds`. */
export function planFirstFight(world: World, classIds: string[]): FirstFight | undefined {
  const memories = memoriesOf(world).filter(({ as }) => as === 'units');
  const fresh = memories.flatMap(({ classId, rows }) => (classIds.includes(classId) ? rows.map(({ id }) => id) : []));
  const actors = world.instancesOf('core:Scenario').flatMap((scenario) => scenario.children('actors'));
  if (!fresh.length || actors.some((actor) => fresh.includes(actor.text('unit') ?? ''))) return undefined;
  const sides = new Map<string, Side>();
  for (const memory of memories.toReversed()) {
    for (const unit of memory.rows.flatMap(({ id }) => world.instanceOf('core:Unit', id) ?? [])) {
      const name = sideOf(world, unit, memory);
      const side = sides.get(name.toLowerCase()) ?? { name, units: [] };
      sides.set(name.toLowerCase(), side);
      side.units.push(unit);
    }
  }
  const rank = ({ name }: Side) => ['Monsters', 'Heroes'].indexOf(name);
  const sorted = [...sides.values()].sort((a, b) => rank(b) - rank(a));
  if (sorted.flatMap(({ units }) => units).length < 2) return undefined;
  const fight = { sides: sorted, inRounds: !!gameRounds(world) };
  return { ...fight, inRounds: fight.inRounds || countedInTurns(world, fight).length > 0 };
}

export const fightersOf = (fight: FirstFight): Entity[] =>
  (fight.sides.length > 1 ? teamsIn(fight) : fight.sides).flatMap(({ units }) => units);

export const castBy = (world: World, unit: Entity): Entity[] =>
  knownSpells(world, unit).flatMap((id) => world.instance(id) ?? []);

/** The spells that the fighters can cast, and the statuses that those lead to. */
export function inPlay(world: World, fight: FirstFight): Entity[] {
  const found = new Set(fightersOf(fight).flatMap((unit) => castBy(world, unit)));
  for (const record of found)
    walk(record, (part) => {
      const status = part.cls.is('core:ApplyStatus') && world.instance(part.text('status'));
      if (status) found.add(status);
    });
  return [...found];
}

/** What has a duration in turns: statuses from sheets, and anything in play. */
export function countedInTurns(world: World, fight: FirstFight): Entity[] {
  const imported = memoriesOf(world).flatMap(({ as, rows }) =>
    as === 'statuses' ? rows.flatMap(({ id }) => world.instance(id) ?? []) : []
  );
  return [...new Set([...imported, ...inPlay(world, fight)])].filter((record) => {
    let counts = false;
    walk(record, ({ builtIn }) => (counts ||= builtIn.get('turns') !== undefined));
    return counts;
  });
}

/** The two teams of the scenario. Matchups puts each unit in turn in the places of two. */
export function teamsIn({ sides }: FirstFight): Side[] {
  if (sides.length > 1) return sides.slice(0, 2).map((side) => ({ ...side, units: side.units.slice(0, MOST_A_SIDE) }));
  return ['Left', 'Right'].map((name, at) => ({ name, units: [sides[0].units[at]] }));
}

/** The stat that gives the order of turns, where the game has no rounds of its own. */
export const orderStat = (world: World): string | undefined =>
  ['initiative', 'speed', 'agility'].map((name) => findStat(world, name)).find(Boolean);

/** Adds the scenario, and gives its id. */
export function addFirstFight(draft: Draft, fight: FirstFight, description: string): string {
  const { world } = draft;
  const teams = teamsIn(fight);
  // No one walks, so all stand within the shortest range.
  const reach = inPlay(world, fight).reduce(
    (least, spell) => Math.min(least, spell.number('range') || Infinity),
    Infinity
  );
  const spread = (Math.max(...teams.map(({ units }) => units.length)) - 1) * SPACING;
  const scale = Math.min(1, Math.floor((100 * reach) / Math.hypot(GAP, spread)) / 100);
  const name = fight.sides.length > 1 ? `${teams[0].name} against ${teams[1].name}` : 'One against one';
  const [rules, order] = [gameRounds(world), orderStat(world)];
  return addRecord(draft, 'instances', name, (writer) => {
    const byStat = () => compact({ order: order && `self.${bareId(writer.id(order))}` });
    const rounds = fight.inRounds ? (rules ? writer.detached(rules) : byStat()) : undefined;
    const actors = teams.flatMap((team, side) =>
      team.units.map((unit, at) => ({
        $id: bareId(unit.id),
        unit: writer.id(unit.id),
        team: team.name,
        x: tidy(side * GAP * scale),
        y: tidy((at - (team.units.length - 1) / 2) * SPACING * scale),
        player: 'greedy'
      }))
    );
    const duration = tidy(LONGEST * ((rounds && rules?.number('length')) || 1));
    return compact({ $class: 'core:Scenario', description, duration, rounds, actors });
  });
}
