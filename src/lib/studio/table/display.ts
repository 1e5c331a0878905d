import { slotWords } from '$lib/model/describe';
import { capitalise } from '$lib/model/ids';
import { asText } from '$lib/model/json';
import { cellSlot, type Column } from '$lib/model/sheet/columns';
import { formatNumber, shorten, valueText } from '$lib/model/words';
import type { World } from '$lib/model/world';
import { isInherited, sourceNote } from '../form/sources';
import { lookOfId, safeColor, type Look } from '../ui/look';

export interface Display extends Look {
  text: string;
  /** `absent` is a field that this record's class does not have. */
  kind: 'own' | 'inherited' | 'computed' | 'absent';
  note?: string;
}

/** How a cell looks. */
export function displayOf(world: World, id: string, column: Column): Display {
  const at = cellSlot(world, id, column);
  if (!at)
    return column.field ? { text: '', kind: 'absent' } : { text: world.instance(id)?.cls.name ?? '', kind: 'own' };
  const { field, value } = at;
  if (column.id === 'name') return { ...lookOfId(world, id), text: world.nameOf(id), kind: 'own' };
  const kind = field.computed !== undefined ? 'computed' : isInherited(at) ? 'inherited' : 'own';
  const single = asText(value);
  const isParts =
    field.type === 'object' &&
    at.shape !== 'map' &&
    value !== undefined &&
    (at.shape === 'single' || at.items.length > 0);
  const text =
    typeof value === 'number'
      ? formatNumber(value)
      : isParts
        ? capitalise(slotWords(at))
        : valueText(world, field, value);
  const looks: Partial<Record<typeof field.type, () => Look>> = {
    ref: () => lookOfId(world, single),
    enum: () => ({ color: safeColor(world.schema.enumValue(field.of, single)?.color) }),
    color: () => ({ color: safeColor(single) }),
    image: () => ({ icon: single })
  };
  return { ...(single ? looks[field.type]?.() : {}), text: shorten(text, 200), kind, note: sourceNote(at)?.text };
}
