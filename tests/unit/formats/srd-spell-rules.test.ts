import { describe, expect, it } from 'vitest';
import { compileFight } from '../../../src/lib/engine/compile-fight';
import { Fight } from '../../../src/lib/engine/state/fight';
import { setupOf } from '../../../src/lib/engine/state/setup';
import { attackRoll } from '../../../src/lib/formats/readers/srd/rules/checks';
import { importSrdSpells } from '../../../src/lib/formats/readers/srd/spells';
import { projectOf } from '../../../src/lib/model/change/project';
import { World } from '../../../src/lib/model/resolve/world';
import { Validator } from '../../../src/lib/validation/validator';
import { endState, hit, make } from '../engine/kit';

// Each spell is written here, with only the facts that the import reads. A bare unit saves half the time against
// DC 13, and a sword of +4 hits armour class 13 on a 9: 12 times in 20.

const spell = (index, desc, more = {}) => ({
  ...{ index, name: 'Zap', desc: [desc], level: 1, school: { index: 'evocation' } },
  ...{ range: '60 feet', casting_time: '1 action', duration: '1 minute', ...more }
});
const save = (ability, success = 'none') => ({ dc: { dc_type: { index: ability }, dc_success: success } });
const fire = (dice) => ({ damage: { damage_type: { index: 'fire' }, damage_at_slot_level: { 1: dice } } });
const sphere = (size) => ({ area_of_effect: { type: 'sphere', size } });
const HELD = { concentration: true };

const WEAPONS = {
  sword: make('Spell', { effects: [attackRoll({ kind: 'melee', bonus: '4', hits: [{ formula: '1' }] })] }),
  dart: make('Spell', { effects: [hit(1)] }),
  boulder: make('Spell', { effects: [hit(30)] })
};

/**
 * The mage casts the spell in round 1. Units act in the order given, after the mage, and those named "ally" are on
 * its side. `each` is what a unit casts every turn. Returns what each unit has lost at the end of each run.
 */
function play(entry, units, { rounds = 1, runs = 4000, slot = 0, casts = [] } = {}) {
  const { document } = importSrdSpells([entry]);
  const cast = Object.entries({ mage: {}, ...units });
  const fight = make('Scenario', {
    duration: 6 * rounds,
    rounds: { ...document.instances.game.rounds },
    actors: cast.map(([id, { x = 0, each, health }]) => ({
      ...{ $id: id, unit: id, x, team: /mage|ally/.test(id) ? 'a' : 'b' },
      ...{ priority: [each ?? []].flat().map((spell) => ({ spell })), start: { 'core:health': health ?? 100 } }
    })),
    casts: [{ at: 0, actor: 'mage', spell: 'zap' }, ...casts]
  });
  delete fight.rounds.order;
  const made = cast.map(([id, { stats = {}, tags = [] }]) => [id, make('Unit', { stats, tags })]);
  const zap = { ...document.instances.zap, ...(slot && { slot }) };
  const instances = { ...document.instances, zap, ...WEAPONS, ...Object.fromEntries(made), fight };
  const world = new World(projectOf('srd_spells', [{ ...document, instances }]));
  expect([...new Validator(world).problems()].filter(({ record }) => /:zap/.test(record))).toEqual([]);
  const played = new Fight(compileFight(world, setupOf(world, world.instance('srd_spells:fight'))));
  return Array.from({ length: runs }, (_, run) => {
    played.run(1, run);
    if (played.stop) throw played.stop;
    const state = endState(played);
    return Object.fromEntries(cast.map(([id, { health = 100 }]) => [id, health - state[id]]));
  });
}

const once = (entry, units, options = {}) => play(entry, units, { ...options, runs: 1 })[0];
const mean = (runs, id) => runs.reduce((sum, run) => sum + run[id], 0) / runs.length;
const near = (value, expected, margin = 0.025) => expect(Math.abs(value - expected)).toBeLessThan(margin);
const FAILS = { stats: Object.fromEntries(['str', 'dex', 'con', 'wis', 'cha'].map((id) => [`${id}_save`, -30])) };

