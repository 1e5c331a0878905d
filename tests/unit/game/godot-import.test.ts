import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exportFiles } from '$lib/formats/export-file';
import { readSource } from '$lib/formats/import-file';
import { importPacks } from '$lib/formats/import-pack';
import { companionsAmong, isWorthOpening } from '$lib/formats/readers';
import { packFromDocument } from '$lib/model/data/pack';
import { Cursor } from '$lib/model/editing/cursor';
import { Draft } from '$lib/model/editing/draft';
import { clearValue, moveItem, setValue } from '$lib/model/editing/values';
import { Formula } from '$lib/model/resolve/entity';
import { instanceIds } from '$lib/model/scope/plain';
import { GAMES } from '../../conformance/games';
import { oddPack } from '../../godot/packs';
import { cases } from '../cases';
import { pack, resolved, resolvedInstances, worldOf } from '../kit';
import { armoury, places, Profile, weapon } from '../merging/kit';
import { file } from '../sheets/kit';

const RECORDS = 'addons/spellwright/records';

/** The text of each file that an import of the folder opens, by its path under `records`. */
async function exported(world) {
  const files = await exportFiles('godot', { world, id: world.packs.at(-1).header.id, stamped: [] });
  return Object.fromEntries(
    files
      .filter(({ name }) => isWorthOpening(name))
      .map(({ name, bytes }) => [name.replace(`${RECORDS}/`, ''), new TextDecoder().decode(bytes)])
  );
}

async function imported(texts) {
  const files = Object.entries(texts).map(([name, text]) => file(text, name));
  const companions = companionsAmong(files);
  const packs = await importPacks(await Promise.all(files.map((each) => readSource(each, { companions }))));
  const documents = packs.map(({ document }) => document);
  const notes = packs.flatMap(({ notes }) => notes.map(({ subject, message }) => `${subject}: ${message}`));
  return { documents, notes, world: worldOf(...documents), instances: documents.at(-1).instances };
}

/** Changes one file, as the Inspector would. */
function edit(texts, path, ...pairs) {
  let text = texts[path];
  for (const [from, to] of pairs) {
    expect(text).toMatch(from);
    text = text.replace(from, to);
  }
  return { ...texts, [path]: text };
}

/** Makes every file differ from what was exported, but in no value. */
const savedAgain = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, path.endsWith('.tres') ? `${text}\n` : text]));

const hit = ($id, amount) => ({ $class: 'core:Damage', $id, amount });
const BOOK = pack({
  instances: {
    mana: { $class: 'core:Stat' },
    burn: { $class: 'core:Status' },
    bolt: {
      ...{ $class: 'core:Spell', name: 'Bolt', description: 'Hits for {first}.', cooldown: 6, costs: { mana: 10 } },
      effects: [hit('first', 4), hit('second', '2d6'), { $class: 'core:ApplyStatus', $id: 'burn', status: 'burn' }]
    },
    big: { $base: 'bolt', name: 'Big bolt', cooldown: { $multiply: 2 } }
  }
});
const MOD = pack(
  { requires: { t: '*' }, patches: { 't:bolt': { range: 30, costs: { 't:mana': { $multiply: 3 } } } } },
  'a_mod'
);
const book = await exported(worldOf(BOOK));

