import type { PackHeader } from '../../model/data/pack';
import type { World } from '../../model/resolve/world';
import type { SourceFile } from '../files/source-file';
import type { Markup, PatchNotes } from './notes/document';

/** What the designer chose. A writer gets only those that its line of the table `takes`. */
export interface ExportOptions {
  /** The code of a language that the project is translated into. Without it, the one that it is written in. */
  language?: string;
  /** What changed since an older version. It is made beforehand, since its fights are played on workers. */
  notes?: PatchNotes;
  markup?: Markup;
}

export interface ExportRequest {
  world: World;
  /** The pack to export. A format for the game holds every loaded pack, and only takes its file's name from this. */
  id: string;
  /** A pack's file has a history only if one of these headers gives it: in git, two histories would conflict. */
  stamped: PackHeader[];
  options?: ExportOptions;
}

export type Writer = (request: ExportRequest) => SourceFile[] | Promise<SourceFile[]>;
