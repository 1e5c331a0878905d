import { folded } from '../table/cells';
import type { Named } from './layout';

/** The records of a class, or the values of an enum, by what a cell may call them. */
export class Names {
  private readonly names = new Map<string, string>();
  private readonly byName = new Map<string, Set<string>>();

  constructor(entries: Named[] = []) {
    for (const entry of entries) this.add(entry);
  }

  get entries(): Named[] {
    return [...this.names];
  }

  add([id, name]: Named): void {
    this.names.set(id, name);
    this.byName.set(folded(name), (this.byName.get(folded(name)) ?? new Set<string>()).add(id));
  }

  /** The ids that the text could mean. An id, written exactly, comes before any name. */
  find(text: string): string[] {
    return this.names.has(text) ? [text] : [...(this.byName.get(folded(text)) ?? [])];
  }

  /** The name, unless it would be read as something else. */
  text(id: string, isInList: boolean): string {
    const name = this.names.get(id)?.trim();
    if (!name || name === 'null' || (isInList && /[,;\n]/.test(name))) return id;
    const found = this.find(name);
    return found.length === 1 && found[0] === id ? name : id;
  }
}
