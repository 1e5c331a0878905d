import { describe, expect, it } from 'vitest';
import { replan } from '../../../src/lib/formats/sheets/guess/guess';
import { Validator } from '../../../src/lib/validation/validator';
import { pack, problemsOf, resolved, worldOf } from '../kit';
import { file, imported, importInto, sheetsOf } from './kit';

const column = async (...cells: string[]) => {
  const { rows, types, notes } = await imported(file(`id,x\n${cells.map((cell, at) => `${at},"${cell}"`).join('\n')}`));
  return { type: types.Items.x, values: rows.map(({ x }) => x), notes };
};

describe('the type of a column', () => {
  it.each([
    [['1', '', '-2.0'], 'integer', [1, undefined, -2]],
    [['1,234.5', '1e3'], 'number', [1234.5, 1000]],
    [['1.234,5', '1\u00a0000'], 'number', [1234.5, 1000]],
    [['12.5%', '１００%'], 'number', [0.125, 1]],
    [['007', '12'], 'text', ['007', '12']],
    [['9007199254740993'], 'text', ['9007199254740993']],
    [['Yes', 'FALSE'], 'boolean', [true, false]],
    [['1D8', '-2', '2d6 + 1'], 'formula', ['1D8', -2, '2d6 + 1']],
    [['1-8', '=1+1'], 'text', ['1-8', '=1+1']],
    [['fire', 'Fire', 'ice', 'ice.'], 'enum', ['fire', 'fire', 'ice', 'ice']]
  ])('%j is %s', async (cells, type, values) => expect(await column(...cells)).toMatchObject({ type, values }));

  it('says why, where cells can be read in two ways', async () => {
    expect(await column('1.234')).toMatchObject({
      values: [1.234],
      notes: expect.stringMatching(/could also be 1234/)
    });
    expect(await column('1.234', '0.5')).toMatchObject({ values: [1.234, 0.5], notes: '' });
    expect(await imported(file('a;b\n1.234;x'))).toMatchObject({
      rows: [{ a: 1234 }],
      notes: expect.stringMatching(/semicolons/)
    });
    expect((await column('1', '2', 'about 3', '4', '5', 'lots')).notes).toMatch(/"about 3" in row 4 is not a number/);
    expect(await column('1', '#DIV/0!')).toMatchObject({
      values: [1, undefined],
      notes: expect.stringMatching(/Row 3, x/)
    });
  });

  it('keeps the text and the nesting that JSON has', async () => {
    const rows = [
      { a: '12', b: { c: [1] }, d: 1, e: [[1], []], name: ' A ' },
      { a: 'true', b: { c: [] }, d: 'x' }
    ];
    const result = await imported(file(JSON.stringify(rows), 'items.json'));
    expect(result.rows).toEqual(rows.map((row) => ({ ...row, d: String(row.d) })));
    expect(problemsOf(result.document)).toEqual([]);
  });
});

describe('references', () => {
  const types = file('id,identifier\n1,normal\n2,fire', 'types.csv');

  it('are found by id, by name and within a sheet', async () => {
    const moves = file(
      'id,name,type_id,contest_type_id,weak,follows\n1,Jab,1,2,Fire,Ember\n2,Ember,2,1,normal,Jab',
      'moves.csv'
    );
    const { rows, document } = await imported(moves, types);
    expect(rows[0]).toEqual({
      id: 1,
      name: 'Jab',
      type_id: 'normal',
      contest_type_id: 2,
      weak: 'fire',
      follows: 'ember'
    });
    expect(problemsOf(document)).toEqual([]);
  });

  it('are not made when a row is missing', async () => {
    const { rows, notes } = await imported(file('name,type_id\nA,1\nB,2\nC,3', 'moves.csv'), types);
    expect(rows[0].type_id).toBe(1);
    expect(notes).toMatch(/has no "3"/);
  });

  it('reach what was imported earlier', async () => {
    const first = await importInto(worldOf(pack({})), [types]);
    const { world } = await importInto(first.world, [file('name,type_id\nEmber,2', 'moves.csv')]);
    expect(resolved(world, 'ember').type_id).toBe('t:fire');
  });
});

