import { strFromU8 } from 'fflate';
import { Parser } from 'htmlparser2';
import { checkNesting, FileError } from '../../files/file-error';
import { unpackZip } from '../../files/unpack';

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefixes, which each program chooses for itself. */
interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, parent: string | undefined): void;
  close?(name: string): void;
}

export const damaged = (why: string) => new FileError(`The workbook is damaged, or was cut short (${why}).`);

export function unpackWorkbook(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, Uint8Array> {
  try {
    return unpackZip(bytes, isWanted);
  } catch (error) {
    throw error instanceof FileError ? error : damaged((error as Error).message);
  }
}

const unprefixed = (name: string) => name.slice(name.indexOf(':') + 1);

/** An attribute, whatever its prefix. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (unprefixed(key) === name) return attributes[key];
  return undefined;
}

export const isOn = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** Reads XML without building a tree of it. Entities that the file defines are never expanded. */
export function visitXml(bytes: Uint8Array, visitor: Visitor, fault = damaged): void {
  const path: string[] = [];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = unprefixed(tag);
        visitor.open?.(name, attributes, path.at(-1));
        checkNesting(path.push(name));
      },
      ontext: (text) => visitor.text?.(text, path.at(-1)),
      onclosetag: () => {
        const name = path.pop();
        if (name !== undefined) visitor.close?.(name);
      }
    },
    { xmlMode: true }
  );
  parser.write(strFromU8(bytes));
  if (path.length) throw fault(`<${path.at(-1)}> is never closed`);
}
