import { compact, unlessEmpty, type JsonObject } from '../../../model/data/json';
import { ATTACK_SKILL, DAMAGE, DEATH_STATE, EFFECTS, GUARD_SKILL, HIT, isForBattle, SCOPES, TRAITS } from './codes';
import { effect, product, type Conversion } from './conversion';
import { damageEffects } from './damage';
import type { Row, Usable } from './database';
import { listedEffects } from './effects';
import { namedByTraits, sealOf, skillTypeTag } from './traits';
import type { Using } from './using';

/** Draws one unit by its target rate. A rate of 0 still counts once no one else is left. */
export function atRandom(game: Conversion, among: string): JsonObject {
  const rate = game.read('it', 'tgr');
  return compact({ among, random: true, count: 1, by: rate && `max(${rate}, 0.000001)` });
}

export const physicalTag = (game: Conversion): string => game.tag('physical', 'Physical hit');

/** All that happens to one target, once: the roll to hit, and what follows it. */
function oneHit(using: Using, canBeCountered: boolean): JsonObject[] {
  const { game, usable } = using;
  const { hitType, successRate, tpGain, damage } = usable;
  const success = [...damageEffects(using), ...listedEffects(using)];
  if (tpGain && game.usesTp) {
    const rate = game.read('caster', 'tcr');
    success.push(effect('Adjust', { pool: 'tp', value: rate ? `floor(${tpGain} * ${rate})` : tpGain, to: 'caster' }));
  }
  const isPhysical = hitType === HIT.physical;
  const evasion = isPhysical ? 'target.eva' : hitType === HIT.magical ? game.read('target', 'mev') : undefined;
  const lands = isPhysical
    ? `clamp(${product(successRate / 100, 'caster.hit')}, 0, 1)`
    : Math.min(successRate / 100, 1);
  const hitChance = product(lands, evasion && `(1 - clamp(${evasion}, 0, 1))`);
  const critEvasion = game.read('target', 'cev');
  const critChance = damage.critical && damage.type && product('caster.cri', critEvasion && `(1 - ${critEvasion})`);
  if (!success.length || (hitChance === 1 && !critChance)) return success;
  const tags = isPhysical && canBeCountered && game.read('target', 'cnt') ? [physicalTag(game)] : undefined;
  return [compact({ $class: 'HitRoll', hitChance, critChance: critChance || undefined, tags, success })];
}

/** RPG Maker draws all its random targets first, so a hit on one that has fallen since is wasted. Nesting does the same. */
function onRandomTargets({ game, id, name }: Using, draws: number, hit: JsonObject[], element?: string): JsonObject[] {
  const who = atRandom(game, 'enemies');
  if (draws === 1) return [effect('Each', { who, effects: hit })];
  const spell = game.shared(`one hit ${id}`, `${name} (one hit)`, () =>
    compact({ $class: 'Skill', element, effects: hit })
  );
  let effects: JsonObject[] = [];
  for (let draw = 0; draw < draws; draw++)
    effects = [effect('Each', { who, effects: [...effects, effect('Cast', { spell })] })];
  return effects;
}

const revives = ({ damage, effects }: Usable) =>
  damage.type === DAMAGE.hpRecover ||
  effects.some(
    ({ code, dataId }) => code === EFFECTS.recoverHp || (code === EFFECTS.removeState && dataId === DEATH_STATE)
  );

/** The fields of a spell that say whom it reaches, how often, and what it does to them. */
function delivery(given: Omit<Using, 'reaches'>, extraRepeats?: string): JsonObject {
  const { game, usable, name } = given;
  const scope = SCOPES[usable.scope];
  const precedence = usable.speed || undefined;
  const using: Using = { ...given, reaches: scope?.life ? 'fallen too' : 'standing' };
  if (!scope) {
    // Only a common event runs without a target, and this reports it.
    listedEffects(using);
    return compact({ target: 'self', precedence });
  }
  const { side, count, life } = scope;
  const element = usable.damage.type && usable.damage.elementId > 0 ? game.element(usable.damage.elementId) : undefined;
  const target = side === 'self' ? side : side === 'allies' ? 'ally' : 'enemy';
  const hit = oneHit(using, true);
  const repeats = extraRepeats ? `${usable.repeats} + max(${extraRepeats}, 0)` : Math.max(usable.repeats, 0);
  const common = { target, element, precedence };
  if (typeof count === 'number') {
    const repeated = repeats === 1 ? hit : [effect('Repeat', { times: repeats, effects: hit })];
    return compact({ ...common, effects: hit.length ? onRandomTargets(using, count, repeated, element) : undefined });
  }
  const projectiles = repeats === 1 ? undefined : repeats;
  const isForFallen = life === 'fallen' || (life === 'any' && count === 'one' && revives(usable));
  if (life === 'any' && isForFallen)
    game.note('simplified', name, 'It can be used on the living or the fallen. Here it is used only on the fallen.');
  const groups = life === 'any' ? [side, 'fallen'] : [isForFallen ? 'fallen' : side];
  const effects =
    count === 'one' || !hit.length ? hit : groups.map((among) => effect('Each', { who: { among }, effects: hit }));
  const aim = isForFallen ? { among: 'fallen' } : undefined;
  return compact({ ...common, aim, projectiles, effects: unlessEmpty(effects) });
}

