import { isObject, own } from '../../model/data/json';
import { plural } from '../../model/wording/words';
import { cellText, isBlank, isPlaceholder } from './table/cells';
import { asPart, countsOf, listItems } from './table/lists';
import type { Cell, ColumnPlan } from './table/plan';

type Marker = (cell: Cell) => { becomes?: string; why?: string };

/** Marks a list, counts or a part by the values inside it. Nothing for a column of single values. */
export function itemsMarker(column: ColumnPlan, markerFor: (column: ColumnPlan) => Marker): Marker | undefined {
  const { type, item = 'text', parts = [] } = column;
  if (type === 'part') {
    const inner = parts.map((part) => ({ key: part.header, mark: markerFor({ ...part, field: '' }) }));
    return (cell) => {
      if (isPlaceholder(cell)) return { becomes: 'unset' };
      const object = asPart(cell, column);
      const faults = inner.map(({ key, mark }) => {
        const value = own(object, key) ?? null;
        const why = isBlank(value) ? undefined : mark(value).why;
        return why && `${key}: ${why}`;
      });
      return { why: faults.find(Boolean) };
    };
  }
  if (type !== 'list' && type !== 'counts' && type !== 'tags') return undefined;
  const mark = markerFor({ ...column, type: type === 'tags' ? 'text' : item });
  return (cell) => {
    if (isPlaceholder(cell)) return { becomes: 'unset' };
    const items: [Cell, number?][] | undefined =
      type === 'counts' ? countsOf(cell) : listItems(cell, column).map((each) => [each]);
    if (!items) return isObject(cell) ? {} : { why: `“${cellText(cell)}” is not names with counts, each name once.` };
    const marks = items.map(([each]) => mark(each));
    const why = marks.find((each) => each.why)?.why;
    if (why || item === 'part') return why ? { why } : { becomes: plural(items.length, 'part') };
    const words = items.map(([each, count], at) => {
      const text = marks[at].becomes ?? cellText(each);
      return count === undefined ? text : `${text} ×${count}`;
    });
    const becomes = words.join(' · ');
    return { becomes: becomes === cellText(cell) ? undefined : becomes };
  };
}
