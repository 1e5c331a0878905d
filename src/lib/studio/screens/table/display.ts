import { asText } from '$lib/model/data/json';
import { briefWords } from '$lib/model/description/part-words';
import type { World } from '$lib/model/resolve/world';
import { cellSlot, isNumeric, type Column } from '$lib/model/sheet/columns';
import { formatNumber, shorten } from '$lib/model/wording/words';
import { isInherited, sourceNote } from '../../parts/form/slots/sources';
import { lookOfId } from '../../parts/records/looks';
import { safeColor, type Look } from '../../ui/look';

export interface Display extends Look {
  text: string;
  /** `absent` is a field that this record's class does not have. */
  kind: 'own' | 'inherited' | 'computed' | 'absent';
  note?: string;
}

/** In pixels, until the designer drags its edge. */
export function usualWidth(column: Column): number {
  const { id, name, field } = column;
  if (id === 'name') return 210;
  if (field?.type === 'object' || field?.multiline || (field?.list && id !== 'tags')) return 280;
  const title = (name.length + (field?.unit ? field.unit.length + 1 : 0)) * 7.5 + 46;
  return Math.max(isNumeric(column) ? 92 : 130, Math.min(title, 200));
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
  const text = typeof value === 'number' ? formatNumber(value) : briefWords(at);
  const looks: Partial<Record<typeof field.type, () => Look>> = {
    ref: () => lookOfId(world, single),
    enum: () => ({ color: safeColor(world.schema.enumValue(field.of, single)?.color) }),
    color: () => ({ color: safeColor(single) }),
    image: () => ({ icon: single })
  };
  return { ...(single ? looks[field.type]?.() : {}), text: shorten(text, 200), kind, note: sourceNote(at)?.text };
}