export function mpCostOf(game: Conversion, { mpCost }: Row<'Skills'>): string | number {
  const rate = game.read('caster', 'mcr');
  return rate ? `floor(${mpCost} * ${rate})` : mpCost;
}

/** The seals that stop a skill. */
export function sealsOn(game: Conversion, { id, stypeId }: Row<'Skills'>): { skills: string; seal: string }[] {
  return [
    [TRAITS.sealSkillType, stypeId],
    [TRAITS.sealSkill, id]
  ].flatMap(([code, number]) => (namedByTraits(game, code).includes(number) ? sealOf(game, code, number) : []));
}

export const classTag = (game: Conversion, number: number): string =>
  game.tag(`class ${number}`, `${game.nameOf('Classes', number)} class`);

/** For one whom a trait gives a skill, so that it need not wait for its level. */
export const knowsTag = (game: Conversion, skill: number): string =>
  game.tag(`knows ${skill}`, `Knows ${game.nameOf('Skills', skill)}`);

/** The level at which a class learns a skill, or nothing if it never does. */
export function levelFor({ learnings }: Row<'Classes'>, skill: number): number | undefined {
  const levels = learnings.filter(({ skillId }) => skillId === skill).map(({ level }) => level);
  return levels.length ? Math.min(...levels) : undefined;
}

/** A stat that counts the weapons of a type that a unit holds. */
export const wieldsStat = (game: Conversion, type: number): string =>
  game.shared(`wields ${type}`, `Wields ${game.typeName('weaponTypes', type)}`, () => ({ $class: 'core:Stat' }));

function conditionOf(game: Conversion, skill: Row<'Skills'>): string | undefined {
  const isGranted = namedByTraits(game, TRAITS.addSkill).includes(skill.id);
  const isCommand = [ATTACK_SKILL, GUARD_SKILL].includes(skill.id);
  const tests = [...game.data.Classes.values()].flatMap((each) => {
    const level = levelFor(each, skill.id) ?? 1;
    if (level <= 1 || isCommand) return [];
    const granted = isGranted ? ` or has(caster, @${knowsTag(game, skill.id)})` : '';
    return `caster.level >= ${level} or not has(caster, @${classTag(game, each.id)})${granted}`;
  });
  const weapons = [skill.requiredWtypeId1, skill.requiredWtypeId2].filter((type) => type > 0);
  if (weapons.length)
    tests.push([...weapons.map((type) => `caster.${wieldsStat(game, type)} > 0`), 'has(caster, @enemy)'].join(' or '));
  return tests.map((test) => (tests.length > 1 ? `(${test})` : test)).join(' and ') || undefined;
}

function usingSkill(game: Conversion, skill: Row<'Skills'>): Omit<Using, 'reaches'> {
  const isEnemys = [...game.data.Enemies.values()].some(({ actions }) =>
    actions.some(({ skillId }) => skillId === skill.id)
  );
  const [id, name] = [game.id('Skills', skill.id), game.nameOf('Skills', skill.id)];
  return { game, usable: skill, id, name, isItem: false, isEnemys };
}

/** Keeps a formula that was not translated on its record, where it outlasts the report. */
function described(game: Conversion, id: string, { description, damage }: Usable): string | undefined {
  const warning = game.untranslated.has(id) && `Its formula was not translated, and plays no part: ${damage.formula}`;
  return [description, warning].filter(Boolean).join('\n\n') || undefined;
}

export function convertSkill(game: Conversion, skill: Row<'Skills'>): JsonObject {
  const using = usingSkill(game, skill);
  const isAttack = [ATTACK_SKILL, ...namedByTraits(game, TRAITS.attackSkill)].includes(skill.id);
  const fields = delivery(using, isAttack ? game.read('caster', 'attack times') : undefined);
  const type = skill.stypeId > 0 ? [skillTypeTag(game, skill.stypeId)] : [];
  const costs = {
    mp: skill.mpCost > 0 ? mpCostOf(game, skill) : undefined,
    tp: skill.tpCost > 0 ? skill.tpCost : undefined
  };
  return compact({
    $class: 'Skill',
    description: described(game, using.id, skill),
    tags: unlessEmpty([...new Set([...type, ...sealsOn(game, skill).map(({ skills }) => skills)])]),
    costs: unlessEmpty(compact(costs)),
    condition: conditionOf(game, skill),
    ...fields
  });
}

/** One hit of the normal attack, which cannot be countered in its turn. */
export const counterattack = (game: Conversion, attack: Row<'Skills'>): string =>
  game.shared('counterattack', 'Counterattack', () => ({
    $class: 'Skill',
    effects: oneHit({ ...usingSkill(game, attack), reaches: 'standing' }, false)
  }));

/** An item that can be used in battle also gets a spell that uses it. */
export function convertItem(game: Conversion, item: Row<'Items'>): JsonObject {
  const [itemId, name] = [game.id('Items', item.id), game.nameOf('Items', item.id)];
  if (isForBattle(item))
    game.shared(`use ${item.id}`, `Use ${name}`, (id) => {
      const fields = delivery({ game, usable: item, id, name, isItem: true, isEnemys: false });
      return compact({
        $class: 'Skill',
        description: described(game, id, item),
        ...(item.consumable ? { usesItems: { [itemId]: 1 } } : { needsItems: [itemId] }),
        ...fields
      });
    });
  return compact({ $class: 'Goods', description: item.description || undefined, price: item.price, stackSize: 99 });
}
