import { escapeXml } from '../files/escape-xml';

/** A spreadsheet would work such text out as a formula, unless an apostrophe comes first. */
const LOOKS_LIKE_FORMULA = /^'*[=+\-@\t\r]/;
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/;

export const guardText = (text: string): string =>
  LOOKS_LIKE_FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;

export const unguardText = (text: string): string =>
  text.startsWith("'") && LOOKS_LIKE_FORMULA.test(text) ? text.slice(1) : text;

function htmlCell(text: string): string {
  // The attributes give Excel, LibreOffice and Google Sheets the number, whatever their decimal mark is.
  if (PLAIN_NUMBER.test(text))
    return `<td x:num="${text}" sdval="${text}" sdnum="1033;" data-sheets-value="${escapeXml(`{"1":3,"3":${text}}`)}">${text}</td>`;
  // Excel reads the style, and Google Sheets the attribute: both keep "007" and "=1+1" as text.
  const sheets = escapeXml(JSON.stringify({ 1: 2, 2: text }));
  const lines = escapeXml(text).replaceAll('\n', '<br style="mso-data-placement:same-cell">');
  return `<td style="mso-number-format:'\\@';white-space:pre-wrap" data-sheets-value="${sheets}">${lines}</td>`;
}

/** Cells as Excel and Google Sheets take them from the clipboard. */
export function writeClipboard(rows: string[][]): { text: string; html: string } {
  const quoted = (text: string) => (/[\t\n\r"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return {
    text: rows.map((row) => row.map((cell) => quoted(guardText(cell))).join('\t')).join('\n'),
    html: `<google-sheets-html-origin><table style="mso-displayed-decimal-separator:'\\.'">${rows.map((row) => `<tr>${row.map(htmlCell).join('')}</tr>`).join('')}</table>`
  };
}

/** Where the quoted cell that starts here ends, if one does. Spreadsheets only quote text with a tab, line break or quote. */
function quotedEnd(text: string, start: number): number | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  const endsCell = close >= 0 && /^[\t\n]?$/.test(text.charAt(close + 1));
  return endsCell && /[\t\n"]/.test(text.slice(start + 1, close)) ? close + 1 : undefined;
}

function readQuoted(text: string): string[][] {
  const rows: string[][] = [[]];
  const separator = /[\t\n]|$/g;
  for (let start = 0; start <= text.length;) {
    const quoted = quotedEnd(text, start);
    separator.lastIndex = start;
    const end = quoted ?? separator.exec(text)?.index ?? text.length;
    rows[rows.length - 1].push(quoted ? text.slice(start + 1, end - 1).replaceAll('""', '"') : text.slice(start, end));
    if (text[end] === '\n') rows.push([]);
    start = end + 1;
  }
  return rows;
}

const isBlock = (rows: string[][]) => rows.every((row) => row.length === rows[0].length);

/** The cells of plain text. One that only happens to start with a quote, such as `"Old" Tom`, is kept as it is. */
export function readClipboard(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const [quoted, bare] = [readQuoted(text), text.split('\n').map((line) => line.split('\t'))];
  // A stray quote can pair with one further down, such as the inches in `12"`, and swallow the rows between.
  const swallows = quoted.some((row) => row.some((cell) => cell.includes('\t') && cell.includes('\n')));
  return (isBlock(bare) && (swallows || !isBlock(quoted)) ? bare : quoted).map((row) => row.map(unguardText));
}
