import { goto } from '$app/navigation';
import type { Project } from '$lib/model/project';
import { Database } from '$lib/storage/database';
import { ProjectStore, type ProjectSummary } from '$lib/storage/projects';
import type { SharedVersions } from '$lib/storage/shared-versions';
import { projectFrom, STARTERS } from './starters';
import { Studio } from './studio.svelte';

/** The projects in this browser, and the one that is open. */
class Workspace {
  projects = $state.raw<ProjectSummary[]>([]);
  studio = $state.raw<Studio>();
  private readonly store = new ProjectStore(new Database());

  /** Opens the latest project, or on a first visit the starter game. */
  async start(): Promise<void> {
    const latest = (await this.store.list()).at(0);
    await this.show(latest?.id ?? (await this.store.create(await projectFrom(STARTERS[0], STARTERS[0].name))));
  }

  versionsOf({ id }: Studio): SharedVersions {
    return this.store.versions(id);
  }

  async open(id: string): Promise<void> {
    await this.settle();
    await this.show(id);
    await goto('#/');
  }

  async create(project: Project): Promise<void> {
    await this.settle();
    await this.open(await this.store.create(project));
  }

  async removeCurrent(): Promise<void> {
    if (!this.studio) return;
    await this.studio.autosave.flush();
    await this.store.remove(this.studio.id);
    await this.start();
    await goto('#/');
  }

  /** Leaving a project whose edits are only in memory would lose them. */
  private async settle(): Promise<void> {
    await this.studio?.autosave.flush();
    if (this.studio?.saveState.kind === 'failed')
      throw new Error('This project has edits that could not be saved. Export it first.');
  }

  private async show(id: string): Promise<void> {
    const project = await this.store.open(id);
    this.studio?.close();
    this.studio = new Studio(id, project, (change) => this.store.save(id, change));
    this.projects = await this.store.list();
  }
}

export const workspace = new Workspace();
