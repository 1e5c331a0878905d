import iconsUrl from '@iconify-json/game-icons/icons.json?url';
import type { Change } from '$lib/model/change/change';
import { Draft, Refusal } from '$lib/model/editing/draft';
import { History } from '$lib/model/change/history';
import { projectToText } from '$lib/model/change/page-text';
import type { Project } from '$lib/model/change/project';
import { rebase } from '$lib/model/sharing/rebase';
import { World } from '$lib/model/resolve/world';

import type { Analyst, ProblemReport } from '$lib/workers/analyst';
import { Supervisor, WorkerLost } from '$lib/workers/supervisor';
import { createContext } from 'svelte';
import { idle } from '../ui/painted';
import { Expectations } from './expectations.svelte';
import { Problems } from './problems';
import { toasts } from '../ui/toasts.svelte';

/** How long the worker may be silent: a large project takes a while to check. */
const PATIENCE_MS = { least: 10_000, perInstance: 0.5 };

/**
 * A pack of more records than this reaches the worker sooner as pages than as a change. Either way all is rechecked.
 */
const BULKY = 1000;

/** One open project. Every edit goes through `edit`, and from there to the screen, storage and the worker. */
export class Studio {
  world: World;
  history = $state.raw(new History());
  private report = $state.raw<ProblemReport>({ problems: [], errors: 0, warnings: 0 });
  readonly problems = $derived.by(() => new Problems(this.report, this.expectations.problems));
  /** The world that the problems were found in. It is behind `world` until the worker has answered. */
  checked = $state.raw<World>();
  /** The whole project is being validated from scratch, which in a large project takes seconds. */
  isCheckingAll = $state(true);

  /** The field that is being brought into view, as a JSON Pointer. Any folded section that holds it must open. */
  revealing = $state.raw<{ path: string }>();
  /** Something that the open screen did since the last change, and that undo should take back first. */
  screenUndo = $state.raw<{ label: string; run: () => void }>();
  /** Called for each change made in this tab, with the name of a snapshot to take of `before` if one is due. */
  onedit?: (before: Project, snapshot?: string) => void;
  readonly analyst: Supervisor<Analyst>;
  readonly expectations: Expectations;
  private readonly closers: (() => void)[] = [];
  private readonly listeners = new Set<(change: Change) => void>();
  private checking = false;

  constructor(
    readonly id: string,
    project: Project
  ) {
    this.world = $state.raw(new World(project));

    this.analyst = new Supervisor<Analyst>(
      () => new Worker(new URL('../../workers/analyst.worker.ts', import.meta.url), { type: 'module' }),
      (api) => api.open(projectToText(this.world.project), iconsUrl),
      () =>
        this.world.packs.reduce((ms, pack) => ms + pack.instances.size * PATIENCE_MS.perInstance, PATIENCE_MS.least),
      // With few cores, a worker that is starting up slows the first screen.
      idle()
    );
    this.expectations = new Expectations(this.analyst);
    void this.checkProblems();
  }

  /** Makes one undoable change. Edits in a row with the same `gesture` undo together. */
  edit<T>(label: string, make: (draft: Draft) => T, gesture?: string): T | undefined {
    return this.attempt(label, make, (change) => this.commit(change, this.history.record(change, gesture)));
  }

  /** As `edit`, for one that reaches far, such as an import or a refactoring. */
  editAfterSnapshot<T>(label: string, make: (draft: Draft) => T): T | undefined {
    return this.attempt(label, make, (change) => this.commit(change, this.history.record(change), `Before: ${label}`));
  }

  /** Makes a change that stays out of the undo history, for bookkeeping that the designer did not ask for. */
  keep(make: (draft: Draft) => void): void {
    this.attempt('', make, (change) => this.commit(change, this.history));
  }

  /** Makes a change that is already worked out, after taking a snapshot if one is named. */
  apply(change: Change, snapshot?: string): void {
    this.commit(change, this.history.record(change), snapshot);
  }

  /** Shows a change. One that another tab made comes straight here, and is not this tab's to undo or save. */
  absorb(change: Change): void {
    this.world = this.world.after(change);
    for (const listener of this.listeners) listener(change);
    const isBulky = change.edits.length > BULKY && change.edits.some(({ kind }) => kind === 'header');
    const addsPack = change.edits.some(({ kind, before }) => kind === 'header' && !before);
    if (isBulky || addsPack) this.isCheckingAll = true;
    // A worker that is not running starts from the project as it then is.
    if (this.analyst.isRunning) {
      const { project } = this.world;
      this.analyst
        .call((api) => (isBulky ? api.open(projectToText(project)) : api.apply(change)))
        .catch((error: Error) => error instanceof WorkerLost || this.analyst.stop(error.message));
    }
    void this.checkProblems();
  }

  endGesture(): void {
    this.history = this.history.endGesture();
  }

  undo(): void {
    if (this.screenUndo) this.screenUndo.run();
    else this.take(this.history.undo());
  }

  redo(): void {
    this.take(this.history.redo());
  }

  /** Undoes or redoes until this many changes are done. */
  travel(count: number): void {
    this.take(this.history.travel(count));
  }

  /** Calls `listener` after each change. Returns a function that unsubscribes it. */
  listen(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Says what has just been done, and offers to undo it. The offer ends with the next change. */
  announce(message: string): void {
    toasts.show({ message, action: { label: 'Undo', run: () => this.undo() } });
  }

  onClose(closer: () => void): void {
    this.closers.push(closer);
  }

  close(): void {
    for (const close of this.closers) close();
    this.expectations.stop();

    this.analyst.stop();
  }

  private attempt<T>(label: string, make: (draft: Draft) => T, commit: (change: Change) => void): T | undefined {
    try {
      const draft = new Draft(this.world, this.id);
      const result = make(draft);
      const change = draft.finish(label);
      if (change) commit(change);
      return result;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      toasts.fail(error);
      return undefined;
    }
  }

  /** Undoing must not take back what another tab has since done to the same records. */
  private take(step: [Change, History] | undefined): void {
    if (step) this.commit(rebase(step[0], this.world.project, 'change'), step[1]);
  }

  private commit(change: Change, history: History, snapshot?: string): void {
    const before = this.world.project;
    if (toasts.current?.action) toasts.dismiss();
    this.history = history;
    this.absorb(change);
    this.onedit?.(before, snapshot);
  }

  private async checkProblems(): Promise<void> {
    if (this.checking) return;
    this.checking = true;
    try {
      do {
        const { world } = this;
        this.report = await this.analyst.ask((api) => api.problems());
        this.checked = world;
      } while (this.checked !== this.world);
      this.isCheckingAll = false;
      this.expectations.schedule();
    } catch (error) {
      if (!(error instanceof WorkerLost)) throw error;
      if (!error.cancelled) toasts.fail(error);
    } finally {
      this.checking = false;
    }
  }
}

export const [useStudio, provideStudio] = createContext<Studio>();
