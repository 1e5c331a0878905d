import { goto } from '$app/navigation';
import type { Project } from '$lib/model/project';
import { connect, connectInMemory } from '$lib/storage/connect';
import type { Database } from '$lib/storage/database';
import { explainStorageError, OutdatedBuild } from '$lib/storage/errors';
import { ProjectStore, type ProjectSummary } from '$lib/storage/projects';
import { Keeper } from './keeper.svelte';
import { retireLog } from '$lib/storage/retire-log';
import type { StoredProject } from '$lib/storage/stored-project';
import { idle } from '../ui/painted';
import { firstRecord } from './first-record';
import { screenLink } from './links';
import { projectFrom, STARTERS } from './starters';
import { Studio } from './studio.svelte';

/** The projects in this browser, and the one that is open. */
class Workspace {
  private all = $state.raw<ProjectSummary[]>([]);
  readonly projects = $derived(this.all.filter(({ deleted }) => !deleted));
  readonly deleted = $derived(this.all.filter(({ deleted }) => deleted));
  studio = $state.raw<Studio>();
  /** Set with `studio`. */
  keeper = $state.raw() as Keeper;
  /** Why nothing is kept, if the browser offers no storage. */
  unkept = $state<string>();
  /** A newer build has taken over the database. */
  isOutdated = $state(false);
  private store!: ProjectStore;

  async start(): Promise<void> {
    try {
      const db = await connect(() => (this.isOutdated = true));
      await this.use(db);
      // If storage is failing, the first save says so.
      if (db.existed)
        void idle()
          .then(retireLog)
          .catch(() => undefined);
    } catch (error) {
      // Projects that are there but will not open must not seem to have gone.
      if (error instanceof OutdatedBuild || this.projects.length) throw error;
      this.unkept = explainStorageError(error);
      await this.use(await connectInMemory());
    }
  }

  async open(id: string): Promise<void> {
    await this.settle();
    await this.show(await this.store.open(id));
    await this.refresh();
  }

  /** `isShared` says that others may have these packs as they are, which is not so of a backup. */
  async create(project: Project, isShared = true): Promise<void> {
    await this.settle();
    const previous = this.studio;
    const stored = this.store.begin();
    if (isShared) stored.versions.owe([...project.packs.values()], 'first');
    // It is drawn while it is being written.
    const { studio, keeper } = await this.show(stored, project);
    await studio.analyst.pausedFor(() => keeper.flush().then(idle));
    if (previous && keeper.state.kind === 'failed' && studio.world.project === project) {
      await this.show(await this.store.open(previous.id));
      throw new Error(`The project was not created. ${keeper.state.cause}`);
    }
    await this.refresh();
  }

  async deleteCurrent(): Promise<void> {
    await this.settle();
    await this.store.setDeleted(this.keeper.stored.id, true);
    await this.showLatest();
  }

  async bringBack(id: string): Promise<void> {
    await this.store.setDeleted(id, false);
    await this.open(id);
  }

  async erase(id: string): Promise<void> {
    await this.store.erase(id);
    await this.refresh();
  }

  async refresh(): Promise<void> {
    this.all = await this.store.list();
  }

  private use(db: Database): Promise<void> {
    this.store = new ProjectStore(db);
    return this.showLatest();
  }

  /** Opens the latest project, or on a first visit the starter game. */
  private async showLatest(): Promise<void> {
    await this.refresh();
    const latest = this.projects.at(0);
    if (latest) await this.show(await this.store.open(latest.id));
    else await this.create(await projectFrom(STARTERS[0], STARTERS[0].name));
  }

  /** Leaving a project whose edits are only in memory would lose them. */
  private async settle(): Promise<void> {
    if (!this.studio) return;
    await this.keeper.flush();
    if (this.keeper.state.kind === 'failed')
      throw new Error('This project has edits that could not be saved. Back it up first.');
  }

  private async show(stored: StoredProject, project = stored.saved): Promise<{ studio: Studio; keeper: Keeper }> {
    const previous = this.studio;
    const studio = new Studio(stored.id, project);
    const keeper = new Keeper(studio, stored);
    this.studio = undefined;
    previous?.close();
    // The address changes first, so that the new project is drawn just once.
    if (previous) await goto(screenLink('content', firstRecord(studio.world, stored.id)));
    [this.keeper, this.studio] = [keeper, studio];
    return { studio, keeper };
  }
}

export const workspace = new Workspace();
