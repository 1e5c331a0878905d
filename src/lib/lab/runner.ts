import type { World } from '../model/resolve/world';
import { runBuildsTask } from './builds/builds-task';
import { runTrialTask } from './checkup/trial-task';
import { runSequencesTask } from './combos/sequences-task';
import { runCastsTask, runPairTask } from './compare/cast-tasks';
import { worldFrom, type Content } from './content/content';
import { runImpactTask } from './impact/impact-task';
import type { Batch } from './measures/batch';
import { runScenarioTask } from './scenario/scenario-task';
import type { ProbedFight, TaskContext } from './tasks/task';
import type { Workers } from './tasks/workers';

/** Every kind of task, and the function that does it on a worker. */
const TASK_KINDS = {
  scenario: runScenarioTask,
  builds: runBuildsTask,
  trial: runTrialTask,
  sequences: runSequencesTask,
  impact: runImpactTask,
  casts: runCastsTask,
  pair: runPairTask
};

export type LabTask = Parameters<(typeof TASK_KINDS)[keyof typeof TASK_KINDS]>[0];

/** A study asks for workers that do its own kind of task, so it does not accept these until that kind is in the table. */
export type LabWorkers = Workers<LabTask>;

type Kind = LabTask['kind'];
type TaskOf<K extends Kind> = Extract<LabTask, { kind: K }>;

function dispatch<K extends Kind>(kind: K, task: TaskOf<K>, context: TaskContext): Batch[] {
  // This type checks that each function is listed under its own task's kind.
  const byKind: { [Each in Kind]: (task: TaskOf<Each>, context: TaskContext) => Batch[] } = TASK_KINDS;
  return byKind[kind](task, context);
}

/** Does tasks on one content. The latest fight is kept, since the next task is usually more runs of it. */
export class Runner {
  private world!: World;
  private latest?: { key: string; fight: ProbedFight };

  load(packs: string): void {
    this.world = worldFrom(packs);
    this.latest = undefined;
  }

  run(task: LabTask): Batch[] {
    return dispatch(task.kind, task, {
      world: this.world,
      reuse: (given, compile) => {
        const key = JSON.stringify([task.kind, given]);
        if (this.latest?.key !== key) this.latest = { key, fight: compile() };
        return this.latest.fight;
      }
    });
  }
}

/** One worker, on this thread. */
export function localWorkers({ packs }: Pick<Content, 'packs'>): LabWorkers {
  const runner = new Runner();
  runner.load(packs);
  return [async (task) => runner.run(task)];
}
