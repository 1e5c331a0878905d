import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../src/lib/formats/files/source-file';
import { readSource } from '../../../../src/lib/formats/import-file';
import { companionsAmong } from '../../../../src/lib/formats/readers';
import { action, damage, dataFolder, effect, skill, TABLES, trait } from '../../../fixtures/rpgmaker';
import { problemsOf } from '../../kit';
import { cases } from '../../cases';
import { damagedJson, unlessRefused } from '../../limits/kit';
import { battle, imported, runsOf } from './kit';

const withFormula = (formula) =>
  dataFolder({
    Skills: [...TABLES.Skills, skill('Trick', { damage: damage(formula) })],
    Enemies: [{ ...TABLES.Enemies[0], actions: [] }]
  });
const notesOn = ({ notes }, subject) => notes.filter((note) => note.subject === subject).map(({ message }) => message);

describe('a formula', () => {
  // Wren has level 3, Attack 33 and 500 HP. The imp has Defense 14 and 560 HP.
  it.each([
    ['a.atk - (b.def - 4) * 2', 13],
    ['100 - (a.atk - b.def)', 81],
    ['b.hp / (a.level + 1) / 2', 70],
    ['10 + (b.def - a.atk) % 5', 6],
    ['10 + Math.round(-2.5) + Math.pow(2, 3) ** 2', 72],
    ['Math.max(1, Math.min(a.mhp, 40), 7) + (a.atk).clamp(1, 9)', 49],
    ['b.isStateAffected(3) || a.hpRate() < 1 ? 1 : 2', 2],
    ['(a.atk > 30) * 5 + (0 || 7) + (a.isActor() && 100)', 112],
    ['var x = a.atk; if (!b.isEnemy()) { x = 0 } else x += 7; x * 2;', 80],
    ['if (b.def > 99) { 50 }', 0],
    ['b.def - a.atk', 0],
    ['b.level + 50', 0],
    ['20 + Math.floor(Math.random()) + Math.randomInt(1)', 20]
  ])('%s gives %d', async (formula, value) => {
    const [events] = runsOf(await battle(withFormula(formula), 'trick', { rounds: 1 }), 1);
    expect(events.filter(({ kind }) => kind === 'damage').map(({ dealt }) => dealt)).toEqual([value]);
  });

  it.each([
    ['v[3] * 10', 'v[3] is set by events'],
    ['b.addState(4); 100', 'b.addState(4) has no counterpart'],
    ['b._hp = 1; 0', 'it changes b._hp'],
    ['a.constructor', 'a.constructor has no counterpart'],
    ['var r = Math.random(); r * r', 'it keeps a random number in r'],
    ['a.atk * (', 'it is not valid JavaScript'],
    [`x = a.atk; ${'x = x + x; '.repeat(30)}`, 'it is too long']
  ])('%s is reported, and deals nothing', async (formula, cause) => {
    const result = await imported(withFormula(formula));
    expect(notesOn(result, 'Trick')).toEqual([expect.stringContaining(`It deals no damage, because ${cause}`)]);
    expect(result.document.instances.trick.effects).toBeUndefined();
    expect(result.document.instances.trick.description).toContain(formula);
  });
});

describe('a data folder', () => {
  it('keeps a curve’s corners, and lists the files that it passes over', async () => {
    const { document, notes } = await imported({ ...dataFolder(), 'Doodads.json': '[1]' });
    expect(document.instances.knight_max_hp.points).toEqual([
      { x: 1, y: 400 },
      { x: 99, y: 5300 }
    ]);
    expect(notes.at(-1).message).toBe('MapInfos.json, Tilesets.json, Doodads.json and 1 map.');
  });

  it('says what plays no part, on the scenario too', async () => {
    const result = await imported(
      dataFolder({
        Weapons: [{ ...TABLES.Weapons[0], wtypeId: 2, note: '<Sharp: 3>', traits: [trait(33, 0, 5)] }],
        Enemies: [{ ...TABLES.Enemies[0], actions: [action(7), action(1, 5, 6, 12), action(99)] }],
        Troops: [{ name: 'Ambush', members: [{ enemyId: 1 }], pages: [{ list: [{ code: 101 }] }] }]
      })
    );
    expect(notesOn(result, 'Wren')).toEqual([expect.stringContaining('cannot equip Sword')]);
    expect(notesOn(result, 'Sword')).toEqual(['Its trait Attack Speed.', '<Sharp>']);
    expect(notesOn(result, 'Imp').join()).toMatch(/skill 99.*switch 12/);
    expect(result.document.instances.ambush.description).toMatch(/battle events.\nThe formula of Gamble/);
  });

  it('has no problems with every kind of trait, effect, scope, damage and condition', async () => {
    const range = (count) => Array.from({ length: count }, (_, index) => index);
    const traits = [11, 12, 13, 14, 21, 22, 23, 31, 32, 33, 34, 35, 41, 42, 43, 44, 55, 61, 62, 64].flatMap((code) =>
      range(10).map((number) => trait(code, number, 0.5))
    );
    const effects = [11, 12, 13, 21, 22, 31, 32, 33, 34, 41, 42, 43, 44].flatMap((code) =>
      range(3).map((number) => effect(code, number, 1, 5))
    );
    const skills = range(15).map((scope) => {
      const fields = { scope, hitType: scope % 3, repeats: 2, mpCost: 1, tpCost: 2, tpGain: 3, requiredWtypeId1: 1 };
      return skill('Skill', { ...fields, effects, damage: damage('a.tp', { type: scope % 7, elementId: -1 }) });
    });
    const actions = range(15).map((each) => action(8 + each, each % 9, each % 7, 1, 2));
    const { document } = await imported(
      dataFolder({
        Actors: [{ ...TABLES.Actors[0], traits }],
        Skills: [...TABLES.Skills, ...skills],
        Weapons: [{ ...TABLES.Weapons[0], traits }],
        Enemies: [{ ...TABLES.Enemies[0], traits, actions }],
        States: [...TABLES.States, ...range(4).map((restriction) => ({ name: 'Level', restriction, traits }))]
      })
    );
    expect(problemsOf(document)).toEqual([]);
  }, 30_000);

  it('names a value of the wrong kind', () =>
    expect(imported(dataFolder({ Enemies: [{ name: 'Imp', params: ['9'] }] }))).rejects.toThrow(
      'In Enemies.json, record 1, params is text, where RPG Maker writes a number.'
    ));

  it('is not made of one file alone', async () => {
    const file = textFile('Items.json', '[{ "id": 1, "name": "Salve" }]');
    expect((await readSource(file, { companions: companionsAmong([file]) })).kind).toBe('sheets');
  });

  it('becomes a pack or is refused, however one of its files is damaged', () => {
    const folder = dataFolder();
    const damaged = fc
      .constantFrom(...Object.keys(folder))
      .chain((name) =>
        damagedJson(JSON.parse(folder[name])).map((json) => ({ ...folder, [name]: JSON.stringify(json) }))
      );
    return fc.assert(
      fc.asyncProperty(damaged, async (files) => {
        const result = await unlessRefused(() => imported(files));
        if (result) expect(result.document.instances.battle_rules).toBeDefined();
      }),
      cases(40)
    );
  });
});
