import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { importPacks } from '../../lib/formats/import-pack';
import { writePack } from '../../lib/formats/pack/write-pack';
import { READERS } from '../../lib/formats/readers';
import type { FilePart, Source } from '../../lib/formats/readers/reader';
import { ROLE_KINDS } from '../../lib/formats/sheets/import-as';
import { isId } from '../../lib/model/data/ids';
import { asText } from '../../lib/model/data/json';
import type { PackDocument } from '../../lib/model/data/pack';
import { Failure, FLAG, printJson, TEXT, warn, type Command, type ExitStatus } from '../command';
import { folderFor, writeFile } from '../out';
import { readSources } from '../sources';

const FORMAT_NAMES = Object.values(READERS).flatMap(({ name }) => name ?? []);

export const importCommand: Command = {
  usage: 'import FILE... [--id ID] [--as KIND] [--encoding NAME] [--decimal .|,] [--out FOLDER]',
  summary: `Prints one pack made from files or folders in any of these formats: ${FORMAT_NAMES.join(', ')}.`,
  options: { id: TEXT, as: TEXT, encoding: TEXT, decimal: TEXT, out: TEXT, json: FLAG },
  async run(files, options): Promise<ExitStatus> {
    const [id, decimal, out] = [options.id, options.decimal, options.out].map(asText);
    if (!files.length) throw new Failure('Name at least one file to import.');
    if (out === '') throw new Failure('--out needs a path.');
    if (id !== undefined && (!isId(id) || id === 'core'))
      throw new Failure(
        `--id must be letters, digits and _, not start with a digit, and not be "core". It is "${id}".`
      );
    if (decimal !== undefined && decimal !== '.' && decimal !== ',')
      throw new Failure(`--decimal must be "." or ",", not "${decimal}".`);
    const as = ROLE_KINDS.find((kind) => kind === options.as);
    if (options.as !== undefined && !as)
      throw new Failure(`--as must be one of ${ROLE_KINDS.join(', ')}, not "${String(options.as)}".`);
    let sources: (Source | FilePart)[] = [];
    for (const path of files) sources = sources.concat(await readSources(path, files, asText(options.encoding)));
    for (const { file } of sources.filter((source) => source.kind === 'strings')) {
      const why = `It holds translations. Bring them in with "spellwright translate PACK --from ${file}".`;
      if (files.includes(file)) throw new Failure(`${file}: ${why}`);
      warn(`${file}: Left out: ${why}`);
    }
    for (const source of sources)
      if (source.kind === 'sheets') for (const sheet of source.sheets) sheet.decimal = decimal;
    const packs = await importPacks(sources, id, as);
    if (out === undefined && packs.length > 1)
      throw new Failure(`These files hold ${packs.length} packs that belong together. Give --out a folder for them.`);
    const pathOf = (pack: PackDocument) => join(folderFor(out), `${pack.id}.json`);
    const taken = out && packs.map(({ document }) => pathOf(document)).find(existsSync);
    if (taken) throw new Failure(`${taken}: It is already there, and may have newer edits. Choose another --out.`);
    for (const { document, notes } of packs) {
      for (const { heading, subject, message } of notes) warn([subject, heading, message].filter(Boolean).join(': '));
      if (out === undefined) printJson(document);
      else writeFile(pathOf(document), writePack(document));
    }
    return 0;
  }
};
