import { Fight } from '../engine/fight';
import type { Program } from '../engine/program';
import { histogram, type Bin } from './histogram';
import { Moments, type Summary } from './moments';

export interface Outcome extends Summary {
  measure: 'damage' | 'healing';
  runs: number;
  bins: Bin[];
  /** The mean over everyone on the receiving side. */
  total: number;
  /** Whether all the runs are in. */
  final: boolean;
}

/** Enough for the mean of 8d6 to be right to its first decimal. */
const RUNS = 100_000;
/** A heavy spell gets fewer runs rather than more time than this. */
const PATIENCE_MS = 3000;

/** Measures what one unit takes or gains in a fight, a slice of time at once. */
export class OutcomeMeter {
  private readonly fight: Fight;
  private readonly values = { damage: new Float64Array(RUNS), healing: new Float64Array(RUNS) };
  private readonly totals = { damage: 0, healing: 0 };
  private runs = 0;
  private spent = 0;

  constructor(
    private readonly program: Program,
    private readonly focus: number
  ) {
    this.fight = new Fight(program);
  }

  advance(milliseconds: number): Outcome {
    const { fight, program, focus, values, totals } = this;
    const side = program.actors.flatMap(({ team }, index) =>
      team === program.actors[focus].team ? fight.units[index] : []
    );
    const wanted = program.streams.length ? RUNS : 1;
    const start = performance.now();
    for (
      let batch = 1;
      this.runs < wanted && (batch === 1 || performance.now() < start + milliseconds);
      batch = Math.min(batch * 2, 128)
    ) {
      for (const end = Math.min(this.runs + batch, wanted); this.runs < end; this.runs++) {
        fight.run(1, this.runs);
        values.damage[this.runs] = fight.units[focus].lost;
        values.healing[this.runs] = fight.units[focus].healed;
        for (const unit of side) {
          totals.damage += unit.lost;
          totals.healing += unit.healed;
        }
      }
    }
    this.spent += performance.now() - start;
    return this.outcome(this.runs === wanted || this.spent > PATIENCE_MS);
  }

  private outcome(final: boolean): Outcome {
    const { runs, totals } = this;
    const measure = totals.healing > totals.damage ? 'healing' : 'damage';
    const values = this.values[measure].subarray(0, runs);
    const moments = new Moments();
    for (const value of values) moments.add(value);
    return { ...moments.summary(), measure, runs, bins: histogram(values), total: totals[measure] / runs, final };
  }
}
