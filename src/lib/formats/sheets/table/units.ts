import { tidy } from '../../../formula/rounding';
import { asciiForm, cellNumber, type DecimalMark } from '../../../model/data/numbers';

/** For each kind of measure: a unit's symbol, its size, and its other spellings. */
const KINDS: Record<string, [string, number, string?][]> = {
  time: [
    ['ms', 0.001, 'msec millisecond'],
    ['s', 1, 'sec second'],
    ['min', 60, 'minute'],
    ['h', 3600, 'hr hour'],
    ['days', 86400, 'd day'],
    ['weeks', 604800, 'week']
  ],
  weight: [
    ['mg', 0.001, 'milligram'],
    ['g', 1, 'gram'],
    ['kg', 1000, 'kilo kilogram'],
    ['t', 1e6, 'tonne'],
    ['oz', 28.349523125, 'ounce'],
    ['lb', 453.59237, 'pound']
  ],
  length: [
    ['mm', 0.001, 'millimetre millimeter'],
    ['cm', 0.01, 'centimetre centimeter'],
    ['m', 1, 'metre meter'],
    ['km', 1000, 'kilometre kilometer'],
    ['in', 0.0254, 'inch inches " ″'],
    ['ft', 0.3048, "foot feet ' ′"],
    ['yd', 0.9144, 'yard'],
    ['mi', 1609.344, 'mile']
  ],
  volume: [
    ['ml', 1, 'millilitre milliliter'],
    ['L', 1000, 'l litre liter']
  ],
  coins: [
    ['cp', 1],
    ['sp', 10],
    ['gp', 100],
    ['pp', 1000]
  ]
};

const UNITS = new Map(
  Object.entries(KINDS).flatMap(([kind, units]) =>
    units.flatMap(([symbol, size, others = symbol]) =>
      [symbol, ...others.split(' ')].map((word) => [word, { kind, symbol, size }] as const)
    )
  )
);

/** A single letter keeps its case: "5 G" is gold, not grams. */
function known(word: string) {
  const lower = word.length > 1 ? word.toLowerCase() : word;
  return UNITS.get(lower) ?? (lower.length > 2 ? UNITS.get(lower.replace(/s$/, '')) : undefined);
}

/** A unit that is not known is a kind of its own, so "1 turn" goes with "3 turns" and nothing else. */
export const kindOfUnit = (word: string): string =>
  known(word)?.kind ?? `of ${word.toLowerCase().replace(/(?<=..)s$/, '')}`;

export const unitSymbol = (word: string): string => known(word)?.symbol ?? word;

export const unitSize = (word: string): number => known(word)?.size ?? 1;

/** The units that this one can be converted to, itself included. */
export const unitsLike = (word: string): string[] => KINDS[kindOfUnit(word)]?.map(([symbol]) => symbol) ?? [word];

/** The unit in "Weight (kg)". */
export function headerUnit(header: string): string | undefined {
  const word = /[([]\s*([^\s()[\]]+?)\.?\s*[)\]]$/.exec(header)?.[1] ?? '';
  return word === '%' ? word : known(word)?.symbol;
}

export interface Term {
  amount: number;
  unit: string;
}

export interface Notation {
  decimal: DecimalMark;
  /** Whether "5m" is minutes. */
  isTime?: boolean;
  /** Whether "1:30" is hours and minutes. */
  hours?: boolean;
}

export const CLOCK = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?$/;
const TERM = /([-+]?(?:\d(?:[\d.,]| (?=\d{3}))*|[.,]\d+)) ?([\p{L}°][\p{L}/²³]{0,11}|[%$€£¥'"′″])\.? ?/uy;

function clockTerms([, first, second, third, fraction = '']: string[], hours = false): Term[] {
  const units = third || hours ? ['h', 'min', 's'] : ['min', 's'];
  const figures = third ? [first, second, third] : [first, second];
  figures[figures.length - 1] += fraction.replace(',', '.');
  return figures.map((figure, at) => ({ amount: Number(figure), unit: units[at] }));
}

/** The figures and units of "2 kg", "$5", "1h 30m" or "1:30". Nothing for a bare number, or any other text. */
export function termsOf(cell: unknown, { decimal, isTime, hours }: Notation): Term[] | undefined {
  if (typeof cell !== 'string' || cell.length > 60) return undefined;
  const text = asciiForm(cell).replace(/^([-+]?)([$€£¥]) ?(.+)/, '$1$3$2');
  const clock = CLOCK.exec(text);
  if (clock) return clockTerms(clock, hours);
  const terms: Term[] = [];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length;) {
    const [, figure, unit] = TERM.exec(text) ?? [];
    const amount = cellNumber(figure, decimal);
    if (amount === undefined || /^(st|nd|rd|th|am|pm)$/i.test(unit)) return undefined;
    terms.push({ amount, unit });
  }
  if (isTime || terms.some(({ unit }) => kindOfUnit(unit) === 'time'))
    for (const term of terms) if (term.unit === 'm') term.unit = 'min';
  // Several terms are one amount only if each unit is smaller than the last: "5 ft 10 in", but not "5 ft -10 ft".
  const follows = ({ amount, unit }: Term, at: number) =>
    amount >= 0 && kindOfUnit(unit) === kindOfUnit(terms[0].unit) && unitSize(unit) < unitSize(terms[at].unit);
  return terms.length && terms.slice(1).every(follows) ? terms : undefined;
}

/** A cell in this unit, which a bare number is taken to be in already. Nothing if it cannot be converted. */
export function amountIn(unit: string, cell: unknown, { decimal, hours }: Notation): number | undefined {
  const terms = termsOf(cell, { decimal, hours, isTime: kindOfUnit(unit) === 'time' });
  if (!terms) return cellNumber(cell, decimal);
  if (kindOfUnit(terms[0].unit) !== kindOfUnit(unit)) return undefined;
  const total = terms.reduce((sum, term) => sum + Math.abs(term.amount) * unitSize(term.unit), 0);
  return tidy((terms[0].amount < 0 ? -total : total) / unitSize(unit));
}
