import { describe, expect, test } from 'vitest';
import { readBackup, writeBackup } from '../../../src/lib/formats/pack/backup';
import { GONE } from '../../../src/lib/formats/sheets/memory/recognise-rows';
import { rememberExport } from '../../../src/lib/formats/sheets/remember';
import { exportCsv } from '../../../src/lib/formats/writers/csv';
import type { Draft } from '../../../src/lib/model/editing/draft';
import { removeField, removeInstances } from '../../../src/lib/model/refactor/remove';
import { renameField, renameRecord, renameValue } from '../../../src/lib/model/refactor/rename';
import { World } from '../../../src/lib/model/resolve/world';
import { changeOf, resolved } from '../kit';
import { importing } from './kit';

const GEAR = 'Name,Damage,Weight,Price\nAxe,1d8,4,10\nBow,1d6,2,25\nClub,1d4,3,1\n';
const SPELLS = 'Name,Damage,Element,Mana cost,Cooldown\nFlare,2d6,fire,30,2\nChill,1d8,ice,10,1\n';
const CHART = 'Attacker,Defender,Multiplier\nfire,ice,2\nice,fire,0.5\nfire,fire,0.25\n';
const FORMULA = 'caster.level * 2';

const edit = (world: World, ...gestures: ((draft: Draft) => unknown)[]) =>
  gestures.reduce((now, gesture) => now.after(changeOf(now, gesture)), world);
const set = (id, values) => (draft) => draft.update('instances', `t:${id}`, (raw) => ({ ...raw, ...values }));
const rename = (section, from, id) => (draft) => renameRecord(draft, { section, id: `t:${from}` }, { name: id, id });
const field = (draft, cls, id) => draft.world.schema.classes.get(`t:${cls}`).fields.get(id);
const setAmount = (id, amount) => (draft) =>
  set(id, { effects: [{ ...draft.get('instances', `t:${id}`).effects[0], amount }] })(draft);
/** As a project that an earlier version stored. */
const forget = (draft) => draft.updateSettings({ sheets: undefined });
const started = async (files, ...gestures) => edit((await importing(files)).world, ...gestures);

const shown = ({ results }) =>
  results.flatMap(({ differences }) =>
    differences.map(
      ({ changed, record, label, studio, sheet }) => `${changed}: ${record} ${label} ${studio} | ${sheet}`
    )
  );
const listed = ({ result }, title) => result.notes.filter(({ heading }) => heading === title).map((n) => n.message);

describe('records', () => {
  test('a key of a part follows the field that was renamed, on every later import', async () => {
    const sheet = (amount) => ({
      traps: `Name;Hit\nPit;{"amount": ${amount}, "radius": 2}\nNet;{"amount": 1, "radius": 3}\n`
    });
    let into = await started(
      sheet(6),
      (draft) => renameField(draft, field(draft, 'TrapsHit', 'amount'), { name: 'Harm', id: 'harm' }),
      set('net', { hit: { harm: 4, radius: 3 } })
    );
    for (const amount of [7, 8]) {
      const again = await importing(sheet(amount), { into });
      into = again.world;
      expect(again.result.differences.map(({ changed }) => changed)).toEqual(['sheet', 'studio']);
      expect(resolved(into, 'pit').hit).toMatchObject({ harm: amount, radius: 2 });
      expect(resolved(into, 'net').hit.harm).toBe(4);
      expect(into.schema.classes.get('t:TrapsHit').fields.has('amount')).toBe(false);
    }
  });

  test('each side keeps what only it changed, on every later import', async () => {
    const into = await started({ gear: GEAR }, set('axe', { damage: '1d8 + weight' }));
    const gear = GEAR.replace('4,10', '4,12');
    const second = await importing({ gear }, { into });
    expect(shown(second)).toEqual(['studio: Axe Damage 1d8 + weight | 1d8', 'sheet: Axe Price 10 | 12']);
    expect(resolved(second.world, 'axe')).toMatchObject({ damage: '1d8 + weight', price: 12 });
    expect((await importing({ gear }, { into: second.world })).change).toBeUndefined();
  });

  test.each([
    ['studio', 11],
    ['sheet', 12]
  ] as const)('where both changed it asks, and asks once: %s', async (choose, price) => {
    const into = await started({ gear: GEAR }, set('axe', { price: 11 }));
    const gear = GEAR.replace('4,10', '4,12');
    const second = await importing({ gear }, { into, choose });
    expect(second.result.differences).toMatchObject([{ changed: 'both', was: '10', studio: '11', sheet: '12' }]);
    const third = await importing({ gear }, { into: second.world });
    expect(resolved(third.world, 'axe').price).toBe(price);
    expect(shown(third).join()).not.toContain('both');
  });

  test('a blank cell clears a value only if the sheet had one', async () => {
    const first = GEAR.replace('4,10', '4,');
    const into = await started({ gear: first }, set('axe', { price: 7 }));
    const { world } = await importing({ gear: first.replace('2,25', '2,') }, { into });
    expect([resolved(world, 'axe').price, resolved(world, 'bow').price ?? null]).toEqual([7, null]);
  });

  test('it names rows that came, went or were renamed', async () => {
    const into = await started({ gear: GEAR }, set('bow', { weight: 9 }));
    const gear = GEAR.replace('Bow', 'Longbow').replace('Club,1d4,3,1', 'Pike,1d10,18,5');
    const same = await importing({ gear }, { into, choose: 'studio' });
    expect(shown(same)[0]).toBe('key: Bow Longbow Same record | New record');
    expect([listed(same, 'New rows'), listed(same, GONE)]).toEqual([['Pike'], ['Club']]);
    expect(resolved(same.world, 'bow')).toMatchObject({ name: 'Longbow', weight: 9 });
    const apart = await importing({ gear }, { into, choose: 'sheet' });
    expect(listed(apart, GONE)).toEqual(['Bow', 'Club']);
    expect([resolved(apart.world, 'bow').weight, resolved(apart.world, 'longbow').weight]).toEqual([9, 2]);
  });

  test('what the studio deleted stays deleted, unless its row changes and is wanted', async () => {
    const into = await started(
      { gear: GEAR },
      (draft) => removeInstances(draft, ['t:club']),
      (draft) => removeField(draft, field(draft, 'Gear', 'weight'))
    );
    const again = await importing({ gear: GEAR }, { into });
    expect(again.world.project.packs).toEqual(into.project.packs);
    const changed = await importing({ gear: GEAR.replace('3,1', '3,2') }, { into, choose: 'sheet' });
    expect(shown(changed)).toEqual(['both: Club Whole record deleted | changed: add it again']);
    expect(resolved(changed.world, 'club').price).toBe(2);
  });

  test('rows and columns in another order, under another file name, are the same sheet', async () => {
    const into = await started({ gear: GEAR }, set('axe', { price: 11 }));
    const moved = 'Name,Price,Weight,Damage\nClub,1,3,1d4\nBow,30,2,1d6\nAxe,10,4,1d8\n';
    expect(shown(await importing({ 'gear (1)': moved }, { into }))).toEqual([
      'sheet: Bow Price 25 | 30',
      'studio: Axe Price 11 | 10'
    ]);
  });

  test('a backup holds what the sheet said', async () => {
    const { project } = await started({ gear: GEAR }, set('axe', { price: 11 }));
    const into = new World(readBackup(new TextEncoder().encode(writeBackup(project))));
    expect(shown(await importing({ gear: GEAR }, { into }))).toEqual(['studio: Axe Price 11 | 10']);
  });
});