describe('damage', () => {
  it('is rolled once for a whole area', () => {
    const blast = spell('', 'Boom.', { ...fire('8d6'), ...save('dex', 'half'), ...sphere(20) });
    const runs = play(blast, { orc: FAILS, elf: { stats: { dex_save: 30 } } }, { runs: 200 });
    expect(runs.every(({ orc, elf }) => elf === Math.floor(orc / 2))).toBe(true);
    expect(new Set(runs.map(({ orc }) => orc)).size).toBeGreaterThan(10);
  });

  it('doubles its dice on a natural 20', () => {
    const bolt = spell('', 'Zap.', { ...fire('4d1 + 1'), attack_type: 'ranged' });
    near(mean(play(bolt, { orc: {} }), 'orc'), (12 * 5 + 9) / 20, 0.12);
  });

  it('of a zone falls in each turn of those inside, until concentration is lost', () => {
    const text = "Whoever enters the spell's area for the first time on a turn or starts its turn there burns.";
    const cloud = spell('', text, { ...fire('6'), ...save('con', 'half'), ...sphere(10), ...HELD });
    expect(once(cloud, { orc: { ...FAILS, x: 9 }, elf: { x: 15 } }, { rounds: 3 })).toMatchObject({ orc: 18, elf: 0 });
    // 30 damage calls for a save against 15, which +2 makes 8 times in 20.
    const casts = [{ at: 0, actor: 'orc', spell: 'boulder' }];
    near(mean(play(cloud, { orc: FAILS }, { rounds: 2, casts }), 'orc'), 6 + 6 * 0.4, 0.15);
  });

  it('of an aura grows with the slot, and is rolled afresh each turn', () => {
    const text =
      'To a distance of 15 feet, speed is halved. Who enters or starts its turn there makes a wisdom saving throw: 3d8 radiant, or half as much.';
    const higher_level = ['It increases by 1d8 for each slot level above 3rd.'];
    const aura = spell('spirit-guardians', text, { level: 3, range: 'Self', higher_level, ...HELD });
    const runs = play(aura, { orc: { ...FAILS, x: 4 }, elf: { x: 5 } }, { rounds: 2, slot: 5 });
    near(mean(runs, 'orc'), 2 * 5 * 4.5, 0.4);
    expect([mean(runs, 'elf'), runs.some(({ orc }) => orc % 2)]).toEqual([0, true]);
  });

  it('is repeated as one bonus action a turn, beside the action', () => {
    const text = 'As a bonus action you can repeat the attack.';
    const blade = spell('', text, { ...fire('10'), casting_time: '1 bonus action' });
    expect(once(blade, { mage: { each: 'dart' }, orc: {} }, { rounds: 3 }).orc).toBe(3 * 11);
  });

  it('of a reaction answers one hit', () => {
    const rebuke = spell('', 'It burns the creature that damaged you.', { ...fire('7'), casting_time: '1 reaction' });
    expect(once(rebuke, { orc: { each: 'dart' }, elf: { each: 'dart' } })).toEqual({ mage: 2, orc: 7, elf: 0 });
  });

  it('comes with an advantage that one attack uses up', () => {
    const text = 'Then the next attack roll made against this target before the end of your next turn has advantage.';
    const units = { ally: { each: 'sword' }, ally_2: { each: 'sword' }, orc: {} };
    near(mean(play(spell('', text, fire('1')), units), 'orc'), 1 + (1 - 0.4 ** 2) + 0.6, 0.03);
  });
});

describe('conditions', () => {
  const text =
    'Choose a humanoid. It makes a saving throw or be paralyzed for the duration. At the end of each of its turns, the target can make another wisdom saving throw.';
  const higher_level = ['Take one additional humanoid for each slot level.'];
  const hold = spell('', text, { ...save('wis'), ...HELD, higher_level });
  const orc = { each: 'dart' };

  it('hold until a repeated save succeeds', () => {
    near(mean(play(hold, { orc }, { rounds: 3 }), 'mage'), 1 / 2 + 3 / 4 + 7 / 8, 0.05);
  });

  it('reach one more target for each slot, if it is of the right kind', () => {
    const weak = { ...orc, ...FAILS };
    const units = { orc: weak, elf: weak, imp: weak, wolf: { ...weak, tags: ['nonhumanoid'] } };
    expect([1, 2, 9].map((slot) => once(hold, units, { slot }).mage)).toEqual([3, 2, 1]);
  });

  it('take the weakest first while a roll of hit points lasts', () => {
    const says =
      'Roll 5d8. In ascending order they fall unconscious until one takes damage. Not undead and creatures immune to being charmed.';
    const sleep = spell('sleep', says, { ...sphere(20), higher_level: ['An additional 2d8.'] });
    // 5d8 is at most 22 half the time. The second of these needs 1 + 22, and the third is out of reach.
    const units = {
      orc: { each: 'boulder', health: 41 },
      elf: { ...orc, health: 22 },
      imp: { each: 'boulder', health: 1 }
    };
    near(mean(play(sleep, units), 'mage'), 30 + 0.5);
  });

  it('cost an action for each try to break free', () => {
    const says = 'On difficult terrain, a strength saving throw or be restrained until a Strength check.';
    const vines = spell('entangle', says, { ...sphere(10), ...HELD });
    // A check of +0 reaches 13 in 8 of 20 tries.
    near(mean(play(vines, { orc: { ...orc, ...FAILS } }, { rounds: 2 }), 'mage'), 0.4);
  });
});

