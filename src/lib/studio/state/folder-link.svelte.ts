import { isImportable } from '$lib/formats/readers';
import type { ExportFormat } from '$lib/formats/writers';
import type { Pack } from '$lib/model/data/pack';
import type { FolderExport, ProjectRow } from '$lib/storage/database';
import { Folder } from '$lib/storage/folder';
import type { StoredProject } from '$lib/storage/stored-project';
import { explainFolderError, FolderExports } from './folder-exports.svelte';
import type { Studio } from './studio.svelte';

const LOOK_EVERY_MS = 2000;
const ACCESS = { mode: 'readwrite' } as const;

/** Writes a project's packs and chosen exports to a folder as they change, and notices what others put there. */
export class FolderLink {
  handle = $state.raw<FileSystemDirectoryHandle>();
  /** The browser needs permission for the folder again on each visit. */
  needsPermission = $state(false);
  failure = $state<string>();
  /** Files that are new or changed there. A pack's file is not written while it is one of them. */
  offered = $state.raw<File[]>([]);
  readonly exports: FolderExports;
  /** Each pack as its file last held it. */
  private readonly latest: Record<string, Pack | undefined> = Object.create(null);
  private isBusy = false;

  constructor(
    private readonly studio: Studio,
    private readonly stored: StoredProject
  ) {
    this.exports = new FolderExports(studio);
    const timer = setInterval(() => this.handle && void this.look(), LOOK_EVERY_MS);
    studio.onClose(() => clearInterval(timer));
    void stored
      .row()
      .then(({ folder }) => ([this.handle, this.exports.chosen] = [folder?.handle, folder?.exports ?? []]));
  }

  async link(): Promise<void> {
    const handle = await window.showDirectoryPicker?.(ACCESS).catch(() => undefined);
    if (!handle) return;
    await this.stored.note({ folder: new Folder(handle) });
    this.handle = handle;
    await this.look();
  }

  async unlink(): Promise<void> {
    await this.stored.note({ folder: undefined });
    [this.handle, this.offered, this.needsPermission, this.failure] = [undefined, [], false, undefined];
    [this.exports.chosen, this.exports.states] = [[], {}];
  }

  async choose(exports: FolderExport[]): Promise<void> {
    await this.using(async ({ handle }, row) => {
      await this.exports.clearMoved(handle, exports);
      await this.stored.note({ folder: Object.assign(row, { exports }) });
      this.exports.chosen = exports;
    });
    await this.look();
  }

  /** Writes an export over the files that are in its way. */
  overwrite(format: ExportFormat): Promise<void> {
    return this.using(({ handle }, { exports = [] }) => this.exports.update(handle, exports, format));
  }

  async allow(): Promise<void> {
    await this.handle?.requestPermission(ACCESS);
    await this.look();
  }

  /** A pack's own file is offered alone, so that declining it is not mistaken for taking it. Others go together. */
  get next(): File[] {
    const own = this.offered.find((file) => this.packOf(file));
    return own ? [own] : this.offered;
  }

  packOf({ name }: File): string | undefined {
    return [...this.studio.world.project.packs.keys()].find((id) => name === `${id}.json`);
  }

  /** Offers the next files through `importFiles`, which is also given the pack as its file last held it. */
  async review(importFiles: (studio: Studio, files: File[], written?: Pack) => Promise<void>): Promise<void> {
    const { next, studio } = this;
    const before = studio.world;
    await importFiles(studio, next, this.latest[this.packOf(next[0]) ?? '']);
    if (studio.world !== before) await this.pass(next);
  }

  /** Stops offering these files. One that is a pack's own is then written over. */
  async pass(files: File[]): Promise<void> {
    await this.using((folder) => Promise.all(files.map((file) => folder.accept(file))));
    for (const file of files) this.latest[this.packOf(file) ?? ''] = undefined;
    this.offered = this.offered.filter(({ name }) => !files.some((file) => file.name === name));
  }

  private async look(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      this.needsPermission = !!this.handle && (await this.handle.queryPermission(ACCESS)) !== 'granted';
      if (!this.needsPermission) await this.using((folder, { exports = [] }) => this.exchange(folder, exports));
      this.failure = undefined;
    } catch (error) {
      this.failure = explainFolderError(error as Error);
    }
    this.isBusy = false;
  }

  private async exchange(folder: Folder, exports: FolderExport[]): Promise<void> {
    for (const [id, pack] of this.studio.world.project.packs) {
      const isHeld = this.offered.some((file) => this.packOf(file) === id);
      if (isHeld || (this.latest[id] === pack && folder.files.has(`${id}.json`))) continue;
      const { name, bytes } = await this.studio.analyst.ask((api) => api.exportFile(id, 'pack'));
      const text = new TextDecoder().decode(bytes);
      const isWritten = await folder.write(name, text);
      // A file that changed between visits is merged against what it held before.
      if (folder.lastHeld(name, text)) this.latest[id] = pack;
      if (isWritten) await this.stored.noteCopied([id]);
    }
    await this.exports.update(folder.handle, exports);
    this.offered = await this.exports.without(folder.handle, await folder.changed(isImportable));
  }

  /** Holds a lock, so that one tab does not mistake another tab's write for an outside change. */
  private async using(
    work: (folder: Folder, row: NonNullable<ProjectRow['folder']>) => Promise<unknown>
  ): Promise<void> {
    await navigator.locks.request(`spellwright folder ${this.stored.id}`, async () => {
      const { folder } = await this.stored.row();
      if (!folder) return void (this.handle = undefined);
      const before = JSON.stringify([...folder.files]);
      await work(new Folder(folder.handle, folder.files), folder);
      if (JSON.stringify([...folder.files]) !== before) await this.stored.note({ folder });
    });
  }
}