describe('importing again', () => {
  const TEXT = 'id,name,kind,cost\n1,Axe,blade,5\n2,Bow,ranged,7\n3,Cutlass,blade,9\n4,Dart,ranged,1';

  it.each([TEXT, 'a,b\n1,2\n1,2', '1,2\n1,2', 'name,n\n__proto__,1\nconstructor,2'])(
    'changes nothing: %j',
    async (text) => {
      const { world } = await importInto(worldOf(pack({})), [file(text)]);
      expect((await importInto(world, [file(text)])).change).toBeUndefined();
    }
  );

  it('updates by key, under another file name', async () => {
    const first = await importInto(worldOf(pack({})), [file(TEXT)]);
    const next = file('id,name,kind,cost\n5,Mace,Blunt,2.5\n2,Longbow,RANGED,\n1,Axe,blade,5', 'copy.csv');
    const { results, world } = await importInto(first.world, [next]);
    expect(results).toMatchObject([
      { classId: 't:Items', ids: ['t:mace', 't:bow', 't:axe'], added: 1, updated: 1, unchanged: 1 }
    ]);
    expect(resolved(world, 'bow')).toEqual({ $class: 't:Items', id: 2, name: 'Longbow', kind: 'ranged' });
    expect(world.countOf('t:Items')).toBe(5);
    expect(new Validator(world).problems()).toEqual([]);
  });

  const base = pack(
    {
      classes: { Item: { fields: { cost: { type: 'number' } } } },
      instances: {
        axe: { $class: 'Item', name: 'Axe', cost: 5 },
        big: { $base: 'axe', name: 'Big', cost: { $add: 1 } }
      }
    },
    'base'
  );

  it('keeps an adjustment that gives the same value', async () => {
    const world = worldOf({ ...base, id: 't' });
    expect((await importInto(world, [file('name,cost\nAxe,5\nBig,6')])).change).toBeUndefined();
  });

  it("patches another pack's instances", async () => {
    const { world } = await importInto(worldOf(base, pack({})), [file('name,cost\nAxe,8\nBow,1')]);
    expect(world.project.packs.get('t')?.patches.get('base:axe')).toEqual({ cost: 8 });
    expect(resolved(world, 'bow').$class).toBe('base:Item');
    expect(new Validator(world).problems()).toEqual([]);
  });
});

describe('a corrected plan', () => {
  it('gives a built-in class a subclass for its other columns, once', async () => {
    const source = file('Name,Cast time,Target,Page\nZap,1.5,An ally,12', 'book.csv');
    const [sheet] = await sheetsOf(source);
    const run = (world = worldOf(pack({}))) =>
      importInto(world, [source], (plans) => {
        plans[0] = replan(sheet, { ...plans[0], target: { kind: 'existing', classId: 'core:Spell' } }, world);
      });
    const { world } = await run();
    expect(resolved(world, 'zap')).toMatchObject({ $class: 't:Book', castTime: 1.5, target: 'ally', page: 12 });
    expect((await run(world)).change).toBeUndefined();
  });

  it('keeps a cell that does not fit, and says so', async () => {
    const { world, results } = await importInto(
      worldOf(pack({})),
      [file('name,n,x\nA,1,2\nB,many,3')],
      ([{ columns }]) => {
        columns[1].type = 'integer';
        columns[2].skip = true;
      }
    );
    expect([resolved(world, 'a'), resolved(world, 'b').n]).toEqual([{ $class: 't:Items', name: 'A', n: 1 }, 'many']);
    expect(results[0].notes.at(-1)?.message).toMatch(/Row 3, n: "many"/);
  });

  it('is refused if two columns share a field', async () => {
    const run = importInto(worldOf(pack({})), [file('a,b\n1,2')], ([{ columns }]) => void (columns[1].field = 'a'));
    await expect(run).rejects.toThrow(/same field/);
  });
});

it('makes one pack of several, and renames what clashes', async () => {
  const of = (n: number) => {
    const classes = { A: { fields: { n: { type: 'number' } } } };
    return file(JSON.stringify(pack({ classes, instances: { x: { $class: 'A', n }, y: { $base: 'x' } } })), 'a.json');
  };
  const world = worldOf((await imported(of(1), of(2))).document);
  expect(['x', 'y', 'x_2', 'y_2'].map((id) => resolved(world, id).n)).toEqual([1, 1, 2, 2]);
});