describe('a Godot export, imported again', () => {
  it.each([GAMES.emberfall, GAMES['hollow road'], GAMES['lantern deck'], GAMES.loot, oddPack()])(
    'gives the pack $id that it was made from',
    async (document) => {
      const files = await exported(worldOf(document));
      expect((await imported(files)).documents).toEqual([document]);
      expect(await imported(savedAgain(files))).toMatchObject({ documents: [document], notes: [] });
    }
  );

  it('gives several packs in load order, with patches still patches', async () => {
    const files = edit(await exported(worldOf(BOOK, MOD)), 't/bolt.tres', ['range = 30.0', 'range = 25.0']);
    const { documents, world } = await imported(Object.fromEntries(Object.entries(files).sort()));
    expect(documents).toEqual([BOOK, { ...MOD, patches: { 't:bolt': { ...MOD.patches['t:bolt'], range: 25 } } }]);
    expect(resolved(world, 'bolt').costs).toEqual({ 't:mana': 30 });
  });

  it('refuses a part of an export, or two exports', async () => {
    const files = await exported(worldOf(BOOK, MOD));
    delete files['a_mod/pack.swpack'];
    await expect(imported(files)).rejects.toThrow('also has "a_mod". Import its whole records folder.');
    const twice = { ...book, 'old/t/pack.swpack': book['t/pack.swpack'] };
    await expect(imported(twice)).rejects.toThrow('more than one Godot export');
  });

  it('takes what was changed in Godot and nothing else, and names the variants that follow', async () => {
    const files = edit(book, 't/bolt.tres', ['cooldown = 6.0', 'cooldown = 0.30000000000000004'], ['"2d6"', '"3d6"']);
    const { instances, notes } = await imported(files);
    const { bolt } = BOOK.instances;
    expect(instances).toEqual({
      ...BOOK.instances,
      bolt: { ...bolt, cooldown: 0.3, effects: bolt.effects.with(1, hit('second', '3d6')) }
    });
    expect(notes).toEqual(['Big bolt: It inherits the new Cooldown and Effects.']);
  });

  it('keeps a variant inheriting the effects that were left alone', async () => {
    const files = edit(book, 't/big.tres', ['amount = 4.0', 'amount = 9'], ['SubResource("part_2"), ', '']);
    expect((await imported(files)).instances.big).toEqual({
      ...BOOK.instances.big,
      effects: { $edit: { first: { amount: 9 } }, $remove: ['second'] }
    });
  });

  it('follows effects that were put in another order, or added', async () => {
    const script = /id="part_1"\]\n(script = .*)/.exec(book['t/bolt.tres'])[1];
    const files = edit(
      book,
      't/bolt.tres',
      ['[resource]', `[sub_resource type="Resource" id="new"]\n${script}\namount = 7\n\n[resource]`],
      [/effects = .*/, 'effects = [SubResource("part_3"), SubResource("new"), null, SubResource("part_1")]']
    );
    const [first, , burn] = BOOK.instances.bolt.effects;
    expect((await imported(files)).instances.bolt.effects).toEqual([burn, hit(expect.any(String), 7), first]);
  });

  it('reads a 0 that Godot did not save, and a value that was emptied', async () => {
    const fields = { count: { type: 'integer' }, size: { type: 'number' }, isTame: { type: 'boolean' } };
    const cat = { $class: 'Pet', count: 3, size: 2, isTame: true };
    const files = await exported(worldOf(pack({ classes: { Pet: { fields } }, instances: { cat } })));
    const { instances } = await imported(edit(files, 't/cat.tres', [/count = 3\nsize = 2.0\nisTame = true\n/, '']));
    expect(instances.cat).toEqual({ $class: 'Pet', count: 0, isTame: false });
  });

  it('tells a number that Godot saved in fewer digits from one that was changed', async () => {
    const files = await exported(worldOf(pack({ instances: { far: { $class: 'core:Spell', range: 2 ** 30 } } })));
    const rangeAfter = async (text) =>
      (await imported(edit(files, 't/far.tres', ['1073741824.0', text]))).instances.far.range;
    expect([await rangeAfter('1073741800.0'), await rangeAfter('1073741825.0')]).toEqual([2 ** 30, 2 ** 30 + 1]);
  });

  it('makes records of a copied file and of a new resource', async () => {
    const script = 'res://addons/spellwright/generated/classes/status.gd';
    const chill = `[gd_resource type="Resource" format=3]\n[ext_resource type="Script" path="${script}" id="1_a"]
[resource]\nscript = ExtResource("1_a")\nname = "Chill"\nduration = 4`;
    const files = edit(
      { 't/icicle.tres': book['t/bolt.tres'], ...book, 'mine/chill.tres': chill },
      't/icicle.tres',
      ['"Bolt"', '"Icicle"'],
      [`${RECORDS}/t/burn.tres`, 'mine/chill.tres']
    );
    const { instances } = await imported(files);
    const { bolt } = BOOK.instances;
    expect(instances).toEqual({
      ...BOOK.instances,
      chill: { $class: 'core:Status', name: 'Chill', duration: 4 },
      icicle: { ...bolt, name: 'Icicle', effects: bolt.effects.with(2, { ...bolt.effects[2], status: 'chill' }) }
    });
  });

  it('keeps the placeholders of a description, even one that was rewritten', async () => {
    const changed = edit(book, 't/bolt.tres', ['amount = 4.0', 'amount = 5.0']);
    const rewritten = (text) => imported(edit(changed, 't/bolt.tres', ['Hits for 4.', text]));
    expect((await imported(changed)).instances.bolt.description).toBe('Hits for {first}.');
    for (const text of ['Smites for 4!', 'Smites for 5!'])
      expect((await rewritten(text)).instances.bolt.description).toBe('Smites for {first}!');
    expect((await rewritten('Smites for 9!')).notes).toContain(
      'Bolt: Its description is now “Smites for 9!”. Numbers written there stay as they are, in its variants too.'
    );
  });

  it('puts a change to a built-in record in the game’s own pack', async () => {
    const files = edit(await exported(worldOf(BOOK, MOD)), 'core/health.tres', ['base = 100.0', 'base = 150.0']);
    expect((await imported(files)).documents).toEqual([{ ...BOOK, patches: { 'core:health': { base: 150 } } }, MOD]);
  });

  it('says what it leaves out', async () => {
    const files = edit(
      { ...book, 't/gone.tres': book['t/burn.tres'].replace('"id": "t:burn"', '"id": "t:gone"') },
      't/bolt.tres',
      ['[resource]\n', '[resource]\nelement = SubResource("part_1")\n']
    );
    expect(await imported(files)).toMatchObject({
      documents: [BOOK],
      notes: [
        't/gone.tres: It is left over from an earlier export.',
        't/bolt.tres: Its Element is not saved as a file of its own. In Godot, choose Save As on it.'
      ]
    });
  });

  it('ends with the values of the files, whatever was changed in them', async () => {
    const world = worldOf(GAMES.emberfall);
    const copy = (await exported(world))['emberfall/pack.swpack'];
    const slotsIn = (slot) => [
      slot,
      ...[...slot.items, ...slot.entries, ...(slot.object?.slots ?? [])].flatMap(slotsIn)
    ];
    const ids = instanceIds(world).filter((id) =>
      ['Spell', 'Unit', 'Status'].some((cls) => world.instance(id).cls.is(`core:${cls}`))
    );
    const step = fc.tuple(fc.constantFrom(...ids), fc.nat(), fc.boolean());
    const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 30 }), async (steps) => {
      const draft = new Draft(world);
      for (const [id, choice, clears] of steps) {
        const all = Cursor.at(draft.current, { section: 'instances', id }).slots.flatMap(slotsIn);
        const slots = all.filter(({ value, field }) => value !== undefined && !field.computed && field.type !== 'text');
        const slot = slots[choice % slots.length];
        if (clears) clearValue(draft, slot);
        else if (slot.index) moveItem(draft, slot, slot.list, 0);
        else if (typeof slot.value === 'boolean') setValue(draft, slot, !slot.value);
        else if (typeof slot.value === 'number' || slot.value instanceof Formula) setValue(draft, slot, choice % 5);
      }
      const back = await imported({ ...(await exported(draft.current)), 'emberfall/pack.swpack': copy });
      const withoutEmpties = (world) =>
        JSON.parse(JSON.stringify(resolvedInstances(world)), (_, value) =>
          typeof value === 'object' && !Object.keys(value).length ? undefined : value
        );
      expect(withoutEmpties(back.world)).toEqual(withoutEmpties(draft.current));
    });
    await fc.assert(property, cases(3));
  });
});

