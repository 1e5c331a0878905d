import { formatNumber } from '../../../model/wording/words';
import type { Damage } from './figures';
import { isolated, markup, type Content, type Markup } from './markup';

export interface Cell {
  content: Content;
  /** What it is sorted by, if not its text. */
  number?: number;
}

export interface Column {
  name: string;
  /** One for each row. */
  cells: (Cell | undefined)[];
  isProse?: boolean;
}

/** Tiny values keep their digits, which `formatNumber` would round to 0. */
export const numberText = (value: number): string =>
  Math.abs(value) < 1 ? String(Number(value.toPrecision(3))) : formatNumber(value);

export const numberCell = (number: number | undefined): Cell | undefined =>
  number === undefined ? undefined : { content: isolated(numberText(number)), number };

/** "21", or where dice fall "20.9 ± 0.2". The margin is rounded up, so that it is never understated. */
export function damageText({ mean, margin }: Damage): Markup {
  if (margin === undefined) return isolated(numberText(mean));
  return markup`<bdi>${mean.toFixed(1)} <small>± ${(Math.max(1, Math.ceil(margin * 10)) / 10).toFixed(1)}</small></bdi>`;
}

/** The first column heads the rows. */
export function table(columns: Column[], label: string, isSortable = false): Markup {
  const kinds = columns.map(({ cells, isProse }) => {
    const isNumeric = cells.some((cell) => cell?.number !== undefined);
    return (isProse || isNumeric) && markup` class="${isProse ? 'prose' : 'number'}"`;
  });
  const heads = columns.map(({ name }, at) => {
    const text = isSortable ? markup`<button type="button">${isolated(name)}</button>` : isolated(name);
    return markup`<th scope="col"${kinds[at]}>${text}</th>`;
  });
  const rows = columns[0].cells.map((_, row) => {
    const cells = columns.map(({ cells }, at) => {
      const { content, number } = cells[row] ?? {};
      if (!at) return markup`<th scope="row">${content}</th>`;
      return markup`<td${kinds[at]}${isSortable && number !== undefined && markup` data-n="${number}"`}>${content}</td>`;
    });
    return markup`<tr>${cells}</tr>`;
  });
  return markup`<div class="scroll" tabindex="0" role="region" aria-label="${label}">
    <table><thead><tr>${heads}</tr></thead><tbody>${rows}</tbody></table>
  </div>`;
}
