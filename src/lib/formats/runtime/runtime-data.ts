import { compile } from '../../formula/compile';
import { attempt, FormulaError } from '../../formula/syntax';
import { constant, type Term } from '../../formula/term';
import { ResultBuilder, ResultResolver } from '../../generator/attempt/result-builder';
import { basicType } from '../../model/data/field-types';
import { packOf } from '../../model/data/ids';
import { asText, compact, type Json, type JsonObject } from '../../model/data/json';
import { finishedText } from '../../model/description/finished';
import { Entity, Formula, isList, isMap, Verbatim, type Value } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { hasId, isBuiltIn, type Field } from '../../model/schema/field';
import type { ClassInfo } from '../../model/schema/schema';
import { NO_FIGHT, unavailable } from '../../model/scope/fight-reader';
import { fieldScope } from '../../model/scope/fight-scope';
import { inputsOf, withInputs } from '../../model/scope/generator-scope';
import { instanceIds } from '../../model/scope/plain';
import { recordScope } from '../../model/scope/record-scope';
import { rulesFor, type Rule } from '../../model/scope/rules';
import { isRolled, Setting, walk } from '../../model/scope/setting';
import {
  RUNTIME_FORMAT,
  type ParsedFormula,
  type RuntimeClass,
  type RuntimeData,
  type RuntimeField,
  type RuntimeRule,
  type Tree
} from './data';
import { treeOf } from './tree';

/** What another formula needs in order to read this one as a field. */
function needsOf(world: World, { holder, generator }: Setting, { text, pack }: Formula): Partial<ParsedFormula> {
  let $dice: true | undefined;
  const luck = () => (($dice = true), NO_FIGHT.luck());
  const alone = recordScope(world, constant({ kind: 'thing', of: holder.cls.id }, holder), { pack, luck });
  const scope = generator
    ? withInputs(alone, generator, { input: () => unavailable, result: unavailable, luck })
    : alone;
  return attempt(() => compile(text, scope)) instanceof FormulaError ? { $fight: true } : $dice ? { $dice } : {};
}

function parsed(world: World, setting: Setting, field: Field, formula: Formula): ParsedFormula {
  const $tree = treeOf(formula.text, {
    scope: (onUse) => fieldScope(world, setting, field, formula.pack, { reader: NO_FIGHT, onUse }),
    stage: setting.forField(field).stage,
    inputs: setting.generator && inputsOf(setting.generator).map(({ name }) => name)
  });
  return { $text: formula.text, $tree, ...needsOf(world, setting, formula) };
}

function recordJson(world: World, setting: Setting): JsonObject {
  const { holder, generator } = setting;
  function toJson(field: Field, value: Value): Json {
    if (value instanceof Entity) return recordJson(world, Setting.of(value, setting));
    if (value instanceof Formula) return parsed(world, setting, field, value);
    if (value instanceof Verbatim) return value.json;
    if (isMap(value)) return Object.fromEntries([...value].map(([key, item]) => [key, toJson(field, item)]));
    if (!isList(value)) return value;
    return setting.inList(value).map((part, at) => (part ? recordJson(world, part) : toJson(field, value[at])));
  }
  const isTemplate = generator && !isRolled(holder) && holder.isOwned;
  const isStored = holder.cls.fields.get('description')?.computed === undefined;
  const description = isStored && !isTemplate ? finishedText(world, holder, 'description') : undefined;
  const isLive = description !== undefined && description !== holder.get('description');
  const values = [...holder.cls.fields.values()].flatMap((field) => {
    const value = isLive && hasId(field, 'description') ? description : holder.get(field.id);
    return value === undefined ? [] : [[field.id, toJson(field, value)] as const];
  });
  return compact({
    $class: holder.cls.id,
    $id: holder.key,
    $name: holder.isOwned || holder.layer.defaults || holder.text('name') ? undefined : holder.name,
    $unfilled: isLive ? (holder.text('description') ?? '') : undefined,
    $written: isTemplate ? values.flatMap(([id]) => (holder.origin(id)?.layer.defaults ? [] : id)) : undefined,
    ...Object.fromEntries(values)
  });
}

