import { asArray, asObject, asText, type Json } from '../../../model/data/json';
import { plural } from '../../../model/wording/words';
import { checkCount } from '../../files/file-error';
import { readJson } from '../../files/read-json';
import type { Reader } from '../reader';
import { readRecords } from './tables';

/** In a NeDB file, such as a Foundry VTT pack, a later line replaces or deletes the one with the same `_id`. */
function latest(lines: Json[]): Json[] {
  const records = new Map<string | number, Json>();
  for (const [at, line] of lines.entries()) {
    const { _id, $$deleted, $$indexCreated } = asObject(line);
    if ($$deleted) records.delete(asText(_id) ?? at);
    else if (!$$indexCreated) records.set(asText(_id) ?? at, line);
  }
  return [...records.values()];
}

export const reader: Reader = {
  read(file) {
    let count = 0;
    // As one list, the lines keep their numbers and are counted against the limits together.
    const list = file.text.replace(/[^\r\n]+/g, (line) => {
      checkCount('rows', ++count);
      return /[}\]]$/.test(line.trimEnd()) ? `${line},` : line;
    });
    const lines = asArray(readJson(`[${list}\n]`));
    const records = latest(lines);
    const source = readRecords(file, records);
    if (records.length < lines.length) {
      const message = `${plural(lines.length - records.length, 'line')} of the file's history. The last line with each "_id" counts.`;
      source.sheets[0].notes.push({ heading: 'Left out', message });
    }
    return source;
  }
};
