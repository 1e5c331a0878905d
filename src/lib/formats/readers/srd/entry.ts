import { asObject, asText, isObject, unlessEmpty, type Json, type JsonObject } from '../../../model/data/json';
import { DAMAGE_TYPES } from '../../tabletop/damage-types';
import { readAmount } from './amount';
import type { Note } from './notes';
import { SCALES, type Table } from './scaling';
import { entryName, KeyReader, flag, names, oneOf, prose, show, type ValueReader } from './values';
import { ABILITIES, SCHOOLS } from './vocabulary';

/** Translated files translate these two words as well. */
const ATTACKS = { melee: /^melee$|corp[so]|cuerpo|nah|ближн|рукопаш/i, ranged: /^ranged$|dist[aâ]n|fern|дальн/i };
const attack: ValueReader<string> = (json) =>
  Object.entries(ATTACKS).find(([, words]) => words.test(asText(json) ?? ''))?.[0];

/** One spell of the file, with each fact checked. */
export interface Entry {
  index?: string;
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

const save: ValueReader<Entry['save']> = (json) => {
  const { dc_type, dc_success, desc } = asObject(json);
  const [ability, success] = [oneOf(Object.keys(ABILITIES))(dc_type), oneOf(['half', 'none', 'other'])(dc_success)];
  return ability && success ? { ability, success, text: asText(desc) } : undefined;
};

const area: ValueReader<Entry['area']> = (json) => {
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

const damage: ValueReader<Pick<Entry, 'damage' | 'damageType'>> = (json) => {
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

/** Returns undefined, with a note, if it has no name or level. Any other faulty key is just not used. */
export function readEntry(json: Json, note: Note): Entry | undefined {
  const [name, { level }] = [entryName(json), asObject(json)];
  if (!isObject(json) || !name || typeof level !== 'number' || !Number.isInteger(level) || level < 0 || level > 9) {
    note('unreadable', `Left out, because a spell needs a name and a level from 0 to 9: ${show(json)}`);
    return undefined;
  }

  const keys = new KeyReader(json, ['index', 'name', 'level']);
  return {
    index: asText(json.index),
    name,
    level,
    text: keys.take('desc', prose) ?? '',
    higherLevels: keys.take('higher_level', prose) || undefined,
    school: keys.take('school', oneOf(Object.keys(SCHOOLS))),
    range: keys.take('range', asText),
    castingTime: keys.take('casting_time', asText),
    duration: keys.take('duration', asText),
    material: keys.take('material', asText),
    ritual: keys.take('ritual', flag),
    concentration: keys.take('concentration', flag),
    components: keys.take('components', names),
    classes: keys.take('classes', names),
    subclasses: keys.take('subclasses', names),
    url: keys.take('url', asText),
    attack: keys.take('attack_type', attack),
    save: keys.take('dc', save),
    area: keys.take('area_of_effect', area),
    ...keys.take('damage', damage),
    healing: keys.take('heal_at_slot_level', (rows) => table('slot', rows)),
    tables: tablesText(json),
    extra: keys.rest(note)
  };
}
