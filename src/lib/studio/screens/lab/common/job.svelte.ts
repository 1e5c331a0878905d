import type { Remote } from 'comlink';
import type { Played } from '$lib/lab/content/blockers';
import type { Content } from '$lib/lab/content/content';
import type { LabWorkers } from '$lib/lab/runner';
import type { Progress } from '$lib/lab/tasks/workers';
import type { Problem } from '$lib/validation/problem';
import type { Analyst } from '$lib/workers/analyst';
import { Pool, workerCount } from '$lib/workers/pool';
import { WorkerLost } from '$lib/workers/supervisor';
import type { Studio } from '../../../state/studio.svelte';

/** What is to be measured, and how. */
export interface Plan<Result, Given extends Content = Content> {
  seed: number;
  /** All the choices that the result depends on, besides the content. */
  choices: unknown;
  content(api: Remote<Analyst>): Promise<Played<Given>>;
  work(workers: LabWorkers, content: Given, progress: Progress<Result>): Promise<Result>;
}

/** What a result was measured from. */
export interface Provenance {
  seed: number;
  hash: string;
  choices: string;
}

/** Partial results are drawn no more often than this. */
const REDRAW_MS = 200;

/** The lab's workers and results for one project. They outlive the screens. */
class Lab {
  readonly pool = new Pool(workerCount());
  readonly retained = new Map<string, unknown>();
  current?: { cancel(): void };
}

const labs = new WeakMap<Studio, Lab>();

function labOf(studio: Studio): Lab {
  let lab = labs.get(studio);
  if (!lab) {
    const made = (lab = new Lab());
    labs.set(studio, made);
    studio.onClose(() => made.pool.stop());
  }
  return lab;
}

/** Calls `make` once for each key and project, so that a screen finds its choices and results as it left them. */
export function retained<T>(studio: Studio, key: string, make: () => T): T {
  const { retained } = labOf(studio);
  if (!retained.has(key)) retained.set(key, make());
  return retained.get(key) as T;
}

/** Long work on the lab's workers, with progress, partial results and cancelling. Starting one cancels any other. */
export class Job<Result> {
  result = $state.raw<Result>();
  from = $state.raw<Provenance>();
  /** From 0 to 1 while it runs. */
  progress = $state<number>();
  /** The result is what there was when it was cancelled. */
  cancelled = $state(false);
  errors = $state.raw<Problem[]>([]);
  failure = $state<string>();
  retry: () => void = () => undefined;
  private started = 0;

  constructor(private readonly studio: Studio) {}

  get isRunning(): boolean {
    return this.progress !== undefined;
  }

  async start<Given extends Content>(plan: Plan<Result, Given>): Promise<void> {
    const lab = labOf(this.studio);
    lab.current?.cancel();
    lab.current = this;
    const started = ++this.started;
    const isCurrent = () => started === this.started;
    this.retry = () => void this.start(plan);
    [this.progress, this.failure] = [0, undefined];
    try {
      const { result: content, errors } = await this.studio.analyst.ask(plan.content);
      if (!isCurrent()) return;
      this.errors = errors;
      if (!content) return;
      const from = { seed: plan.seed, hash: content.hash, choices: JSON.stringify(plan.choices) };
      let drawn = performance.now();
      const result = await plan.work(lab.pool.workersFor(content), content, (partial, done) => {
        if (!isCurrent() || performance.now() - drawn < REDRAW_MS) return;
        [this.result, this.from, this.progress, this.cancelled] = [partial, from, done, true];
        drawn = performance.now();
      });
      if (isCurrent()) [this.result, this.from, this.cancelled] = [result, from, false];
    } catch (error) {
      if (isCurrent() && !(error instanceof WorkerLost && error.cancelled)) this.failure = (error as Error).message;
    } finally {
      if (isCurrent()) this.progress = undefined;
    }
  }

  forget(): void {
    this.cancel();
    [this.result, this.from] = [undefined, undefined];
  }

  cancel(): void {
    if (!this.isRunning) return;
    this.started += 1;
    this.progress = undefined;
    labOf(this.studio).pool.stop();
  }
}
