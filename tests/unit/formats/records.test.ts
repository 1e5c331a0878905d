import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { unzip } from '$lib/formats/archive';
import { decode } from '$lib/formats/files/decode';
import { readSource } from '$lib/formats/import-file';
import { joinRecords } from '$lib/formats/readers/records/join';
import { file, imported } from '../sheets/kit';
import { GODOT, JSON_LINES, KEYED, TOML, UNITY, YAML } from './record-samples';

/** Each table's rows as objects, without their blank cells. */
async function tables(files: Record<string, unknown>) {
  const sources = await Promise.all(
    Object.entries(files).map(([name, data]) =>
      readSource(file(typeof data === 'string' ? data : JSON.stringify(data), name))
    )
  );
  const sheets = joinRecords(sources.filter((source) => source.kind === 'sheets')).flatMap(({ sheets }) => sheets);
  const record = (header, row) =>
    Object.fromEntries(row.flatMap((cell, at) => (cell === '' ? [] : [[header[at], cell]])));
  return Object.fromEntries(
    sheets.map(({ name, rows: [header, ...rows] }) => [name, rows.map((row) => record(header, row))])
  );
}

describe('JSON', () => {
  it.each([
    [{ comments: [{ by: 'a' }] }, { comments: [{ by: 'a' }] }],
    [
      { version: 2, x: { hp: 1 }, y: { hp: 2 } },
      {
        a: [
          { id: 'x', hp: 1 },
          { id: 'y', hp: 2 }
        ]
      }
    ],
    [[null, { hp: 1 }], { a: [{ hp: 1 }] }],
    [
      KEYED,
      {
        spells: [
          { id: 'hail', damage: 7 },
          { id: 'ember', damage: 4, cost: { mana: 1 } }
        ]
      }
    ],
    [
      { x: { id: 5 }, y: { id: 6 } },
      {
        a: [
          { key: 'x', id: 5 },
          { key: 'y', id: 6 }
        ]
      }
    ],
    [
      { orcs: { 1: { hp: 1 } }, elves: { 1: { hp: 2 } } },
      { orcs: [{ id: '1', hp: 1 }], elves: [{ id: '1', hp: 2 }] }
    ],
    [
      { gravity: 9, orcs: [{ hp: 1 }] },
      { orcs: [{ hp: 1 }], 'a settings': [{ gravity: 9 }] }
    ],
    [{ name: 'Orc', hp: 1, hits: [{ by: 2 }] }, { a: [{ id: 'a', name: 'Orc', hp: 1, hits: [{ by: 2 }] }] }]
  ])('finds the tables in %j', async (data, found) => expect(await tables({ 'a.json': data })).toEqual(found));

  it('makes a table of the alike files in each folder', async () => {
    const found = await tables({
      'traps/pit.json': { name: 'Pit', hits: [{ by: 9 }] },
      'traps/rules.json': { gravity: 9 },
      'traps/net.yaml': 'name: Net',
      'units/orc/unit.json': { hp: 1 },
      'units/elf/unit.json': { hp: 2 }
    });
    expect(found).toEqual({
      traps: [
        { id: 'pit', name: 'Pit', hits: [{ by: 9 }] },
        { id: 'net', name: 'Net' }
      ],
      rules: [{ id: 'rules', gravity: 9 }],
      units: [
        { id: 'orc', hp: 1 },
        { id: 'elf', hp: 2 }
      ]
    });
  });

  it('takes the last line with each _id, whatever the ending', async () =>
    expect(await tables({ 'a.db': JSON_LINES })).toEqual({
      a: [
        { _id: 'a', weight: 3 },
        { _id: 'b', weight: 2 }
      ]
    }));
});

it.each(['a.yml', 'a.txt'])('reads YAML in %s', async (name) =>
  expect((await tables({ [name]: YAML })).a).toEqual([
    { id: 'gust', damage: 3, code: '007', rare: 'no' },
    { id: 'gale', damage: 9, code: '007', rare: 'no', effect: { tag: 'Push', by: 2 } }
  ])
);

it.each(['a.toml', 'a.txt'])('reads TOML in %s', async (name) =>
  expect((await tables({ [name]: TOML })).lamp).toEqual([
    { name: 'Wick', hours: 1.5, made: '2026-03-01' },
    { name: 'Beacon', hours: 'Infinity', light: { radius: 4 } }
  ])
);

it("makes a table of a script's Unity assets, named and linked by their .meta files", async () => {
  const { Plant } = await tables({
    'a/bramble.asset': UNITY,
    'b/briar.asset': UNITY.replace('Bramble', 'Briar'),
    'b/briar.asset.meta': `guid: ${'1'.repeat(32)}`,
    'Plant.cs.meta': `guid: ${'e11'.padStart(32, '0')}`
  });
  expect(Plant).toHaveLength(2);
  expect(Plant[0]).toEqual({
    ...{ id: 'bramble', name: 'Bramble', Damage: 6, Range: 1.5, text: "It's sharp.\n", ranks: [10, -1], next: 'briar' },
    ...{ part: { name: 'Sting', owner: 'Bramble' }, effects: [{ class: 'Slow', by: 0.5 }] }
  });
});

