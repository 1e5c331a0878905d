import type { Disk } from '$lib/formats/export-folder';
import { WRITERS, type ExportFormat } from '$lib/formats/writers';
import type { Project } from '$lib/model/change/project';
import type { FolderExport } from '$lib/storage/database';
import { someOf } from '../ui/some-of';
import type { Studio } from './studio.svelte';

const RETRY_MS = 15_000;

/** The browser's own messages do not say what happened. */
const FAILURES: Partial<Record<string, string>> = {
  NotFoundError: 'It has been moved, renamed or deleted.',
  QuotaExceededError: 'Its disk is full.',
  NoModificationAllowedError: 'A file there is read-only, or open in another program.',
  TypeMismatchError: 'A file there has the name of a folder that is needed, or the other way round.'
};

export const explainFolderError = ({ name, message }: Error): string => FAILURES[name] ?? message;

function blockedBy(paths: string[], format: ExportFormat): string {
  const { toImport } = WRITERS[format];
  const advice = toImport ? ` To keep those changes, drop ${toImport} here before you overwrite.` : '';
  return `Someone else wrote or changed ${someOf(paths, 3)}.${advice}`;
}

/** How the last try at one export went. */
export interface ExportState {
  /** What it was made from. */
  project: Project;
  choice: string;
  time: number;
  /** How many errors the content had. */
  errors: number;
  failure?: string;
  /** The failure is that someone else's files are in the way. */
  isBlocked?: boolean;
}

async function open(root: FileSystemDirectoryHandle, subfolder: string) {
  const [{ browserDisk }, tools] = await Promise.all([
    import('$lib/storage/browser-disk'),
    import('$lib/formats/export-folder')
  ]);
  const disk: Disk = browserDisk(root, subfolder);
  return { disk, ...tools };
}

/** Keeps the chosen exports up to date in a linked folder. */
export class FolderExports {
  chosen = $state.raw<FolderExport[]>([]);
  states = $state.raw<Partial<Record<ExportFormat, ExportState>>>({});

  constructor(private readonly studio: Studio) {}

  /** The first export that could not be written. */
  get failed(): { format: ExportFormat; label: string; state: ExportState } | undefined {
    for (const { format } of this.chosen) {
      const state = this.states[format];
      if (state?.failure) return { format, label: WRITERS[format].label, state };
    }
    return undefined;
  }

  /** How many errors are in the content that the folder holds. */
  get errors(): number {
    return Math.max(0, ...this.chosen.map(({ format }) => this.states[format]?.errors ?? 0));
  }

  /** `overwrite` names an export that may replace files which the studio did not write. */
  async update(root: FileSystemDirectoryHandle, chosen: FolderExport[], overwrite?: ExportFormat): Promise<void> {
    if (JSON.stringify(chosen) !== JSON.stringify(this.chosen)) this.chosen = chosen;
    for (const each of chosen) {
      const { format, subfolder, language } = each;
      const [{ project }, choice, last] = [this.studio.world, JSON.stringify(each), this.states[format]];
      const isRetryDue = !!last?.failure && (format === overwrite || Date.now() - last.time > RETRY_MS);
      if (last?.project === project && last.choice === choice && !isRetryDue) continue;
      const state: ExportState = { project, choice, time: Date.now(), errors: 0 };
      try {
        const { disk, updateFolder } = await open(root, subfolder);
        const { files, errors } = await this.studio.analyst.askPatiently((api) =>
          api.exportFiles(project.settings.home, format, { language })
        );
        const trustList = last?.choice === choice && !last.failure;
        const { inTheWay } = await updateFolder(disk, format, files, { trustList, overwrite: format === overwrite });
        if (!inTheWay.length) state.errors = errors;
        else [state.isBlocked, state.failure] = [true, blockedBy(inTheWay, format)];
      } catch (error) {
        state.failure = explainFolderError(error as Error);
      }
      this.states = { ...this.states, [format]: state };
    }
  }

  /** Clears an export out of a subfolder that it has left: an engine would otherwise find each of its classes twice. */
  async clearMoved(root: FileSystemDirectoryHandle, next: FolderExport[]): Promise<void> {
    for (const { format, subfolder } of this.chosen) {
      if (!next.some((each) => each.format === format && each.subfolder !== subfolder)) continue;
      const { disk, updateFolder } = await open(root, subfolder);
      await updateFolder(disk, format, []);
    }
  }

  /** These files of the folder itself, less those that an export wrote. */
  async without(root: FileSystemDirectoryHandle, files: File[]): Promise<File[]> {
    if (!files.length) return files;
    const { disk, exportsIn } = await open(root, '');
    const lists = [...(await exportsIn(disk)).values()];
    return files.filter(({ name }) => !lists.some((list) => list.has(name)));
  }
}
