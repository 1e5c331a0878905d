import { compareNames } from '../../model/data/ids';
import type { World } from '../../model/resolve/world';
import { spellsAndCards } from '../../model/scope/unit-spells';
import type { Validator } from '../../validation/validator';
import { cardsOf } from '../content/combo-spells';
import { isBlocking, type Played } from '../content/blockers';
import { compileSpells, contentOf, type Content } from '../content/content';
import type { Participants, SingleCast } from '../content/single-cast';
import { mergeBatches, runRanges, sampleIn, type Batch } from '../measures/batch';
import { beaten, castFiguresIn, type CastFigures } from '../measures/cast-figures';
import { meanOf, type Estimate } from '../measures/estimates';
import { keyOf } from '../measures/probes';
import { chunks, inOrder, type Progress, type Sampling, type Workers } from '../tasks/workers';
import type { CastsTask, PairTask } from './cast-tasks';

export interface SpellFigures extends CastFigures {
  spell: string;
  healing: Estimate;
  /** Damage divided by its cast time or its cooldown, whichever is longer. Absent if it has neither. */
  perSecond?: number;
  /** In its place, in a game of turns: damage divided by the rounds of its cooldown, or by 1. */
  perRound?: number;
  /** Absent if it is free. */
  perCost?: number;
  /** Why its figures cannot be trusted. */
  fault?: string;
}

const MAX_COMPARED = 2000;
const SPELLS_PER_TASK = 8;

/** The unit that casts each spell, where the designer has chosen none. */
type Casters = Record<string, string | undefined>;

const singleCastOf = (
  { casters, ...participants }: Participants & { casters?: Casters },
  spell: string
): SingleCast => ({
  ...participants,
  caster: participants.caster ?? casters?.[spell],
  spell,
  assume: {},
  alone: true
});

export type ComparisonContent = Content & { spells: string[]; casters: Casters; leftOut: number };

/** For each spell, the first unit by name that has it, as in the spell's preview. */
export function castersOf(world: World, isSound: (unit: string) => boolean = () => true): Casters {
  const units = world.instancesOf('core:Unit').filter(({ id }) => isSound(id));
  units.sort((a, b) => compareNames(b.name, a.name));
  return Object.fromEntries(units.flatMap((unit) => spellsAndCards(world, unit).map((spell) => [spell, unit.id])));
}

/** The spells to compare, and the content that they reach. `leftOut` counts those with errors or beyond the limit. */
export function comparisonContent(validator: Validator, participants: Participants): Played<ComparisonContent> {
  const { world } = validator;
  const all = world.idsOf('core:Spell').sort();
  const faulty = new Set(
    validator
      .problems()
      .filter(isBlocking)
      .map(({ record }) => record)
  );
  const spells = all
    .slice(0, MAX_COMPARED)
    .filter((id) => !faulty.has(id))
    .sort((a, b) => compareNames(world.nameOf(a), world.nameOf(b)));
  const casters = participants.caster ? {} : castersOf(world, (unit) => !faulty.has(unit));
  const { reads } = compileSpells(world, participants, spells);
  for (const caster of new Set(spells.flatMap((spell) => casters[spell] ?? [])))
    for (const read of compileSpells(world, { ...participants, caster }, []).reads) reads.add(read);
  return { errors: [], result: { ...contentOf(world, reads), spells, casters, leftOut: all.length - spells.length } };
}

function figuresOf(spell: string, batch: Batch): SpellFigures {
  const [damage, healing] = ['damage', 'healing'].map((key) => meanOf(sampleIn(batch, keyOf(key, 'all'))));
  const figures = castFiguresIn(batch, damage);
  const per = (price: number) => (price > 0 && damage.mean > 0 ? damage.mean / price : undefined);
  const fault = batch.stops.at(0)?.message ?? (figures.casts ? undefined : 'This caster cannot cast it here.');
  return {
    ...figures,
    spell,
    healing,
    ...(figures.rounds === undefined
      ? { perSecond: per(Math.max(figures.seconds, figures.cooldown)) }
      : { perRound: per(Math.max(1, figures.cooldown)) }),
    perCost: per(figures.cost),
    fault
  };
}

export async function compareSpells(
  workers: Workers<CastsTask>,
  spells: string[],
  participants: Participants & { casters?: Casters },
  { seed, runs }: Sampling,
  progress?: Progress<SpellFigures[]>
): Promise<SpellFigures[]> {
  const tasks = chunks(spells, SPELLS_PER_TASK).map((some): CastsTask => ({
    kind: 'casts',
    input: some.map((id) => singleCastOf(participants, id)),
    range: { seed, from: 0, to: runs }
  }));
  const figures: SpellFigures[] = [];
  for await (const batches of inOrder(workers, tasks)) {
    for (const batch of batches) figures.push(figuresOf(spells[figures.length], batch));
    progress?.([...figures], figures.length / spells.length);
  }
  return figures;
}

export interface Pairing {
  sides: SpellFigures[];
  /** The second less the first, run by run. */
  damage: Estimate;
  healing: Estimate;
}

/** Two spells on the same luck, which makes their difference far more certain than either mean. */
export async function pairSpells(
  workers: Workers<PairTask>,
  spells: [string, string],
  participants: Participants,
  { seed, runs }: Sampling
): Promise<Pairing> {
  const input = spells.map((spell) => singleCastOf(participants, spell));
  let totals: Batch[] = [];
  for await (const batches of inOrder(
    workers,
    Array.from(runRanges(runs), ([from, to]): PairTask => ({ kind: 'pair', input, range: { seed, from, to } }))
  )) {
    totals = batches.map((batch, index) => mergeBatches(totals.at(index), batch));
  }
  const [damage, healing] = ['damage', 'healing'].map((key) => meanOf(sampleIn(totals[2], keyOf(key, 'all'))));
  return { sides: spells.map((spell, index) => figuresOf(spell, totals[index])), damage, healing };
}

/** Each spell that another beats. A class of cards is ranked apart, or a monster's free move would beat every card. */
export function beatenSpells(world: World, figures: SpellFigures[]): Map<SpellFigures, SpellFigures> {
  const classOf = (spell: string) => world.instance(spell)?.cls.id;
  const cardClasses = new Set(world.idsOf('core:Unit').flatMap((unit) => cardsOf(world, unit).map(classOf)));
  const groupOf = ({ spell }: SpellFigures) => (cardClasses.has(classOf(spell)) ? classOf(spell) : undefined);
  const sound = figures.filter(({ fault }) => !fault);
  return new Map(
    [...new Set(sound.map(groupOf))].flatMap((group) => [...beaten(sound.filter((each) => groupOf(each) === group))])
  );
}

/** Tukey's fences: what lies more than one and a half interquartile ranges outside the middle half. */
export function outlierTest(values: (number | undefined)[]): (value: number | undefined) => 'high' | 'low' | undefined {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  const quartile = (share: number) => {
    const at = (sorted.length - 1) * share;
    return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
  };
  const [low, high] = [quartile(0.25), quartile(0.75)];
  // Where most values are equal the interquartile range is 0, and any small difference would be an outlier.
  const reach = Math.max(1.5 * (high - low), 0.1 * high);
  return (value) =>
    value === undefined || sorted.length < 4
      ? undefined
      : value > high + reach
        ? 'high'
        : value < low - reach
          ? 'low'
          : undefined;
}
