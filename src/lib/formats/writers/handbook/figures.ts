import { compileFight } from '../../../engine/compile-fight';
import { Fight } from '../../../engine/state/fight';
import { castersOf } from '../../../lab/compare/compare';
import { blockers } from '../../../lab/content/blockers';
import { setupOfCast } from '../../../lab/content/single-cast';
import { DUMMY_HEALTH } from '../../../lab/content/staging';
import { runBatch, sampleIn } from '../../../lab/measures/batch';
import { marginOf, meanOf } from '../../../lab/measures/estimates';
import { startingStats } from '../../../lab/preview/gear';
import { levelStats, type LevelStats } from '../../../lab/preview/levels';
import { packOf } from '../../../model/data/ids';
import { levelStatOf } from '../../../model/editing/growth';
import type { Validator } from '../../../validation/validator';

/** What one cast takes from one training dummy. */
export interface Damage {
  mean: number;
  /** Half of the 95% interval. Absent if every cast dealt the same. */
  margin?: number;
  caster?: string;
}

/** Where a figure would not be right, the reason stands in its place. */
type Figure<T> = T | string;

export interface Figures {
  runs: number;
  /** By spell. One that deals no damage has no entry. */
  damage: Map<string, Figure<Damage>>;
  /** By unit, then by stat. */
  stats: Map<string, Figure<Map<string, number>>>;
  /** By unit, for those whose stats follow their level. */
  levels: Map<string, Figure<{ stat: string; rows: LevelStats['rows'] }>>;
}

const ALL_RUNS = 400_000;
const MOST_LEVEL_CHARTS = 200;
const HAS_ERRORS = 'it, or something that it uses, has an error.';

function damageOf(validator: Validator, spell: string, caster: string | undefined, runs: number) {
  const { setup, focus } = setupOfCast(validator.world, { spell, caster, assume: {}, alone: true });
  if (setup.actors[focus].team === setup.actors[0].team) return undefined;
  const program = compileFight(validator.world, setup);
  if (blockers(validator, program).length) return HAS_ERRORS;
  const fight = new Fight(program);
  const probes = [
    { key: 'damage', read: () => fight.units[focus].lost },
    { key: 'casts', read: () => fight.units[0].casts }
  ];
  const batch = runBatch(fight, probes, 1, 0, runs);
  const sample = sampleIn(batch, 'damage');
  if (batch.stops.length) return `the cast stopped. ${batch.stops[0].message}`;
  if (!sampleIn(batch, 'casts').min) return 'it cannot be cast on a training dummy as a fight begins.';
  if (sample.max >= DUMMY_HEALTH)
    return `it can take all ${DUMMY_HEALTH} of a training dummy’s health, and may deal more.`;
  if (!sample.max) return undefined;
  return { mean: sample.mean, margin: sample.min === sample.max ? undefined : marginOf(meanOf(sample)), caster };
}

function statsOf(validator: Validator, unit: string, stats?: Map<string, number>): Figure<Map<string, number>> {
  const { result } = startingStats(validator, { unit, spells: [], cards: new Map(), stats });
  if (!result) return HAS_ERRORS;
  if (result.stop) return result.stop;
  return result.rolled ? 'dice are rolled as it enters a fight.' : result.stats;
}

function addLevels(validator: Validator, unit: string, own: Map<string, number>, { levels }: Figures): void {
  const stat = levelStatOf(validator.world, packOf(unit));
  if (!stat) return;
  const top = validator.world.instance(stat)?.number('max') ?? Math.max(20, own.get(stat) ?? 0);
  const differsAt = (level: number) => {
    const there = statsOf(validator, unit, new Map([[stat, level]]));
    return typeof there !== 'string' && [...own].some(([id, value]) => id !== stat && there.get(id) !== value);
  };
  if (!differsAt(top) && !differsAt(1)) return;
  if (levels.size >= MOST_LEVEL_CHARTS) return void levels.set(unit, `only ${MOST_LEVEL_CHARTS} units are charted.`);
  const { result } = levelStats(validator, unit, stat, top);
  const fault = result?.failure ?? (result?.rolled ? 'dice are rolled at some levels.' : undefined);
  levels.set(unit, result ? (fault ?? { stat, rows: result.rows }) : HAS_ERRORS);
}

/** The engine's figures for every spell and unit. */
export function figuresOf(validator: Validator): Figures {
  const { world } = validator;
  const spells = world.idsOf('core:Spell');
  const runs = Math.max(200, Math.min(2000, Math.floor(ALL_RUNS / spells.length / 100) * 100));
  const figures: Figures = { runs, damage: new Map(), stats: new Map(), levels: new Map() };
  const casters = castersOf(world);
  for (const spell of spells) {
    const damage = damageOf(validator, spell, casters[spell], runs);
    if (damage) figures.damage.set(spell, damage);
  }
  for (const unit of world.idsOf('core:Unit').sort()) {
    const stats = statsOf(validator, unit);
    figures.stats.set(unit, stats);
    if (typeof stats !== 'string') addLevels(validator, unit, stats, figures);
  }
  return figures;
}

export const known = <T>(figure: Figure<T> | undefined): T | undefined =>
  typeof figure === 'string' ? undefined : figure;
