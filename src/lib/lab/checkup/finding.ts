import { MEASURES, type MeasureId } from '../../model/scope/measures';
import { sampleIn, type Batch } from '../measures/batch';
import { meanOf, percent, shareOf, type Estimate } from '../measures/estimates';
import { measureOf, teamSubject, WHOLE_FIGHT, type Measure } from '../measures/measures';
import type { Survey, SurveyedFight } from './survey';
import type { Play } from './trial-task';
import { meanIn, type Trials } from './trials';

export const KINDS = {
  stopped: 'Cut short',
  stall: 'Stalls',
  band: 'Outside the band',
  spike: 'Difficulty spike',
  overpowered: 'Overpowered',
  reliedOn: 'Relied on',
  alwaysBest: 'Always best',
  dominant: 'Dominant unit',
  combination: 'Combination',
  harmful: 'Holds back',
  useless: 'Makes no difference',
  neverCast: 'Never cast'
};

/** One figure that a finding rests on, and a fight that shows it. */
export interface Evidence {
  label: string;
  estimate: Estimate;
  isShare: boolean;
  play: Play;
}

/** An expectation that fails for as long as the finding holds. */
export interface Remedy {
  scenario: string;
  measure: Measure;
  mean: number;
  min?: number;
  max?: number;
  /** It holds at these levels, by actor, so it needs a copy of the scenario. */
  copy?: { name: string; stat: string; levels: number[] };
}

export interface Finding {
  kind: keyof typeof KINDS;
  /** What it is about, most to blame first. */
  records: string[];
  text: string;
  /** Orders the list. It grows with the size of the effect, and with how seldom such a thing is meant. */
  weight: number;
  evidence: Evidence[];
  pin?: Remedy;
  /** The screen that shows more of it, if not Simulate. */
  study?: 'levels' | 'matchups';
}

/** What each check is given. */
export interface Checking {
  survey: Survey;
  trials: Trials;
  /** Each fight as it is written. */
  written: Map<SurveyedFight, Batch>;
  report(finding: Finding): void;
}

export const roughPercent = (share: number): string =>
  share > 0.01 && share < 0.99 ? `${Math.round(share * 100)}%` : percent(share);

export const shareEvidence = (label: string, batch: Batch, play: Play, key = 'wins'): Evidence => ({
  label,
  estimate: shareOf(sampleIn(batch, key), batch.certain),
  isShare: true,
  play
});

export const meanEvidence = (label: string, batch: Batch, play: Play, key: string): Evidence => ({
  label,
  estimate: meanOf(sampleIn(batch, key)),
  isShare: false,
  play
});

/** "in The ford", or "over 3 fights" */
export const whereText = (fights: SurveyedFight[]): string =>
  fights.length > 1 ? `over ${fights.length} fights` : `in ${fights[0].name}`;

const twoFigures = (value?: number) => (value === undefined ? undefined : Number(value.toPrecision(2)));

/** Bounds on one of the first team's measures. */
export function teamRemedy(
  fight: SurveyedFight,
  id: MeasureId,
  mean: number,
  { min, max }: Pick<Remedy, 'min' | 'max'>
): Remedy | undefined {
  const measure = measureOf(id, MEASURES[id].of === 'fight' ? WHOLE_FIGHT : teamSubject(fight.team));
  return measure && { scenario: fight.id, measure, mean, min: twoFigures(min), max: twoFigures(max) };
}

/** Caps the win rate of the easiest of these fights, halfway through the `excess` that is to blame. */
export function easiestRemedy({ written }: Checking, fights: SurveyedFight[], excess: number): Remedy | undefined {
  const winsOf = (fight: SurveyedFight) => meanIn(written.get(fight) as Batch, 'wins');
  const fight = fights.reduce((best, each) => (winsOf(each) > winsOf(best) ? each : best));
  return teamRemedy(fight, 'wins', winsOf(fight), { max: Math.max(0, winsOf(fight) - excess / 2) });
}
