import { truncatedIn } from '../measures/batch';
import { roughPercent, shareEvidence, teamRemedy, type Checking } from './finding';
import { playOf } from './survey';
import { alone, boundsIn } from './trials';

const STALLS = 0.1;

/** Plays each fight as it is written, and finds those that stall or are cut short. */
export async function checkEndings({ survey, trials, written, report }: Checking): Promise<void> {
  for (const fight of survey.fights) {
    const play = playOf(fight);
    const [{ sum: batch }] = await trials.test([alone(play)]);
    const stopped = truncatedIn(batch);
    if (stopped) {
      const text = `${fight.name} was cut short in ${stopped} of ${batch.runs} runs, so it is checked no further. ${batch.stops[0].message}`;
      report({ kind: 'stopped', records: [fight.id], text, weight: 2, evidence: [] });
      continue;
    }
    written.set(fight, batch);
    const { mean, low } = boundsIn(batch, 'timeouts');
    if (low <= STALLS) continue;
    report({
      kind: 'stall',
      records: [fight.id],
      text: `${fight.name} stalls: in ${roughPercent(mean)} of runs, time is up before either side has won.`,
      weight: mean,
      evidence: [shareEvidence('Runs out of time', batch, play, 'timeouts')],
      pin: teamRemedy(fight, 'timeouts', mean, { max: STALLS / 2 })
    });
  }
}
