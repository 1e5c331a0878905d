import { compact, sameJson, unlessEmpty, type JsonObject } from '../../../model/data/json';
import { FileError } from '../../files/file-error';
import { ATTACK_SKILL, GUARD_SKILL, isForBattle, PARAMETERS, TRAITS } from './codes';
import type { Conversion } from './conversion';
import type { Row, Trait } from './database';
import { slotsOf, startingGear, tableOf } from './equipment';
import { classTag, knowsTag, levelFor } from './skills';
import { playTraits, statsFrom, traitStatuses } from './traits';

/** A class's table as a curve, without the points that lie on a straight line between their neighbours. */
function curveOf(byLevel: number[]): JsonObject {
  const points = byLevel
    .map((y, x) => ({ x, y }))
    .filter(({ x, y }) => x === 1 || (x > 1 && byLevel[x - 1] + byLevel[x + 1] !== 2 * y));
  return { $class: 'core:Curve', points };
}

/** Attack, Guard, and the skills that the battle menu would offer at some level. */
function skillsOf(game: Conversion, name: string, { learnings }: Row<'Classes'>, traits: Trait[]): string[] {
  const named = (code: number) => traits.filter((trait) => trait.code === code).map(({ dataId }) => dataId);
  const commands = [Math.max(ATTACK_SKILL, ...named(TRAITS.attackSkill)), GUARD_SKILL];
  const numbers = new Set([...commands, ...learnings.map(({ skillId }) => skillId), ...named(TRAITS.addSkill)]);
  return [...numbers].flatMap((number) => {
    const skill = game.find('Skills', number, name);
    if (!skill || !isForBattle(skill)) return [];
    if (commands.includes(number) || named(TRAITS.addSkillType).includes(skill.stypeId))
      return game.id('Skills', number);
    game.note('unplayed', name, `It knows ${game.nameOf('Skills', number)}, but has no menu for that skill type.`);
    return [];
  });
}

const slotNames = (game: Conversion, traits: Trait[]) =>
  slotsOf(game, traits).map((slot) => game.typeName('equipTypes', slot));

/** A class is a unit of level 1, of which its actors are variants. */
export function convertClass(game: Conversion, row: Row<'Classes'>): JsonObject {
  const [id, name] = [game.id('Classes', row.id), game.nameOf('Classes', row.id)];
  const played = playTraits(game, row.traits, name);
  const growth = PARAMETERS.flatMap(([stat, statName], index) => {
    if (!(row.params[index]?.length > 1)) return [];
    const curve = game.shared(`curve ${row.id} ${index}`, `${name} ${statName}`, () => curveOf(row.params[index]));
    return [[stat, `curve(@${curve}, self.level)`] as const];
  });
  if (growth.length < PARAMETERS.length) game.note('missing', name, 'Some of its parameters have no curve.');
  return compact({
    $class: 'Character',
    tags: row.learnings.some(({ level }) => level > 1) ? [classTag(game, row.id)] : undefined,
    stats: unlessEmpty(statsFrom(played.modifiers)),
    growth: Object.fromEntries(growth),
    spells: skillsOf(game, name, row, row.traits),
    statuses: ['battle_rules', ...traitStatuses(game, id, name, played)],
    equipSlots: slotNames(game, row.traits)
  });
}

const appending = (items: string[]) => (items.length ? { $append: items } : undefined);

export function convertActor(game: Conversion, actor: Row<'Actors'>): JsonObject {
  const [id, name] = [game.id('Actors', actor.id), game.nameOf('Actors', actor.id)];
  const cls = game.data.Classes.get(actor.classId);
  if (!cls)
    throw new FileError(`In Actors.json, ${name} has class ${actor.classId}, which Classes.json does not hold.`);
  const className = game.nameOf('Classes', cls.id);
  const played = playTraits(game, actor.traits, name);
  const inborn = [...cls.traits, ...actor.traits];
  const gear = startingGear(game, actor, inborn);
  const traits = [...inborn, ...gear.flatMap((each) => each.traits)];

  // The actor writes only the stats that its own traits change, so that the others follow its class.
  const inherited = playTraits(game, cls.traits, className).modifiers.filter(({ stat }) =>
    played.modifiers.some((own) => own.stat === stat)
  );
  const unlessSame = (own: string[], base: string[]) => (sameJson(own, base) ? undefined : own);
  const early = traits.filter(({ code, dataId }) => code === TRAITS.addSkill && (levelFor(cls, dataId) ?? 1) > 1);
  return compact({
    $base: game.id('Classes', cls.id),
    description: actor.profile || undefined,
    tags: appending([...new Set(early.map(({ dataId }) => knowsTag(game, dataId)))]),
    stats: { level: actor.initialLevel, ...statsFrom([...inherited, ...played.modifiers]) },
    spells: unlessSame(skillsOf(game, name, cls, traits), skillsOf(game, className, cls, cls.traits)),
    statuses: appending(traitStatuses(game, id, name, played)),
    equipSlots: unlessSame(slotNames(game, inborn), slotNames(game, cls.traits)),
    equipment: unlessEmpty(gear.map((each) => game.id(tableOf(each), each.id)))
  });
}
