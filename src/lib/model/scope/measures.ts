import { FormulaError, type NodeOf } from '../../formula/syntax';
import { expectArguments, NUMBER, type Run, type Scope, type Term } from '../../formula/term';
import { joinWords } from '../wording/words';

/** A number that is read off a fight once it is over. */
export interface MeasureDefinition {
  name: string;
  /** What it describes: the whole fight, a team or an actor. */
  of: 'fight' | 'team' | 'actor';
  help: string;
  unit?: string;
  /** It is 1 or 0 in a run, so its mean is a share of the runs. */
  isShare?: boolean;
  /** Set if it suits only fights in real time, or only those in rounds. */
  only?: 'seconds' | 'rounds';
  /** The word between its name and its subject, if not "of": "Health left to Ogre". */
  joiner?: string;
}

const DEFINITIONS = {
  wins: { name: 'Win rate', of: 'team', isShare: true, help: 'Only this team still stands.' },
  losses: { name: 'Loss rate', of: 'team', isShare: true, help: 'Only another team still stands.' },
  draws: { name: 'Draw rate', of: 'fight', isShare: true, help: 'Every team has fallen.' },
  timeouts: { name: 'Timeout rate', of: 'fight', isShare: true, help: 'Time ran out with several teams standing.' },
  damage: { name: 'Damage', of: 'team', joiner: 'by', help: 'What its hits took from its enemies’ resources.' },
  damagePerSecond: {
    name: 'Damage per second',
    of: 'team',
    joiner: 'by',
    only: 'seconds',
    help: 'Damage over the fight’s length.'
  },
  damagePerRound: {
    name: 'Damage per round',
    of: 'team',
    joiner: 'by',
    only: 'rounds',
    help: 'Damage over the rounds played.'
  },
  timeToKill: {
    name: 'Time to kill',
    of: 'team',
    unit: 's',
    joiner: 'for',
    only: 'seconds',
    help: 'The length of the fights that it won.'
  },
  roundsToWin: {
    name: 'Rounds to win',
    of: 'team',
    joiner: 'for',
    only: 'rounds',
    help: 'The rounds of the fights that it won.'
  },
  rounds: { name: 'Rounds', of: 'fight', only: 'rounds', help: 'How many rounds were begun.' },
  length: { name: 'Fight length', of: 'fight', unit: 's', only: 'seconds', help: 'The time at which the fight ended.' },
  enemyLoss: {
    name: 'Health lost',
    of: 'team',
    joiner: 'by the enemies of',
    help: 'How much less its enemies have than at the start, in health and anything else that defeats a unit at zero.'
  },
  lead: {
    name: 'Lead',
    of: 'team',
    help: 'The health that it has left, less everyone else’s. Anything else that defeats a unit at zero counts too.'
  },
  falls: { name: 'Fall rate', of: 'actor', isShare: true, help: 'It has fallen.' },
  healthLeft: { name: 'Health left', of: 'actor', joiner: 'to', help: 'Its health at the end.' }
} satisfies Record<string, MeasureDefinition>;

export type MeasureId = keyof typeof DEFINITIONS;

/** What every screen and command measures. Each id is also a function in expectations: `wins('Heroes')`. */
export const MEASURES: Record<MeasureId, MeasureDefinition> = DEFINITIONS;

export const MEASURE_IDS = Object.keys(MEASURES) as MeasureId[];

/** The measures that suit a fight in rounds, or one in real time. */
export const measureIdsFor = (inRounds: boolean): MeasureId[] =>
  MEASURE_IDS.filter((id) => MEASURES[id].only !== (inRounds ? 'seconds' : 'rounds'));

const ARGUMENT = { fight: '', team: "'team'", actor: 'actor' };

export const measureUsage = (id: MeasureId): string => `${id}(${ARGUMENT[MEASURES[id].of]})`;

function subjectOf<Env>(of: 'team' | 'actor', teams: string[], arg: Term<Env>, node: NodeOf<'call'>): string {
  if (of === 'actor') {
    if (arg.type.kind === 'unit') return arg.type.who.slice(1);
    throw new FormulaError(`${node.callee.name} needs a combatant here.`, node.args[0]);
  }
  const team = teams.find((each) => each === arg.constant);
  if (team !== undefined) return team;
  const known = teams.map((each) => `'${each}'`);
  throw new FormulaError(`This must be one of the fight’s teams: ${joinWords(known, 'or')}.`, node.args[0]);
}

/** The measures as functions, for a fight between these teams. */
export function measureFunctions<Env>(
  teams: string[],
  read: (id: MeasureId, subject: string) => Run<Env, number>
): Scope<Env>['functions'] {
  const call = (id: MeasureId) => (args: Term<Env>[], node: NodeOf<'call'>) => {
    const { of } = MEASURES[id];
    expectArguments(node, of === 'fight' ? 0 : 1);
    return { type: NUMBER, run: read(id, of === 'fight' ? '' : subjectOf(of, teams, args[0], node)) };
  };
  return Object.fromEntries(MEASURE_IDS.map((id) => [id, call(id)]));
}
