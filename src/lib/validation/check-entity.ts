import { attempt, FormulaError } from '../formula/syntax';
import { asText } from '../model/data/json';
import { Entity, leaves, type Value } from '../model/resolve/entity';
import { FormulaLoop } from '../model/resolve/evaluation';
import { defaultsKey } from '../model/resolve/resolver';
import type { Field } from '../model/schema/field';
import { computedValue } from '../model/scope/computed';
import { toJson } from '../model/scope/plain';
import { failureMessage, rulesFor, testRule } from '../model/scope/rules';
import { walk, type Setting } from '../model/scope/setting';
import { plural, shorten, valueText } from '../model/wording/words';
import { checkCore } from './check-core';
import { checkDescription } from './check-description';
import { checkField } from './check-field';
import { formulaMessage, reportLoop } from './check-formula';
import { checkLayers } from './check-layers';
import { ANY_CLASS, type Findings } from './findings';
import { within } from './problem';

function compute(found: Findings, entity: Entity, field: Field): Value | undefined {
  found.reads.add(ANY_CLASS);
  const value = attempt(() => computedValue(found.world, entity, field));
  if (!(value instanceof FormulaError)) return value;
  const message = `${field.name} cannot be worked out. ${formulaMessage(field.computed ?? '', value)}`;
  if (value instanceof FormulaLoop) reportLoop(found, value);
  else found.add(within(entity.layer.site, field.id), 'formula', message);
  return undefined;
}

/** Caches `firstWith` by entity and fault, so that a chain of variants is walked once, not once for each variant. */
const firsts = new WeakMap<Entity, Map<string, Entity>>();

/** Where to report a fault: the furthest of an entity's bases for which `has` holds, or else the entity. */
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
    const outcome = testRule(found.world, rule, entity);
    if (outcome === 'passes' || outcome === 'skipped' || outcome instanceof FormulaLoop) continue;
    const field = asText(rule.raw.field) ?? rule.table?.columns.id;
    const place = field ? within(entity.layer.site, field) : entity.layer.site;
    if (outcome === 'fails')
      found.add(place, 'rule', failureMessage(found.world, rule, entity), { severity: rule.severity });
    else
      found.add(
        place,
        'formula',
        `The rule "${rule.name}" cannot be checked. ${formulaMessage(asText(rule.raw.check) ?? '', outcome)}`
      );
  }
}

function checkObject(found: Findings, setting: Setting): void {
  const { holder: entity } = setting;
  const { cls } = entity;
  const isReal = !entity.layer.defaults && !entity.broken;
  if (isReal && cls.abstract) {
    const { site } = firstWith(entity, '$class', (other) => other.cls === cls).layer;
    found.add(site, 'abstract', `${cls.name} is only a template: choose one of its kinds instead.`);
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
  checkDescription(found, entity);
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
