import type { InputFile } from './input-file';

interface Refused {
  cause: string;
  endings?: string;
  /** How such a file starts, with a character for each byte. */
  start?: RegExp;
}

const AS_DATA = 'Save its data as CSV or JSON.';

/** Formats that are recognised only to say why they cannot be read. The first that fits is named. */
const REFUSED: Refused[] = [
  { start: /^version https:\/\/git-lfs/, cause: 'It is a Git LFS pointer, not the file itself. Run "git lfs pull".' },
  {
    endings: 'doc docx odt rtf pages',
    start: /^\{\\rtf/,
    cause: 'It is a Word or other text document. Copy its tables into a spreadsheet.'
  },
  { endings: 'numbers', cause: 'It is a Numbers spreadsheet. Export it as .xlsx or CSV.' },
  { endings: 'gsheet', cause: 'It is a shortcut to Google Sheets. Download the sheet as .xlsx.' },
  {
    start: /^\xd0\xcf.\xe0/,
    cause: 'It is an old .xls workbook, or has a password. Save it as .xlsx, without one.'
  },
  { endings: 'pdf', start: /^%PDF-/, cause: 'It is a PDF. Import the spreadsheet that it was made from.' },
  {
    endings: 'sqlite sqlite3',
    start: /^SQLite format 3/,
    cause: 'It is an SQLite database. Export its tables as CSV.'
  },
  { endings: 'dpo', cause: `It is a Depot file, which is not read. ${AS_DATA}` },
  {
    endings: 'png jpg jpeg gif webp bmp svg psd ase aseprite',
    start: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/,
    cause: 'It is an image, not text or a workbook.'
  },
  { endings: 'wav ogg mp3 flac mp4 webm', cause: 'It is sound or video, not text or a workbook.' },
  {
    endings: '7z rar gz tgz tar unitypackage',
    cause: 'It is an archive, but not a .zip. Unpack it, and import the folder.'
  },
  {
    endings: 'html htm',
    start: /^\W*<(!doctype html|html|table)[\s>]/i,
    cause: 'It is a web page (HTML). Copy its tables into a spreadsheet.'
  },
  { endings: 'xml fods tmx plist', start: /^\W*<\?xml/, cause: `It is XML, which is not read. ${AS_DATA}` },
  { endings: 'md markdown', cause: 'It is a Markdown document. Copy its tables into a spreadsheet.' },
  { endings: 'lua luau', cause: `It is Lua code, which is never run. ${AS_DATA}` },
  {
    endings: 'js mjs cjs ts tsx jsx py rb cs gd gml c h cpp hpp java kt rs go hx swift php sh sql',
    cause: `It is source code, which is never run. ${AS_DATA}`
  },
  {
    endings: 'ini cfg conf properties ron',
    cause: `It is a settings file (INI or the like), which is not read. ${AS_DATA}`
  },
  { endings: 'tscn scn', start: /^\W*\[gd_scene/, cause: 'It is a Godot scene. Only resources (.tres) are read.' },
  { endings: 'res', cause: 'It is a binary Godot resource. Save it as .tres.' },
  { endings: 'prefab unity', cause: 'It is a Unity prefab or scene. Only ScriptableObjects (.asset) are read.' },
  { endings: 'uasset', cause: 'It is an Unreal asset. Export the data table as CSV or JSON.' },
  { endings: 'rvdata rvdata2 rxdata', cause: 'It is from RPG Maker XP, VX or VX Ace, whose files are not read.' }
];

/** Why a file is not read, if it is of a kind that is known. */
export function refusalOf(file: InputFile): string | undefined {
  const { name, bytes, isXliff } = file;
  if (isXliff) return undefined;
  const ending = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  const head = file.head(200);
  const found = REFUSED.find(({ endings, start }) => endings?.split(' ').includes(ending) || start?.test(head));
  if (found || ending !== 'asset' || head.includes('%YAML') || !bytes.subarray(0, 20).includes(0)) return found?.cause;
  return 'It is a binary Unity asset. Set Asset Serialization to Force Text, and save it again.';
}
