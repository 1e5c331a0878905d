import { own } from '../../../model/data/json';
import { DEATH_STATE, EX_PARAMETERS, PARAMETERS, SP_PARAMETERS } from './codes';
import type { Conversion } from './conversion';
import type { Vocabulary, Who } from './formula';
import { buffOf, isGuarding } from './states';

const isAmong = (list: [string, string][], name: string) => list.some(([id]) => id === name);

/** The share of a pool that is left. */
export const shareOf = (who: string, pool: string): string => `(${who}.${pool} / max(${who}.max.${pool}, 1))`;

export const hasState = (game: Conversion, who: string, state: number): string =>
  state === DEATH_STATE
    ? `(${who}.health == 0)`
    : game.data.States.has(state)
      ? `has(${who}, @${game.id('States', state)})`
      : 'false';

/** What `a` and `b` offer a damage formula. Those whose level is read are added to `levelsRead`. */
export function vocabularyOf(game: Conversion, levelsRead: Set<Who>): Vocabulary {
  const condition = (text: string) => ({ text, isCondition: true });
  return {
    property(who, name) {
      if (name === 'level') levelsRead.add(who);
      const pool = own({ hp: 'health', mhp: 'max.health', mmp: 'max.mp' }, name);
      if (pool || name === 'tp' || name === 'level' || isAmong(PARAMETERS, name)) return `${who}.${pool ?? name}`;
      if (isAmong(EX_PARAMETERS, name)) return game.read(who, name) ?? '0';
      return isAmong(SP_PARAMETERS, name) ? (game.read(who, name) ?? '1') : undefined;
    },
    call(who, name, number) {
      if (number === undefined) {
        const pool = own({ hpRate: 'health', mpRate: 'mp', tpRate: 'tp' }, name);
        if (pool) return { text: shareOf(who, pool) };
        if (name === 'isActor') return condition(`has(${who}, @party_member)`);
        if (name === 'isEnemy') return condition(`has(${who}, @enemy)`);
        if (name === 'isGuard') return condition(`(${isGuarding(game, who)})`);
        return name === 'isDying' ? condition(`(${who}.health < ${who}.max.health / 4)`) : undefined;
      }
      if (name === 'isStateAffected') return condition(hasState(game, who, number));
      if (name === 'elementRate') return { text: game.read(who, `element ${number}`) ?? '1' };
      if (name === 'stateRate') return { text: game.read(who, `state ${number}`) ?? '1' };
      if (!PARAMETERS[number]) return undefined;
      if (name === 'isBuffAffected') return condition(`has(${who}, @${buffOf(game, number, 'up')})`);
      return name === 'isDebuffAffected' ? condition(`has(${who}, @${buffOf(game, number, 'down')})`) : undefined;
    }
  };
}
