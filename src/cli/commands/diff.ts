import { groupBy } from '../../lib/model/change/change';
import { asObject, asText, pointer } from '../../lib/model/data/json';
import { packFromDocument } from '../../lib/model/data/pack';
import { diffPacks, writtenWords, type Difference } from '../../lib/model/sharing/diff';
import { shorten } from '../../lib/model/wording/words';
import { Failure, FLAG, print, printJson, type Command } from '../command';
import { Packs } from '../packs';

function read(path: string) {
  const { documents } = new Packs([path]);
  if (documents.length > 1)
    throw new Failure(`${path}: It holds ${documents.length} packs, but only one can be compared.`);
  return packFromDocument(documents[0]);
}

const kindOf = ({ before, after }: Difference) =>
  before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';

/** "instances fireball", "language fr" or "translation fr of instances/fireball/name". */
function titleOf({ section, key }: Difference): string {
  if (section !== '$translations') return `${section} ${key}`;
  return key.includes('/') ? `translation ${key.replace('/', ' of ')}` : `language ${key}`;
}

function printRecord(differences: Difference[]): void {
  const [first] = differences;
  const text = first.section === '$translations' ? asText(asObject(first.after ?? first.before).text) : undefined;
  const told = `: ${kindOf(first)}${text ? ` ${JSON.stringify(shorten(text, 300))}` : ''}`;
  print(`${titleOf(first)}${first.path.length ? '' : told}`);
  for (const { path, before, after } of first.path.length ? differences : [])
    print(`  ${path.join('.')}: ${writtenWords(before)} -> ${writtenWords(after)}`);
}

export const diff: Command = {
  usage: 'diff OLD NEW [--json]',
  summary: 'Lists what changed between two versions of a pack, by record and field.',
  options: { json: FLAG },
  run(files, options) {
    if (files.length !== 2) throw new Failure('Name two packs: the old version, then the new.');
    const differences = diffPacks(read(files[0]), read(files[1]));
    if (options.json) {
      const changes = differences.map((each) => {
        const { section, key: record, path, before, after } = each;
        return { kind: kindOf(each), section, record, path: pointer(path), before, after };
      });
      printJson({ changes });
    } else if (!differences.length) print('No differences.');
    else groupBy(differences, ({ section, key }) => `${section} ${key}`).forEach(printRecord);
    return 0;
  }
};
