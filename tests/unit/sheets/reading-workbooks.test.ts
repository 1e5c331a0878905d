import { expect, test } from 'vitest';
import { worldOf } from '../kit';
import { file, imported, importInto, sheetsOf } from './kit';
import { ods, ODS_STYLES, ODS_TABLES, xlsx, xlsxRow } from './workbooks';

const read = (bytes, name = 'a.xlsx') => sheetsOf(file(bytes, name));

test.each([
  ['mm:ss', 90 / 86_400, 90],
  ['mm:ss.0', 1.5 / 86_400, 1.5],
  ['[h]:mm:ss', 1.25, 108_000],
  ['h:mm AM/PM', 0.75, '18:00'],
  ['yyyy-mm-dd hh:mm', 36_526.42361111111, '2000-01-01T10:10:00'],
  ['[$-409]d-mmm', 1, '1900-01-01'],
  ['0.0 "days"', 2.5, 2.5],
  ['0\\s;[Red]-0\\s', 3, 3],
  ['0 m', 4, 4],
  ['General', 0.1 + 0.2, 0.3]
])('a cell formatted as %s', async (format, value, cell) => {
  const [{ rows }] = await read(xlsx({ A: `<c r="A1" s="1"><v>${value}</v></c>` }, { formats: [format] }));
  expect(rows).toEqual([[cell]]);
});

test('dates may count from 1904', async () => {
  const bytes = xlsx({ A: '<c r="A1" s="1"><v>366</v></c>' }, { formats: ['d/m/yy'], settings: 'date1904="true"' });
  expect((await read(bytes))[0].rows).toEqual([['1905-01-01']]);
});

test('a workbook says what it merges and hides, and its charts are passed over', async () => {
  const cells = `<col min="2" max="16384" hidden="1"/>${xlsxRow('a', 'b', 'c')}<row hidden="1"><c><v>1</v></c></row>`;
  const sheets = { A: `${cells}<mergeCell ref="B1:B9"/>`, Curve: '', Old: xlsxRow(1) };
  expect(await read(xlsx(sheets, { hidden: 'Old', chart: 'Curve' }))).toMatchObject([
    { name: 'A', merges: [{ top: 0, left: 1, bottom: 1, right: 1 }], hiddenRows: [1], hiddenColumns: [1, 2] },
    { name: 'Old', hidden: true }
  ]);
});

test('text is joined from its runs, without its reading', async () => {
  const cell = '<x:c t="inlineStr"><is><r><t>火</t></r><r><t>&amp;_x0041_</t></r><rPh><t>ひ</t></rPh></is></x:c>';
  expect((await read(xlsx({ A: cell })))[0].rows).toEqual([['火&A']]);
});

test("a sheet with a default name takes the file's, and still updates what it made under the old one", async () => {
  const tolls = (name, toll) =>
    file(xlsx({ [name]: xlsxRow('toll', 'wait') + xlsxRow(5, 2) + xlsxRow(toll, 2) }), 'roads.xlsx');
  expect(Object.keys((await imported(tolls('Tabelle1', 5))).types)).toEqual(['Roads']);

  const fields = { toll: { type: 'integer' }, wait: { type: 'integer' } };
  const row = { $class: 'Sheet1', toll: 5, wait: 2 };
  const before = worldOf({
    format: 1,
    id: 't',
    version: '1.0.0',
    classes: { Sheet1: { fields } },
    instances: { sheet1_1: row, sheet1_2: row }
  });
  const { world, results } = await importInto(before, [tolls('Sheet1', 4)]);
  expect(results[0].ids).toEqual(['t:sheet1_1', 't:sheet1_2']);
  expect(world.instance('t:sheet1_2')?.number('toll')).toBe(4);
});

test('an OpenDocument spreadsheet', async () => {
  expect(await read(ods(ODS_TABLES, ODS_STYLES), 'a.ods')).toMatchObject([
    {
      rows: [
        ['Long  bow\nyew', '', true],
        ['', '25%', '25%'],
        ['', '25%', '25%'],
        [90, '10:10', '2026-03-01']
      ],
      merges: [{ top: 0, left: 0, bottom: 0, right: 1 }],
      hiddenRows: [1, 2],
      hiddenColumns: [1]
    },
    { name: 'Old', hidden: true }
  ]);
});

test.each([
  ['250,000 rows', '<table-row number-rows-repeated="999999999"><table-cell value="1"/></table-row>'],
  ['2,000 columns', '<table-row><table-cell value="1" number-columns-repeated="999999999"/></table-row>'],
  ['100,000,000 characters', '<table-row><table-cell><p><s c="999999999"/></p></table-cell></table-row>']
])('repeats stop at %s', (limit, row) => expect(read(ods(`<table>${row}</table>`))).rejects.toThrow(limit));
