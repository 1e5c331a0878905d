import { randomBytes } from 'node:crypto';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { decode } from '../../../src/lib/formats/files/decode';
import { readSource } from '../../../src/lib/formats/import-file';
import { writeWorkbook } from '../../../src/lib/formats/writers/xlsx';
import { file, imported } from './kit';
import { xlsx } from './workbooks';

const CLEAN = 'name,damage,ratio,ranged,code\nÉclair,8d6,1.5,true,007\n"Hot, big",3,0.25,false,012\nDart,,2,true,100\n';
const ROWS = [
  { name: 'Éclair', damage: '8d6', ratio: 1.5, ranged: true, code: '007' },
  { name: 'Hot, big', damage: 3, ratio: 0.25, ranged: false, code: '012' },
  { name: 'Dart', ratio: 2, ranged: true, code: '100' }
];
const SEMICOLONS =
  'name;damage;ratio;ranged;code\nÉclair;8d6;1,5;WAHR;007\nHot, big;3;0,25;FALSCH;012\nDart;;2;WAHR;100';
const hex = (text: string) => Buffer.from(text, 'hex');

describe('a table as people save it', () => {
  it.each([
    ['clean', CLEAN],
    ['with a byte-order mark', `\ufeff${CLEAN}`],
    ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['in Windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['with accents apart', CLEAN.normalize('NFD')],
    ['with mixed line ends', CLEAN.replace('\n', '\r\n').replace('012\n', '012\r')],
    ['with semicolons and decimal commas', SEMICOLONS],
    ['with tabs', SEMICOLONS.replaceAll(';', '\t')],
    ['with a sep= line', `sep=^\n${SEMICOLONS.replaceAll(';', '^')}`],
    ['under a title', `Spells, second draft\n\n${CLEAN}`],
    ['under details of the export', `Exported,2024-01-02\nBy,Ann\n\n${CLEAN}`],
    ['under names of groups', `,Combat,,Other,\n${CLEAN}`],
    ['with a row of types', CLEAN.replace('\n', '\nstring,string,float,bool,string\n')],
    ['with marked header rows', `##,${CLEAN.replace('\n', '\n##,Nom,,,,\n').replace(/\n(?=[^#])/g, '\n,')}`],
    ['with blank rows', `${CLEAN.replace('\nDart', '\n  \n,,,,\nDart')}\n\n`],
    ['with totals', `${CLEAN}Total,,3.75,,\n`],
    ['with stray spaces', CLEAN.replace(/,(?! )/g, ' , ').replace('"Hot', ' "Hot')],
    ['in other letter case', CLEAN.replace(/^.*|true/g, (text) => text.toUpperCase())],
    ['in a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`]
  ])('%s', async (_, content) => expect((await imported(file(content))).rows).toEqual(ROWS));

  it('as JSON with comments and trailing commas', async () => {
    const text = `// Spells\n${JSON.stringify(ROWS).replace(/]$/, ',]')}`;
    expect((await imported(file(text, 'items.json'))).rows).toEqual(ROWS);
  });

  it('as a workbook', async () => {
    const rows = [
      Object.keys(ROWS[0]),
      ...ROWS.map((row) => [row.name, row.damage ?? '', row.ratio, row.ranged, row.code])
    ];
    expect((await imported(file(await writeWorkbook([{ name: 'Items', rows }]), 'a.xlsx'))).rows).toEqual(ROWS);
  });

  it('as a workbook with formulas and errors', async () => {
    const parts = unzipSync(
      await writeWorkbook([
        {
          name: 'Items',
          rows: [
            ['a', 'b', 'c'],
            [1, 2, 3]
          ]
        }
      ])
    );
    const cells =
      '<c r="A2"><f>1+1</f><v>2</v></c><c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c><c r="C2"><f>A2*2</f><v/></c>';
    const sheet = 'xl/worksheets/sheet1.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<c r="A2".*<\/c>/, cells));
    expect((await imported(file(zipSync(parts)))).rows).toEqual([{ a: 2, b: '#DIV/0!', c: '=A2*2' }]);
  });

  it('as a workbook with a sheet of notes', async () => {
    const about = { name: 'About', rows: [['Read me'], ['Ask Ann before you change these.']] };
    const { rows, notes } = await imported(
      file(
        await writeWorkbook([
          about,
          {
            name: 'Items',
            rows: [
              ['a', 'b'],
              [1, 2]
            ]
          }
        ])
      )
    );
    expect([rows, notes]).toEqual([[{ a: 1, b: 2 }], 'It was not read as a table.']);
  });

  it('without a header', async () => {
    const { rows, notes } = await imported(file('Dart,1\nAxe,2'));
    expect(rows).toEqual([
      { name: 'Dart', column_1: 'Dart', column_2: 1 },
      { name: 'Axe', column_1: 'Axe', column_2: 2 }
    ]);
    expect(notes).toMatch(/no header/);
  });

  it.each([
    ['short rows', 'a,b,c\n1\n2,3,4', [{ a: 1 }, { a: 2, b: 3, c: 4 }]],
    [
      'a long row',
      'a,b\n1,2\n3,4,5',
      [
        { a: 1, b: 2 },
        { a: 3, b: 4, column_3: 5 }
      ]
    ],
    ['quotes and line ends in a cell', 'a,b\r\n1,"x ""y""\r\nz"\r\n', [{ a: 1, b: 'x "y"\r\nz' }]],
    [
      'quotes that do not wrap a cell',
      'a,b\n"Big" axe,1\n6" nail,2',
      [
        { name: '"Big" axe', a: '"Big" axe', b: 1 },
        { name: '6" nail', a: '6" nail', b: 2 }
      ]
    ],
    ['one column of decimal commas', 'a\n1,5\n2,25', [{ a: 1.5 }, { a: 2.25 }]],
    ['levels across the top', 'stat,1,2,3\nhp,5,9,14', [{ name: 'Hp', stat: 'hp', _1: 5, _2: 9, _3: 14 }]],
    [
      'a first row of words',
      'name,cost,range\nAxe,1,2\nWish,any,far',
      [
        { name: 'Axe', cost: '1', range: '2' },
        { name: 'Wish', cost: 'any', range: 'far' }
      ]
    ],
    [
      'awkward headers',
      'a,a,castTime,Max HP,constructor\n1,2,3,4,5',
      [{ a: 1, a_2: 2, castTime: 3, max_hp: 4, constructor: 5 }]
    ]
  ])('with %s', async (_, text, rows) => expect((await imported(file(text))).rows).toEqual(rows));
});

describe('code pages', () => {
  it.each([
    ['windows-1252', '4974927320803520e0206c61206372e86d65', 'It’s €5 à la crème'],
    ['shift_jis', '89ce82cc8bca', '火の玉'],
    ['gbk', 'bbf0c7f2caf5', '火球术'],
    ['windows-1251', 'cee3eeedfc', 'Огонь'],
    ['utf-8', '636166c3a9206372e86d65', 'café crème']
  ])('finds %s, and says so', (encoding, bytes, text) => {
    expect(decode(hex(bytes))).toMatchObject({ encoding, text, notes: [{ heading: 'Encoding' }] });
  });

  it('takes the one that it is given', () => {
    expect(decode(hex('bad2'), 'euc-kr')).toEqual({ text: '불', encoding: 'euc-kr', notes: [] });
    expect(() => decode(hex('e9'), 'utf-8')).toThrow(/not text in UTF-8/);
    expect(() => decode(hex('61'), 'klingon')).toThrow(/no encoding "klingon"/);
  });
});

describe('what cannot be read', () => {
  const workbook = (sheet: string) => xlsx({ A: sheet });

  it.each([
    [file(' \n'), /empty/],
    [file('a,b\n1,2\n3,"x\n'), /line 3/],
    [file('[{"a":1},2]', 'a.json'), /item 2/],
    [file(hex('89504e470d0a1a0a0000000d49484452000000010000')), /not text/],
    [file(hex('d0cf11e0a1b11ae1')), /\.xls/],
    [file(zipSync({ 'a.txt': strToU8('a') })), /not an XLSX/],
    [file(workbook('<a/>').slice(0, 60)), /damaged/],
    [file(workbook('<c r="XFD1048576"><v>1</v></c>')), /3,000,000 cells/]
  ])('is refused with its cause: %#', (source, cause) => expect(readSource(source)).rejects.toThrow(cause));

  it('includes a workbook that unpacks to too much', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(300_000) }));
    // The unpacked size is 24 bytes into an entry of the archive's directory.
    bytes.writeUInt32LE(201 * 2 ** 20, bytes.indexOf('PK\x01\x02') + 24);
    await expect(readSource(file(bytes))).rejects.toThrow(/unpacks.*100 MB/);
  });
});
