import { asArray, isObject, own, type Json } from '../../../model/data/json';
import { FileError } from '../../files/file-error';

// Each shape gives the fields that are read, with the value of one that is missing. A list's one item is its items' shape.

const TRAIT = { code: 0, dataId: 0, value: 0 };
const NAMED = { name: '', note: '' };
const USABLE = {
  ...NAMED,
  description: '',
  scope: 0,
  occasion: 0,
  speed: 0,
  successRate: 100,
  repeats: 1,
  tpGain: 0,
  hitType: 0,
  damage: { type: 0, elementId: 0, formula: '0', variance: 0, critical: false },
  effects: [{ code: 0, dataId: 0, value1: 0, value2: 0 }]
};
const GEAR = { ...NAMED, description: '', price: 0, etypeId: 1, params: [0], traits: [TRAIT] };

const TABLES = {
  Actors: { ...NAMED, profile: '', classId: 0, initialLevel: 1, equips: [0], traits: [TRAIT] },
  Classes: { ...NAMED, params: [[0]], learnings: [{ level: 1, skillId: 0 }], traits: [TRAIT] },
  Skills: { ...USABLE, stypeId: 0, mpCost: 0, tpCost: 0, requiredWtypeId1: 0, requiredWtypeId2: 0 },
  Items: { ...USABLE, price: 0, consumable: true },
  Weapons: { ...GEAR, wtypeId: 0 },
  Armors: { ...GEAR, atypeId: 0 },
  Enemies: {
    ...NAMED,
    exp: 0,
    gold: 0,
    params: [0],
    traits: [TRAIT],
    actions: [{ skillId: 0, rating: 5, conditionType: 0, conditionParam1: 0, conditionParam2: 0 }],
    dropItems: [{ kind: 0, dataId: 0, denominator: 1 }]
  },
  Troops: { ...NAMED, members: [{ enemyId: 0, hidden: false }], pages: [{ list: [{ code: 0 }] }] },
  States: {
    ...NAMED,
    restriction: 0,
    autoRemovalTiming: 0,
    minTurns: 1,
    maxTurns: 1,
    removeByDamage: false,
    chanceByDamage: 100,
    removeByRestriction: false,
    traits: [TRAIT]
  }
};

const SYSTEM = {
  gameTitle: '',
  partyMembers: [0],
  elements: [''],
  skillTypes: [''],
  weaponTypes: [''],
  equipTypes: [''],
  optSlipDeath: false,
  battleSystem: 0
};

export type Table = keyof typeof TABLES;
export type Row<Name extends Table> = (typeof TABLES)[Name] & { id: number };
export type Trait = typeof TRAIT;
/** A skill or an item. */
export type Usable = typeof USABLE;
export type Database = { [Name in Table]: Map<number, Row<Name>> } & { system: typeof SYSTEM; isMz: boolean };

export const TABLE_NAMES = Object.keys(TABLES) as Table[];

/** Throws a FileError that says where a value is of the wrong kind. */
function shaped<Shape extends Json>(json: Json | undefined, shape: Shape, where: string): Shape {
  const kindOf = (value: Json) =>
    Array.isArray(value)
      ? 'a list'
      : isObject(value)
        ? 'an object'
        : ({ string: 'text', number: 'a number' }[typeof value as string] ?? 'true or false');
  if (json !== undefined && json !== null && kindOf(json) !== kindOf(shape))
    throw new FileError(`In ${where} is ${kindOf(json)}, where RPG Maker writes ${kindOf(shape)}.`);
  if (Array.isArray(shape)) return asArray(json).map((item) => shaped(item, shape[0], where)) as Shape;
  if (!isObject(shape)) return (json ?? shape) as Shape;
  const fields = Object.entries(shape).map(([key, inner]) => [
    key,
    shaped(isObject(json) ? own(json, key) : undefined, inner, `${where}, ${key}`)
  ]);
  return Object.fromEntries(fields) as Shape;
}

/** `files` holds each file's JSON by its name without the ending. A record's number is its place in its file. */
export function readDatabase(files: Map<string, Json>): Database {
  const rowsOf = (name: Table) =>
    asArray(files.get(name)).flatMap((json, id) =>
      json === null ? [] : [[id, { ...shaped(json, TABLES[name], `${name}.json, record ${id}`), id }] as const]
    );
  const system = files.get('System');
  return {
    ...Object.fromEntries(TABLE_NAMES.map((name) => [name, new Map(rowsOf(name))])),
    system: shaped(system, SYSTEM, 'System.json'),
    isMz: isObject(system) && ('advanced' in system || 'battleSystem' in system)
  } as Database;
}
