import type { Progress } from '../tasks/workers';
import { checkCasts } from './check-casts';
import { checkEndings } from './check-fights';
import { checkBands, checkSpikes } from './check-levels';
import { checkCombinations, checkSpells } from './check-spells';
import { checkHeroes, checkMatchups } from './check-units';
import type { Checking, Finding } from './finding';
import type { Survey } from './survey';
import { Trials, type CheckupWorkers } from './trials';

export interface Checkup {
  /** Most important first. */
  findings: Finding[];
  /** What is being checked. Unset once all is done. */
  step?: string;
  checked: number;
  skipped: Survey['skipped'];
  fights: number;
  unjudged: number;
}

/** The quickest come first. Each of the others needs the first. */
const CHECKS = {
  'how fights end': checkEndings,
  'what is cast': checkCasts,
  'target bands': checkBands,
  levels: checkSpikes,
  'what each spell is worth': checkSpells,
  combinations: checkCombinations,
  'heroes against each other': checkHeroes,
  matchups: checkMatchups
};

/** Looks for faults of balance in every fight of a project. A finding is never withdrawn once it has been shown. */
export async function checkGame(
  workers: CheckupWorkers,
  survey: Survey,
  seed: number,
  progress?: Progress<Checkup>
): Promise<Checkup> {
  const steps = Object.entries(CHECKS);
  let [findings, done]: [Finding[], number] = [[], 0];
  const now = (): Checkup => ({
    findings,
    step: steps.at(done)?.[0],
    checked: survey.fights.length,
    skipped: survey.skipped,
    fights: trials.fights,
    unjudged: trials.unjudged
  });
  const trials: Trials = new Trials(workers, seed, () => progress?.(now(), (done + 0.5) / steps.length));
  const report = (finding: Finding) => void (findings = [...findings, finding].sort((a, b) => b.weight - a.weight));
  const checking: Checking = { survey, trials, written: new Map(), report };
  for (; done < steps.length; done++) await steps[done][1](checking);
  return now();
}
