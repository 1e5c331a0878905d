import { IMPORTABLE, unzip } from '$lib/formats/archive';
import { checkSize } from '$lib/formats/decode';
import type { Source, SourceFile } from '$lib/formats/import-file';

import { packFromDocument } from '$lib/model/pack';
import { commonVersion } from '$lib/model/sharing/three-way';
import { previewSheets } from '../sheets/open';
import { dialogs } from '../state/dialogs.svelte';
import type { Studio } from '../state/studio.svelte';
import { workspace } from '../state/workspace.svelte';
import { chooseFiles } from '../ui/files';
import type { Arrival } from './arrival';
import ImportDialog from './ImportDialog.svelte';
import RefusalDialog from './RefusalDialog.svelte';
import UpdateDialog from './UpdateDialog.svelte';

async function filesIn(file: File): Promise<SourceFile[]> {
  checkSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return /\.zip$/i.test(file.name) ? unzip(bytes) : [{ name: file.name, bytes }];
}

interface ReadPack {
  file: string;
  source: Exclude<Source, { kind: 'sheets' }>;
}

/** The SRD's spells and monsters come as one pack, so that they share their elements and stats. */
async function arrivalsOf(studio: Studio, packs: ReadPack[]): Promise<Arrival[]> {
  const srd = (each?: ReadPack) => (each?.source.kind === 'converted' ? each.source.srd : undefined);
  const [spells, monsters] = [packs.find((each) => srd(each)?.spells), packs.find((each) => srd(each)?.monsters)];
  const alone = ({ file, source }: ReadPack) => ({ ...source.imported, file, isPack: source.kind === 'pack' });
  if (!spells || !monsters) return packs.map(alone);
  const both = await studio.analyst.call((api) => api.importSrd(srd(spells)?.spells, srd(monsters)?.monsters));
  const rest = packs.filter((each) => each !== spells && each !== monsters);
  return [{ ...both, file: `${spells.file} and ${monsters.file}`, isPack: false }, ...rest.map(alone)];
}

async function readAll(studio: Studio, files: File[]) {
  const packs: ReadPack[] = [];
  const sheets: Parameters<typeof previewSheets>[1] = [];
  const refusals: { file: string; cause: string }[] = [];
  const refuse = (file: string) => (error: Error) => void refusals.push({ file, cause: error.message });

  for (const dropped of files) {
    for (const file of (await filesIn(dropped).catch(refuse(dropped.name))) ?? []) {
      const source = await studio.analyst.call(async (api) => api.readFile(file)).catch(refuse(file.name));
      if (source?.kind === 'sheets') sheets.push({ file, sheets: source.sheets });
      else if (source) packs.push({ file: file.name, source });
    }
  }
  return { arrivals: await arrivalsOf(studio, packs), sheets, refusals };
}

async function showUpdate(studio: Studio, arrival: Arrival) {
  const theirs = packFromDocument(arrival.document);
  const shared = await workspace
    .versionsOf(studio)
    .list(theirs.header.id, studio.world.project.settings)
    .catch(() => []);
  return dialogs.open(UpdateDialog, { arrival, theirs, base: commonVersion(shared, theirs) });
}

/** Shows new packs together, then each other version of a pack in turn. Says if the designer left the project. */
export async function importPacks(studio: Studio, arrivals: Arrival[]): Promise<boolean> {
  const isHere = ({ document }: Arrival) => studio.world.project.packs.has(document.id);
  const isFirst = (each: Arrival) => arrivals.find(({ document }) => document.id === each.document.id) === each;
  const fresh = arrivals.filter((each) => !isHere(each) && isFirst(each));
  if (fresh.length && (await dialogs.open(ImportDialog, { arrivals: fresh })) === 'left') return true;
  for (const arrival of arrivals)
    if (!fresh.includes(arrival) && isHere(arrival) && (await showUpdate(studio, arrival)) === 'left') return true;
  return false;
}

/** Shows what the files hold. Nothing changes until the designer agrees. */
export async function importFiles(studio: Studio, files: File[]): Promise<void> {
  const { arrivals, sheets, refusals } = await readAll(studio, files);
  if (refusals.length) await dialogs.open(RefusalDialog, { refusals, others: arrivals.length + sheets.length });
  if (!(await importPacks(studio, arrivals)) && sheets.length) await previewSheets(studio, sheets);
}

export const importByPicker = async (studio: Studio): Promise<void> =>
  importFiles(studio, await chooseFiles([...IMPORTABLE, '.txt', '.zip'].join()));
