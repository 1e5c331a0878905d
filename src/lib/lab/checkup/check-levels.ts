import { joinWords } from '../../model/wording/words';
import { measureOf, teamName, teamSubject } from '../measures/measures';
import { standingIn } from '../scenario/band';
import { atLevels, inStep, levelsBetween, type LevelPlan } from '../scenario/level-plan';
import { roughPercent, shareEvidence, teamRemedy, type Checking } from './finding';
import { playOf, type SurveyedFight } from './survey';
import { boundsIn, difference, meanIn, widened } from './trials';

/** The drop in win rate from one level to the next. */
const SPIKE = 0.2;
const TOP_LEVEL = { least: 10, most: 60 };

const playAt = (fight: SurveyedFight, plan: LevelPlan, level: number) =>
  playOf(fight, atLevels(plan, inStep(plan, level)));

/** Finds the levels at which a fight is outside the target band that its designer set. */
export async function checkBands({ trials, written, report }: Checking): Promise<void> {
  for (const fight of written.keys()) {
    const { plan, band, base } = fight;
    if (!plan || !band) continue;
    const { measure } = band;
    const looks = await trials.levels('look', plan, base, levelsBetween(plan, band.fromLevel, band.toLevel), measure);
    const doubtful = looks.flatMap((cell) => (cell.fault || standingIn(band, cell) !== 'inside' ? cell.heroes : []));
    const cells = await trials.levels('test', plan, base, doubtful, measure);
    trials.unjudged += cells.filter(({ fault }) => fault).length;
    const sides = (['below', 'above'] as const)
      .map((side) => ({ side, out: cells.filter((cell) => !cell.fault && standingIn(band, widened(cell)) === side) }))
      .filter(({ out }) => out.length);
    if (!sides.length) continue;
    const where = sides.map(
      ({ side, out }) =>
        `${side} it at ${out.length > 1 ? 'levels' : 'level'} ${joinWords(out.map(({ heroes }) => String(heroes)))}`
    );
    report({
      kind: 'band',
      records: [fight.id],
      text: `${fight.name} misses its target band${base.length ? ' when its smart players play greedily' : ''}: ${measure.name} is ${where.join(', and ')}.`,
      weight: 0.5,
      evidence: sides
        .flatMap(({ out }) => out)
        .sort((a, b) => a.heroes - b.heroes)
        .map(({ heroes, mean, low, high }) => ({
          label: `${measure.name} at level ${heroes}`,
          estimate: { mean, low, high },
          isShare: !!measure.isShare,
          play: playAt(fight, plan, heroes)
        })),
      study: 'levels'
    });
  }
}

/** The heroes' levels at which no actor is held at a limit of the stat, which would change the gaps between them. */
function freeLevels({ heroes, monsters, least, most }: LevelPlan, top: number): number[] {
  const gaps = [heroes, monsters].flatMap(({ level, actors }) =>
    actors.map(({ above }) => level + above - heroes.level)
  );
  return Array.from({ length: top }, (_, index) => index + 1).filter((level) =>
    gaps.every((gap) => level + gap >= least && level + gap <= most)
  );
}

/** Plays each fight at every level, with both sides in step, and finds where it gets much harder. */
export async function checkSpikes({ survey, trials, written, report }: Checking): Promise<void> {
  const reached = survey.fights.flatMap(({ plan, band }) =>
    plan ? [plan.heroes.level, plan.monsters.level, band?.toLevel ?? 0] : []
  );
  const top = Math.min(TOP_LEVEL.most, Math.max(TOP_LEVEL.least, ...reached));
  for (const fight of written.keys()) {
    const { plan } = fight;
    const wins = measureOf('wins', teamSubject(fight.team));
    if (!plan || !wins) continue;
    const looks = await trials.levels('look', plan, fight.base, freeLevels(plan, top), wins);
    for (const [index, { heroes: at, mean }] of looks.entries()) {
      if (!index || looks[index - 1].mean - mean < SPIKE / 2) continue;
      const plays = [at - 1, at].map((level) => playAt(fight, plan, level));
      const outcome = await trials.judge(difference([plays[0]], [plays[1]]));
      if (!outcome || boundsIn(outcome.sum, 'wins').low <= SPIKE) continue;
      const [before, after] = outcome.arms.map((arm) => meanIn(arm, 'wins'));
      const pin = teamRemedy(fight, 'wins', after, { min: before - SPIKE });
      const { stat } = plan;
      const levels = fight.actors.map(
        ({ id }) => plays[1].variation.findLast(({ actor }) => actor === id)?.stats?.[stat] ?? at
      );
      report({
        kind: 'spike',
        records: [fight.id],
        text: `${fight.name} gets much harder at level ${at}: with both sides levelling up, the win rate of ${teamName(fight.team)} drops from ${roughPercent(before)} to ${roughPercent(after)}.`,
        weight: 1.5 * (before - after),
        evidence: plays.map((play, arm) => shareEvidence(`Wins at level ${at - 1 + arm}`, outcome.arms[arm], play)),
        pin: pin && {
          ...pin,
          copy: at === plan.heroes.level ? undefined : { name: `${fight.name} at level ${at}`, stat, levels }
        },
        study: 'levels'
      });
    }
  }
}
