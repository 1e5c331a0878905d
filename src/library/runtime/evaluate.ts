import type { ParsedFormula, RuntimeField, Tree } from '../../lib/formats/runtime/data';
import { floor, tidy } from '../../lib/formula/rounding';
import type { DiceRules } from '../../lib/formula/syntax';
import { asObject, isObject, type Json } from '../../lib/model/data/json';
import { SpellwrightError } from '../error';
import type { Game } from '../types';
import { ARITHMETIC, finite } from './arithmetic';
import { Failure, unless, Unset } from './errors';
import type { Luck } from './luck';
import type { Entry } from './entry';

/** What a formula can see. */
export interface Context {
  self: Entry;
  /** Absent where a formula sees just its record. */
  game?: Game<unknown>;
  /** Absent where dice are not allowed. */
  luck?: Luck;
  inputs?: ReadonlyMap<string, number>;
  it?: unknown;
  /** The fields that are being worked out, which cannot read themselves. */
  open: [Entry, string][];
}

const itemsOf = (list: unknown): unknown[] => (list instanceof Map ? [...list.values()] : (list as unknown[]));

const isOpen = ({ open }: Context, owner: Entry, id: string) =>
  open.some(([entry, field]) => entry.values === owner.values && field === id);

function needs<T>(what: string, value: T | undefined): T {
  if (value === undefined) throw new SpellwrightError(`This formula needs ${what}.`);
  return value;
}

/** One of a field's values. A formula is worked out for its owner. */
function expose(value: Json, field: RuntimeField, id: string, context: Context): unknown {
  const { self, game, luck } = context;
  if (field.type === 'json') return value;
  if (Array.isArray(value)) return value.map((item) => expose(item, field, id, context));
  if (field.type === 'object') return self.owned(asObject(value));
  if (field.type === 'ref') return self.content.record(String(value));
  if (!isObject(value)) return field.type === 'condition' ? value !== 0 && value !== false : value;
  const { $tree, $fight, $dice } = value as ParsedFormula;
  if (($fight && !game) || ($dice && !luck)) throw new Unset(id);
  return evaluate($tree, context);
}

/** A field's value: a list or a Map if it holds several, and an Entry for a reference or a part. */
export function read(owner: Entry, id: string, outer: Omit<Context, 'self'>): unknown {
  const field = owner.field(id);
  if (!field) throw new Unset(id);
  if (isOpen({ ...outer, self: owner }, owner, id)) throw new Failure(`"${id}" depends on itself.`);
  const open: Context['open'] = [...outer.open, [owner, id]];
  const { computed } = field;
  if (computed !== undefined) {
    const value = unless(Failure, undefined, () => evaluate(computed, { self: owner, open }));
    if (value === undefined) throw new Unset(id);
    const tidied = (each: unknown) => (typeof each === 'number' ? tidy(each) : each);
    return field.list ? itemsOf(value).map(tidied) : tidied(value);
  }
  const value = owner.stored(id);
  const context = { self: owner, game: outer.game, luck: outer.luck, open };
  if (field.keys)
    return new Map(Object.entries(asObject(value)).map(([key, item]) => [key, expose(item, field, id, context)]));
  if (value === undefined && !field.list) throw new Unset(id);
  return expose(value ?? [], field, id, context);
}

/** The nearest record around the formula to which a designer's class adds this field. */
function ownerOf(id: string, context: Context): Entry | undefined {
  for (let owner: Entry | undefined = context.self; owner; owner = owner.parent)
    if (owner.field(id)?.own && !isOpen(context, owner, id)) return owner;
  return undefined;
}

function isSet(tree: Tree, context: Context): boolean {
  const [operation, ...args] = Array.isArray(tree) ? tree : [];
  const id = String(args.at(-1));
  return unless(Unset, false, () => {
    const owner =
      operation === 'field'
        ? (evaluate(args[0] as Tree, context) as Entry)
        : operation === 'around'
          ? ownerOf(id, context)
          : undefined;
    // A formula is set even if it cannot be worked out here.
    if (owner && owner.field(id)?.computed === undefined) return owner.leaves(id).length > 0;
    const value = evaluate(tree, context);
    return !(Array.isArray(value) || value instanceof Map) || itemsOf(value).length > 0;
  });
}

