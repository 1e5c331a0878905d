import { idFromName } from '../../../model/data/ids';
import { asArray, asObject, asText, isObject, own, withKey } from '../../../model/data/json';
import type { Json, JsonObject, Path } from '../../../model/data/json';
import type { ColumnLayout, PartLayout, RecordLayout, SheetLayout } from './layout';

export interface CellEdit {
  /** The column's position in the layout. */
  at: number;
  /** Undefined if the cell was emptied. */
  value: Json | undefined;
}

const jsonAt = (root: Json | undefined, path: Path) =>
  path.reduce<Json | undefined>(
    (json, step) => (Array.isArray(json) ? json[Number(step)] : own(asObject(json), String(step))),
    root
  );

/** A copy with one value set or removed. What a removal leaves empty goes too, but for the first `kept` steps. */
function withValue(
  root: Json | undefined,
  [step, ...rest]: Path,
  value: Json | undefined,
  kept: number
): Json | undefined {
  if (step === undefined) return value;
  const inner = withValue(jsonAt(root, [step]), rest, value, kept - 1);
  if (typeof step === 'number') {
    const items = asArray(root);
    return inner === undefined ? items.toSpliced(step, 1) : items.toSpliced(step, 1, inner);
  }
  const isEmptied = value === undefined && kept <= 0 && !Object.keys(inner ?? {}).length;
  return withKey(asObject(root), step, isEmptied ? undefined : inner);
}

/** Later items first, and a part before the one that holds it, so that removing one moves none of the others. */
function lastFirst(a: Path, b: Path): number {
  const at = a.findIndex((step, index) => step !== b[index]);
  if (at < 0 || at >= b.length) return b.length - a.length;
  return String(b[at]).localeCompare(String(a[at]), 'en', { numeric: true });
}

/** The record with these cells changed. `leaveOut` is told of each that cannot be. */
export function editRecord(
  { columns, defaults }: SheetLayout,
  { record: exported, parts: exportedParts, cells, paths }: RecordLayout,
  edits: CellEdit[],
  leaveOut: (column: ColumnLayout, why: string) => void
): JsonObject {
  let record = exported;
  const parts = new Map(Object.entries(exportedParts));
  const set = (path: Path, value: Json | undefined, kept = path.length - 1) =>
    (record = asObject(withValue(record, path, value, kept)));

  function add({ key, field, blank }: PartLayout): Path | undefined {
    if (!blank) return undefined;
    const written = own(record, field);
    const inherits = isObject(written) || (written === undefined && ('$base' in record || defaults.includes(field)));
    const list = inherits ? [field, '$append'] : [field];
    const taken = [...parts.values()].flatMap((path) => [asObject(jsonAt(record, path)).$id, path.at(-1)]);
    const path = [...list, asArray(jsonAt(record, list)).length];
    set(path, { ...blank, $id: idFromName(asText(blank.$id) ?? field, (id) => taken.includes(id)) });
    parts.set(key, path);
    return path;
  }

  const pathOf = (at: number, start: Path) => [...start, ...(paths?.[at] ?? columns[at].path)];
  const isInherited = (start: Path) => start.at(-2) === '$edit';

  /** A part goes if its main cell is emptied, or all of its cells. Emptying a variant's own value only inherits again. */
  function isRemoved(key: string, start: Path): boolean {
    const ofPart = (at: number) => columns[at].part?.key === key;
    const emptied = edits.filter(({ at, value }) => ofPart(at) && value === undefined).map(({ at }) => at);
    const isWritten = (at: number) => jsonAt(exported, pathOf(at, start)) !== undefined;
    if (emptied.some((at) => columns[at].isMain && !(isInherited(start) && isWritten(at)))) return true;
    if (
      !emptied.length ||
      !columns[emptied[0]].part?.blank ||
      edits.some(({ at, value }) => ofPart(at) && value !== undefined)
    )
      return false;
    const filled = Object.keys(cells).map(Number).filter(ofPart);
    if (isInherited(start)) return filled.every((at) => emptied.includes(at)) && !filled.every(isWritten);
    return filled.filter(isWritten).every((at) => emptied.includes(at)) && emptied.some(isWritten);
  }

  const removed = new Map([...parts].filter(([key, start]) => isRemoved(key, start)));
  // The base comes first, since it decides how a part is added.
  const isBase = ({ at }: CellEdit) => Number(columns[at].path[0] === '$base');
  for (const { at, value } of edits.toSorted((a, b) => isBase(b) - isBase(a))) {
    const column = columns[at];
    const { part } = column;
    if (part && removed.has(part.key)) continue;
    const start = part ? (parts.get(part.key) ?? add(part)) : [];
    if (!start) leaveOut(column, `this row has no ${part?.name}, and one can only be added in the studio`);
    else if (value === undefined && jsonAt(record, pathOf(at, start)) === undefined)
      leaveOut(column, 'the value is inherited, so emptying it changes nothing. Write null to clear it');
    else if (isInherited(start)) set(pathOf(at, start), value, start.length - 3);
    // An empty map says nothing, but an empty part does: `rounds: {}` still makes a game of rounds.
    else set(pathOf(at, start), value, start.length + column.path.length - (column.isEntry ? 2 : 1));
  }
  for (const start of [...removed.values()].sort(lastFirst)) {
    set(start, undefined, start.length - (isInherited(start) || start.at(-2) === '$append' ? 3 : 1));
    const list = [...start.slice(0, -2), '$remove'];
    if (isInherited(start)) set(list, [...asArray(jsonAt(record, list)), start[start.length - 1]]);
  }
  return record;
}
