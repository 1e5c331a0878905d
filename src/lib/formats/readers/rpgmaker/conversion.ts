import { idFromName } from '../../../model/data/ids';
import { compact, type JsonObject } from '../../../model/data/json';
import { inHeadingOrder, type ImportNote } from '../../files/imported';
import { EX_PARAMETERS, PARAMETERS, SP_PARAMETERS } from './codes';
import type { Database, Row, Table, Trait } from './database';

/** In the order of the report: what needs a designer's attention comes first. */
const HEADINGS = {
  formula: 'Formulas that were not translated',
  missing: 'Missing from the files',
  unplayed: 'Plays no part in a fight',
  simplified: 'Simplified',
  plugins: 'Note tags for plugins, which play no part',
  assumed: 'Assumed for every battle',
  files: 'Files that were passed over'
};

const SINGULAR = {
  Actors: 'Actor',
  Classes: 'Class',
  Skills: 'Skill',
  Items: 'Item',
  Weapons: 'Weapon',
  Armors: 'Armor',
  Enemies: 'Enemy',
  Troops: 'Troop',
  States: 'State'
};

/** Ids that formulas name as they are, so no record of the game may take them. */
const FIXED_IDS = [
  ...[...PARAMETERS, ...EX_PARAMETERS, ...SP_PARAMETERS].map(([id]) => id),
  ...['level', 'tp', 'health', 'game', 'battle_rules', 'party_member', 'enemy', 'guarding', 'restricted']
];

/** One import as it goes along: the records made so far, their ids, and the report. */
export class Conversion {
  readonly instances = new Map<string, JsonObject>();
  /** The id of each stat that some trait changes, by the trait's key. */
  readonly traitStats = new Map<string, string>();
  /** The skills whose formula was not translated, by id. */
  readonly untranslated = new Map<string, string>();
  /** Records that have an id, and have yet to be converted. */
  readonly waiting: [Table, number][] = [];
  private readonly ids = new Map<string, string>();
  private readonly taken = new Set(FIXED_IDS);
  private readonly notes = new Map<string, ImportNote>();

  /** Those of all the game's records. */
  readonly traits: Trait[];
  /** TP is left out of a game in which nothing spends or reads it. */
  readonly usesTp: boolean;

  constructor(readonly data: Database) {
    const { Actors, Classes, Weapons, Armors, Enemies, States, Skills, Items } = data;
    this.traits = [Actors, Classes, Weapons, Armors, Enemies, States].flatMap((table) =>
      [...table.values()].flatMap(({ traits }) => traits)
    );
    this.usesTp =
      [...Skills.values()].some(({ tpCost }) => tpCost > 0) ||
      [...Skills.values(), ...Items.values()].some(({ damage }) => /\btp(Rate)?\b/.test(damage.formula));
  }

  note(heading: keyof typeof HEADINGS, subject: string | undefined, message: string): void {
    this.notes.set(`${heading} ${subject} ${message}`, {
      heading: HEADINGS[heading],
      ...(subject && { subject }),
      message
    });
  }

  get report(): ImportNote[] {
    const notes = [...this.notes.values()];
    return inHeadingOrder(notes, HEADINGS);
  }

  nameOf(table: Table, number: number): string {
    return this.data[table].get(number)?.name.trim() || `${SINGULAR[table]} ${number}`;
  }

  typeName(list: 'elements' | 'skillTypes' | 'weaponTypes' | 'equipTypes', number: number): string {
    const kind = { elements: 'Element', skillTypes: 'Skill type', weaponTypes: 'Weapon type', equipTypes: 'Slot' };
    return this.data.system[list][number]?.trim() || `${kind[list]} ${number}`;
  }

  /** The same id for the same key. If the name's id is taken, `kind` tells the two apart: `guard_state`. */
  idFor(key: string, name: string, kind = ''): string {
    let id = this.ids.get(key);
    if (id === undefined) {
      const isTaken = this.taken.has(idFromName(name, () => false));
      id = idFromName(isTaken ? `${name} ${kind}` : name, (each) => this.taken.has(each));
      this.ids.set(key, id);
      this.taken.add(id);
    }
    return id;
  }

  /** The id of a record of the game. Asking for it has it converted, even if it has no name. */
  id(table: Table, number: number): string {
    if (!this.ids.has(`${table} ${number}`)) this.waiting.push([table, number]);
    return this.idFor(`${table} ${number}`, this.nameOf(table, number), SINGULAR[table]);
  }

  /** A record that `subject` refers to. One that is not there is reported. */
  find<Name extends Table>(table: Name, number: number, subject: string): Row<Name> | undefined {
    const row = this.data[table].get(number) as Row<Name> | undefined;
    if (!row) this.note('missing', subject, `It names ${SINGULAR[table].toLowerCase()} ${number}, which is left out.`);
    return row;
  }

  /** A record that the game's files do not have as such. It is made when it is first asked for. */
  shared(key: string, name: string, make: (id: string) => JsonObject): string {
    const id = FIXED_IDS.includes(key) ? key : this.idFor(key, name);
    if (!this.instances.has(id)) {
      // Holding its place first lets `make` refer to it.
      this.instances.set(id, {});
      this.instances.set(id, { name, ...make(id) });
    }
    return id;
  }

  tag(key: string, name: string): string {
    return this.shared(key, name, () => ({ $class: 'core:Tag' }));
  }

  element(number: number): string {
    const name = this.typeName('elements', number);
    this.idFor(`Elements ${number}`, name, 'element');
    return this.shared(`Elements ${number}`, name, () => ({ $class: 'core:Element' }));
  }

  /** `target.pdr` for a formula, or nothing if no trait of the game changes that stat. */
  read(who: string, key: string): string | undefined {
    const id = this.traitStats.get(key);
    return id && `${who}.${id}`;
  }
}

type Factor = string | number | false | undefined;

/** Factors as a formula, without those that are absent or 1. */
export function product(...factors: Factor[]): string | number {
  const kept = factors.filter((each): each is string | number => each !== undefined && each !== false && each !== 1);
  return kept.length > 1 ? kept.join(' * ') : (kept[0] ?? 1);
}

export const effect = (kind: string, fields: Record<string, JsonObject[string] | undefined> = {}): JsonObject =>
  compact({ $class: `core:${kind}`, ...fields });

/** Without the noise that adding and multiplying rates leaves: 0.95 + 0.1 is 1.05. */
export const roundedRate = (value: number): number => Number(value.toPrecision(12));