it('points out a number that may be a packed list', async () => {
  const { sheets } = await readSource(file(UNITY.replace('0a000000ffffffff', '10000000'), 'bramble.asset'));
  expect(sheets[0].notes).toMatchObject([{ message: expect.stringContaining('the list [16]') }]);
});

it('keeps the name of an asset whose own name is localised', async () => {
  const { a } = await tables({ 'a.asset': UNITY.replace('m_Range: 1.5', '_name: {m_KeyId: 75408678873587712}') });
  expect(a[0]).toMatchObject({ name: 'Bramble', nameEntry: { KeyId: '75408678873587712' } });
});

describe('Godot', () => {
  const version3 = (script, body) =>
    `[gd_resource type="Resource" format=2]\n[ext_resource path="res://${script}.gd" type="Script" id=1]\n[resource]\nscript = ExtResource( 1 )\n${body}`;

  it('reads versions 3 and 4 into one table', async () => {
    const found = await tables({
      'acorn.tres': GODOT,
      'clover.tres': version3('charm', 'cells = PoolIntArray( 4, 5 )')
    });
    expect(found.Charm).toEqual([
      {
        ...{ id: 'acorn', text: 'Say "luck"\n[twice]', kind: 'nut', icon: 'res://art/acorn.png', upgrade: 'clover' },
        ...{ effects: [{ script: 'heal', amount: -250 }], tint: '#ff8000', odds: { rare: 1 } },
        cells: [
          { x: 0, y: 1 },
          { x: 2, y: 3 }
        ]
      },
      { id: 'clover', cells: [4, 5] }
    ]);
  });

  it('refers to a resource by its own id', async () => {
    const { types, rows } = await imported(
      file(GODOT.replace('upgrade =', 'id = "nut"\ncharm ='), 'acorn.tres'),
      file(version3('charm', 'id = "leaf"'), 'clover.tres')
    );
    expect([types.Charm.charm, rows[0].charm]).toEqual(['ref', 'leaf']);
  });

  it('joins alike resources that each have a script of their own', async () => {
    const found = await tables({
      'cards/a.tres': version3('a', 'cost = 1'),
      'cards/b.tres': version3('b', 'cost = 2')
    });
    expect(found.cards.map(({ cost, script }) => `${cost} ${script}`)).toEqual(['1 res://a.gd', '2 res://b.gd']);
  });
});

const levels = Array.from({ length: 12 }, (_, at) => at + 1);

it.each([
  ['a.xml', '<a>1,2</a>', /XML/],
  ['a.csv', '<?xml version="1.0"?>', /XML/],
  ['a.json', '{"sheets":[{"columns":[{"guid":"c","typeStr":"int"}]}]}', /Depot/],
  ['a.db', 'SQLite format 3\0', /SQLite/],
  ['a.lua', 'return { 1, 2 }', /Lua/],
  ['a.asset', 'version https://git-lfs.github.com/spec/v1', /LFS/],
  ['a.asset', '%YAML 1.1\n--- !u!21 &1\nMaterial:\n  a: 1', /Unity Material/],
  ['a.zig', 'const a = 1;\nconst b = f(a, 2);\n}\n', /end in \.zig/],
  ['a.bin', zipSync({ 'word/document.xml': strToU8('a') }), /Word/],
  ['a.json', '{"x":{"a":1},\n"x":{"a":2}}', /line 2, the key "x"/],
  ['a.yaml', 'x: 1\nx: 2', /line 2, the key "x"/],
  ['a.jsonl', '{"a":1}\n{"a" 2}', /line 2/],
  ['a.toml', 'a = 1\nb = ', /line 2/],
  ['a.tres', '[gd_resource]\n[resource]\na = SubResource(1)', /line 3/],
  ['a.yaml', '['.repeat(300), /256 levels/],
  ['a.yaml', '- '.repeat(20_000), /256 levels/],
  [
    'a.yaml',
    `a0: &a0 {}\n${levels.map((at) => `a${at}: &a${at} [${Array(9).fill(`*a${at - 1}`)}]`).join('\n')}`,
    /limit of 600,000/
  ]
])('refuses %s with its cause: %#', (name, content, cause) =>
  expect(readSource(file(content, name))).rejects.toThrow(cause)
);

it('reads a table under any ending', async () =>
  expect((await imported(file('a|b\n1|2\n', 'a.dat'))).rows).toEqual([{ a: 1, b: 2 }]));

it('tells Korean from Chinese', () => {
  expect(decode(Buffer.from('c0ccb8a72cb0f8b0ddb7c2', 'hex')).text).toBe('이름,공격력');
  expect(decode(Buffer.from('bbf0c7f22cb1f9bcfd', 'hex')).text).toBe('火球,冰箭');
});

it('reads the names in an archive from macOS', () => {
  const archive = Buffer.from(zipSync({ ['Zähne.csv'.normalize('NFD')]: strToU8('a') }));
  // The flag that says UTF-8.
  archive[archive.indexOf('PK\x01\x02') + 9] = 0;
  expect(unzip(archive)[0].name).toBe('Zähne.csv');
});
