import { asObject, asText, isObject, unlessEmpty, type Json, type JsonObject } from '../../model/json';
import { shorten } from '../../model/words';
import { readAmount } from './amount';
import type { Note } from './notes';
import { SCALES, type Table } from './scaling';
import { ABILITIES, DAMAGE_TYPES, SCHOOLS } from './vocabulary';

/** One spell of the file, with each fact checked. */
export interface Entry {
  name: string;
  level: number;
  text: string;
  higherLevels?: string;
  school?: string;
  range?: string;
  castingTime?: string;
  duration?: string;
  material?: string;
  ritual?: boolean;
  concentration?: boolean;
  components?: string[];
  classes?: string[];
  subclasses?: string[];
  url?: string;
  attack?: string;
  save?: { ability: string; success: string; text?: string };
  area?: { type: string; feet: number };
  damageType?: string;
  damage?: Table;
  healing?: Table;
  /** The dice tables in the file's own notation. */
  tables?: string;
  /** What is not understood, as the file has it. */
  extra?: JsonObject;
}

type Reader<T> = (json: Json) => T | undefined;

const flag: Reader<boolean> = (json) => (typeof json === 'boolean' ? json : undefined);
const nameOf: Reader<string> = (json) => asText(json) ?? asText(asObject(json).name);
const indexOf = (json?: Json) => (asText(json) ?? asText(asObject(json).index) ?? nameOf(json ?? null))?.toLowerCase();

const oneOf = (ids: string[]) => (json?: Json) => ids.find((id) => id === indexOf(json));

const names: Reader<string[]> = (json) => {
  const items = Array.isArray(json) ? json.map(nameOf) : [undefined];
  return items.every((item) => item !== undefined) ? items : undefined;
};

const prose: Reader<string> = (json) => asText(json) ?? names(json)?.join('\n\n');

const save: Reader<Entry['save']> = (json) => {
  const { dc_type, dc_success, desc } = asObject(json);
  const [ability, success] = [oneOf(Object.keys(ABILITIES))(dc_type), oneOf(['half', 'none', 'other'])(dc_success)];
  return ability && success ? { ability, success, text: asText(desc) } : undefined;
};

const area: Reader<Entry['area']> = (json) => {
  const { type, size } = asObject(json);
  return typeof type === 'string' && typeof size === 'number' && size > 0 ? { type, feet: size } : undefined;
};

function table(by: Table['by'], json?: Json): Table | undefined {
  const cells = Object.entries(asObject(json));
  const rows = cells.flatMap(([key, cell]) => {
    const from = Number(key);
    const value = typeof cell === 'string' || typeof cell === 'number' ? readAmount(String(cell)) : undefined;
    return value && Number.isInteger(from) && from >= 0 && from <= SCALES[by].top ? { from, value } : [];
  });
  return rows.length && rows.length === cells.length ? { by, rows: rows.sort((a, b) => a.from - b.from) } : undefined;
}

const damage: Reader<Pick<Entry, 'damage' | 'damageType'>> = (json) => {
  if (!isObject(json)) return undefined;
  const { damage_type, damage_at_slot_level: slots, damage_at_character_level: levels } = json;
  const damageType = oneOf(Object.keys(DAMAGE_TYPES))(damage_type);
  const dice = slots ? table('slot', slots) : table('level', levels);
  const faulty = (damage_type && !damageType) || ((slots || levels) && !dice) || (slots && levels);
  return faulty ? undefined : { damage: dice, damageType };
};

function tablesText(json: JsonObject): string | undefined {
  const { damage_at_slot_level, damage_at_character_level } = asObject(json.damage);
  const lines = (label: string, rows?: Json) =>
    Object.entries(asObject(rows)).map(([level, cell]) => `${label} ${level}: ${asText(cell) ?? JSON.stringify(cell)}`);
  return unlessEmpty([
    ...lines('Damage at slot', damage_at_slot_level),
    ...lines('Damage at character level', damage_at_character_level),
    ...lines('Healing at slot', json.heal_at_slot_level)
  ])?.join('\n');
}

export const entryName = (json: Json): string | undefined => asText(asObject(json).name)?.trim() || undefined;

/** Nothing, with a note, if it has no name or level. Any other fault costs only the fact that it is in. */
export function readEntry(json: Json, note: Note): Entry | undefined {
  const show = (value: Json) => shorten(JSON.stringify(value), 80);
  const [name, { level }] = [entryName(json), asObject(json)];
  if (!isObject(json) || !name || typeof level !== 'number' || !Number.isInteger(level) || level < 0 || level > 9) {
    note('unreadable', `Left out, because a spell needs a name and a level from 0 to 9: ${show(json)}`);
    return undefined;
  }

  const unread = new Map(Object.entries(json).filter(([, value]) => value !== null));
  for (const key of ['index', 'name', 'level']) unread.delete(key);
  function take<T>(key: string, read: Reader<T>): T | undefined {
    const stored = unread.get(key);
    const value = stored === undefined ? undefined : read(stored);
    if (value !== undefined) unread.delete(key);
    return value;
  }

  const entry: Entry = {
    name,
    level,
    text: take('desc', prose) ?? '',
    higherLevels: take('higher_level', prose) || undefined,
    school: take('school', oneOf(Object.keys(SCHOOLS))),
    range: take('range', asText),
    castingTime: take('casting_time', asText),
    duration: take('duration', asText),
    material: take('material', asText),
    ritual: take('ritual', flag),
    concentration: take('concentration', flag),
    components: take('components', names),
    classes: take('classes', names),
    subclasses: take('subclasses', names),
    url: take('url', asText),
    attack: take('attack_type', oneOf(['melee', 'ranged'])),
    save: take('dc', save),
    area: take('area_of_effect', area),
    ...take('damage', damage),
    healing: take('heal_at_slot_level', (rows) => table('slot', rows)),
    tables: tablesText(json)
  };
  for (const [key, value] of unread) {
    note('unreadable', `Its "${key}" is not understood, and is only kept under Other data: ${show(value)}`);
  }
  return { ...entry, extra: unlessEmpty(Object.fromEntries(unread)) };
}
