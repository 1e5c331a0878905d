import type { JsonObject } from '../../../model/data/json';
import { DEATH_STATE, EFFECTS, HIT, PARAMETERS, TRAITS } from './codes';
import { effect, product } from './conversion';
import { healOrRevive } from './damage';
import type { Usable } from './database';
import { buffOf } from './states';
import { namedByTraits } from './traits';
import type { Using } from './using';

// The Effects list of a skill or an item.

type Effect = Usable['effects'][number];

const LUCK = 'max(1 + (caster.luk - target.luk) / 1000, 0)';

const chanceOf = (chance: string | number) =>
  typeof chance === 'string' ? chance : chance < 1 ? Math.max(chance, 0) : undefined;

function recover(using: Using, pool: string, { value1: share, value2: flat }: Effect): JsonObject[] {
  const { game, isItem } = using;
  if (!share && !flat) return [];
  const parts = [share && `${product(`target.max.${pool}`, share)}`, flat].filter(Boolean);
  const size = product(
    parts.length > 1 ? `(${parts.join(' + ')})` : parts[0],
    game.read('target', 'rec'),
    isItem && game.read('caster', 'pha')
  );
  const amount = typeof size === 'number' ? Math.floor(size) : `floor(${size})`;
  if (share < 0 || flat < 0) return [effect('Adjust', { pool: pool === 'mp' ? pool : 'core:health', value: amount })];
  if (pool === 'mp') return [effect('Heal', { pool, amount })];
  return [healOrRevive(using, effect('Heal', { amount }), effect('Revive', { health: amount }))];
}

function addState({ game, name }: Using, number: number, chance: string | number): JsonObject[] {
  const state = game.find('States', number, name);
  if (!state) return [];
  const resists = game.read('target', `resist ${number}`);
  const tests = [
    resists && `${resists} == 0`,
    state.removeByRestriction && `not has(target, @${game.tag('restricted', 'Restricted')})`
  ];
  const odds = { when: tests.filter(Boolean).join(' and ') || undefined, chance: chanceOf(chance) };
  return number === DEATH_STATE
    ? [effect('Adjust', { pool: 'core:health', op: 'set', value: 0, ...odds })]
    : [effect('ApplyStatus', { status: game.id('States', number), ...odds })];
}

/** State 0 stands for the states of the user's normal attack. A certain hit ignores rates and luck only for the others. */
function addStates(using: Using, { dataId, value1 }: Effect): JsonObject[] {
  const { game, usable } = using;
  const rated = (state: number, own?: string) => product(value1, own, game.read('target', `state ${state}`), LUCK);
  if (dataId) return addState(using, dataId, usable.hitType === HIT.certain ? value1 : rated(dataId));
  return namedByTraits(game, TRAITS.attackState).flatMap((state) => {
    const own = game.read('caster', `attack state ${state}`);
    return own ? addState(using, state, rated(state, own)) : [];
  });
}

function removeState({ game, name, reaches }: Using, { dataId, value1 }: Effect): JsonObject[] {
  const chance = chanceOf(value1);
  if (dataId === DEATH_STATE) return reaches === 'standing' ? [] : [effect('Revive', { health: 1, chance })];
  const state = game.find('States', dataId, name);
  return state ? [effect('RemoveStatus', { status: game.id('States', dataId), chance })] : [];
}

/** A buff first cancels a step of the debuff, and the other way round. The longer count of turns stands. */
function addBuff({ game }: Using, { dataId, value1: turns }: Effect, way: 'up' | 'down'): JsonObject {
  const [status, opposite] = [buffOf(game, dataId, way), buffOf(game, dataId, way === 'up' ? 'down' : 'up')];
  return effect('If', {
    chance: way === 'down' ? product(game.read('target', `debuff ${dataId}`), LUCK) : undefined,
    condition: `has(target, @${opposite})`,
    then: [effect('RemoveStatus', { status: opposite, stacks: 1 })],
    else: [effect('ApplyStatus', { status, duration: `max(${turns + 1}, remaining(target, @${status}))` })]
  });
}

function convertEffect(using: Using, each: Effect): JsonObject[] {
  const { game, name } = using;
  const { code, dataId, value1 } = each;
  if (code === EFFECTS.recoverHp) return recover(using, 'health', each);
  if (code === EFFECTS.recoverMp) return recover(using, 'mp', each);
  if (code === EFFECTS.gainTp) return game.usesTp ? [effect('Adjust', { pool: 'tp', value: Math.floor(value1) })] : [];
  if (code === EFFECTS.addState) return addStates(using, each);
  if (code === EFFECTS.removeState) return removeState(using, each);
  if (code === EFFECTS.escape) return [effect('Leave')];
  if (code >= EFFECTS.addBuff && code <= EFFECTS.removeDebuff && PARAMETERS[dataId]) {
    const way = code === EFFECTS.addBuff || code === EFFECTS.removeBuff ? 'up' : 'down';
    const adds = code <= EFFECTS.addDebuff;
    return [adds ? addBuff(using, each, way) : effect('RemoveStatus', { status: buffOf(game, dataId, way) })];
  }
  const names = { [EFFECTS.grow]: 'Grow', [EFFECTS.learnSkill]: 'Learn Skill', [EFFECTS.commonEvent]: 'Common Event' };
  game.note('unplayed', name, `Its effect ${names[code] ?? `number ${code}`}.`);
  return [];
}

export const listedEffects = (using: Using): JsonObject[] =>
  using.usable.effects.flatMap((each) => convertEffect(using, each));
