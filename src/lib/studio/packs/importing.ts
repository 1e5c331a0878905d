import type { Studio } from '../state/studio.svelte';
import { chooseFiles } from '../ui/files';

// The readers and their dialogs load on demand. The picker cannot wait for them: it must open during the click.
const ACCEPTED = '.json,.csv,.tsv,.xlsx,.cdb,.txt,.zip';

/** Shows what the files hold. Nothing changes until the designer agrees. */
export async function importFiles(studio: Studio, files: File[]): Promise<void> {
  if (files.length) await (await import('./offering')).offerFiles(studio, files);
}

export const importByPicker = async (studio: Studio): Promise<void> => importFiles(studio, await chooseFiles(ACCEPTED));
