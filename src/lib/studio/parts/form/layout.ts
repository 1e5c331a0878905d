import { defaultWeight } from '$lib/generator/editing/default-weight';
import { FIELD_TYPES } from '$lib/model/data/field-types';
import { packOf } from '$lib/model/data/ids';
import { asText } from '$lib/model/data/json';
import { templateParts } from '$lib/model/description/describe';
import { priorityShare } from '$lib/model/description/odds';
import { templateFor } from '$lib/model/description/templates';
import type { Cursor, Slot } from '$lib/model/editing/cursor';
import { Formula } from '$lib/model/resolve/entity';
import { hasId, isBuiltIn, isDeclaredBy, isOf, isSingle } from '$lib/model/schema/field';
import { ROOT_CLASS } from '$lib/model/schema/schema';
import { sentenceOf } from './field-sentences';
import { largeEditorFor } from './large-editors';
import { leads } from './pace';
import { inlineSelection, isIdle, wordedSentence } from './sentence-words';
import { isSetByDesigner } from './slots/sources';
import { fieldStepLayout, fittedSlot } from './step-layout';

function isBulky({ field }: Slot): boolean {
  const isLarge = field.type === 'object' || field.type === 'json' || field.multiline || field.gives === 'condition';
  return field.computed === undefined && (isLarge || !isSingle(field));
}

/** Whether all there is to show is a small Add button. Other maps list a key before it has a value. */
function isBare({ field, shape, items, entries }: Slot): boolean {
  if (shape === 'map') return !!FIELD_TYPES[field.type].numeric && !entries.length;
  return shape === 'list' && field.type !== 'object' && !items.length;
}

export function widthOf(at: Slot): 'wide' | 'double' | undefined {
  if (sentenceOf(at) || largeEditorFor(at) || (isBulky(at) && !isBare(at))) return 'wide';
  return at.value instanceof Formula && at.value.text.length > 12 ? 'double' : undefined;
}

const rank = (at: Slot) => (at.field.type === 'object' ? 2 : Number(isBulky(at) || !!sentenceOf(at)));

/**
 * A record's fields, in three parts. Built-in ones are grouped by size. A designer's keep their
 * order, but the bulky ones wait until after the effects, which are what a spell is about.
 */
export function formParts(slots: Slot[]): { facts: Slot[]; lists: Slot[]; rest: Slot[] } {
  const builtIn = slots
    .filter(({ field }) => isBuiltIn(field))
    .sort((a, b) => rank(a) - rank(b) || Number(leads(b)) - Number(leads(a)));
  const lists = builtIn.filter(({ field }) => field.type === 'object' && field.list);
  const own = slots.filter(({ field }) => !isBuiltIn(field));
  const rest = lists.length ? own.filter((at) => rank(at) > 0 || at.field.advanced) : [];
  const [small, large] = [
    builtIn.filter((at) => rank(at) === 0),
    builtIn.filter((at) => rank(at) > 0 && !lists.includes(at))
  ];
  return { facts: [...small, ...own.filter((at) => !rest.includes(at)), ...large], lists, rest };
}

export const isCommon = ({ field }: Slot): boolean => field.owner === ROOT_CLASS;

/** A grid's size and fill are set in the painter. */
const isInPainter = ({ field }: Slot) => isDeclaredBy(field, 'core:Grid') && !field.list;

/** How an owned object is laid out as a block. */
export interface BlockLayout {
  /** Words and controls, in reading order. Empty if it has no sentence. */
  sentence: (string | Slot)[];
  /** Shown under the sentence. */
  body: Slot[];
  /** Folded away, unless they are set. */
  options: Slot[];
}

function templateOf(cursor: Cursor): string | undefined {
  const { cls } = cursor.entity;
  const own = asText(cls.raw.sentence);
  if (own || packOf(cls.id) === 'core' || !cls.is('core:Group')) return templateFor(cursor, 'sentence');
  const parameters = [...cls.fields.values()].filter(
    (field) => !isBuiltIn(field) && isSingle(field) && field.type !== 'object'
  );
  const words = (text: string) => text.replace(/[{}]/g, '');
  return `${words(cls.name)}${parameters.map(({ id, name }, index) => `${index ? ' and' : ' with'} ${words(name).toLowerCase()} {${id}}`).join('')} on {to}`;
}

export function blockLayout(cursor: Cursor): BlockLayout {
  if (cursor.entity.cls.is('core:FieldStep')) return fieldStepLayout(cursor);
  const template = templateOf(cursor);
  const plain = templateParts(template ?? '').flatMap((part, index): (string | Slot)[] => {
    const at = index % 2 ? cursor.slot(part) : undefined;
    return at ? [fittedSlot(at)] : part.trim() ? [part.trim()] : [];
  });
  const sentence = wordedSentence(cursor, plain);
  const selecting = inlineSelection(cursor)?.slots.filter((at) => hasId(at.field, 'by', 'where', 'within', 'around'));
  const rest = [...(selecting ?? []), ...cursor.slots].filter(
    (at) =>
      !isInPainter(at) &&
      !isIdle(at) &&
      !sentence.some((part) => typeof part !== 'string' && part.field.id === at.field.id)
  );
  const isBody = (at: Slot) => {
    if (isCommon(at) || at.field.advanced) return false;
    // What a designer's effect is made of belongs to its class, not to each use.
    if (template && at.field.type === 'object')
      return !(at.source.kind === 'class' && isSetByDesigner(at) && at.source.record !== cursor.subject.id);
    return !template || !isBuiltIn(at.field);
  };
  const options = rest.filter((at) => !isBody(at));
  return {
    sentence,
    body: rest.filter(isBody),
    options: [...options.filter((at) => !isCommon(at)), ...options.filter(isCommon)]
  };
}

/** A block's only list of effects needs no heading, unless it is not plain from the sentence what it holds. */
export const needsHeading = ({ field }: Slot, branches: Slot[]): boolean =>
  branches.length > 1 || isOf(field, 'core:Priority') || isDeclaredBy(field, 'core:FieldStep');

/** The chance of one outcome of a random pick, one branch or one priority entry, if all the weights are known beforehand. */
export function shareOf({ cursor, field, list, object, index = 0 }: Slot): number | undefined {
  if (isOf(field, 'core:Priority')) return object && priorityShare(list, object.entity);
  if (!isOf(field, 'core:Option', 'core:Branch')) return undefined;
  const generator = isOf(field, 'core:Branch') ? cursor.setting.generator : undefined;
  const weights = list.items.map(({ object }) =>
    generator && object
      ? defaultWeight(cursor.world, generator, object.entity)
      : (object?.entity.number('weight') ?? NaN)
  );
  const share = weights[index] / weights.reduce((sum, weight) => sum + weight, 0);
  return Number.isFinite(share) ? share : undefined;
}
