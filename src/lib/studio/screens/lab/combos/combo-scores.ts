import { byDamage, type Combo } from '$lib/lab/combos/combos';

interface Scoring {
  name: string;
  help: string;
  /** Set if it suits only fights in real time, or only those in rounds. */
  only?: 'seconds' | 'rounds';
  read: (combo: Combo) => number;
}

const per = (price: 'seconds' | 'rounds' | 'casts' | 'cost') => (combo: Combo) =>
  combo.damage.mean > 0 && combo.casts > 0 ? combo.damage.mean / (combo[price] ?? 0) : 0;

const DEFINITIONS = {
  damage: {
    name: 'Damage',
    help: 'Damage is what the caster’s enemies have lost by the end of the fight, in health and anything else that defeats a unit at zero.',
    read: ({ damage }) => damage.mean
  },
  synergy: {
    name: 'Synergy',
    help: 'Synergy is the damage beyond what the same spells deal when each is cast alone.',
    read: ({ synergy }) => synergy
  },
  second: {
    name: 'Per second',
    help: 'Damage, divided by the time that it takes to cast them all.',
    only: 'seconds',
    read: per('seconds')
  },
  round: {
    name: 'Per round',
    help: 'Damage, divided by the rounds that it takes to cast them all.',
    only: 'rounds',
    read: per('rounds')
  },
  action: {
    name: 'Per action',
    help: 'Damage, divided by the number of casts that were made.',
    only: 'rounds',
    read: per('casts')
  },
  cost: { name: 'Per cost', help: 'Damage, divided by what it costs to cast them all.', read: per('cost') }
} satisfies Record<string, Scoring>;

export type Score = keyof typeof DEFINITIONS;

/** What combos can be ranked by. */
export const SCORES: Record<Score, Scoring> = DEFINITIONS;

export const scoreNames = (inRounds: boolean): Record<string, string> =>
  Object.fromEntries(
    Object.entries(SCORES).flatMap(([key, { name, only }]) =>
      only === (inRounds ? 'seconds' : 'rounds') ? [] : [[key, name]]
    )
  );

/** The column for how long a combo takes. */
export const lengthColumn = (inRounds: boolean): Scoring => ({
  name: inRounds ? 'Rounds' : 'Seconds',
  help: 'How long it takes to cast them all.',
  read: ({ rounds, seconds }) => rounds ?? seconds
});

export function ranked(combos: Combo[], by: Score): Combo[] {
  const { read } = SCORES[by];
  return combos.toSorted((a, b) => (by === 'damage' ? 0 : read(b) - read(a)) || byDamage(a, b));
}
