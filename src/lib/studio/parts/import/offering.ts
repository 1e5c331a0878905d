import type { Pack } from '$lib/model/data/pack';
import { isLocked } from '$lib/model/change/project';
import { findBases } from '$lib/model/sharing/bases';
import { dialogs } from '../../ui/dialogs.svelte';
import type { Studio } from '../../state/studio.svelte';
import { workspace } from '../../state/workspace.svelte';
import { withProgress } from '../../ui/progress.svelte';
import type { IncomingPack } from './incoming';
import ImportDialog from './ImportDialog.svelte';
import { readAll } from './reading';
import RefusalDialog from './RefusalDialog.svelte';
import UpdateDialog from './UpdateDialog.svelte';

const idOf = ({ pack }: IncomingPack) => pack.header.id;

async function showUpdate(studio: Studio, incoming: IncomingPack, together: IncomingPack[], written?: Pack) {
  const id = idOf(incoming);
  const kept = await workspace.saver.stored.versions.list(id, studio.world.project.settings).catch(() => []);
  const { project } = studio.world;
  const meeting = findBases(project.packs.get(id) as Pack, incoming.pack, {
    kept,
    isLocked: isLocked(project, id),
    written: written?.header.id === id ? written : undefined,
    exported: incoming.exported
  });
  return dialogs.open(UpdateDialog, { incoming, together, meeting });
}

/** Shows new packs together, then each other version of a pack in turn. Says if the designer left the project. */
export async function offerPacks(studio: Studio, incomingPacks: IncomingPack[], written?: Pack): Promise<boolean> {
  const isHere = (each: IncomingPack) => studio.world.project.packs.has(idOf(each));
  const firsts = incomingPacks.filter((each) => incomingPacks.find((other) => idOf(other) === idOf(each)) === each);
  const fresh = firsts.filter((each) => !isHere(each));
  if (fresh.length && (await dialogs.open(ImportDialog, { incomingPacks: fresh, together: firsts })) === 'left')
    return true;
  for (const incoming of incomingPacks) {
    if (fresh.includes(incoming) || !isHere(incoming)) continue;
    const together = firsts.map((each) => (idOf(each) === idOf(incoming) ? incoming : each));
    if ((await showUpdate(studio, incoming, together, written)) === 'left') return true;
  }
  return false;
}

export async function offerFiles(studio: Studio, files: File[], written?: Pack): Promise<void> {
  const { incomingPacks, sheets, strings, refusals } = await withProgress('Reading', (progress) =>
    readAll(studio, files, progress)
  );
  const others = incomingPacks.length + sheets.length + strings.length;
  if (refusals.length) await dialogs.open(RefusalDialog, { refusals, others });
  if (await offerPacks(studio, incomingPacks, written)) return;
  if (strings.length) await dialogs.open((await import('./StringsDialog.svelte')).default, { files: strings });
  if (sheets.length) await (await import('../sheets/open')).previewSheets(studio, sheets);
}
