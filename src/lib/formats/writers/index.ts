import { isOff, nameOfPack, withDependencies, type Project } from '../../model/change/project';
import type { Pack } from '../../model/data/pack';
import { joinWords } from '../../model/wording/words';
import type { ExportOptions, Writer } from './writer';

export interface WriterEntry {
  /** As the export dialog shows them. */
  label: string;
  help: string | ((project: Project, id: string) => string);
  /** One pack, errors and all, or every pack that is turned on, with its values worked out for a game. */
  covers: 'pack' | 'game';
  /** One file of text or of bytes, or several files, which the studio zips and the command line writes to a folder. */
  output: 'text' | 'binary' | 'folder';
  /** Its heading in the dialog for the game. Without one, it is among the data and types. */
  group?: 'engines' | 'team';
  /** Where a linked folder suggests putting it, if not in `exports`. */
  subfolder?: string;
  /** Whether the dialog offers it for a pack. Without this, it always does. */
  isOffered?(project: Project, id: string): boolean;
  /** The packs that it writes whole. The studio keeps a copy of each, to merge against when one comes back. */
  shares?(project: Project, id: string): Pack[];
  /** It writes sheets that can be edited and imported again, so the studio remembers what they said. */
  isSheets?: boolean;
  isStudioOnly?: boolean;
  /** What to drop on the studio to bring in changes that were made to its files. */
  toImport?: string;
  /** The options that the dialog and the command line offer for it. */
  takes?: (keyof ExportOptions)[];
  load(): Promise<{ write: Writer }>;
}

const neededBy = (project: Project, id: string) =>
  withDependencies(project, id).flatMap(({ header }) => (header.id === id ? [] : nameOfPack(project, header.id)));

const hasRecords = (project: Project, id: string) => !isOff(project, id) && !!project.packs.get(id)?.instances.size;

const TABLE = {
  pack: {
    label: 'Pack',
    help: 'One file, for a teammate, a backup or version control.',
    covers: 'pack',
    output: 'text',
    shares: (project, id) => withDependencies(project, id).filter(({ header }) => header.id === id),
    load: () => import('./pack')
  },
  packs: {
    label: 'Pack, with the packs it needs',
    help: (project, id) => `A zip file that also holds ${joinWords(neededBy(project, id))}.`,
    covers: 'pack',
    output: 'binary',
    isOffered: (project, id) => neededBy(project, id).length > 0,
    shares: withDependencies,
    isStudioOnly: true,
    load: () => import('./packs')
  },
  workbook: {
    label: 'Excel workbook',
    help: 'Damage, costs and stats in a column each. Edit it, and drop it back here.',
    covers: 'pack',
    output: 'binary',
    isOffered: hasRecords,
    isSheets: true,
    load: () => import('./workbook')
  },
  xlsx: {
    label: 'Workbook for scripts',
    help: 'A column for each field, with ids, and JSON for lists and effects.',
    covers: 'pack',
    output: 'binary',
    isOffered: hasRecords,
    isSheets: true,
    load: () => import('./xlsx')
  },
  csv: {
    label: 'CSV',
    help: 'The same as a file for each class, zipped if there are several.',
    covers: 'pack',
    output: 'folder',
    isOffered: hasRecords,
    isSheets: true,
    load: () => import('./csv')
  },
  godot: {
    label: 'Godot addon',
    help: 'Your content in every language, with scripts for its formulas and loot. Unzip it beside project.godot.',
    covers: 'game',
    output: 'folder',
    group: 'engines',
    subfolder: '',
    toImport: 'the addon’s records folder',
    load: () => import('./godot')
  },
  unity: {
    label: 'Unity package',
    help: 'Your content, its C# classes, and the code that works out its formulas. Unzip it into Packages.',
    covers: 'game',
    output: 'folder',
    group: 'engines',
    subfolder: 'Packages/spellwright',
    load: () => import('./unity')
  },
  handbook: {
    label: 'Handbook',
    help: 'One web page for the team: every record, tables, charts, and spells as cards to print. It works offline.',
    covers: 'game',
    output: 'text',
    group: 'team',
    takes: ['language'],
    load: () => import('./handbook')
  },
  strings: {
    label: 'Translation files',
    help: 'PO and XLIFF for translators, and CSV for Godot and Unity. Drop one back here to bring its changes in.',
    covers: 'game',
    output: 'folder',
    group: 'team',
    toImport: 'the changed files',
    load: () => import('./strings')
  },
  notes: {
    label: 'Patch notes',
    help: 'What changed since an older version, and what that did to the fights, as Markdown or HTML.',
    covers: 'game',
    output: 'text',
    group: 'team',
    takes: ['notes', 'markup'],
    load: () => import('./notes')
  },
  json: {
    label: 'Game data',
    help: 'JSON with every inherited, patched and computed value worked out.',
    covers: 'game',
    output: 'text',
    load: () => import('./game/resolved-json')
  },
  runtime: {
    label: 'Game data with formulas',
    help: 'JSON with formulas parsed, for the JavaScript library to work out and to roll loot from.',
    covers: 'game',
    output: 'text',
    load: () => import('./game/runtime-json')
  },
  typescript: {
    label: 'TypeScript types',
    help: 'For reading the game data in a web or Node game.',
    covers: 'game',
    output: 'text',
    load: () => import('./game/typescript')
  },
  csharp: {
    label: 'C# types',
    help: 'For reading the game data in Unity, Godot or .NET.',
    covers: 'game',
    output: 'text',
    load: () => import('./game/csharp')
  },
  schema: {
    label: 'JSON Schema',
    help: 'For checking the game data, or making types in another language.',
    covers: 'game',
    output: 'text',
    load: () => import('./game/json-schema')
  }
} satisfies Record<string, WriterEntry>;

export type ExportFormat = keyof typeof TABLE;

/** By the name that `export --to` takes. */
export const WRITERS: Record<ExportFormat, WriterEntry> = TABLE;

/** In the order in which the export dialog lists them. */
export const EXPORT_FORMATS = Object.keys(WRITERS) as ExportFormat[];
