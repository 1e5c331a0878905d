import { checkSize } from '$lib/formats/decode';
import { dialogs } from '../state/dialogs.svelte';
import type { Studio } from '../state/studio.svelte';
import { toasts } from '../state/toasts.svelte';
import { chooseFiles, download } from '../ui/files';
import ImportDialog from './ImportDialog.svelte';
import RefusalDialog from './RefusalDialog.svelte';

export async function exportPack(studio: Studio, id: string): Promise<void> {
  try {
    download(`${id}.json`, await studio.analyst.ask((api) => api.exportPack(id)));
  } catch (error) {
    toasts.fail(error);
  }
}

async function read(studio: Studio, file: File) {
  try {
    checkSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    return await studio.analyst.call(async (api) => api.readFile(bytes));
  } catch (error) {
    return { refusal: (error as Error).message };
  }
}

/** Shows what each file holds, in turn. Nothing changes until the designer agrees. */
export async function importFiles(studio: Studio, files: File[]): Promise<void> {
  for (const file of files) {
    const imported = await read(studio, file);
    if ('refusal' in imported) await dialogs.open(RefusalDialog, { file: file.name, cause: imported.refusal });
    else if ((await dialogs.open(ImportDialog, { file: file.name, imported })) === 'left') return;
  }
}

export const importByPicker = async (studio: Studio): Promise<void> => importFiles(studio, await chooseFiles('.json'));
