import type { Slot } from '$lib/model/editing/cursor';
import { isList, isMap } from '$lib/model/resolve/entity';
import { packOf } from '$lib/model/data/ids';
import { asObject } from '$lib/model/data/json';
import { isAdjustment } from '$lib/model/resolve/merge';

import { nameOfPack } from '$lib/model/change/project';
import { linkTo } from '../../../state/links';

export interface SourceNote {
  text: string;
  href?: string;
}

/** Whether the value shown is not this record's own. */
export const isInherited = ({ source }: Slot): boolean =>
  source.kind === 'base' || source.kind === 'class' || source.kind === 'pack';

/** Whether it holds something that a designer put there, as opposed to nothing or a built-in default. */
export function isSetByDesigner(at: Slot): boolean {
  const { value, source } = at;
  if (value === undefined || (isList(value) && !value.length) || (isMap(value) && !value.size)) return false;
  return source.kind !== 'class' || packOf(source.record) !== 'core';
}

function adjustment(at: Slot): string {
  const { $add: add, $multiply: factor } = asObject(at.written);
  const base = typeof at.inherited === 'number' ? String(at.inherited) : 'inherited';
  if (typeof add !== 'number' && typeof factor !== 'number') return 'partly changed';
  const sum = typeof add === 'number' ? `${base} ${add < 0 ? '−' : '+'} ${Math.abs(add)}` : base;
  return typeof factor === 'number' ? `${/\s/.test(sum) ? `(${sum})` : sum} × ${factor}` : sum;
}

/** Where a value comes from, or how it differs from what it would inherit. */
export function sourceNote(at: Slot): SourceNote | undefined {
  const { source, cursor } = at;
  const { world } = cursor;
  switch (source.kind) {
    case 'computed':
      return { text: 'computed', href: linkTo(at.field.owner, 'classes') };
    case 'base':
      return { text: `from ${world.nameOf(source.record)}`, href: linkTo(source.record) };
    case 'class':
      if (packOf(source.record) === 'core') return { text: 'default' };
      return { text: `${world.schema.className(source.record)} default`, href: linkTo(source.record, 'classes') };
    case 'pack':
      return { text: source.pack === 'core' ? 'built in' : `from ${nameOfPack(world.project, source.pack)}` };
    case 'own': {
      const how = at.written === null ? 'cleared' : isAdjustment(at.written) ? adjustment(at) : undefined;
      if (at.pack === packOf(cursor.root.id)) return how ? { text: how } : undefined;
      return { text: `${how ?? ''} in ${nameOfPack(world.project, at.pack)}`.trim() };
    }
    case 'unset':
      return undefined;
  }
}
