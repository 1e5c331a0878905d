import type { Studio } from '../../state/studio.svelte';
import { dialogs } from '../../ui/dialogs.svelte';
import { withProgress } from '../../ui/progress.svelte';
import { toasts } from '../../ui/toasts.svelte';
import { SheetJob, type SheetSource } from './job.svelte';
import SheetsDialog from './SheetsDialog.svelte';

/**
 * Shows the sheets of these files together, so that they can refer to each other. Nothing changes until the designer
 * agrees.
 */
export async function previewSheets(studio: Studio, sources: SheetSource[]): Promise<void> {
  if (!sources.some(({ sheets }) => sheets.length)) return;
  const job = new SheetJob(studio);
  try {
    await withProgress('Reading', () => job.open(sources));
    await dialogs.open(SheetsDialog, { job });
  } catch (error) {
    toasts.fail(error);
  } finally {
    job.close();
  }
}
