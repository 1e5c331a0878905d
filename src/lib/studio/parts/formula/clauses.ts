import { FormulaError } from '$lib/formula/syntax';
import type { Type } from '$lib/formula/term';
import { localId } from '$lib/model/data/ids';
import { takesOperand, type Clause, type Test } from '$lib/model/scope/conditions';
import type { Vocabulary, Word } from '$lib/model/scope/vocabulary';
import type { Choice } from '../../ui/choices';
import { enumChoices, recordChoices } from '../records/record-choices';

/** The subject of a row that is typed as a formula. */
export const FREE_TEXT = '(formula)';

const TAG_TESTS: Test[] = ['has', 'lacks'];
const ITEM_TESTS: Test[] = ['carries', 'misses'];

const TESTS: Record<Type['kind'], Test[]> = {
  number: ['>', '>=', '<', '<=', '==', '!='],
  boolean: ['yes', 'no'],
  text: ['==', '!='],
  thing: ['==', '!=', ...TAG_TESTS],
  unit: [...TAG_TESTS, ...ITEM_TESTS],
  list: ['includes', 'omits']
};

export function testsFor({ type, optional, text }: Word): Test[] {
  const tests = text === 'self' && type.kind === 'thing' ? TAG_TESTS : TESTS[type.kind];
  return optional ? [...tests, 'set', 'unset'] : tests;
}

/** The word that a row is about. An expression that is not in the list stands for itself. */
export function subjectOf(vocabulary: Vocabulary, words: Word[], { subject }: Clause): Word | undefined {
  const known = words.find(({ text }) => text === subject);
  if (known || !subject) return known;
  const term = vocabulary.checkPart(subject);
  return { text: subject, label: subject, type: term instanceof FormulaError ? { kind: 'number' } : term.type };
}

export function subjectChoices(words: Word[]): Choice[] {
  return [
    ...words.map(({ text, label }) => ({ value: text, label })),
    { value: FREE_TEXT, label: 'A formula of my own' }
  ];
}

/** What a row's right side can be, if that is a choice rather than something typed. */
export function operandChoices({ world, pack }: Vocabulary, word: Word | undefined, test: Test): Choice[] | undefined {
  const records = (of: string, group?: string) =>
    recordChoices(world, of, (id) => world.reaches(pack, id)).map((choice) => ({
      ...choice,
      group,
      value: `@${localId(choice.value, pack)}`
    }));
  if (ITEM_TESTS.includes(test)) return records('core:Item');
  if (TAG_TESTS.includes(test)) {
    return word?.type.kind === 'unit'
      ? [...records('core:Status', 'Statuses'), ...records('core:Tag', 'Tags')]
      : records('core:Tag');
  }
  const type = word?.type.kind === 'list' ? word.type.item : word?.type;
  if (type?.kind === 'thing') return records(type.of);
  if (type?.kind === 'text' && type.enum)
    return enumChoices(world, type.enum).map((choice) => ({ ...choice, value: `'${choice.value}'` }));
  return undefined;
}

export const comparesText = (word: Word | undefined): boolean =>
  (word?.type.kind === 'list' ? word.type.item : word?.type)?.kind === 'text';

export const quote = (text: string): string => (text.includes("'") ? `"${text.replaceAll('"', '')}"` : `'${text}'`);

/** The text inside quotes, or nothing if this is not just quoted text. */
export const unquote = (operand: string): string | undefined =>
  operand ? /^(?:'([^']*)'|"([^"]*)")$/.exec(operand)?.slice(1).join('') : '';

export function withTest(clause: Clause, test: Test): Clause {
  const family = (each: Test) => [TAG_TESTS, ITEM_TESTS].find((tests) => tests.includes(each)) ?? takesOperand(each);
  return { ...clause, test, operand: family(test) === family(clause.test) ? clause.operand : '' };
}

export function withSubject(clause: Clause, before: Word | undefined, word: Word): Clause {
  const isAlike = JSON.stringify({ ...before?.type, who: '' }) === JSON.stringify({ ...word.type, who: '' });
  return isAlike && testsFor(word).includes(clause.test)
    ? { ...clause, subject: word.text }
    : { subject: word.text, test: testsFor(word)[0], operand: '' };
}
