import { nearest } from '../formula/suggest';
import { attempt, FormulaError } from '../formula/syntax';
import { Entity, Formula, isMap, leaves, valueAt, type Value } from '../model/entity';
import type { Field } from '../model/field';
import { bareId, qualify } from '../model/ids';
import { asText, type Path } from '../model/json';
import { toJson } from '../model/plain';
import { computedValue, FormulaLoop } from '../model/record-scope';
import { defaultsKey } from '../model/resolver';
import { failureMessage, judge, rulesFor } from '../model/rules';
import { walk, type Setting } from '../model/setting';
import { article, plural, shorten, valueText } from '../model/words';
import { checkCore } from './check-core';
import { checkFormula, formulaMessage, reportLoop } from './check-formula';
import { checkValue } from './check-value';
import { ANY_CLASS, authorOf, heirsKey, kindKey, placeOf, type Findings } from './findings';
import { WARNING, within } from './problem';

/** A long list that is wrong throughout needs no problem for every item. */
const MAX_FAULTS_IN_FIELD = 20;

const SPECIAL_KEYS = ['$class', '$base', '$id'];

/** Checks how an entity's own layers are written. What it inherits is checked where it is written. */
function checkLayers(found: Findings, entity: Entity, record: string): void {
  for (const { layer, cls } of entity.stack()) {
    const { site, raw } = layer;
    if (site.record !== record) break;
    for (const { code, key, message, missing } of layer.faults ?? []) {
      if (missing) found.missing(within(site, key), site.pack, missing, message);
      else found.add(within(site, key), code, message);
    }
    for (const key of Object.keys(raw)) {
      const field = cls.fields.get(key);
      if (SPECIAL_KEYS.includes(key)) {
        const id = asText(raw[key]);
        if (id === undefined && raw[key] !== null && !layer.faults?.some((fault) => fault.key === key)) {
          found.add(within(site, key), 'type', `"${key}" must be an id, in quotes.`);
        }
        if (id === undefined || key === '$id') continue;
        // A class that is missing now may be added later.
        found.reads.add((key === '$base' ? heirsKey : defaultsKey)(qualify(id, site.pack)));
        found.checkReach(within(site, key), site.pack, qualify(id, site.pack));
      } else if (field?.computed !== undefined) {
        found.add(
          within(site, key),
          'unknown-field',
          `${field.name} is computed, so the value kept here is not used.`,
          WARNING
        );
      } else if (!field && !entity.broken && !cls.incomplete) {
        const near = nearest(key, cls.fields.keys());
        const message = `${cls.name} has no field "${key}".${near ? ` Did you mean "${near}"?` : ''} The value is kept.`;
        found.add(within(site, key), 'unknown-field', message, WARNING);
      }
    }
  }
}

function checkReference(found: Findings, entity: Entity, field: Field, path: Path, id: string, of?: string): void {
  const { schema } = found.world;
  const target = found.world.peek(id);
  found.reads.add(kindKey(id));
  const pack = authorOf(entity, field.id, path).layer.site.pack;
  const place = () => placeOf(entity, field.id, path);
  if (!target) found.missing(place(), pack, id, `${field.name} refers to "${bareId(id)}", which does not exist.`);
  else if (of && schema.classes.has(of) && !target.cls.is(of) && !target.broken && !target.cls.incomplete) {
    found.reads.add(id);
    const message = `${field.name} must be ${article(schema.className(of))}, but ${target.name} is ${article(target.cls.name)}.`;
    found.add(place(), 'reference', message);
  } else if (!found.world.reaches(pack, id)) found.checkReach(place(), pack, id);
}

function checkOwned(found: Findings, field: Field, child: Entity, earlier: Set<string>): void {
  const { schema } = found.world;
  const { site } = child.layer;
  if (field.of && schema.classes.has(field.of) && !child.cls.is(field.of) && !child.broken && !child.cls.incomplete) {
    found.add(
      site,
      'type',
      `${field.name} must hold ${article(schema.className(field.of))}, not ${article(child.cls.name)}.`
    );
  }
  if (child.key === undefined || !field.list) return;
  const key = `${site.path.at(-2)}/${child.key}`;
  if (earlier.has(key)) found.add(site, 'unique', `Two items of ${field.name} have the id "${child.key}".`);
  earlier.add(key);
}

/** Remembered, since the search is as long as the chain of variants. */
const authors = new WeakMap<Formula, Entity>();

/** A fault in a formula is reported where it was written, not in each variant that adds to it. */
function checkAdjusted(found: Findings, setting: Setting, field: Field, path: Path, formula: Formula): void {
  const { holder } = setting;
  const { original } = formula;
  if (original !== formula) {
    const known = authors.get(original);
    const holds = (entity: Entity) => valueAt(entity.get(field.id), path) === original;
    const author = (known && holds(known) ? known : [...holder.stack()].find(holds)) ?? holder;
    if (author !== holder) authors.set(original, author);
    if (!checkFormula(found, placeOf(author, field.id, path), setting, field, original)) return;
  }
  checkFormula(found, placeOf(holder, field.id, path), setting, field, formula);
}

