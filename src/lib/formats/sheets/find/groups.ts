import { cellText, folded, isBlank } from '../table/cells';
import type { Box } from '../table/outline';
import type { Cell, DataRow } from '../table/plan';

/** Headers that mean nothing without their group. */
const FRAGMENT = /^(min(imum)?|max(imum)?|base|growth|from|to|[xyz]|\d+)\.?$/;

/** Groups that change what their headers mean: HP under Cost is not health. */
const QUALIFIER = /^(costs?|resist\w*|growth|per level|require\w+)$/;

/**
 * The group of each column, from the row above the header. A label reaches as far as its merge, or else to the next
 * label or blank header.
 */
export function columnGroups(above: DataRow, header: DataRow, merges: Box[]): string[] {
  const level = merges.filter(({ top, bottom }) => top <= above.index && above.index <= bottom);
  let [group, end] = ['', 0];
  return header.cells.map((cell, at) => {
    if (!isBlank(above.cells[at])) {
      group = cellText(above.cells[at]);
      end = level.find(({ left }) => left === at)?.right ?? (level.length ? at : Infinity);
    } else if (at > end || isBlank(cell)) group = '';
    return folded(group) === folded(cell) ? '' : group;
  });
}

/** "Mounted Attack", where a header alone would not tell its column apart, and in a group of mostly such columns. */
export function joinedHeaders({ cells }: DataRow, groups: string[]): Cell[] {
  const labels = cells.map(folded);
  const isUnclear = labels.map((label, at) => {
    const group = folded(groups[at]);
    const isQualified = QUALIFIER.test(group) && !label.includes(group.slice(0, 3));
    return isQualified || FRAGMENT.test(label) || labels.indexOf(label) !== labels.lastIndexOf(label);
  });
  const joined = [...new Set(groups)].filter((group) => {
    const columns = isUnclear.filter((_, at) => groups[at] === group);
    return columns.filter(Boolean).length * 2 >= columns.length;
  });
  return cells.map((cell, at) =>
    groups[at] && (isUnclear[at] || isBlank(cell) || joined.includes(groups[at]))
      ? `${groups[at]} ${cellText(cell)}`.trim()
      : cell
  );
}