describe('ids that the studio renamed', () => {
  test('a record, its field and its class', async () => {
    const into = await started(
      { gear: GEAR },
      rename('instances', 'axe', 'Hatchet'),
      (draft) => renameField(draft, field(draft, 'Gear', 'price'), { name: 'Cost', id: 'cost' }),
      rename('classes', 'Gear', 'Weapon')
    );
    const again = await importing({ gear: GEAR.replace('4,10', '4,12') }, { into });
    expect(shown(again)).toEqual(['studio: Hatchet Name Hatchet | Axe', 'sheet: Hatchet Cost 10 | 12']);
    expect(again.result).toMatchObject({ classId: 't:Weapon', added: 0, updated: 1 });
    const third = await importing({ gear: GEAR.replace('4,10', '4,13') }, { into: again.world });
    expect(resolved(third.world, 'Hatchet').cost).toBe(13);
  });

  test('a choice, and a record that cells refer to', async () => {
    const loot = 'Name,Rarity,Gear\nA,rare,Axe\nB,rare,Bow\nC,common,Axe\nD,common,Bow\n';
    const into = await started(
      { gear: GEAR, loot },
      (draft) => renameValue(draft, field(draft, 'Loot', 'rarity').of, 'rare', { name: 'Epic', id: 'epic' }),
      rename('instances', 'axe', 'Hatchet')
    );
    const again = await importing({ loot: `${loot}E,rare,Axe\n` }, { into });
    expect([shown(again), again.problems]).toEqual([[], []]);
    expect(resolved(again.world, 'e')).toMatchObject({ rarity: 'epic', gear: 't:Hatchet' });
  });

  test('an element and a pool', async () => {
    const into = await started(
      { spells: SPELLS },
      rename('instances', 'fire', 'Flame'),
      rename('instances', 'mana', 'Ki')
    );
    const again = await importing({ spells: SPELLS.replace('30', '35') }, { into });
    expect(shown(again)).toEqual(['sheet: Flare Cost 30 | 35']);
    expect(resolved(again.world, 'flare')).toMatchObject({ element: 't:Flame', costs: { 't:Ki': 35 } });
    expect([again.world.instance('t:fire'), again.world.instance('t:mana')]).toEqual([undefined, undefined]);
  });

  test('a record that has another id, with no note of it, is found by its key', async () => {
    const into = await started({ gear: GEAR }, (draft) => {
      draft.set('instances', 't:other', draft.get('instances', 't:axe'));
      draft.set('instances', 't:axe', undefined);
    });
    expect(shown(await importing({ gear: GEAR.replace('4,10', '4,12') }, { into }))).toEqual([
      'unknown: Axe Price 10 | 12'
    ]);
  });
});

