import { goto } from '$app/navigation';
import type { Project } from '$lib/model/change/project';
import { connect, connectInMemory } from '$lib/storage/connect';
import type { Database } from '$lib/storage/database';
import { isDenied } from '$lib/storage/errors';
import { readNames, writeNames } from '$lib/storage/known-projects';
import { ProjectStore, type ProjectSummary } from '$lib/storage/projects';
import { ProjectSaver } from './saver.svelte';
import { rotateLog } from '$lib/storage/rotate-log';
import type { StoredProject } from '$lib/storage/stored-project';
import { idle } from '../ui/painted';
import { readPreference, writePreference } from '../ui/preferences';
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
  saver = $state.raw() as ProjectSaver;
  /** Why nothing is saved, if the browser's storage is not in use. */
  whyNotStored = $state<string>();
  /** The names of projects that the browser has erased. Empty if they are not known. */
  lost = $state.raw<string[]>();
  /** A newer build has taken over the database. */
  isOutdated = $state(false);
  /** The project that a first visit opened. It shows the other ways to start, until one is taken or they are hidden. */
  welcomeIn = $state(readPreference('welcome'));
  private store!: ProjectStore;

  /** Throws if storage may hold projects but will not open. Starting empty would make them look deleted. */
  async start(): Promise<void> {
    let db: Database;
    try {
      db = await connect({
        outdated: () => (this.isOutdated = true),
        interrupted: () => void this.saver?.verify()
      });
    } catch (error) {
      if (!isDenied(error) || readNames('stored')) throw error;
      return this.startInMemory('This browser does not let Spellwright store anything.');
    }
    this.store = new ProjectStore(db);
    const known = readNames('stored');
    await this.refresh();
    this.noteLost(!this.all.length && (db.wasWiped || known) ? (known ?? []) : readNames('lost'));
    await this.showLatest();
    // If storage is failing, the first save says so.
    if (db.existed)
      void idle()
        .then(rotateLog)
        .catch(() => undefined);
  }

  /** Works in memory, and leaves what the browser has stored alone. */
  async startInMemory(why: string): Promise<void> {
    this.whyNotStored = why;
    this.store = new ProjectStore(await connectInMemory());
    await this.refresh();
    await this.showLatest();
  }

  noteLost(names: string[] | undefined): void {
    this.lost = names;
    writeNames('lost', names);
  }

  endWelcome(): void {
    this.welcomeIn = '';
    writePreference('welcome', '');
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
    const stored = this.store.begin(isShared ? [...project.packs.values()] : []);
    if (previous) this.endWelcome();
    else if (this.welcomeIn !== '' && !this.all.length && !this.lost)
      writePreference('welcome', (this.welcomeIn = stored.id));
    // It is drawn while it is being written.
    const { studio, saver } = await this.show(stored, project);
    await saver.flush();
    if (saver.state.kind !== 'failed') await this.refresh();
    if (previous && saver.state.kind === 'failed' && studio.world.project === project) {
      await this.show(await this.store.open(previous.id));
      throw new Error(`The project was not created. ${saver.state.cause}`);
    }
  }

  async deleteCurrent(): Promise<void> {
    await this.settle();
    await this.store.setDeleted(this.saver.stored.id, true);
    await this.refresh();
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
    const names = this.projects.map(({ name }) => name);
    if (!this.whyNotStored && names.length) writeNames('stored', names);
  }

  /** After an erasure, only the projects that some tab had open come back. */
  private async findLost(): Promise<void> {
    const before = this.projects;
    await this.refresh();
    const gone = before.filter(({ id }) => !this.all.some((other) => other.id === id));
    if (gone.length) this.noteLost(gone.map(({ name }) => name));
  }

  /** Opens the latest project, or on a first visit the starter game. */
  private async showLatest(): Promise<void> {
    const latest = this.projects.at(0);
    if (latest) await this.show(await this.store.open(latest.id));
    else await this.create(await projectFrom(STARTERS[0], STARTERS[0].name));
  }

  /** Leaving a project whose edits are only in memory would lose them. */
  private async settle(): Promise<void> {
    if (!this.studio) return;
    await this.saver.flush();
    if (this.saver.state.kind === 'failed')
      throw new Error('This project has edits that could not be saved. Back it up first.');
  }

  private async show(stored: StoredProject, project = stored.saved): Promise<{ studio: Studio; saver: ProjectSaver }> {
    const previous = this.studio;
    const studio = new Studio(stored.id, project);
    const saver = new ProjectSaver(studio, stored, () => void this.findLost());
    this.studio = undefined;
    previous?.close();
    // The address changes first, so that the new project is drawn just once.
    if (previous) await goto(screenLink('content', firstRecord(studio.world, stored.id)));
    [this.saver, this.studio] = [saver, studio];
    return { studio, saver };
  }
}

export const workspace = new Workspace();
