import { setupOf, teamsOf, type Setup } from '../../engine/state/setup';
import { compareIds, hashText } from '../../model/data/ids';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { isBasicAttack } from '../../model/scope/unit-spells';
import type { Validator } from '../../validation/validator';
import { copiesIn, type Build } from '../builds/space';
import { ownBuild } from '../builds/subject';
import { blockers, type Played } from '../content/blockers';
import { compileScenario, contentOf, type Content } from '../content/content';
import { landedBy } from '../content/landed-spells';
import type { Variation } from '../content/variation';
import { matchupVariations, pairing, type MatchupQuestion } from '../matchups/matchups';
import { measuresOf, type Measure, type Subject } from '../measures/measures';
import { bandOf, type Band } from '../scenario/band';
import { levelPlanOf, type LevelPlan } from '../scenario/level-plan';
import { isShareFormula } from '../tune/goals';
import type { Play } from './trial-task';

export interface SurveyedUnit extends Subject {
  spells: string[];
  deck: Build;
}

export interface SurveyedFight extends Subject {
  /** Its first team, whose units are taken to be the heroes. */
  team: string;
  inRounds: boolean;
  actors: { id: string; unit: string; isHero: boolean }[];
  /** Unset if the game has no levels. */
  plan?: LevelPlan;
  band?: Band & { measure: Measure };
  /** Makes its smart players greedy, since they are too slow for so many runs. */
  base: Variation;
}

/** What there is to check in a project, as plain data, with the content that checking it needs. */
export interface Survey extends Content {
  fights: SurveyedFight[];
  units: SurveyedUnit[];
  spellNames: Record<string, string>;
  /** For each spell, the others that it lands. */
  lands: Record<string, string[]>;
  basicAttacks: string[];
  /** Set if the game's units are rivals of each other. */
  matchups?: MatchupQuestion & { names: string[] };
  skipped: (Subject & { reason: string })[];
}

const MOST_FIGHTS = 40;
const MOST_RIVALS = 12;
const HAS_ERRORS = 'it has errors, which Problems lists';

export const playOf = ({ id, base }: SurveyedFight, variation: Variation = []): Play => ({
  scenario: id,
  variation: [...base, ...variation]
});

export const heroesOf = ({ actors }: SurveyedFight): SurveyedFight['actors'] => actors.filter(({ isHero }) => isHero);

export const optionsOf = ({ spells, deck }: SurveyedUnit): string[] => [...new Set([...spells, ...deck])];

/** Takes a spell, or every copy of a card, from each hero of this unit. */
export const ban = (fight: SurveyedFight, { id, spells, deck }: SurveyedUnit, spell: string): Variation =>
  heroesOf(fight)
    .filter(({ unit }) => unit === id)
    .map(({ id: actor }) => ({
      actor,
      ...(spells.includes(spell) && { spells: spells.filter((each) => each !== spell) }),
      ...(deck.includes(spell) && { cards: { ...Object.fromEntries(copiesIn(deck)), [spell]: 0 } })
    }));

const surveyUnit = (unit: Entity<'core:Unit'>): SurveyedUnit => ({
  id: unit.id,
  name: unit.name,
  spells: ownBuild('spells', unit),
  deck: ownBuild('deck', unit)
});

function whyUnfit({ actors, casts }: Setup): string | undefined {
  const acting = actors.filter(
    ({ id, player, priority }) => player || priority.length || casts.some(({ actor }) => actor === id)
  );
  return teamsOf(acting).length < 2 ? 'it does not have two sides that fight by themselves' : undefined;
}

function surveyFight(world: World, scenario: Entity<'core:Scenario'>, setup: Setup): SurveyedFight {
  const [{ team }] = setup.actors;
  const band = bandOf(scenario);
  const measureFor = ({ value: formula, name = formula }: Band): Measure =>
    measuresOf(setup).find((each) => each.formula === formula) ?? { name, formula, isShare: isShareFormula(formula) };
  return {
    id: scenario.id,
    name: scenario.name,
    team,
    inRounds: !!setup.rounds,
    actors: setup.actors.map((actor) => ({ id: actor.id, unit: actor.unit ?? '', isHero: actor.team === team })),
    plan: levelPlanOf(world, scenario),
    band: band && { ...band, measure: measureFor(band) },
    base: setup.actors.flatMap(({ id, player }) => (player === 'smart' ? { actor: id, player: 'greedy' } : []))
  };
}

