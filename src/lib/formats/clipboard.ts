import Papa from 'papaparse';

/** A spreadsheet would work such text out as a formula, unless an apostrophe comes first. */
const LOOKS_LIKE_FORMULA = /^'*[=+\-@\t\r]/;
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/;

export const guardText = (text: string): string =>
  LOOKS_LIKE_FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;

export const unguardText = (text: string): string =>
  text.startsWith("'") && LOOKS_LIKE_FORMULA.test(text) ? text.slice(1) : text;

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

function htmlCell(text: string): string {
  if (PLAIN_NUMBER.test(text)) return `<td>${text}</td>`;
  // Excel reads the style, and Google Sheets the attribute: both keep "007" and "=1+1" as text.
  const sheets = escapeHtml(JSON.stringify({ 1: 2, 2: text }));
  const lines = escapeHtml(text).replaceAll('\n', '<br style="mso-data-placement:same-cell">');
  return `<td style="mso-number-format:'\\@';white-space:pre-wrap" data-sheets-value="${sheets}">${lines}</td>`;
}

/** Cells as Excel and Google Sheets take them from the clipboard. */
export function writeClipboard(rows: string[][]): { text: string; html: string } {
  const quoted = (text: string) => (/[\t\n\r"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return {
    text: rows.map((row) => row.map((cell) => quoted(guardText(cell))).join('\t')).join('\n'),
    html: `<google-sheets-html-origin><table>${rows.map((row) => `<tr>${row.map(htmlCell).join('')}</tr>`).join('')}</table>`
  };
}

export function readClipboard(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Spreadsheets only quote cells with line breaks or tabs, so a cell may just happen to start with a quote.
  const rows = errors.length || !data.length ? text.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map(unguardText));
}
