import { PACK_COPY } from '../writers/godot/paths';
import type { InputFile } from './input-file';
import type { MultiFileReader, Reader } from './reader';

// The first screen imports this table for its file picker, so it imports no reader until that is needed.

export interface ImportFormat {
  /** As the command line's help lists it. Translations make no pack, and they and our own exports are not listed. */
  name?: string;
  /** In lower case. File pickers offer these, and folders and zip archives are searched for them. */
  endings: string[];
  /** Whether to try the reader on a file. Without this, a file's ending decides. */
  matches?(file: InputFile): boolean;
  load(): Promise<{ reader: Reader | MultiFileReader }>;
}

const isZip = (file: InputFile) => file.startsWith(0x50, 0x4b, 3, 4);

const isJson = (file: InputFile) =>
  /\.(json[c5]?|cdb)$/i.test(file.name) || (!/\.[ct]sv$/i.test(file.name) && /^\s*([[{]|\/[/*])/.test(file.text));

/** For a format that has no mark of its own: its ending says so, or else its first lines under an ending that says nothing. */
const looksLike = (endings: RegExp, lines: RegExp) => (file: InputFile) =>
  endings.test(file.name) ||
  (!hasEnding(file.name, ENDINGS) &&
    lines.test(
      file.text
        .slice(0, 5000)
        .replace(/^[ \t]*#.*/gm, '')
        .trimStart()
    ));

const isUnity = looksLike(/\.(asset|meta)$/i, /^%YAML.*\s+%TAG !u!/);
const isGodot = looksLike(/\.tres$/i, /^\[gd_resource\s/);
const isToml = looksLike(/\.toml$/i, /^(\[\[?[\w.-]+\]\]?\s+)*([\w.-]+ *= *["'[{\dtf-].*\s+(\[.*\]\s+)*){2}/);
const isYaml = looksLike(/\.ya?ml$/i, /^(%YAML|(---\s+)?(- +[\w-]+:\s|[\w-]+:( &\w+)?\s*\n *(- | [\w-]+:\s)))/);

const isJsonLines = (file: InputFile) =>
  /\.(jsonl|ndjson)$/i.test(file.name) ||
  (!/\.[ct]sv$/i.test(file.name) && /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(file.text));

/** Godot's or Unity's table of translations, with keys of ours. One with other keys names nothing here, and is a table. */
const isStringsCsv = (file: InputFile) =>
  /^"?(keys?)?"?[,;\t]/i.test(file.text) && /^"?(instances|classes|enums)\/[^\s/:]+:[^\s/]+\//m.test(file.text);

/** An import that holds these is an RPG Maker project. Without the others, each is a plain table. */
export const RPG_MAKER_FILES = ['Actors.json', 'Classes.json', 'Skills.json', 'System.json'];

/** Those of an import's files that bear on how its others are read. */
export const companionsAmong = (files: { name: string }[]): string[] =>
  [...RPG_MAKER_FILES, 'MapInfos.json', PACK_COPY].filter((wanted) =>
    files.some(({ name }) => name.replace(/^.*[\\/]/, '') === wanted)
  );

const isOfRpgMaker = ({ name, companions }: InputFile) =>
  name.endsWith('.json') && RPG_MAKER_FILES.every((each) => companions.includes(each));

/** A copy of a pack, a record that has such a copy beside it, or the index of classes. */
const isOfGodotExport = (file: InputFile) =>
  file.name.endsWith(PACK_COPY) ||
  (hasEnding(file.name, ['.tres']) && file.companions.includes(PACK_COPY)) ||
  (file.name.endsWith('index.json') && /^\{\s*"scripts": \d+,\s*"languages": \[/.test(file.text));

/** Tried in order. `pack` takes all JSON that is left and `csv` everything else, so a new format goes above them. */
export const READERS: Record<string, ImportFormat> = {
  xlsx: { name: 'XLSX', endings: ['.xlsx', '.xlsm'], matches: isZip, load: () => import('./workbook/xlsx') },
  ods: { name: 'ODS', endings: ['.ods'], matches: isZip, load: () => import('./workbook/ods') },
  po: { endings: ['.po', '.pot'], load: () => import('./strings/po') },
  xliff: { endings: ['.xlf', '.xliff'], matches: (file) => file.isXliff, load: () => import('./strings/xliff') },
  stringsCsv: { endings: ['.csv'], matches: isStringsCsv, load: () => import('./strings/csv') },
  unity: { name: 'Unity .asset', endings: ['.asset'], matches: isUnity, load: () => import('./records/unity') },
  godotExport: { endings: ['.swpack'], matches: isOfGodotExport, load: () => import('./godot-export') },
  godot: { name: 'Godot .tres', endings: ['.tres'], matches: isGodot, load: () => import('./records/godot') },
  toml: { name: 'TOML', endings: ['.toml'], matches: isToml, load: () => import('./records/toml') },
  yaml: { name: 'YAML', endings: ['.yaml', '.yml'], matches: isYaml, load: () => import('./records/yaml') },
  jsonLines: {
    name: 'JSON Lines',
    endings: ['.jsonl', '.ndjson'],
    matches: isJsonLines,
    load: () => import('./records/json-lines')
  },
  rpgMaker: { name: 'RPG Maker', endings: ['.json'], matches: isOfRpgMaker, load: () => import('./rpgmaker') },
  srd: { name: 'SRD', endings: ['.json'], matches: isJson, load: () => import('./srd') },
  castle: { name: 'CastleDB', endings: ['.cdb'], matches: isJson, load: () => import('./castle') },
  jsonTables: { name: 'JSON', endings: ['.json'], matches: isJson, load: () => import('./records/json') },
  pack: { name: 'pack', endings: ['.json'], matches: isJson, load: () => import('./pack') },
  csv: { name: 'CSV, TSV', endings: ['.csv', '.tsv'], matches: () => true, load: () => import('./csv') }
};

const ENDINGS = [...new Set(Object.values(READERS).flatMap(({ endings }) => endings))];

/** For a file picker. A .txt file may hold any format, but one that is found in a folder is more likely a README. */
export const PICKER_ENDINGS = [...ENDINGS, '.txt', '.db', '.meta', '.zip'].join(',');

export const hasEnding = (name: string, endings: string[]): boolean =>
  endings.some((ending) => name.toLowerCase().endsWith(ending));

/** Hidden files, Excel's lock files, and what package managers and macOS leave behind. */
export const isClutter = (path: string): boolean =>
  /(^|\/)(\.|~\$|(node_modules|PackageCache|__MACOSX)\/|Thumbs\.db$)/.test(path);

export const isImportable = (path: string): boolean => hasEnding(path, ENDINGS) && !isClutter(path);

/** JSON Lines may end in .db, and Unity's .meta files name its assets. The rest hold data, so their refusal is worth telling. */
const ALSO_OPENED = ['.db', '.asset.meta', '.cs.meta', '.xls', '.xml', '.dpo', '.numbers', '.sqlite'];

/** Whether to read a file that was found in a folder or an archive. */
export const isWorthOpening = (path: string): boolean =>
  hasEnding(path, [...ENDINGS, ...ALSO_OPENED]) && !isClutter(path);
