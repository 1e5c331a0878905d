import { basename, join } from 'node:path';
import { packText } from '../../lib/formats/pack/write-pack';
import { importStrings } from '../../lib/formats/strings/import-strings';
import type { StringsSource } from '../../lib/formats/strings/strings-file';
import { recordEdits } from '../../lib/model/change/change';
import { asText } from '../../lib/model/data/json';
import { Draft } from '../../lib/model/editing/draft';
import { plural } from '../../lib/model/wording/words';
import { Failure, FLAG, print, printJson, TEXT, type Command } from '../command';
import { writeFile } from '../out';
import { Packs } from '../packs';
import { readSources } from '../sources';

async function stringsIn(paths: string[]): Promise<StringsSource[]> {
  const files: StringsSource[] = [];
  for (const path of paths) {
    const found = (await readSources(path, paths)).filter((source) => source.kind === 'strings');
    if (!found.length) throw new Failure(`${path}: It holds no translations of texts that Spellwright exported.`);
    files.push(...found);
  }
  return files;
}

export const translate: Command = {
  usage: 'translate PACK... --from PATH [--from PATH]... [--write | --out FOLDER] [--overwrite] [--json]',
  summary: 'Brings translations back from PO, XLIFF or CSV. Without --write or --out, it only reports.',
  options: { from: { ...TEXT, multiple: true }, write: FLAG, out: TEXT, overwrite: FLAG, json: FLAG },
  async run(files, options) {
    const out = asText(options.out);
    if (!Array.isArray(options.from)) throw new Failure('--from is needed.');
    if (out === '') throw new Failure('--out needs a path.');
    if (out !== undefined && options.write) throw new Failure('Give --write or --out, not both.');
    const packs = new Packs(files);
    const draft = new Draft(packs.world);
    const report = importStrings(draft, await stringsIn(options.from), options.overwrite === true);

    const change = draft.finish('');
    const edited = new Set(change ? recordEdits(change).map(({ pack }) => pack) : []);
    const { project } = change ? packs.world.after(change) : packs.world;
    // A folder gets every pack, so that it is a whole game.
    const written = [...project.packs].flatMap(([id, pack]) => {
      const path = out === undefined ? packs.fileOf(id) : join(out, basename(packs.fileOf(id)));
      return out !== undefined || (options.write && edited.has(id)) ? { path, pack } : [];
    });
    if (new Set(written.map(({ path }) => path)).size < written.length)
      throw new Failure('Two of the packs have the same file name, so they cannot share a folder. Use --write.');
    for (const { path, pack } of written) writeFile(path, packText(pack));

    if (options.json) printJson({ ...report, written: written.map(({ path }) => path) });
    else {
      for (const { heading, subject, message } of report.notes) print(`${heading}: ${subject}: ${message}`);
      const isDry = report.changed > 0 && !written.length;
      print(`${plural(report.changed, 'translation')} ${isDry ? 'would change. Add --write to save.' : 'changed.'}`);
      if (report.conflicts && !options.overwrite)
        print(`${plural(report.conflicts, 'translation')} kept as the packs had. --overwrite takes the files’.`);
    }
    return report.conflicts && !options.overwrite ? 1 : 0;
  }
};
