import { bareId } from '../model/data/ids';
import type { Path } from '../model/data/json';
import { Entity, Formula, isMap, leaves, valueAt, type Value } from '../model/resolve/entity';
import type { Field } from '../model/schema/field';
import type { Setting } from '../model/scope/setting';
import { article } from '../model/wording/words';
import { checkFormula } from './check-formula';
import { checkValue, choiceIds } from './check-value';
import { authorOf, kindKey, placeOf, type Findings } from './findings';

/** A long list that is wrong throughout needs no problem for every item. */
const MAX_FAULTS_IN_FIELD = 20;

function checkReference(found: Findings, entity: Entity, field: Field, path: Path, id: string, of?: string): void {
  const { schema } = found.world;
  const target = found.world.peek(id);
  found.reads.add(kindKey(id));
  const pack = authorOf(entity, field.id, path).layer.site.pack;
  const place = () => placeOf(entity, field.id, path);
  if (!target) found.missing(place(), pack, id, `${field.name} refers to "${bareId(id)}", which does not exist.`);
  else if (of && schema.classes.has(of) && !target.cls.is(of) && !target.broken && !target.cls.incomplete) {
    found.reads.add(id);
    const what =
      field.keys && path[0] === id
        ? `Each entry of ${field.name} must be for`
        : `${field.list ? 'Each of ' : ''}${field.name} must be`;
    const message = `${what} ${article(schema.className(of))}, but ${target.name} is ${article(target.cls.name)}.`;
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

/** Caches the entity that wrote each formula, because finding it walks the whole chain of variants. */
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

/** Checks a field's value: its type and range, and each key, reference, part and formula in it. */
export function checkField(found: Findings, setting: Setting, field: Field, value: Value): void {
  const { holder: entity } = setting;
  const { schema } = found.world;
  for (const { path, code, message, fix } of checkValue(found.world, field, value).slice(0, MAX_FAULTS_IN_FIELD)) {
    // The message names the key's record, so it must follow a rename.
    if (field.keys?.kind === 'class' && path.length) found.reads.add(String(path[0]));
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
        `${field.name} has an entry for "${key}", which must be ${choiceIds(schema, field.keys?.id)}.`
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
