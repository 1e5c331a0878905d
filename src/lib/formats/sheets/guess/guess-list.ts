import { groupBy } from '../../../model/change/change';
import { isObject } from '../../../model/data/json';
import { isNumber } from '../../../model/data/numbers';
import { cellText, choiceKey } from '../table/cells';
import { counted, countsOf, listItems, textKey } from '../table/lists';
import type { Cell, ColumnType } from '../table/plan';
import { areFew, guessValue, type Clues, type Guess } from './guess-value';

// Guesses for columns with several values to a cell.

const MOST_CHOICES = 200;
const MOST_PART_FIELDS = 200;
const PROSE_HEADER = /desc|note|comment|text|flavou?r|lore|summary|tooltip|quote|address|title|name$/i;
const JOINING_WORD = /^(and|or|but|then|so|which|who|if|when|while|with|it|its|the|an?|you|your|not|inc|jr)(\s|$)/i;

/** Whether it could be the name of something, as opposed to a piece of a sentence. */
export function isShortName(item: Cell): boolean {
  if (typeof item !== 'string' || item.length > 40 || !/\p{L}/u.test(item)) return false;
  return !/[.!?。！？](\s|$)|[/\\].*[/\\.]/.test(item) && item.trim().split(/\s+/).length <= 3;
}

const distinct = (items: Cell[]) => new Set(items.map(choiceKey)).size;

/** Whether text that splits into these items is lists. Prose, "Smith, John" and "Salem, OR" are not. */
function areLists(cells: Cell[], lists: Cell[][]): boolean {
  const several = lists.filter((items) => items.length > 1);
  const isProse = (items: Cell[]) =>
    items.some((item, at) => !isShortName(item) || (at && JOINING_WORD.test(cellText(item))));
  if (!areFew(lists.filter(isProse).length, lists.length) || several.every(isProse)) return false;
  if (cells.every((cell) => !/[,，\n]/.test(cellText(cell)))) return true;
  const firsts = new Set(lists.map(([first]) => choiceKey(first ?? '')));
  if (lists.every((items) => items.length === 2 && !firsts.has(choiceKey(items[1])))) return false;
  const different = [...new Map(lists.map((items) => [items.map(choiceKey).join(), items])).values()];
  const uses = groupBy(different.flat(), choiceKey);
  const sharing = several.filter((items) => items.some((item) => (uses.get(choiceKey(item))?.length ?? 0) > 1));
  return sharing.length * 2 >= several.length;
}

function wordType(items: Cell[]): ColumnType {
  const count = distinct(items);
  const recurs = count < items.length || count <= 24;
  return count && count <= MOST_CHOICES && recurs && items.every(isShortName) ? 'enum' : 'text';
}

function guessCounts(values: Cell[], { decimal }: Clues): Guess | undefined {
  const all = values.map(countsOf);
  const names = all.flatMap((pairs) => pairs?.map(([name]) => name) ?? []);
  const items = values.flatMap((cell) => listItems(cell, { decimal }));
  const isCounted = items.filter(counted).length * 3 >= items.length && all.some((pairs) => pairs && pairs.length > 1);
  const fits = areFew(all.filter((pairs) => !pairs).length, all.length) && names.every(isShortName);
  return isCounted && fits ? { type: 'counts', item: 'enum', decimal } : undefined;
}

/** A list of numbers or dice in text, such as "10; 20; 30". */
export function guessNumberList(values: Cell[], clues: Clues): Guess | undefined {
  if (values.every(isNumber) || !values.some((cell) => /^[^a-ce-z]*[,;|]/i.test(cellText(cell)))) return undefined;
  const lists = values.map((cell) => listItems(cell, { item: 'number', decimal: clues.decimal }));
  // One mistyped "1,2,3" in a column of numbers is an odd cell, but "1;2" is no slip.
  const several = values.filter((cell, at) => lists[at].length > 1 && !isNumber(cell));
  if (!several.length || (several.length === 1 && values.length > 5 && !/[;|]|, /.test(cellText(several[0]))))
    return undefined;
  const guess = guessValue(lists.flat(), clues, true);
  return guess && { ...guess, type: 'list', item: guess.type };
}

/** A list of words in text, with or without counts. */
export function guessWordList(values: Cell[], clues: Clues): Guess | undefined {
  if (PROSE_HEADER.test(clues.header)) return undefined;
  const lists = values.map((cell) => listItems(cell, clues));
  if (lists.every((items) => items.length < 2)) return undefined;
  const counts = guessCounts(values, clues);
  if (counts || !areLists(values, lists)) return counts;
  return { type: 'list', item: wordType(lists.flat()), decimal: clues.decimal };
}

function guessParts(items: Cell[], { decimal }: Clues): Guess {
  const objects = items.filter(isObject);
  const keys = objects.flatMap((object) => Object.keys(object));
  const count = new Set(keys).size;
  // Objects of numbers that seldom share their keys, such as the costs of recipes, are counts.
  const isSparse = count > 12 && keys.length < objects.length * count * 0.2;
  if (isSparse && items.every((item) => isObject(item) && countsOf(item)))
    return { type: 'counts', item: 'enum', decimal };
  if (count > MOST_PART_FIELDS)
    return { type: 'json', decimal, doubt: `It is raw data, because its objects have ${count} different keys.` };
  const hasWords = items.every((item) => isObject(item) || typeof item === 'string');
  const shortFor = hasWords ? objects.map(textKey).find((key) => key !== undefined) : undefined;
  return { type: count ? 'part' : 'json', decimal, shortFor };
}

/** For a column in which some cells are JSON lists or objects. */
export function guessNested(values: Cell[], clues: Clues): Guess {
  const { decimal } = clues;
  if (!values.some(Array.isArray)) return guessParts(values, clues);
  const items = values.flatMap((cell) => listItems(cell, { whole: true, decimal }));
  const list = { type: 'list', whole: true, decimal } as const;
  if (items.some(Array.isArray)) {
    if (items.every((item) => Array.isArray(item) && counted(item)) && values.every(countsOf))
      return { type: 'counts', item: 'enum', decimal };
    if (!items.some(isObject))
      return { type: 'json', decimal, doubt: 'It is raw data, because it holds lists of lists.' };
  }
  if (items.some(isObject)) {
    const guess = guessParts(items, clues);
    return guess.type === 'json' ? guess : { ...list, item: 'part', shortFor: guess.shortFor };
  }
  const guess = items.length ? guessValue(items, clues, true) : undefined;
  return { ...guess, ...list, item: guess?.type ?? wordType(items) };
}