function selfRole({ self }: Context): string {
  for (let owner: Entry | undefined = self; owner; owner = owner.parent) if (owner.cls.self) return owner.cls.self;
  return 'target';
}

function askGame(operation: string, args: Json[], context: Context): unknown {
  const game = needs('a game', context.game);
  const unit = () => evaluate(args[0] as Tree, context);
  const name = String(args.at(operation === 'ask' ? 1 : -1));
  switch (operation) {
    case 'unit':
      return needs(`the unit "${name}"`, game.unit(name === 'self' ? selfRole(context) : name));
    case 'units':
      return needs(`the game's units("${name}")`, game.units?.(name));
    case 'value':
      return needs(`the game's value("${name}")`, game.value?.(name));
    case 'stat':
      return needs(`the stat "${name}"`, game.stat(unit(), name));
    case 'maximum':
      return needs(`the game's maximum of "${name}"`, game.maximum?.(unit(), name));
    case 'ask':
      return needs(`the game to answer "${name}"`, game.ask?.(unit(), name, args[2] as string[]));
    case 'unitRecord':
      return context.self.content.record(needs(`the game's record of a unit`, game.record?.(unit())));
    default:
      throw new SpellwrightError(`This evaluator is too old to know "${operation}".`);
  }
}

export function evaluate(tree: Tree, context: Context): unknown {
  if (!Array.isArray(tree)) return tree;
  const [operation, ...args] = tree;
  const value = (at: number, it = context.it) => evaluate(args[at] as Tree, { ...context, it });
  const number = (at: number) => value(at) as number;
  const entry = (at: number) => value(at) as Entry;
  const text = (at: number) => String(args[at]);

  const arithmetic = ARITHMETIC.get(operation);
  if (arithmetic) {
    const result = arithmetic(...args.map((_, at) => number(at)));
    return typeof result === 'number' ? finite(result) : result;
  }
  switch (operation) {
    case 'text':
      return args[0];
    case 'not':
      return !value(0);
    case 'and':
      return value(0) && value(1);
    case 'or':
      return value(0) || value(1);
    case 'if':
      return value(value(0) ? 1 : 2);
    case 'nth':
      return value(Math.min(Math.max(floor(number(0)), 1), args.length - 1));
    case 'is': {
      const [a, b] = [value(0), value(1)];
      return a === b || context.self.isSame(a, b);
    }
    case 'dice':
      return needs('dice', context.luck).dice(number(0), number(1), args[2] as DiceRules);
    case 'random':
      return needs('dice', context.luck).between(number(0), number(1));
    case 'curve':
      return entry(0).curve(number(1));
    case 'has':
      return entry(0).hasTag(entry(1).id ?? '');
    case 'isSet':
      return isSet(args[0] as Tree, context);
    case 'count':
      return itemsOf(value(0)).filter((it) => value(1, it)).length;
    case 'sum':
      return finite(itemsOf(value(0)).reduce((total: number, it) => total + (value(1, it) as number), 0));
    case 'any':
      return itemsOf(value(0)).some((it) => value(1, it));
    case 'all':
      return itemsOf(value(0)).every((it) => value(1, it));
    case 'it':
      return context.it;
    case 'self':
      return context.self;
    case 'record':
      return context.self.content.record(text(0));
    case 'input':
      return context.inputs?.get(text(0)) ?? 0;
    case 'field':
      return read(entry(0), text(1), { luck: context.luck, open: context.open });
    case 'around': {
      const owner = ownerOf(text(0), context);
      return owner ? read(owner, text(0), context) : askGame('value', args, context);
    }
    case 'entry': {
      const found = (value(0) as Map<string, unknown>).get(text(1));
      if (found === undefined) throw new Unset(text(1));
      return found;
    }
    case 'error':
      throw new Failure(text(0));
    default:
      return askGame(operation, args, context);
  }
}
