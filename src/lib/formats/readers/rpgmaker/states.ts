import { compact, unlessEmpty, type JsonObject } from '../../../model/data/json';
import { DEATH_STATE, PARAMETERS, REMOVAL, RESTRICTION, TRAITS } from './codes';
import { effect, type Conversion } from './conversion';
import type { Row } from './database';
import { regeneration } from './regeneration';
import { playTraits } from './traits';

// A round stands for one second, so a duration of 2 lasts for the rest of this round and the next.

/**
 * RPG Maker counts turns down as rounds end. What is removed at "action end" then stays until its bearer has acted in
 * the next round. So it gets one round more, and this trigger ends it early in that round.
 */
const endAfterAction = (id: string): JsonObject => ({
  on: 'turn_end',
  when: `remaining(self, @${id}) <= 1`,
  effects: [effect('RemoveStatus', { status: id, to: 'caster' })]
});

/** A parameter's buff or debuff. Each of up to two stacks is worth a quarter. */
export function buffOf(game: Conversion, parameter: number, way: 'up' | 'down'): string {
  const [stat, name] = PARAMETERS[parameter];
  return game.shared(`${way} ${parameter}`, `${name} ${way}`, (id) => ({
    $class: 'core:Status',
    maxStacks: 2,
    modifiers: [{ stat, op: 'increase', value: way === 'up' ? 0.25 : -0.25 }],
    triggers: [endAfterAction(id)]
  }));
}

const RESTRICTIONS = ['', 'Attacks an enemy', 'Attacks anyone', 'Attacks an ally', 'Cannot move'];

export function restrictionTag(game: Conversion, restriction: number): string {
  const parent = game.tag('restricted', 'Restricted');
  return game.shared(`restriction ${restriction}`, RESTRICTIONS[restriction], () => ({ $class: 'core:Tag', parent }));
}

export const cannotMove = (game: Conversion, who: string): string =>
  `has(${who}, @${restrictionTag(game, RESTRICTION.cannotMove)})`;

export const isGuarding = (game: Conversion, who: string): string =>
  `has(${who}, @guarding) and not ${cannotMove(game, who)}`;

/** One who is confused before its turn loses that turn, and starts attacking in the next round. */
export const lostTurn = (game: Conversion): string =>
  game.shared('lost turn', 'Loses its turn', () => ({ $class: 'core:Status', duration: 1, blocksCasting: true }));

export const isConfusing = ({ restriction }: Row<'States'>): boolean =>
  restriction >= RESTRICTION.attackEnemy && restriction <= RESTRICTION.attackAlly;

function durationOf({ autoRemovalTiming, minTurns, maxTurns }: Row<'States'>): number | string | undefined {
  if (autoRemovalTiming === REMOVAL.never) return undefined;
  const extra = autoRemovalTiming === REMOVAL.actionEnd ? 1 : 0;
  const [least, most] = [minTurns, maxTurns].map((turns) => Math.max(turns + extra, 1));
  return most > least ? `random(${least}, ${most})` : least;
}

const CHOOSING_SKILLS = [TRAITS.addSkill, TRAITS.addSkillType, TRAITS.attackSkill, TRAITS.sealEquip];

export function convertState(game: Conversion, state: Row<'States'>): JsonObject {
  const [id, name] = [game.id('States', state.id), game.nameOf('States', state.id)];
  const { modifiers, rates, tags, blocks } = playTraits(game, state.traits, name);
  const isRestricting = isConfusing(state) || state.restriction === RESTRICTION.cannotMove;
  if (state.traits.some(({ code }) => CHOOSING_SKILLS.includes(code)))
    game.note('unplayed', name, 'Its traits that add skills or take equipment off.');

  const resisted = state.traits.filter(({ code }) => code === TRAITS.stateResist).map(({ dataId }) => dataId);
  const ended = [...game.data.States.values()].filter(
    (other) => other.id !== DEATH_STATE && (resisted.includes(other.id) || (isRestricting && other.removeByRestriction))
  );
  const onApply = [
    ...ended.map((other) => effect('RemoveStatus', { status: game.id('States', other.id) })),
    ...(isConfusing(state) ? [effect('ApplyStatus', { status: lostTurn(game) })] : [])
  ];
  const triggers = regeneration(game, state);
  if (state.autoRemovalTiming === REMOVAL.actionEnd) triggers.push(endAfterAction(id));
  if (state.removeByDamage && state.chanceByDamage > 0) {
    const chance = state.chanceByDamage < 100 ? state.chanceByDamage / 100 : undefined;
    triggers.push(compact({ on: 'damaged', chance, effects: [effect('RemoveStatus', { status: id, to: 'caster' })] }));
  }
  return compact({
    $class: 'State',
    tags: unlessEmpty(isRestricting ? [...tags, restrictionTag(game, state.restriction)] : tags),
    duration: durationOf(state),
    blocksCasting: isRestricting || undefined,
    blocks: unlessEmpty(blocks),
    modifiers: unlessEmpty([...rates, ...modifiers]),
    onApply: unlessEmpty(onApply),
    triggers: unlessEmpty(triggers)
  });
}