describe('boons and hexes', () => {
  const swordsman = { each: 'sword' };
  const BLESS = 'Up to three creatures, on an attack roll or a saving throw, roll a d4 and add it.';

  it('add a d4 to the attacks of three allies', () => {
    const units = { ally: swordsman, ally_2: swordsman, ally_3: { ...swordsman, x: 3 }, orc: {} };
    near(mean(play(spell('bless', BLESS, HELD), units), 'orc'), (2 * 14.5 + 12) / 20, 0.04);
  });

  it('take a d4 from those who fail a save', () => {
    const bane = spell(
      'bane',
      'After a charisma saving throw, on an attack roll or a saving throw roll a d4 and subtract it.'
    );
    near(mean(play(bane, { orc: swordsman }), 'mage'), (12 + 9.5) / 2 / 20);
  });

  it('raise armour class', () => {
    near(mean(play(spell('shield-of-faith', 'A +2 bonus to AC.'), { orc: swordsman }), 'mage'), 10 / 20);
  });

  it('give one more weapon attack, and cost a turn as they end', () => {
    const says =
      'Speed is doubled, +2 bonus to AC, advantage on dexterity saving throws, one weapon attack. Then idle until after its next turn.';
    const haste = spell('haste', says, { duration: '2 rounds' });
    const units = { ally: { each: 'dart', health: 50 }, orc: {} };
    expect(once(haste, units, { rounds: 4 }).orc).toBe(2 + 2 + 0 + 1);
  });

  it('add a die to weapon hits on the quarry, doubled on a critical hit', () => {
    const mark = spell('hunters-mark', 'An extra 1d6 damage when you hit it with a weapon attack.', {
      casting_time: '1 bonus action',
      ...HELD
    });
    near(mean(play(mark, { mage: swordsman, orc: {} }), 'orc'), (11 * 4.5 + 8) / 20, 0.12);
  });

  it('turn attacks on duplicates', () => {
    const says =
      'Roll a d20. With three duplicates, you must roll a 6. With two duplicates, you must roll an 8. Then roll an 11. AC 10 + your Dexterity.';
    near(mean(play(spell('mirror-image', says), { orc: swordsman }), 'mage'), (5 / 20) * 0.6);
  });
});

describe('healing', () => {
  const heals = { heal_at_slot_level: { 1: '5' } };

  it('goes to the worst hurt, but not the undead', () => {
    const word = spell('', 'Up to two creatures heal. It has no effect on undead or constructs.', heals);
    const units = {
      ally: { health: 30 },
      ally_2: { health: 20, tags: ['undead_type'] },
      ally_3: { health: 40 },
      ally_4: { health: 50 },
      orc: {}
    };
    expect(once(word, units)).toMatchObject({ ally: -5, ally_2: 0, ally_3: -5, ally_4: 0 });
  });

  it('waits out a long casting', () => {
    const prayer = spell('', 'It heals.', { ...heals, casting_time: '1 minute' });
    const units = { ally: { health: 30 }, orc: {} };
    expect([9, 11].map((rounds) => once(prayer, units, { rounds }).ally)).toEqual([0, -5]);
  });

  it('stands the fallen up', () => {
    const revive = spell('revivify', 'One who died within the last minute is back with 1 hit point.');
    const casts = [
      { at: 0, actor: 'orc', spell: 'boulder', target: 'ally' },
      { at: 6, actor: 'mage', spell: 'zap' }
    ];
    expect(once(revive, { ally: { health: 10 }, orc: {} }, { rounds: 2, casts }).ally).toBe(9);
  });
});

describe('a spell with a known index but another text', () => {
  it.each([
    ['lacks a fact', 'A +3 bonus to AC.'],
    ['has more dice', 'A +2 bonus to AC, and 1d6 to saves.'],
    ['has another condition', 'A +2 bonus to AC, and it is invisible.']
  ])('gets no effects when it %s', (_, text) => {
    const { document, notes } = importSrdSpells([spell('shield-of-faith', text)]);
    expect(document.instances.zap.effects).toBeUndefined();
    expect(notes.map(({ message }) => message).join()).toContain('differs from the 2014 spell');
  });
});

describe('a translated file', () => {
  it.each([
    ['à distance', 'ranged'],
    ['corps à corps', 'melee']
  ])('rolls to hit for an attack that is "%s"', (word, attack) => {
    const { document } = importSrdSpells([spell('zap', 'Un sort.', { attack_type: word, ...fire('2d6') })]);
    expect(document.instances.zap).toMatchObject({ attack, effects: [{ $class: 'core:Check' }] });
  });

  it('says so once', () => {
    const french = { range: '18 mètres', casting_time: '1 action bonus', ...fire('2d6') };
    const { notes } = importSrdSpells(['bless', 'bane', 'x'].map((index) => spell(index, 'Un sort.', french)));
    const about = notes.filter(({ message }) => /mètres|differs/.test(message));
    expect(about).toMatchObject([{ message: expect.stringMatching(/not seem to be in English: 3 of its 3 ranges/) }]);
  });
});
