import type { RuntimeField, RuntimeRule } from '../../lib/formats/runtime/data';
import { asObject, own } from '../../lib/model/data/json';
import { Entry } from './entry';
import { Failure, unless, Unset } from './errors';
import { evaluate, read } from './evaluate';

/** A field's single values, computed or stored, with references as ids. */
function valuesOf(entry: Entry, id: string): unknown[] {
  if (entry.field(id)?.computed === undefined) return entry.leaves(id);
  const values = unless<unknown[]>(Unset, [], () => [read(entry, id, { open: [] })].flat());
  return values.map((value) => (value instanceof Entry ? value.id : value));
}

function fits(entry: Entry, id: string, field: RuntimeField): boolean {
  const { min = -Infinity, max = Infinity, minItems = 0, maxItems = Infinity } = field;
  const isStored = field.computed === undefined;
  if (isStored && entry.stored(id) === undefined) return !field.required;
  if (!isStored && unless(Unset, undefined, () => read(entry, id, { open: [] })) === undefined) return true;
  const values = valuesOf(entry, id);
  const size = field.keys ? Object.keys(asObject(entry.stored(id))).length : values.length;
  if ((field.list || field.keys) && (size < minItems || size > maxItems)) return false;
  return values.every((value) => typeof value !== 'number' || (value >= min && value <= max));
}

function obeys(self: Entry, rule: RuntimeRule): boolean {
  if ('check' in rule) {
    const holds = (tree: typeof rule.check) => Boolean(evaluate(tree, { self, open: [] }));
    return unless(Unset, true, () => !holds(rule.when) || holds(rule.check));
  }
  const columns = valuesOf(self, rule.columns).map(String);
  return valuesOf(self, rule.rows).every((row) => {
    const allowed = own(rule.allowed, String(row));
    return !allowed || columns.every((column) => allowed.includes(column));
  });
}

/** Throws a Failure if a result, or any of its parts, breaks its class's limits or a rule. */
export function check(entry: Entry): void {
  const { name, abstract, fields, rules } = entry.cls;
  if (abstract) throw new Failure(`${name} is only a template.`);
  for (const [id, field] of Object.entries(fields))
    if (!fits(entry, id, field)) throw new Failure(`"${id}" of ${name} is missing or out of range.`);
  for (const rule of rules) if (!obeys(entry, rule)) throw new Failure(`It breaks the rule "${rule.name}".`);
  for (const id of Object.keys(fields)) entry.parts(id).forEach(check);
}
