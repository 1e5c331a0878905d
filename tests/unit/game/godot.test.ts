import { describe, expect, it } from 'vitest';
import { exportFiles } from '$lib/formats/export-file';
import { readSource } from '$lib/formats/import-file';
import { asObject, mapValues } from '$lib/model/data/json';
import { finishedJson } from '$lib/model/description/finished';
import { instanceIds } from '$lib/model/scope/plain';
import { GAMES } from '../../conformance/games';
import { oddPack, TEXT } from '../../godot/packs';
import { pack, worldOf } from '../kit';
import { imported } from '../sheets/kit';

const exported = (world) => exportFiles('godot', { world, id: world.packs.at(-1).header.id, stamped: [] });
const recordsOf = async (world) => (await exported(world)).filter(({ name }) => name.endsWith('.tres'));
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

/** What a .tres file can say: a reference is its file's name, and nothing is computed. */
function expected(world, values, stems) {
  const { fields } = world.schema.classes.get(values.$class);
  const plain = (value, field) => {
    if (field.type === 'json') return value;
    if (Array.isArray(value)) return value.map((item) => plain(item, field));
    if (field.type === 'ref') return stems[value];
    return field.type === 'object' ? { script: expect.any(String), ...expected(world, value, stems) } : value;
  };
  return Object.fromEntries(
    Object.entries(values).flatMap(([id, value]) => {
      const field = fields.get(id);
      if (!field || field.computed) return [];
      return [[id, field.keys ? mapValues(asObject(value), (item) => plain(item, field)) : plain(value, field)]];
    })
  );
}

describe('the Godot export', () => {
  it.each([GAMES.emberfall, GAMES['hollow road'], GAMES['lantern deck'], oddPack()])(
    'of $id reads back the same',
    async (document) => {
      const world = worldOf(document);
      const [files, ids] = [await recordsOf(world), instanceIds(world)];
      const stems = Object.fromEntries(files.map(({ name }, at) => [ids[at], /([^/]*)\.tres$/.exec(name)[1]]));
      expect(files).toHaveLength(ids.length);
      for (const [at, file] of files.entries()) {
        const { values, links } = (await readSource(file)).record;
        const linked = JSON.parse(
          JSON.stringify(values),
          (_, value) => (typeof value === 'string' && links[value]) || value
        );
        expect(linked, file.name).toMatchObject(
          expected(world, finishedJson(world, world.instance(ids[at]), true), stems)
        );
      }
    }
  );

  it('imports as tables whose references reach the right records', async () => {
    const classes = {
      Pet: { fields: { class: { type: 'text' }, hp: { type: 'number' }, pal: { type: 'ref', of: 'Pet' } } }
    };
    const world = worldOf(
      pack({ classes, instances: { cat: { $class: 'Pet', class: TEXT, hp: 1.5, pal: 'cat' } } }),
      pack(
        {
          requires: { t: '*' },
          instances: { cat: { $class: 't:Pet', hp: 2, pal: 'dog' }, dog: { $class: 't:Pet', hp: 3, pal: 't:cat' } }
        },
        'mod'
      )
    );
    const { document } = await imported(...(await recordsOf(world)).filter(({ name }) => !name.includes('/core/')));
    expect(document.instances).toMatchObject({
      t_cat: { class: TEXT, hp: 1.5, pal: 't_cat' },
      mod_cat: { hp: 2, pal: 'dog' },
      dog: { hp: 3, pal: 't_cat' }
    });
  });

  it('imports a formula among numbers, and text that looks like something else, as they were', async () => {
    const classes = {
      Drop: { fields: { weight: { type: 'formula' }, code: { type: 'text' }, drop: { type: 'text' } } }
    };
    const drop = (weight, code) => ({ $class: 'Drop', name: `No. ${code}`, weight, code, drop: 'No. 2' });
    const instances = { a: drop(1, '1.50'), b: drop(2, '2'), c: drop(3, '3'), d: drop('2 + max(1, 4)', '4') };
    const files = await recordsOf(worldOf(pack({ classes, instances })));
    const { document, notes } = await imported(...files.filter(({ name }) => name.includes('/t/')));
    expect(document.instances).toMatchObject({
      a: { weight: 1, code: '1.50', drop: 'No. 2' },
      d: { weight: '2 + max(1, 4)' }
    });
    expect(notes).toMatch(/^These files are from .* import its whole records folder\.$/);
  });

  it('imports its records alone as tables that keep every number and part id', async () => {
    const world = worldOf(GAMES.emberfall);
    const numbersIn = (json) =>
      typeof json === 'number'
        ? [json]
        : Object.values(Object(json)).flatMap((each) => (typeof each === 'string' ? [] : numbersIn(each)));
    const spells = world.instancesOf('core:Spell');
    const files = (await recordsOf(world)).filter((file) => textOf(file).includes('script_class="SwSpell"'));
    const { instances } = (await imported(...files)).document;
    for (const spell of spells) {
      const [values, row] = [finishedJson(world, spell), instances[spell.id.split(':')[1]]];
      expect(numbersIn(row).sort(), spell.id).toEqual(numbersIn(values).sort());
      expect(row.effects?.map((part) => part.part_id)).toEqual(values.effects?.map((part) => part.$id));
    }
  });

  it('leaves its index of classes out of an import', async () => {
    const index = (await exported(worldOf(pack({})))).find(({ name }) => name.endsWith('.json'));
    await expect(readSource(index)).rejects.toThrow('Import its records folder');
  });

  it('has file names that Windows and macOS keep apart', async () => {
    const names = (await exported(worldOf(oddPack()))).map(({ name }) => name.toLowerCase());
    expect(new Set(names).size).toBe(names.length);
    expect(names.filter((name) => /\/con\./.test(name))).toEqual([]);
  });

  it('leaves out a value of the wrong shape, and keeps the rest', async () => {
    const zap = { $class: 'core:Spell', range: 9, cooldown: { a: 1 }, area: [1], effects: [5] };
    const text = textOf((await recordsOf(worldOf(pack({ instances: { zap } })))).at(-1));
    expect(text).toContain('range = 9.0');
    expect(text).not.toMatch(/^(cooldown|area|effects) =/m);
  });

  it('names no file that is missing', async () => {
    const world = worldOf(pack({ instances: { imp: { $class: 'core:Unit', spells: ['gone'] } } }));
    const imp = textOf((await recordsOf(world)).at(-1));
    expect(imp).not.toContain('type="Resource" path');
    expect(imp).toContain('"links": {"spells": ["t:gone"]}');
  });
});