describe('spells and charts', () => {
  test('a formula written in the studio outlasts a change to another cell of its row', async () => {
    const into = await started({ spells: SPELLS }, setAmount('flare', FORMULA), set('chill', { effects: [] }));
    const { world } = await importing({ spells: SPELLS.replace('30,2', '30,5') }, { into });
    expect(resolved(world, 'flare')).toMatchObject({ cooldown: 5, effects: [{ amount: FORMULA }] });
    expect(resolved(world, 'chill').effects).toEqual([]);
  });

  test('a chart keeps a factor set in the studio, and names a pair that has gone', async () => {
    const into = await started({ chart: CHART }, set('ice', { against: { fire: 0.75 } }));
    const again = await importing({ chart: CHART.replace(',2', ',3').replace('fire,fire,0.25\n', '') }, { into });
    expect(resolved(again.world, 'ice').against).toEqual({ 't:fire': 0.75 });
    expect(resolved(again.world, 'fire').against).toEqual({ 't:ice': 3, 't:fire': 0.25 });
    expect(listed(again, GONE)).toEqual(['Fire against Fire']);
  });
});

describe('with no memory of the sheet', () => {
  test.each([
    [{ gear: GEAR }, set('axe', { damage: '2d8' }), 'Axe Damage 2d8 | 1d8'],
    [{ spells: SPELLS }, setAmount('flare', FORMULA), `Flare Damage ${FORMULA} | 2d6`],
    [{ spells: SPELLS }, set('flare', { effects: [] }), 'Flare Damage blank | 2d6'],
    [{ chart: CHART }, set('ice', { against: { fire: 0.75 } }), 'Ice Against Fire 0.75 | 0.5']
  ])('each difference is a question, and nothing is written unasked: %#', async (files, gesture, difference) => {
    const into = await started(files, gesture, forget);
    const again = await importing(files, { into });
    expect(shown(again)).toEqual([`unknown: ${difference}`]);
    expect(again.world.project.packs).toEqual(into.project.packs);
  });

  test('a sheet that has grown too large to remember is asked about', async () => {
    const gear = GEAR + Array.from({ length: 300 }, (_, n) => `${'x'.repeat(7000)}${n},1,1,${n}\n`).join('');
    const grown = await importing({ gear }, { into: await started({ gear: GEAR }) });
    const into = edit(grown.world, set('axe', { price: 11 }));
    expect(shown(await importing({ gear }, { into }))).toEqual(['unknown: Axe Price 11 | 10']);
  });

  test('renamed and missing rows are still named', async () => {
    const into = await started({ gear: GEAR }, forget);
    const again = await importing({ gear: GEAR.replace('Bow', 'Longbow').replace('Club,1d4,3,1\n', '') }, { into });
    expect([shown(again)[0], listed(again, GONE)]).toEqual(['key: Bow Longbow Same record | New record', ['Club']]);
  });

  test.each(['{', '{"version":99,"as":"records"}', 'null'])(
    'a memory that cannot be read is none: %s',
    async (text) => {
      const into = await started({ gear: GEAR }, set('axe', { price: 11 }), (draft) =>
        draft.updateSettings({ sheets: { gear: text } })
      );
      expect(shown(await importing({ gear: GEAR }, { into }))).toEqual(['unknown: Axe Price 11 | 10']);
    }
  );
});

describe('an exported sheet that comes back', () => {
  const noteExport = (draft) => rememberExport(draft, 't');
  async function exported() {
    const world = await started({ gear: GEAR }, noteExport);
    const [Gear, _pack] = exportCsv(world, 't').map(({ text }) => text);
    return { world, files: { Gear: Gear.replace('2,25', '2,30'), _pack } };
  }

  test('merges with what was done since the export', async () => {
    const { world, files } = await exported();
    const into = edit(world, set('axe', { price: 11 }), (draft) => removeInstances(draft, ['t:club']));
    const back = await importing(files, { into });
    expect(['axe', 'bow'].map((id) => resolved(back.world, id).price)).toEqual([11, 30]);
    expect(back.world.instance('t:club')).toBeUndefined();
  });

  test('follows renames, even past a later export', async () => {
    const { world, files } = await exported();
    const into = edit(
      world,
      rename('instances', 'bow', 'Longbow'),
      (draft) => renameField(draft, field(draft, 'Gear', 'price'), { name: 'Cost', id: 'cost' }),
      noteExport
    );
    const back = await importing(files, { into, choose: 'studio' });
    expect(resolved(back.world, 'Longbow')).toMatchObject({ name: 'Longbow', cost: 30 });
    expect(back.result.added).toBe(0);
  });

  test('asks about a value in which two exports differ', async () => {
    const { world, files } = await exported();
    const into = edit(
      world,
      set('axe', { price: 11 }),
      noteExport,
      (draft) => (noteExport(draft), set('club', { weight: 5 })(draft))
    );
    expect(shown(await importing(files, { into }))).toEqual([
      'unknown: Axe Price 11 | 10',
      'sheet: Bow Price 25 | 30',
      'studio: Club Weight 5 | 3'
    ]);
  });
});
