import { visit } from 'jsonc-parser';
import { isObject, type Json } from '../../../model/data/json';
import { SECTIONS } from '../../../model/data/pack';
import { FileError } from '../../files/file-error';
import type { Reader } from '../reader';
import { readRecords } from './tables';

/** Whether it is meant as a pack, however faulty, or is some other program's manifest. */
function isPackLike(json: Json): boolean {
  if (!isObject(json)) return !Array.isArray(json);
  const hasSection = SECTIONS.some((section) => isObject(json[section]));
  if ('format' in json) return typeof json.format === 'number' || 'version' in json || hasSection;
  if (hasSection) return 'id' in json || isObject(json.instances);
  return typeof json.version === 'string' && /^\d+\.\d+\.\d+/.test(json.version) && ('name' in json || 'id' in json);
}

/** JSON.parse keeps the last of two records with one key, and says nothing. */
function checkKeys(text: string): void {
  const open: { keys: Set<string>; repeated?: string }[] = [];
  visit(text, {
    onObjectBegin() {
      const repeated = open.at(-1)?.repeated;
      if (repeated) throw new FileError(repeated);
      open.push({ keys: new Set() });
    },
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, _offset, _length, line) {
      const object = open[open.length - 1];
      object.repeated = object.keys.has(key)
        ? `On line ${line + 1}, the key "${key}" is used a second time.`
        : undefined;
      object.keys.add(key);
    }
  });
}

export const reader: Reader = {
  read(file) {
    const { json } = file;
    if (isPackLike(json)) return undefined;
    if (isObject(json) && !Object.values(json).every(Array.isArray)) checkKeys(file.text);
    return readRecords(file, json);
  }
};