function checkField(found: Findings, setting: Setting, field: Field, value: Value): void {
  const { holder: entity } = setting;
  const { schema } = found.world;
  for (const { path, code, message, fix } of checkValue(schema, field, value).slice(0, MAX_FAULTS_IN_FIELD)) {
    found.add(placeOf(entity, field.id, path), code, message, fix && field.computed === undefined ? { fix } : {});
  }
  if (field.computed !== undefined) return;
  for (const key of field.keys && isMap(value) ? value.keys() : []) {
    if (field.keys?.kind === 'class') {
      if (schema.classes.has(field.keys.id)) checkReference(found, entity, field, [key], key, field.keys.id);
    } else if (!schema.enumValue(field.keys?.id, key)) {
      found.add(
        placeOf(entity, field.id, [key]),
        'type',
        `${field.name} has an entry for "${key}", which is not one of its choices.`
      );
    }
  }
  if (field.type !== 'ref' && field.type !== 'formula' && field.type !== 'object') return;
  const depth = Number(!!field.keys) + Number(!!field.list);
  const keys = new Set<string>();
  for (const [leaf, path] of leaves(value)) {
    if (path.length < depth) continue;
    if (leaf instanceof Entity) checkOwned(found, field, leaf, keys);
    else if (leaf instanceof Formula) checkAdjusted(found, setting, field, path, leaf);
    else if (field.type === 'ref' && typeof leaf === 'string')
      checkReference(found, entity, field, path, leaf, field.of);
  }
}

function compute(found: Findings, entity: Entity, field: Field): Value | undefined {
  found.reads.add(ANY_CLASS);
  const value = attempt(() => computedValue(found.world, entity, field));
  if (!(value instanceof FormulaError)) return value;
  const message = `${field.name} cannot be worked out. ${formulaMessage(field.computed ?? '', value)}`;
  if (value instanceof FormulaLoop) reportLoop(found, value);
  else found.add(within(entity.layer.site, field.id), 'formula', message);
  return undefined;
}

/** By entity and fault. Remembered, since each of a chain of variants would walk it to the same end. */
const firsts = new WeakMap<Entity, Map<string, Entity>>();

/** The lowest of an entity and its bases that `has` a fault: where to report it. */
function firstWith(entity: Entity, fault: string, has: (entity: Entity) => boolean): Entity {
  const walked: Entity[] = [];
  let first = entity;
  while (!firsts.get(first)?.has(fault) && first.under && !first.under.layer.defaults && has(first.under)) {
    walked.push(first);
    first = first.under;
  }
  first = firsts.get(first)?.get(fault) ?? first;
  for (const each of walked) firsts.set(each, (firsts.get(each) ?? new Map<string, Entity>()).set(fault, first));
  return first;
}

function claimUnique(found: Findings, entity: Entity, field: Field, value: Value): void {
  const values = new Map(leaves(value).map(([leaf]) => [JSON.stringify(toJson(leaf, () => null)), leaf]));
  for (const [json, leaf] of values) {
    if (leaf instanceof Entity) continue;
    const text = shorten(valueText(found.world, field, leaf));
    found.claims.push({
      key: `${field.owner}.${field.id}=${json}`,
      limit: 1,
      code: 'unique',
      place: within(entity.layer.site, field.id),
      message: (first) => `${field.name} must be unique, but ${first} has "${text}" too.`
    });
  }
}

function checkRules(found: Findings, entity: Entity): void {
  for (const rule of rulesFor(found.world, entity.cls)) {
    found.reads.add(ANY_CLASS);
    const verdict = judge(found.world, rule, entity);
    if (verdict === 'passes' || verdict === 'skipped' || verdict instanceof FormulaLoop) continue;
    const field = asText(rule.raw.field) ?? rule.table?.columns.id;
    const place = field ? within(entity.layer.site, field) : entity.layer.site;
    if (verdict === 'fails')
      found.add(place, 'rule', failureMessage(found.world, rule, entity), { severity: rule.severity });
    else
      found.add(
        place,
        'formula',
        `The rule "${rule.name}" cannot be checked. ${formulaMessage(asText(rule.raw.check) ?? '', verdict)}`
      );
  }
}

function checkObject(found: Findings, setting: Setting): void {
  const { holder: entity } = setting;
  const { cls } = entity;
  const isReal = !entity.layer.defaults && !entity.broken;
  if (isReal && cls.abstract) {
    const { site } = firstWith(entity, '$class', (other) => other.cls === cls).layer;
    found.add(site, 'abstract', `${cls.name} is abstract: choose one of its kinds instead.`);
  }
  for (const field of cls.fields.values()) {
    const isComputed = field.computed !== undefined;
    const value = !isComputed ? entity.get(field.id) : isReal ? compute(found, entity, field) : undefined;
    if (value !== undefined) {
      checkField(found, setting, field, value);
      if (field.unique && isReal && !entity.isOwned) claimUnique(found, entity, field, value);
    } else if (field.required && isReal && !isComputed) {
      const first = firstWith(
        entity,
        field.id,
        (other) => !!other.cls.fields.get(field.id)?.required && !other.values.has(field.id)
      );
      const refused = first.layer.faults?.some(({ key }) => key === field.id);
      if (!refused) found.add(within(first.layer.site, field.id), 'required', `${field.name} needs a value.`);
    }
  }
  if (!isReal) return;
  checkRules(found, entity);
  checkCore(found, setting);
}

/** Checks an instance or a class's defaults, and all that it owns. */
export function checkEntity(found: Findings, root: Entity): void {
  walk(root, (entity, _, setting) => {
    found.reads.add(defaultsKey(entity.cls.id));
    if (entity.broken) found.reads.add(ANY_CLASS);
    checkLayers(found, entity, root.id);
    checkObject(found, setting);
  });
  if (root.layer.defaults) return;
  for (const { id, name, maxInstances: limit } of root.cls.lineage) {
    if (limit === undefined) continue;
    const message = (_: string, count: number) =>
      `${name} may have at most ${plural(limit, 'record')}, but has ${count}.`;
    found.claims.push({ key: id, limit, code: 'range', place: root.layer.site, message });
  }
}
