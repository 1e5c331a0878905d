import type { Reader } from '../reader';
import { parseYaml } from './parse-yaml';
import { plainJson } from './plain';
import { readRecords } from './tables';

export const reader: Reader = {
  read(file) {
    // Several documents are a record each, or a list of records each.
    const documents = parseYaml(file.text).filter((document) => document !== null);
    return readRecords(file, plainJson(documents.length === 1 ? documents[0] : documents.flat()));
  }
};
