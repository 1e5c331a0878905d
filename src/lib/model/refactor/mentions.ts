import type { Writer } from '../editing/writer';
import { leaves, Verbatim, type Entity, type Value } from '../resolve/entity';
import type { Field } from '../schema/field';
import { qualify } from '../data/ids';
import type { JsonObject } from '../data/json';
import type { Section } from '../data/pack';
import { shorten, valueText } from '../wording/words';
import type { World } from '../resolve/world';
import { formulaWords } from './in-formulas';

/** Something that one record names. Ids of instances, classes and enums are qualified. */
export type Mention =
  | { kind: 'instance' | 'class' | 'enum'; id: string }
  | { kind: 'value'; enum: string; id: string }
  | { kind: 'field'; owner: string; id: string };

/** What a mention becomes: another id, null to clear it, or undefined if it is of no interest. */
export type Replacement = string | null | undefined;

/** One place that a refactoring affects. */
export interface AffectedPlace {
  section: Exclude<Section, 'patches' | '$translations'>;
  id: string;
  /** The way to the place within the record, in the designer's words. */
  where: string;
  /** `kept`: it could not be updated, and the designer should check it. */
  outcome: 'changed' | 'kept' | 'deleted';
  detail?: string;
}

/** A value in words, for `detail`. */
export const valueWords = (world: World, field: Field, value: Value): string =>
  leaves(value).some(([leaf]) => leaf instanceof Verbatim)
    ? 'Raw data'
    : shorten(formulaWords(valueText(world, field, value)));

export interface Visitor {
  /** Only instances whose text holds this are visited. */
  word?: string;
  /**
   * Instances whose text holds this id are visited too: a variant may add the replacement to a list that inherits the
   * old id.
   */
  replacement?: string | null;
  /** A rename also updates saved views, translations, and packs that are turned off. */
  isRename?: boolean;
  /** `by` is the id of the record that it is in. */
  mention?(mention: Mention, by: string): Replacement;
  /** Whether variants of this instance should take its values as their own. */
  detaches?(base: string): boolean;
  /** Whether to delete an owned object. */
  drops?(entity: Entity): boolean;
  /** Changes each written object, after its mentions. */
  object?(raw: JsonObject, entity: Entity, spot: Spot): JsonObject;
}

/** A place in a record that is being rewritten. */
export class Spot {
  constructor(
    readonly writer: Writer,
    readonly visitor: Visitor,
    private readonly touches: AffectedPlace[],
    private readonly record: Pick<AffectedPlace, 'section' | 'id'>,
    private readonly trail: string[] = []
  ) {}

  get world() {
    return this.writer.draft.world;
  }

  at(step: string): Spot {
    return new Spot(this.writer, this.visitor, this.touches, this.record, [...this.trail, step]);
  }

  touch(outcome: AffectedPlace['outcome'], detail?: string): void {
    this.touches.push({ ...this.record, where: this.trail.join(' › '), outcome, detail });
  }

  ask(mention: Mention): Replacement {
    return this.visitor.mention?.(mention, this.record.id);
  }

  /** How a mention is to be written now, or undefined if it is cleared. */
  follow(mention: Mention, written: string): string | undefined {
    const next = this.ask(mention);
    if (next === undefined) return written;
    this.touch('changed', next === null ? 'cleared' : undefined);
    return next === null ? undefined : this.spell(mention, next, written);
  }

  spell(mention: Mention, next: string, written: string): string {
    if (next === mention.id) return written;
    return mention.kind === 'value' || mention.kind === 'field' ? next : this.writer.id(next);
  }

  id(kind: 'instance' | 'class' | 'enum', written: string): string | undefined {
    return this.follow({ kind, id: qualify(written, this.writer.pack) }, written);
  }

  field({ owner, id }: Field): string | undefined {
    return this.follow({ kind: 'field', owner, id }, id);
  }

  /** A value of an enum or reference field. */
  choice({ type, of = '' }: Pick<Field, 'type' | 'of'>, written: string): string | undefined {
    if (type === 'ref') return this.id('instance', written);
    return type === 'enum' ? this.follow({ kind: 'value', enum: of, id: written }, written) : written;
  }
}

/** Renames an object's keys, keeping their order. If a new name is already a key, the existing entry wins. */
export function mapKeys(object: JsonObject, rename: (key: string) => string | undefined): JsonObject {
  return Object.fromEntries(
    Object.entries(object).flatMap(([key, value]) => {
      const next = rename(key);
      return next === undefined || (next !== key && Object.hasOwn(object, next)) ? [] : [[next, value]];
    })
  );
}