function classTree(world: World, classId: string, text: string, pack: string): Tree {
  const self: Term<unknown> = { type: { kind: 'thing', of: classId }, run: unavailable };
  return treeOf(text, { scope: (onUse) => recordScope(world, self, { pack, onUse }) });
}

function fieldJson(world: World, field: Field): RuntimeField {
  const { computed, min, max, minItems, maxItems } = field;
  return {
    type: field.gives === 'condition' ? 'condition' : basicType(field.type),
    ...compact({
      list: field.list || undefined,
      keys: field.keys?.kind,
      own: !isBuiltIn(field) || undefined,
      computed: computed === undefined ? undefined : classTree(world, field.owner, computed, packOf(field.owner)),
      required: field.required || undefined,
      min,
      max,
      minItems,
      maxItems
    })
  };
}

function ruleJson(world: World, { id, name, cls, raw, table }: Rule): RuntimeRule[] {
  if (table) {
    const allowed = Object.fromEntries([...table.allowed].map(([row, columns]) => [row, [...columns]]));
    return [{ name, rows: table.rows.id, columns: table.columns.id, allowed }];
  }
  if (!cls || typeof raw.check !== 'string') return [];
  const [when, check] = [raw.when, raw.check].map((text) =>
    classTree(world, cls.id, asText(text) || 'true', packOf(id))
  );
  // The studio skips a rule that has an error.
  return [when, check].some((tree) => Array.isArray(tree) && tree[0] === 'error') ? [] : [{ name, when, check }];
}

/** A part takes `self` from what it is in, unless it is a trigger. */
function selfIn(world: World, cls: ClassInfo): string | undefined {
  if (cls.is('core:Trigger')) return 'caster';
  const defaults = world.defaults(cls);
  const outer = Setting.of(world.defaults(world.schema.classes.get('core:Spell') ?? cls));
  return Setting.of(defaults, outer).stage?.units.get('self');
}

function classJson(world: World, cls: ClassInfo): RuntimeClass {
  return {
    name: cls.name,
    is: cls.lineage.map(({ id }) => id),
    ...compact({ abstract: cls.abstract || undefined, self: selfIn(world, cls) }),
    tags: cls.tags,
    fields: Object.fromEntries([...cls.fields.values()].map((field) => [field.id, fieldJson(world, field)])),
    defaults: recordJson(world, Setting.of(world.defaults(cls))),
    rules: rulesFor(world, cls).flatMap((rule) => ruleJson(world, rule))
  };
}

/** A step may give a record a subclass, with other defaults. A game cannot resolve inheritance, so each is done here. */
function narrowed(world: World): RuntimeData['narrowed'] {
  const [bases, classes] = [new Set<Entity>(), new Set<ClassInfo>()];
  for (const generator of world.instancesOf('core:Generator'))
    walk(generator, (step) => {
      const base = step.cls.is('core:StartFrom') ? world.instance(step.text('record')) : undefined;
      const cls = step.cls.is('core:Make') ? world.schema.classes.get(step.text('kind') ?? '') : base?.cls;
      if (base) bases.add(base);
      if (cls) classes.add(cls);
    });
  const asClass = (base: Entity, cls: ClassInfo) => {
    const builder = new ResultBuilder(new ResultResolver(world, packOf(base.id)), cls);
    builder.become(cls, base);
    return [cls.id, recordJson(world, Setting.of(builder.entity))] as const;
  };
  return Object.fromEntries(
    [...bases].flatMap((base) => {
      const narrower = [...classes].filter((cls) => cls !== base.cls && cls.is(base.cls.id));
      return narrower.length ? [[base.id, Object.fromEntries(narrower.map((cls) => asClass(base, cls)))]] : [];
    })
  );
}

/** All that a game needs to work out formulas and roll generators. */
export function runtimeData(world: World): RuntimeData {
  const records = instanceIds(world).map((id) => [id, recordJson(world, Setting.of(world.instance(id) as Entity))]);
  return {
    format: RUNTIME_FORMAT,
    classes: Object.fromEntries([...world.schema.classes.values()].map((cls) => [cls.id, classJson(world, cls)])),
    records: Object.fromEntries(records),
    narrowed: narrowed(world)
  };
}
