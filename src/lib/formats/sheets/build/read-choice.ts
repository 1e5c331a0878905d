import { humanise, idFromName, isId, packOf } from '../../../model/data/ids';
import { asArray, asObject, compact } from '../../../model/data/json';
import type { Draft } from '../../../model/editing/draft';
import { columnCells } from '../guess/guess-column';
import { isShortName } from '../guess/guess-list';
import { cellText, choiceKey } from '../table/cells';
import { itemsOf } from '../table/lists';
import type { Cell } from '../table/plan';
import { isUndecided } from '../table/values';
import type { CellReader, FieldSource } from './field-source';

/** Each word's commonest spelling. Of two as common, the one in lower case. */
function spellings(cells: Cell[], note: FieldSource['note']): Map<string, string> {
  const counts = new Map<string, number>();
  for (const text of cells.map(cellText)) counts.set(text, (counts.get(text) ?? 0) + 1);
  const weight = (text: string) => (counts.get(text) ?? 0) + (text === choiceKey(text) ? 0.5 : 0);
  const best = new Map<string, string>();
  for (const text of counts.keys()) {
    const rival = best.get(choiceKey(text));
    if (rival === undefined || weight(text) > weight(rival)) best.set(choiceKey(text), text);
  }
  for (const text of counts.keys()) {
    const chosen = best.get(choiceKey(text));
    if (chosen !== text) note(`"${text}" was read as "${chosen}".`);
  }
  return best;
}

/** Matches a choice by id or name, in any letter case. The pack's own enum gains the choices that it lacks. */
export function choiceReader(
  enumId: string,
  { draft, pack, column, rows, at, note, words, place }: FieldSource
): CellReader {
  const raw = draft.get('enums', enumId);
  const values = asArray(raw?.values).map(asObject);
  const ids = new Set(values.map(({ id }) => String(id)));
  const known = new Map([
    ...values.map(({ id, name }) => [choiceKey(name ?? humanise(String(id))), String(id)] as const),
    ...[...ids].map((id) => [choiceKey(id), id] as const)
  ]);
  const items = columnCells(rows, at).flatMap((cell) => itemsOf(cell, column));
  const meant = items.some(isShortName) ? items.filter((item) => !isUndecided(item)) : items;
  const added = [...spellings(meant, note)].flatMap(([key, text]) => {
    const [owner, earlier] = words.get(`${place}/${key}`)?.split('/') ?? [];
    if (owner === enumId && ids.has(earlier)) known.set(key, earlier);
    if (known.has(key) || packOf(enumId) !== pack) return [];
    const id = isId(text) && !ids.has(text) ? text : idFromName(text, (each) => ids.has(each));
    ids.add(id);
    known.set(key, id);
    return [compact({ id, name: id === text ? undefined : text })];
  });
  if (raw && added.length) draft.set('enums', enumId, { ...raw, values: [...asArray(raw.values), ...added] });
  return (cell) => {
    const id = known.get(choiceKey(cell));
    if (id !== undefined) words.set(`${place}/${choiceKey(cell)}`, `${enumId}/${id}`);
    return id;
  };
}

/** Makes a function that creates the tag of a name, once. `rowIds` are kept free for the rows that will have them. */
export function tagMaker(draft: Draft, pack: string, rowIds: Set<string>): (cell: Cell) => string | undefined {
  const made = new Map<string, string>();
  const isTaken = (id: string) => rowIds.has(`${pack}:${id}`) || !!draft.read(pack, 'instances', id);
  return (cell) => {
    const name = cellText(cell).replace(/^#/, '');
    if (typeof cell === 'object' || !/[\p{L}\p{N}]/u.test(name) || isUndecided(cell)) return undefined;
    if (!made.has(choiceKey(name))) {
      const plain = idFromName(name, () => false);
      const id = isTaken(plain) ? idFromName(`${name} tag`, isTaken) : plain;
      draft.write(pack, 'instances', id, { $class: 'core:Tag', name });
      made.set(choiceKey(name), `${pack}:${id}`);
    }
    return made.get(choiceKey(name));
  };
}
