import { TURN_ENUMS } from '../core/turns';
import { own } from '../data/json';
import type { FightFunctionId } from '../scope/fight-functions';
import { joinWords } from '../wording/words';

type Words = (args: string[]) => string | undefined;

const pileName = (pile: string) => TURN_ENUMS.Pile.values.find(({ id }) => id === pile)?.name ?? pile;

const OF_A_UNIT: Record<FightFunctionId, Words> = {
  has: ([unit, what]) => `${unit} has ${what}`,
  stacks: ([unit, status]) => `${unit}’s ${status} stacks`,
  carries: ([unit, item]) => `${unit}’s ${item} count`,
  shield: ([unit]) => `${unit}’s shield`,
  distanceTo: ([unit]) => `the distance to ${unit}`,
  walked: ([unit]) => `${unit}’s distance walked`,
  remaining: ([unit, status]) => `${unit}’s time left of ${status}`,
  cooldownLeft: ([unit, spell]) => `${unit}’s cooldown left of ${spell}`,
  timesCast: ([unit, spell]) => `${unit}’s casts of ${spell}`,
  streak: ([unit, spell]) => `${unit}’s casts of ${spell} in a row`,
  cards: ([unit, pile, only]) => `${only ? `${only} cards` : 'cards'} in ${unit}’s ${pileName(pile)}`
};

const CALLS: Record<string, Words> = {
  ...OF_A_UNIT,
  min: (args) => `the lower of ${joinWords(args)}`,
  max: (args) => `the higher of ${joinWords(args)}`,
  floor: ([value]) => `${value}, rounded down`,
  ceil: ([value]) => `${value}, rounded up`,
  round: ([value, places]) => `${value}, rounded${places ? ` to ${places} places` : ''}`,
  clamp: ([value, least, most]) => `${value}, from ${least} to ${most}`,
  if: ([condition, yes, no]) => `${yes} if ${condition}, otherwise ${no}`,
  nth: ([position, ...values]) => `${joinWords(values, 'or')}, by ${position}`,
  random: ([least, most]) => `${least} to ${most}`,
  curve: ([curve, at]) => `${curve} at ${at}`,
  count: ([list, test]) => `the number of ${list}${test ? ` where ${test}` : ''}`,
  sum: ([list, value]) => (value ? `the sum of ${value} over ${list}` : `the sum of ${list}`),
  any: ([list, test]) => test && `${test} for any of ${list}`,
  all: ([list, test]) => test && `${test} for all ${list}`
};

/** A call in a player's words, given those of its arguments. Mathematics such as `sqrt` has none. */
export const callWords = (name: string, args: string[]): string | undefined => own(CALLS, name)?.(args);
