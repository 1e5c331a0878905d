import { bareId, isId, packOf } from '../../model/data/ids';
import { plural } from '../../model/wording/words';
import type { Batch } from '../measures/batch';
import { keyOf } from '../measures/probes';
import { meanEvidence, roughPercent, type Checking, type Remedy } from './finding';
import { optionsOf, playOf, type Survey, type SurveyedFight, type SurveyedUnit } from './survey';
import { alone, boundsIn, meanIn, RUNS } from './trials';

/** The share of a unit's casts. */
const ALWAYS = 0.9;
const FEWEST_OPTIONS = 3;

/** How often a unit casts each of its spells, summed over one run of each of these fights. */
export const castsOf = (unit: SurveyedUnit, batches: Batch[]): Map<string, number> =>
  new Map(
    optionsOf(unit).map((spell) => [
      spell,
      batches.reduce((sum, batch) => sum + meanIn(batch, 'casts', unit.id, spell), 0)
    ])
  );

const totalOf = (casts: Map<string, number>) => [...casts.values()].reduce((sum, count) => sum + count, 0);

/** Bounds on how often the first actor of a unit casts a spell. */
export function castsRemedy(
  { spellNames }: Survey,
  fight: SurveyedFight,
  unit: SurveyedUnit,
  spell: string,
  batch: Batch
): Remedy | undefined {
  const actors = fight.actors.filter((actor) => actor.unit === unit.id).map(({ id }) => id);
  if (!actors.every(isId)) return undefined;
  const name = packOf(spell) === packOf(fight.id) ? bareId(spell) : spell;
  const formula = actors.map((actor) => `timesCast(${actor}, @${name})`).join(' + ');
  const measure = { name: `Casts of ${spellNames[spell]} by ${unit.name}`, formula };
  return { scenario: fight.id, measure, mean: meanIn(batch, 'casts', unit.id, spell) };
}

/** Finds the spells that a unit never casts, or always does. A greedy player tells whether the spell or the list is to blame. */
export async function checkCasts({ survey, trials, written, report }: Checking): Promise<void> {
  for (const unit of survey.units) {
    const fights = [...written.keys()].filter(({ actors }) => actors.some((actor) => actor.unit === unit.id));
    const batches = fights.flatMap((fight) => written.get(fight) ?? []);
    const casts = castsOf(unit, batches);
    // A reserve that seldom enters says little about its spells.
    if (!fights.length || totalOf(casts) < 1) continue;
    // A bite that a multiattack lands is in use, and is no rival to it.
    const parts = new Set([...casts].flatMap(([spell, count]) => (count ? survey.lands[spell] : [])));
    const never = [...casts.keys()].filter((spell) => !casts.get(spell) && !parts.has(spell));
    const choices = unit.spells.filter((spell) => !parts.has(spell)).length;
    const isChoice = choices >= FEWEST_OPTIONS;
    const favourite = unit.spells.find((spell) => isChoice && (casts.get(spell) ?? 0) > ALWAYS * totalOf(casts));
    if (!never.length && !favourite) continue;

    const plays = fights.map((fight) =>
      playOf(
        fight,
        fight.actors.flatMap((actor) => (actor.unit === unit.id ? { actor: actor.id, player: 'greedy' } : []))
      )
    );
    const greedy = (await trials.test(plays.map(alone))).map(({ sum }) => sum);
    const freely = castsOf(unit, greedy);
    const evidenceFor = (spell: string) => {
      const key = keyOf('casts', unit.id, spell);
      const most = greedy.reduce(
        (best, batch, index) => (meanIn(batch, key) > meanIn(greedy[best], key) ? index : best),
        0
      );
      const label = `Casts of ${survey.spellNames[spell]} in ${fights[most].name}`;
      return [
        meanEvidence(label, batches[most], playOf(fights[most]), key),
        meanEvidence(`${label}, played greedily`, greedy[most], plays[most], key)
      ];
    };
    const runs = `${plural(fights.length * RUNS.test, 'run')} ${fights.length > 1 ? `of ${fights.length} fights` : `of ${fights[0].name}`}`;
    for (const spell of never) {
      const pin = castsRemedy(survey, fights[0], unit, spell, batches[0]);
      const why = freely.get(spell)
        ? 'A greedy player does, so look at its priority list.'
        : 'A greedy player, who picks whatever does most, finds no use for it.';
      report({
        kind: 'neverCast',
        records: [spell, unit.id],
        text: `${unit.name} never cast ${survey.spellNames[spell]} in ${runs}. ${why}`,
        weight: freely.get(spell) ? 0.05 : 0.4,
        evidence: evidenceFor(spell),
        pin: pin && { ...pin, min: 0.1 }
      });
    }

    const isAlways = (all: Batch[], spell: string) => {
      const sumOf = (id: string, side: 'low' | 'high') =>
        all.reduce((sum, batch) => sum + boundsIn(batch, keyOf('casts', unit.id, id))[side], 0);
      const others = optionsOf(unit).reduce((sum, id) => sum + (id === spell ? 0 : sumOf(id, 'high')), 0);
      return sumOf(spell, 'low') > ALWAYS * (sumOf(spell, 'low') + others);
    };
    if (!favourite || !isAlways(batches, favourite) || !isAlways(greedy, favourite)) continue;
    const pin = castsRemedy(survey, fights[0], unit, favourite, batches[0]);
    report({
      kind: 'alwaysBest',
      records: [favourite, unit.id],
      text: `${survey.spellNames[favourite]} is nearly always ${unit.name}’s best move: with ${choices} spells to choose from, a greedy player picks it ${roughPercent((freely.get(favourite) ?? 0) / totalOf(freely))} of the time.`,
      weight: 0.45,
      evidence: evidenceFor(favourite),
      pin: pin && { ...pin, max: Number((pin.mean * 0.75).toPrecision(2)) }
    });
  }
}
