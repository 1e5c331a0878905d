import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exportFiles } from '../../lib/formats/export-file';
import type { SourceFile } from '../../lib/formats/files/source-file';
import { EXPORT_FORMATS, WRITERS, type ExportFormat } from '../../lib/formats/writers';
import { asText } from '../../lib/model/data/json';
import { headerOf, requirementsOf, type PackDocument } from '../../lib/model/data/pack';
import { joinWords } from '../../lib/model/wording/words';
import { Failure, FLAG, required, TEXT, warn, type Command } from '../command';
import { EXPORT_FLAGS, exportOptions } from '../export-options';
import { folderFor, isFolder, writeCsvFolder, writeFile, writeFolder } from '../out';
import { Packs } from '../packs';
import { reportErrors } from './resolve';

/** A pack with records of one class can also go to a single CSV file, or be printed. */
function writeOneCsv(out: string | undefined, files: SourceFile[], id: string): void {
  // The last file holds the rest of the pack.
  const classes = files.length - 1;
  if (classes > 1)
    throw new Failure(`"${id}" has records of ${classes} classes, a file for each. Give --out a folder.`);
  writeFile(out, files[0].bytes);
  if (classes) warn('This file holds only the records. For the rest of the pack too, give --out a folder.');
}

const FORMATS = EXPORT_FORMATS.filter((format) => !WRITERS[format].isStudioOnly);

/** For these, `--out data` has always named a file, even with no ending. */
const FILE_FORMATS: ExportFormat[] = ['pack', 'workbook', 'xlsx', 'json', 'typescript', 'csharp', 'schema'];

function choosePack({ documents }: Packs, id?: string): PackDocument {
  const isRequired = (pack: PackDocument) =>
    documents.some((other) => other !== pack && Object.hasOwn(requirementsOf(other), pack.id));
  const found = documents.filter((pack) => (id === undefined ? !isRequired(pack) : pack.id === id));
  if (found.length === 1) return found[0];
  const cause = id === undefined ? 'This format holds one pack.' : `No pack "${id}" was given.`;
  const ids = documents.map((pack) => pack.id);
  throw new Failure(`${cause} Choose ${joinWords(ids, 'or')} with --pack.`);
}

/** Whether a path is one of the packs named, or in a folder that was. */
function isInput(path: string, inputs: string[]): boolean {
  if (!existsSync(path) || !statSync(path).isFile()) return false;
  const places = [path, ...(/\.json$/i.test(path) ? [dirname(path)] : [])].map((place) => realpathSync(place));
  return inputs.some((input) => places.includes(realpathSync(input)));
}

/** Among the packs, a JSON file of another kind would stop the next command that reads them. */
function refuseAmongPacks(folder: string, written: SourceFile[], inputs: string[]): void {
  const json = written.find(({ name }) => /^[^/]+\.json$/i.test(name));
  if (!json || !existsSync(folder)) return;
  if (inputs.some((input) => realpathSync(input) === realpathSync(folder)))
    throw new Failure(
      `${folder}: It holds the packs given, and ${json.name} would be read as one. Choose another --out.`
    );
}

export const exportCommand: Command = {
  usage: `export PACK... --to ${FORMATS.join('|')} [--pack ID] [--out PATH] [--overwrite] [--language CODE] [--since OLD] [--as markdown|html] [--runs N] [--seed N] [--workers N]`,
  summary: 'Writes one pack as a file or as sheets, or all of them for a game or its team.',
  options: { to: TEXT, pack: TEXT, out: TEXT, overwrite: FLAG, ...EXPORT_FLAGS },
  async run(files, options) {
    const [name, id, out] = [required(options, 'to'), asText(options.pack), asText(options.out)];
    const to = FORMATS.find((format) => format === name);
    if (!to) throw new Failure(`--to must be ${joinWords(FORMATS, 'or')}, not "${name}".`);
    if (out === '') throw new Failure('--out needs a path.');
    const { covers, output, label } = WRITERS[to];
    const forGame = covers === 'game';
    if (forGame && id !== undefined) throw new Failure(`--to ${to} covers every pack given, so it takes no --pack.`);
    const packs = new Packs(files);
    // Writing a single pack over itself is how its file is tidied.
    const isTidying = to === 'pack' && packs.documents.length === 1;
    const inputs = [...files, asText(options.since) ?? []].flat().filter(existsSync);
    const refuseInput = (path: string) => {
      if (!isTidying && isInput(path, inputs))
        throw new Failure(`${path}: It is one of the packs given. Choose another --out.`);
    };
    if (out !== undefined) refuseInput(out);
    const pack = forGame ? packs.documents[0] : choosePack(packs, id);
    if (output === 'binary' && out === undefined && process.stdout.isTTY)
      throw new Failure(`The ${label} is not text. Name its file with --out.`);
    const chosen = await exportOptions(to, packs, pack.id, options);
    const written = await exportFiles(to, {
      world: packs.world,
      id: pack.id,
      stamped: [headerOf(pack)],
      options: chosen
    });
    if (to === 'csv' && (out === undefined || /\.csv$/i.test(out))) writeOneCsv(out, written, pack.id);
    else if (output === 'folder' || (out !== undefined && isFolder(out, !FILE_FORMATS.includes(to)))) {
      const folder = folderFor(out);
      for (const { name } of written) refuseInput(join(folder, name));
      if (to !== 'pack') refuseAmongPacks(folder, written, inputs);
      if (to === 'csv') writeCsvFolder(folder, pack.id, written);
      else if (output === 'folder') await writeFolder(folder, to, written, options.overwrite === true);
      else writeFile(join(folder, written[0].name), written[0].bytes);
    } else writeFile(out, written[0].bytes);
    return forGame ? reportErrors(packs) : 0;
  }
};
