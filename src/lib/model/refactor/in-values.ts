import { qualify } from '../data/ids';
import {
  asArray,
  asObject,
  asText,
  compact,
  isObject,
  mapValues,
  withKey,
  type Json,
  type JsonObject
} from '../data/json';
import { takesPlaceholders } from '../description/placeholders';
import { Formula, valueAt, type Entity } from '../resolve/entity';
import { isAdjustment } from '../resolve/merge';
import { Resolver } from '../resolve/resolver';
import { isDeclaredBy, isOf, namesClass, type Field } from '../schema/field';
import { NO_FIGHT } from '../scope/fight-reader';
import { compileField } from '../scope/fight-scope';
import { Setting, walk } from '../scope/setting';
import { rewriteDescription } from './in-descriptions';
import { rewriteFormula } from './in-formulas';
import { withoutDoubles } from './in-lists';
import { rewriteStepText } from './in-steps';
import { mapKeys, type Spot } from './mentions';

/** A written object, resolved and in its place. */
interface Resolved {
  entity: Entity;
  setting: Setting;
}

/** Rewrites the objects written in one layer of a record, guided by what they resolve to. */
export class ValueRewriter {
  private readonly resolved = new Map<JsonObject, Resolved>();

  constructor(root: Entity) {
    walk(root, (top, _, setting) => {
      for (const entity of top.stack()) {
        if (entity.id !== root.id) break;
        this.resolved.set(entity.layer.raw, { entity, setting });
      }
    });
  }

  /** Returns undefined if the object should be deleted, because its class is being removed. */
  object(spot: Spot, written: JsonObject, at: Resolved): JsonObject | undefined {
    const { entity } = at;
    const base = asText(written.$base);
    let raw = written;
    if (entity.isOwned && spot.visitor.drops?.(entity)) {
      spot.touch('deleted');
      return undefined;
    }
    if (base !== undefined && spot.visitor.detaches?.(qualify(base, spot.writer.pack))) {
      raw = spot.writer.detached(entity);
      spot.touch('changed', 'keeps the values that it inherited');
    } else if (base !== undefined) raw = withKey(raw, '$base', spot.at('Variant of').id('instance', base) ?? base);
    if (typeof raw.$class === 'string') {
      const cls = (entity.isOwned ? spot : spot.at('Class')).id('class', raw.$class);
      if (cls === undefined) return undefined;
      raw = withKey(raw, '$class', cls);
    }
    const entries = Object.entries(raw).flatMap(([key, value]): [string, Json][] => {
      const field = entity.cls.fields.get(key);
      if (!field) return [[key, value]];
      // Lists of effects or steps are left out of the location shown to the designer: the block's name is enough.
      const next = this.field(
        isOf(field, 'core:Effect', 'core:Step', 'core:Branch') ? spot : spot.at(field.name),
        field,
        value,
        at
      );
      const inherits = entity.under?.values.has(key) && entity.under.get(key) !== entity.get(key);
      return next !== undefined ? [[key, next]] : inherits ? [[key, null]] : [];
    });
    const renamed = mapKeys(Object.fromEntries(entries), (key) => {
      const field = entity.cls.fields.get(key);
      return field ? spot.at(field.name).field(field) : key;
    });
    return spot.visitor.object?.(renamed, entity, spot) ?? renamed;
  }

  private field(spot: Spot, field: Field, raw: Json, at: Resolved): Json | undefined {
    const { keys } = field;
    const inherited = at.entity.under?.get(field.id);
    if (!keys || !isObject(raw)) return this.entry(spot, field, withoutDoubles(spot, field, raw, inherited), at);
    const renamed = mapKeys(raw, (key) =>
      spot.choice({ type: keys.kind === 'class' ? 'ref' : 'enum', of: keys.id }, key)
    );
    // An entry that is cleared must not let the inherited one show through.
    const cleared = at.entity.under?.map(field.id).size && !at.entity.layer.defaults ? null : undefined;
    const entry = (value: Json, key: string) => {
      const under = valueAt(inherited, [keys.kind === 'class' ? qualify(key, spot.writer.pack) : key]);
      return this.entry(spot, field, withoutDoubles(spot, field, value, under), at) ?? cleared;
    };
    return compact(mapValues(renamed, (value, key) => (value === null ? null : entry(value, key))));
  }

  private entry(spot: Spot, field: Field, raw: Json, at: Resolved): Json | undefined {
    const items = (list: Json[]) =>
      list.map((item) => this.single(spot, field, item, at)).filter((item) => item !== undefined);
    if (field.type === 'json') return raw;
    if (Array.isArray(raw)) return items(raw);
    if (!isAdjustment(raw)) return this.single(spot, field, raw, at);
    return mapValues(asObject(raw), (operand, operator) => {
      if (operator === '$edit')
        return compact(mapValues(asObject(operand), (edit) => this.single(spot, field, edit, at)));
      const holdsValues = operator === '$append' || (operator === '$remove' && field.type !== 'object');
      return holdsValues ? items(asArray(operand)) : operand;
    });
  }

  private single(spot: Spot, field: Field, raw: Json, { setting }: Resolved): Json | undefined {
    const { world, writer } = spot;
    if (field.type === 'object' && isObject(raw)) {
      const inner = this.resolved.get(raw) ?? this.standIn(spot, field, raw, setting);
      return this.object(spot.at(inner.entity.name), raw, inner);
    }
    if (typeof raw !== 'string') return raw;
    if (takesPlaceholders(field)) return rewriteDescription(spot, setting.holder, raw);
    if (namesClass(field)) return spot.id('class', raw);
    if (isDeclaredBy(field, 'core:FieldStep') && field.type === 'text')
      return rewriteStepText(spot, setting, field, raw);
    if (field.type !== 'formula') return spot.choice(field, raw);
    return rewriteFormula(
      spot,
      raw,
      (text, onUse) => compileField(world, setting, field, new Formula(text, writer.pack), { reader: NO_FIGHT, onUse }),
      { open: setting.stage?.open }
    );
  }

  /** Resolves an object that the record does not show, such as a default that is overridden, or a fresh copy. */
  private standIn({ world, writer }: Spot, field: Field, raw: JsonObject, outer: Setting): Resolved {
    const resolver = world.memo(world, 'stand-ins', () => new Resolver(world.schema, world.packs));
    const entity = resolver.composer.owned(raw, field, {
      ...outer.holder.layer.site,
      pack: writer.pack,
      path: [field.id]
    });
    return { entity, setting: Setting.of(entity, outer) };
  }
}
