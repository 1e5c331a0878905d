import { projectOf } from '../model/change/project';
import { bareId, humanise, isId } from '../model/data/ids';
import { headerOf, packToDocument, recordsOf, withoutHistory } from '../model/data/pack';
import type { Pack, PackDocument } from '../model/data/pack';
import { Draft, Refusal } from '../model/editing/draft';
import { emptyPack } from '../model/editing/records';
import { World } from '../model/resolve/world';
import { combine } from './combine';
import type { Imported } from './files/imported';
import { fileStem } from './files/source-file';
import { joinParts } from './import-file';
import { asPackDocument } from './pack/pack-file';
import { writePack } from './pack/write-pack';
import type { FilePart, Source } from './readers/reader';
import { joinRecords } from './readers/records/join';
import { importSheets } from './sheets/build/build';
import { exportedHeader, exportedPack } from './sheets/exported/exported';
import { planSheets } from './sheets/guess/guess';
import { importAs, type RoleKind } from './sheets/import-as';
import type { Sheet, SheetPlan } from './sheets/table/plan';
import { tablesOf } from './sheets/tables';

/** The pack that the sheets were exported from, or else one that is named after the first file. */
function emptyPackFor(sheets: Sheet[], plans: SheetPlan[]): PackDocument {
  const header = sheets.map((sheet, at) => exportedHeader(sheet, plans[at])).find(Boolean);
  if (header) return headerOf(asPackDocument(header));
  const id = sheets
    .map((sheet, at) => exportedPack(sheet, plans[at]))
    .find((each) => each && isId(each) && each !== 'core');
  return id ? { ...emptyPack(humanise(id)), id } : emptyPack(humanise(fileStem(sheets[0].file)));
}

/** In canonical order, except that the instances are in the order of `ids`. */
function inOrder(document: PackDocument, ids: string[]): PackDocument {
  const canonical = JSON.parse(writePack(document)) as PackDocument;
  const rank = new Map(ids.map((id, at) => [id, at]));
  const instances = recordsOf(canonical, 'instances').sort(([a], [b]) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0));
  return { ...canonical, instances: Object.fromEntries(instances) };
}

async function packsIn(sources: (Source | FilePart)[]): Promise<Imported[]> {
  const joined = await joinParts(sources.filter((source) => source.kind === 'part'));
  return sources.flatMap((source) => {
    if (source.kind === 'part') return joined.flatMap(({ parts, imported }) => (parts[0] === source ? imported : []));
    return 'imported' in source ? source.imported : [];
  });
}

/**
 * One pack from any files, with every guess taken. Sheets are plain records, unless `as` asks for their roles too.
 * Its instances are in the order of the rows. Throws a Refusal.
 */
export async function importPack(sources: (Source | FilePart)[], id?: string, as?: RoleKind): Promise<Imported> {
  const packs = await packsIn(sources);
  const grids = joinRecords(sources.filter((source) => source.kind === 'sheets')).flatMap((source) => source.sheets);
  if (!packs.length && !grids.length) throw new Refusal('These files hold no packs or sheets.');
  const whole = packs.length ? packs.reduce(combine) : undefined;
  const worldOf = (...documents: PackDocument[]) => new World(projectOf('', documents));
  const world = whole ? worldOf(whole.document) : worldOf();
  const sheets = tablesOf(world, grids);
  const plans = planSheets(sheets, world);
  let document = whole?.document ?? emptyPackFor(sheets, plans);
  const earlier = recordsOf(document, 'instances').map(([key]) => key);
  const draft = new Draft(worldOf(document));
  const results = as
    ? importAs(draft, { world: draft.world, sheets, plans }, as)
    : importSheets(draft, document.id, sheets, plans);
  document = packToDocument(draft.current.project.packs.get(document.id) as Pack);
  const order = [...new Set([...earlier, ...results.flatMap(({ ids }) => ids.map(bareId))])];
  // Files that are combined make another pack, which did not grow from the versions of any one.
  if (packs.length > 1 || (id ?? document.id) !== document.id) document = withoutHistory(document);
  return {
    document: inOrder({ ...document, id: id ?? document.id }, order),
    notes: [...(whole?.notes ?? []), ...results.flatMap(({ notes }) => notes)]
  };
}

/** As `importPack`, but the packs of a Godot export that has several stay apart. */
export async function importPacks(sources: (Source | FilePart)[], id?: string, as?: RoleKind): Promise<Imported[]> {
  const packs = await packsIn(sources);
  const sheets = sources.filter((source) => source.kind === 'sheets');
  if (packs.length < 2 || !packs.some(({ exported }) => exported))
    return [await importPack([...packs.map((imported) => ({ kind: 'pack' as const, imported })), ...sheets], id, as)];
  if (id !== undefined) throw new Refusal('These files hold several packs that belong together, so each keeps its id.');
  const all = sheets.length ? [...packs, await importPack(sheets, undefined, as)] : packs;
  const twice = all.find(({ document }, at) => all.findIndex((other) => other.document.id === document.id) < at);
  if (twice) throw new Refusal(`These files hold two packs with the id "${twice.document.id}".`);
  return all;
}