describe('a Godot export, merged into the project that it came from', () => {
  async function merge(profile, files, ...change) {
    const { documents } = await imported(edit(files, ...change));
    const [asExported] = (await imported(files)).documents;
    return places(await profile.import(documents[0], () => 'ours', undefined, packFromDocument(asExported)));
  }

  it('keeps what was edited in the studio, before the export and after it', async () => {
    const ana = await Profile.with(armoury());
    ana.set('axe', { damage: 7 });
    const files = await exported(ana.world);
    ana.set('axe', { weight: 3 });
    ana.set('bow', { damage: 5 });
    expect(await merge(ana, files, 't/axe.tres', ['damage = 7.0', 'damage = 8.0'])).toEqual([]);
    expect(ana.instances).toMatchObject({ axe: { damage: 8, weight: 3 }, bow: { damage: 5 } });
    expect(await merge(ana, files, 't/bow.tres', ['damage = 4.0', 'damage = 1.0'])).toEqual(['value bow damage']);
  });

  it('follows the renames that came after the export, and not those before it', async () => {
    const ana = await Profile.with(armoury());
    ana.rename('axe', 'hatchet');
    ana.set('axe', weapon('New axe', 1));
    const files = await exported(ana.world);
    ana.rename('hatchet', 'cleaver');
    ana.rename('bow', 'hatchet');
    ana.renameField('damage', 'might');
    const tweak = () => merge(ana, files, 't/hatchet.tres', ['damage = 6.0', 'damage = 9.0']);
    expect([await tweak(), await tweak()]).toEqual([[], []]);
    expect(
      Object.entries(ana.instances)
        .map(([id, { might }]) => `${id} ${might}`)
        .sort()
    ).toEqual(['axe 1', 'cleaver 9', 'club 2', 'hatchet 4']);
  });
});
