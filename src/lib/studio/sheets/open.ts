import type { SourceFile } from '$lib/formats/import-file';
import type { Sheet } from '$lib/formats/sheets/plan';
import { dialogs } from '../state/dialogs.svelte';
import type { Studio } from '../state/studio.svelte';
import SheetsDialog from './SheetsDialog.svelte';

/** Shows the sheets of these files together, so that they can refer to each other. Nothing changes until the designer agrees. */
export async function previewSheets(studio: Studio, sources: { file: SourceFile; sheets: Sheet[] }[]): Promise<void> {
  await dialogs.open(SheetsDialog, { studio, sources });
}
