import { isObject, type Json } from '../../../model/data/json';
import { joinWords, plural } from '../../../model/wording/words';
import { FileError } from '../../files/file-error';
import { fileStem } from '../../files/source-file';
import type { MultiFileReader } from '../reader';
import { RPG_MAKER_FILES } from '..';
import { readDatabase, TABLE_NAMES } from './database';
import { importProject } from './project';

const isTable = (json: Json) => Array.isArray(json) && json[0] === null;
const isPack = (json: Json) => isObject(json) && typeof json.format === 'number' && 'id' in json;
const baseName = (file: string) => file.replace(/^.*[\\/]/, '');

/** These can be large, and are not even parsed. */
const UNREAD = /^(Map\d+|MapInfos|Animations|Tilesets|CommonEvents)$/;

/** It is tried only on the files of an import that holds a `data` folder's main files. */
export const reader: MultiFileReader = {
  readPart(file) {
    const { stem } = file;
    if (UNREAD.test(stem)) return null;
    if (stem === 'System') return isObject(file.json) && 'partyMembers' in file.json ? file.json : undefined;
    if (TABLE_NAMES.some((name) => name === stem)) return isTable(file.json) ? file.json : undefined;
    // In a whole folder, any other JSON belongs to a plugin.
    return file.companions.includes('MapInfos.json') && !isPack(file.json) ? null : undefined;
  },

  join(parts) {
    const files = new Map<string, Json>();
    for (const { file, data } of parts.filter(({ data }) => data !== null)) {
      if (files.has(fileStem(file)))
        throw new FileError(`There are two files named ${baseName(file)}. Import one RPG Maker project at a time.`);
      files.set(fileStem(file), data);
    }
    const lacking = RPG_MAKER_FILES.filter((name) => !files.has(fileStem(name)));
    if (lacking.length)
      throw new FileError(`An RPG Maker project needs ${joinWords(lacking)}, which could not be read.`);

    const unread = parts.filter(({ data }) => data === null).map(({ file }) => baseName(file));
    const maps = unread.filter((name) => /^Map\d+\./.test(name)).length;
    const others = unread.filter((name) => !/^Map\d+\./.test(name));
    const absent = TABLE_NAMES.filter((name) => !files.has(name));
    const passedOver = maps ? [...others, plural(maps, 'map')] : others;
    return [{ parts, imported: importProject(readDatabase(files), passedOver, absent) }];
  }
};
