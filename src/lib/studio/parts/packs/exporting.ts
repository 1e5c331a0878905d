import { WRITERS, type ExportFormat } from '$lib/formats/writers';
import type { ExportOptions } from '$lib/formats/writers/writer';
import type { Sampling } from '$lib/lab/tasks/workers';
import type { PackHeader } from '$lib/model/data/pack';
import { forExport } from '$lib/model/sharing/history';
import type { Studio } from '../../state/studio.svelte';
import { workspace } from '../../state/workspace.svelte';
import { dialogs } from '../../ui/dialogs.svelte';
import { download } from '../../ui/files';
import { toasts } from '../../ui/toasts.svelte';
import type { Older } from './older';

export async function exportPack(
  studio: Studio,
  id: string,
  format: ExportFormat = 'pack',
  options?: ExportOptions
): Promise<void> {
  const { project } = studio.world;
  const { stored } = workspace.saver;
  const { shares, isSheets } = WRITERS[format];
  const sent = shares?.(project, id) ?? [];
  try {
    if (isSheets) {
      const { rememberExport } = await import('$lib/formats/sheets/remember');
      studio.keep((draft) => rememberExport(draft, id));
    }
    const stamped: PackHeader[] = [];
    for (const pack of sent) stamped.push(forExport(await stored.versions.send(pack, project.settings)).header);
    const { name, bytes } = await studio.analyst.askPatiently((api) => api.exportFile(id, format, stamped, options));
    download(name, bytes as Uint8Array<ArrayBuffer>, 'application/octet-stream');
  } catch (error) {
    return toasts.fail(error);
  }
  if (sent.length) await stored.noteCopied(sent.map(({ header }) => header.id)).catch(() => undefined);
}

export async function openGameExport(studio: Studio): Promise<void> {
  const [dialog, { gameOffer }] = await Promise.all([import('./ExportDialog.svelte'), import('./export-offers')]);
  await dialogs.open(dialog.default, gameOffer(studio.world.project));
}

export async function openPatchNotes(start?: Older, sampling?: Sampling): Promise<void> {
  await dialogs.open((await import('./NotesDialog.svelte')).default, { start, sampling });
}
