import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkSize, decode } from '../lib/formats/files/decode';
import { FileError } from '../lib/formats/files/file-error';
import { readJson } from '../lib/formats/files/read-json';
import { asPackDocument } from '../lib/formats/pack/pack-file';
import { nearest } from '../lib/formula/suggest';
import { projectOf } from '../lib/model/change/project';
import type { CoreClass } from '../lib/model/core/types';
import { bareId, packOf } from '../lib/model/data/ids';
import type { PackDocument } from '../lib/model/data/pack';
import type { Entity } from '../lib/model/resolve/entity';
import { World } from '../lib/model/resolve/world';
import { article, joinWords, plural } from '../lib/model/wording/words';
import type { Problem } from '../lib/validation/problem';
import { Validator } from '../lib/validation/validator';
import { Failure, warn } from './command';

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'There is no such file or folder.',
  EACCES: 'Permission is denied.',
  EISDIR: 'It is a folder.'
};

/** Runs work on a file, and turns what goes wrong into a message that names it. */
export function withFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (error instanceof FileError || code) throw new Failure(`${path}: ${SYSTEM_ERRORS[code ?? ''] ?? message}`);
    throw error;
  }
}

export function readBytes(path: string): Uint8Array {
  checkSize(statSync(path).size);
  return readFileSync(path);
}

function readPack(path: string): PackDocument {
  const { text, notes } = decode(readBytes(path));
  const document = asPackDocument(readJson(text));
  for (const { message } of notes) warn(`${path}: ${message}`);
  return document;
}

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.toLowerCase().endsWith('.json'));
  if (!names.length) throw new FileError('This folder has no .json files.');
  return names.sort().map((name) => join(path, name));
}

/** The packs named on the command line. */
export class Packs {
  readonly documents: PackDocument[] = [];
  readonly world: World;
  private checked?: Validator;
  private readonly files = new Map<string, string>();

  constructor(paths: string[]) {
    if (!paths.length) throw new Failure('Name at least one pack: a file, or a folder of them.');
    for (const file of paths.flatMap((path) => withFile(path, () => filesIn(path)))) {
      const document = withFile(file, () => readPack(file));
      const other = this.files.get(document.id);
      if (other) throw new Failure(`${file}: The pack "${document.id}" was already read from ${other}.`);
      this.files.set(document.id, file);
      this.documents.push(document);
    }
    this.world = new World(projectOf('', this.documents));
  }

  fileOf(id: string): string {
    return this.files.get(id) ?? `${id}.json`;
  }

  get validator(): Validator {
    return (this.checked ??= new Validator(this.world));
  }

  /** The instance that an option names. A bare id will do if only one pack has it. */
  find(classId: CoreClass, id: string): Entity {
    const { world } = this;
    const kind = world.schema.className(classId).toLowerCase();
    const candidates = id.includes(':') ? [id] : this.documents.map((pack) => `${pack.id}:${id}`);
    const found = candidates.flatMap((each) => world.instance(each) ?? []);
    const fitting = found.filter((entity) => entity.cls.is(classId));
    if (fitting.length === 1) return fitting[0];
    if (fitting.length)
      throw new Failure(
        `"${id}" could be ${joinWords(
          fitting.map((each) => each.id),
          'or'
        )}. Say which.`
      );
    if (found.length) throw new Failure(`"${id}" is ${article(found[0].cls.name)}, not ${article(kind)}.`);
    const near = nearest(bareId(id), world.idsOf(classId).map(bareId));
    throw new Failure(`There is no ${kind} "${id}".${near ? ` Did you mean "${near}"?` : ''}`);
  }

  /** Stops the command if something that it was to use reaches any errors. */
  refuseErrors(id: string, errors: Problem[]): void {
    const lines = errors.map((each) => this.describe(each));
    if (lines.length) throw new Failure([`${id} reaches ${plural(lines.length, 'error')}:`, ...lines].join('\n'), 1);
  }

  describe({ severity, code, section, record, path, message }: Problem): string {
    const file = this.files.get(section === 'packs' ? record : packOf(record));
    return `${file ? `${file}: ` : ''}${severity} in ${record}${path}: ${message} [${code}]`;
  }
}
