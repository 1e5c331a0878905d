import { compact, type JsonObject } from '../../../model/data/json';
import { DEATH_STATE, EX_PARAMETERS, TRAITS } from './codes';
import { effect, type Conversion } from './conversion';
import type { Row } from './database';

const RATES = ['hrg', 'mrg', 'trg'];

function effectsOf(game: Conversion): JsonObject[] {
  const [hp, mp, tp] = RATES.map((key) => game.read('self', key));
  const [to, change] = ['caster', `floor(self.max.health * ${hp})`];
  const loss = game.data.system.optSlipDeath ? `-${change}` : `min(-${change}, self.health - 1)`;
  return [
    ...(hp ? [effect('Heal', { when: `${hp} > 0`, amount: change, to })] : []),
    ...(hp ? [effect('Damage', { when: `${hp} < 0`, amount: loss, to })] : []),
    ...(mp ? [effect('Adjust', { when: `${mp} != 0`, pool: 'mp', value: `floor(self.max.mp * ${mp})`, to })] : []),
    ...(tp && game.usesTp
      ? [effect('Adjust', { when: `${tp} != 0`, pool: 'tp', value: `floor(100 * ${tp})`, to })]
      : [])
  ];
}

const regenerates = ({ id, traits }: Row<'States'>) =>
  id !== DEATH_STATE &&
  traits.some(
    ({ code, dataId, value }) => code === TRAITS.exParameter && value && RATES.includes(EX_PARAMETERS[dataId]?.[0])
  );

/**
 * A unit's rates add up, and are played once a round: by the first of its states that has one, or else by the battle's
 * rules. So the log names Poison, and a preview's dummy feels it. Without `state`, this is for the battle's rules.
 */
export function regeneration(game: Conversion, state?: Row<'States'>): JsonObject[] {
  const effects = effectsOf(game);
  if (!effects.length || (state && !regenerates(state))) return [];
  const earlier = [...game.data.States.values()].filter((each) => regenerates(each) && (!state || each.id < state.id));
  const rates = RATES.flatMap((key) => game.read('self', key) ?? []).map((rate) => `${rate} != 0`);
  const tests = [
    ...(state ? [] : [`(${rates.join(' or ')})`]),
    ...earlier.map(({ id }) => `not has(self, @${game.id('States', id)})`)
  ];
  return [compact({ on: 'round_end', when: tests.join(' and ') || undefined, effects })];
}
