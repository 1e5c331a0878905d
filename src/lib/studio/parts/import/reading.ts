import { checkSize } from '$lib/formats/files/decode';
import { companionsAmong } from '$lib/formats/readers';
import type { FilePart } from '$lib/formats/readers/reader';
import type { StringsSource } from '$lib/formats/strings/strings-file';
import { packFromText, pageFromText, type PackText, type PageText } from '$lib/model/change/page-text';
import type { Pack } from '$lib/model/data/pack';
import type { Page } from '$lib/model/data/table';
import { joinWords } from '$lib/model/wording/words';
import type { ReadPack, ReadSheets } from '$lib/workers/reading';
import type { Studio } from '../../state/studio.svelte';
import type { Progress } from '../../ui/progress.svelte';
import type { SheetSource } from '../sheets/job.svelte';
import type { IncomingPack } from './incoming';

type NamedPack = ReadPack & { file: string };
type Refuse = (file: string) => (error: Error) => undefined;

async function filesIn(file: File): Promise<File[]> {
  checkSize(file.size);
  if (!/\.zip$/i.test(file.name)) return [file];
  const { unzip } = await import('$lib/formats/archive');
  return unzip(new Uint8Array(await file.arrayBuffer())).map(({ name, bytes }) => new File([bytes as BlobPart], name));
}

/** Replaces the files that are parts of packs with those packs. */
async function withPartsJoined(studio: Studio, files: (NamedPack | FilePart)[], refuse: Refuse): Promise<NamedPack[]> {
  const parts = files.filter((file) => file.kind === 'part');
  const names = (some: FilePart[]) =>
    some.length > 3 ? `${some[0].file} and ${some.length - 1} other files` : joinWords(some.map(({ file }) => file));
  const joined = parts.length
    ? await studio.analyst.call((api) => api.readParts(parts)).catch(refuse(names(parts)))
    : [];
  return files.flatMap((file) => {
    if (file.kind !== 'part') return file;
    const packs = joined?.filter(({ from }) => parts[from[0]] === file) ?? [];
    return packs.map((pack) => ({
      ...pack,
      file: pack.exported ? 'the Godot export' : names(pack.from.map((at) => parts[at]))
    }));
  });
}

async function withRecordsJoined(sources: ReadSheets[]): Promise<SheetSource[]> {
  const { joinRecords } = await import('$lib/formats/readers/records/join');
  return joinRecords(sources).map(({ file, sheets }) => ({ file, sheets }));
}

async function parsed(text: PackText, onprogress: (share: number) => Promise<void>): Promise<Pack> {
  const pages = new Map<PageText, Page>();
  for (const [at, page] of text.pages.entries()) {
    pages.set(page, pageFromText(page.text));
    await onprogress(at / text.pages.length);
  }
  return packFromText(text, (page) => pages.get(page) as Page);
}

/** What the files hold, and why any of them cannot be read. */
export async function readAll(studio: Studio, files: File[], progress: Progress) {
  const packs: (NamedPack | FilePart)[] = [];
  const read: ReadSheets[] = [];
  const strings: StringsSource[] = [];
  const refusals: { file: string; cause: string }[] = [];
  const refuse: Refuse = (file) => (error) => void refusals.push({ file, cause: error.message });

  const all: File[] = [];
  for (const dropped of files) {
    progress.label = `Reading ${dropped.name}`;
    for (const file of (await filesIn(dropped).catch(refuse(dropped.name))) ?? []) all.push(file);
  }
  const companions = companionsAmong(all);
  for (const file of all) {
    progress.label = `Reading ${file.name}`;
    const source = await studio.analyst.call(async (api) => api.readFile(file, companions)).catch(refuse(file.name));
    if (source?.kind === 'sheets') read.push(source);
    else if (source?.kind === 'strings') strings.push(source);
    else if (source) packs.push({ ...source, file: file.name });
  }
  const incomingPacks: IncomingPack[] = [];
  for (const { file, kind, notes, text, exported } of await withPartsJoined(studio, packs, refuse)) {
    progress.label = `Reading ${file}`;
    const pack = await parsed(text, (share) => progress.reach(share));
    const asExported = exported && packFromText(exported, (page) => pageFromText(page.text));
    incomingPacks.push({ pack, notes, file, isPack: kind === 'pack', exported: asExported });
  }
  const sheets = (await withRecordsJoined(read).catch(refuse('The folder'))) ?? [];
  return { incomingPacks, sheets, strings, refusals };
}
