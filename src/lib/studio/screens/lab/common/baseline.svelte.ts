import type { Studio } from '../../../state/studio.svelte';
import { retained, type Job, type Provenance } from './job.svelte';

/** A result that later ones are compared with. */
export class Baseline<Result> {
  result = $state.raw<Result>();
  from = $state.raw<Provenance>();

  set(job?: Job<Result>): void {
    [this.result, this.from] = [job?.result, job?.from];
  }

  /** The baseline, unless it is the very result on show. */
  against(job: Job<Result>): Result | undefined {
    return this.result === job.result ? undefined : this.result;
  }
}

export const baselineOf = <Result>(studio: Studio, key: string): Baseline<Result> =>
  retained(studio, `baseline of ${key}`, () => new Baseline<Result>());