/**
 * A hero is meant to beat monsters, so Matchups runs only where units are rivals: both sides of a duel are of one class of
 * the designer's, such as Fighter, or some unit fights on both sides.
 */
function rivalsIn(world: World, fights: SurveyedFight[]): MatchupQuestion | undefined {
  const all = fights.flatMap(({ actors }) => actors);
  const swapsSides = all.some((a) => a.isHero && all.some((b) => !b.isHero && b.unit === a.unit));
  for (const { id: scenario, team, actors } of fights) {
    const [first, second] = actors.map(({ unit }) => world.instanceOf('core:Unit', unit)?.cls.id);
    if (actors.length !== 2 || !first || first !== second || (first === 'core:Unit' && !swapsSides)) continue;
    const kin = world.instancesOf('core:Unit').flatMap(({ id, cls }) => (cls.id === first ? id : []));
    const some = kin.length > MOST_RIVALS ? kin.filter((id) => all.some(({ unit }) => unit === id)) : kin;
    const units = some.sort(compareIds).slice(0, MOST_RIVALS);
    if (units.length > 2) return { scenario, team, actor: actors[0].id, against: actors[1].id, units };
  }
}

export function surveyOf(validator: Validator): Played<Survey> {
  const { world } = validator;
  const scenarios = world.instancesOf('core:Scenario').toSorted((a, b) => compareIds(a.id, b.id));
  const [fights, skipped, reads]: [SurveyedFight[], Survey['skipped'], Set<string>] = [[], [], new Set()];
  for (const scenario of scenarios) {
    const setup = setupOf(world, scenario);
    let reason = fights.length < MOST_FIGHTS ? whyUnfit(setup) : `only ${MOST_FIGHTS} fights are checked`;
    if (!reason) {
      // A greedy player reaches spells that no list names.
      const greedy = setup.actors.map(({ id }) => ({ actor: id, player: 'greedy' as const }));
      const compiled = compileScenario(world, scenario, undefined, [greedy]);
      if (blockers(validator, compiled.program).length) reason = HAS_ERRORS;
      else for (const id of compiled.reads) reads.add(id);
    }
    if (reason) skipped.push({ id: scenario.id, name: scenario.name, reason });
    else fights.push(surveyFight(world, scenario, setup));
  }
  const units = [...new Set(fights.flatMap(({ actors }) => actors.map(({ unit }) => unit)))]
    .flatMap((id) => world.instanceOf('core:Unit', id) ?? [])
    .map(surveyUnit);

  let matchups: Survey['matchups'];
  const rivals = rivalsIn(world, fights);
  if (rivals) {
    const scenario = world.instance(rivals.scenario) as Entity;
    const sound = rivals.units.filter((unit) => {
      const { program } = compileScenario(world, scenario, undefined, [pairing(rivals, unit, unit)]);
      const isBroken = blockers(validator, program).length > 0;
      if (isBroken) skipped.push({ id: unit, name: world.nameOf(unit), reason: HAS_ERRORS });
      return !isBroken;
    });
    matchups = { ...rivals, units: sound, names: sound.map((id) => world.nameOf(id)) };
    for (const id of compileScenario(world, scenario, undefined, matchupVariations(matchups)).reads) reads.add(id);
  }
  // Heroes trade places, and may then set off a reaction that no fight has.
  const reactions = world.idsOf('core:Reaction').filter((id) => !validator.errorsIn(new Set([id])).length);
  const { packs, hash } = contentOf(world, [...reads, ...reactions]);
  // Content leaves bands out of its hash, but these findings depend on them.
  const bands = fights.flatMap(({ id, band }) => (band ? { id, band } : []));
  const withBands =
    hash.slice(0, 4) +
    hashText(hash + JSON.stringify(bands))
      .toString(16)
      .padStart(8, '0');
  const spellNames = Object.fromEntries(units.flatMap(optionsOf).map((id) => [id, world.nameOf(id)]));
  const lands = Object.fromEntries(Object.keys(spellNames).map((id) => [id, [...landedBy(world, [id])]]));
  const basicAttacks = Object.keys(spellNames).filter((id) => isBasicAttack(world.instance(id)));
  return {
    errors: [],
    result: {
      packs,
      hash: bands.length ? withBands : hash,
      fights,
      units,
      spellNames,
      lands,
      basicAttacks,
      matchups,
      skipped
    }
  };
}
