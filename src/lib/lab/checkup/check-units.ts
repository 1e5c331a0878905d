import { joinWords } from '../../model/wording/words';
import { pairing } from '../matchups/matchups';
import { easiestRemedy, shareEvidence, type Checking, type Evidence } from './finding';
import { heroesOf, playOf, type SurveyedUnit } from './survey';
import type { Trial } from './trial-task';
import { boundsIn, difference, meanIn, type Outcome } from './trials';

/** The gain in win rate over each other hero. */
const DOMINANT = 0.1;
/** How many of a hero's fights others are tried in. */
const MOST_SEATS = 3;

/** Finds a hero that does better than every other, in that other's own place. */
export async function checkHeroes(checking: Checking): Promise<void> {
  const { survey, trials, written, report } = checking;
  const fightsOf = (id: string) =>
    [...written.keys()].filter((fight) => heroesOf(fight).some(({ unit }) => unit === id));
  const heroes = survey.units.filter(({ id }) => fightsOf(id).length);
  if (heroes.length < 2) return;

  // The one replaced is seated afresh too, so that both follow their unit's list, and neither the scenario's.
  const replacing = (other: SurveyedUnit, hero: SurveyedUnit): Trial => {
    const seated = (unit: string) =>
      fightsOf(other.id)
        .slice(0, MOST_SEATS)
        .map((fight) =>
          playOf(
            fight,
            heroesOf(fight).flatMap((actor) => (actor.unit === other.id ? { actor: actor.id, unit } : []))
          )
        );
    return difference(seated(hero.id), seated(other.id));
  };

  /** What a hero gives in each other's place, if it beats them all. */
  async function outcomesOf(asked: Trial[]): Promise<Outcome[] | undefined> {
    for (const trial of asked) if (meanIn((await trials.look([trial]))[0].sum, 'wins') < DOMINANT / 2) return undefined;
    const outcomes: Outcome[] = [];
    for (const trial of asked) {
      const outcome = await trials.judge(trial);
      if (!outcome || boundsIn(outcome.sum, 'wins').low <= DOMINANT) return undefined;
      outcomes.push(outcome);
    }
    return outcomes;
  }

  for (const hero of heroes) {
    const others = heroes.filter((other) => other !== hero);
    const asked = others.map((other) => replacing(other, hero));
    const outcomes = await outcomesOf(asked);
    if (!outcomes) continue;
    const least = Math.min(...outcomes.map(({ sum }) => meanIn(sum, 'wins')));
    report({
      kind: 'dominant',
      records: [hero.id],
      text: `${hero.name} outdoes every other hero: in the place of ${
        others.length > 3
          ? 'any of them'
          : joinWords(
              others.map(({ name }) => name),
              'or'
            )
      }, it raises the win rate by ${Math.round(least * 100)} points${others.length > 1 ? ' or more' : ''}.`,
      weight: least * 0.9,
      evidence: others.flatMap(({ name }, index) =>
        [1, 0].map((arm) =>
          shareEvidence(
            arm ? `Wins with ${name}` : `Wins with ${hero.name} in its place`,
            outcomes[index].arms[arm],
            asked[index].arms[arm][0]
          )
        )
      ),
      pin: easiestRemedy(checking, fightsOf(hero.id), least)
    });
  }
}

/** Finds a unit that has an edge over each of its rivals, one against one. */
export async function checkMatchups({
  survey: { matchups, fights },
  trials,
  written,
  report
}: Checking): Promise<void> {
  const fight = fights.find(({ id }) => id === matchups?.scenario);
  if (!matchups || matchups.units.length < 3 || !fight || !written.has(fight)) return;
  const { units, names } = matchups;
  const { cells } = await trials.matchups(matchups);
  const best = cells.findIndex((row, i) =>
    row.every(({ mean }, j) => i === j || mean - cells[j][i].mean > DOMINANT / 2)
  );
  if (best < 0) return;
  const play = (i: number, j: number) => playOf(fight, pairing(matchups, units[i], units[j]));
  const evidence: Evidence[] = [];
  let least = 1;
  for (const rival of units.keys()) {
    if (rival === best) continue;
    const outcome = await trials.judge(difference([play(best, rival)], [play(rival, best)]));
    if (!outcome || boundsIn(outcome.sum, 'wins').low <= DOMINANT) return;
    least = Math.min(least, meanIn(outcome.sum, 'wins'));
    evidence.push(
      shareEvidence(`Wins of ${names[best]} against ${names[rival]}`, outcome.arms[0], play(best, rival)),
      shareEvidence(`Wins of ${names[rival]} against ${names[best]}`, outcome.arms[1], play(rival, best))
    );
  }
  report({
    kind: 'dominant',
    records: [units[best]],
    text: `${names[best]} beats all ${units.length - 1} rivals that it was tried against: one against one in ${fight.name}, its win rate is at least ${Math.round(least * 100)} points above theirs.`,
    weight: least * 0.9,
    evidence,
    study: 'matchups'
  });
}
