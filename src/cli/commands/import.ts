import { importPack } from '../../lib/formats/import-pack';
import { READERS } from '../../lib/formats/readers';
import type { FilePart, Source } from '../../lib/formats/readers/reader';
import { ROLE_KINDS } from '../../lib/formats/sheets/import-as';
import { isId } from '../../lib/model/data/ids';
import { asText } from '../../lib/model/data/json';
import { Failure, FLAG, printJson, TEXT, warn, type Command, type ExitStatus } from '../command';
import { readSources } from '../sources';

const FORMAT_NAMES = Object.values(READERS).flatMap(({ name }) => name ?? []);

export const importCommand: Command = {
  usage: 'import FILE... [--id ID] [--as KIND] [--encoding NAME] [--decimal .|,]',
  summary: `Prints one pack made from files or folders in any of these formats: ${FORMAT_NAMES.join(', ')}.`,
  options: { id: TEXT, as: TEXT, encoding: TEXT, decimal: TEXT, json: FLAG },
  async run(files, options): Promise<ExitStatus> {
    const [id, decimal] = [asText(options.id), asText(options.decimal)];
    if (!files.length) throw new Failure('Name at least one file to import.');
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
    const { document, notes } = await importPack(sources, id, as);
    for (const { heading, subject, message } of notes) warn([subject, heading, message].filter(Boolean).join(': '));
    printJson(document);
    return 0;
  }
};
