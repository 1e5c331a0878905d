import { describe, expect, it } from 'vitest';
import { load, SpellwrightError } from '../../../src/library';
import { after, arena, give, hit, instant, make, mend, status } from '../engine/kit';
import { pack } from '../kit';
import { ARMOURY, AWKWARD, folderOf, spellwright } from './kit';

describe('loading', () => {
  it('takes text, bytes and parsed JSON alike', () => {
    const text = `// Edited by hand\n${JSON.stringify(ARMOURY)}`;
    for (const source of [text, new TextEncoder().encode(text), ARMOURY]) {
      expect(load(source).get('sword')).toMatchObject({ $class: 'armoury:Weapon', price: 60, twin: 'armoury:club' });
    }
  });

  it.each([
    [[ARMOURY, '{\n"format" 1}'], 'Pack 2: It is not valid JSON: at line 2'],
    [[[ARMOURY]], 'it holds a list'],
    [['packs/armoury.json'], 'is the name of a file'],
    [[ARMOURY, ARMOURY], 'The pack "armoury" was given twice.']
  ])('says what is wrong with a pack: %#', (sources, message) => {
    expect(() => load(...sources)).toThrow(SpellwrightError);
    expect(() => load(...sources)).toThrow(message);
  });

  it('lists problems', () => {
    expect(load(ARMOURY).problems()).toEqual([]);
    expect(load(AWKWARD).problems()).toContainEqual(expect.objectContaining({ severity: 'error', code: 'dependency' }));
  });
});

describe('looking up', () => {
  const tags = pack({
    requires: { armoury: '*' },
    classes: { Torch: { tags: ['fire'] } },
    instances: { magic: make('Tag'), fire: make('Tag', { parent: 'magic' }), club: { $class: 'Torch' } },
    patches: { 'armoury:sword': { damage: { $add: 1 }, tags: ['magic'] } }
  });
  const content = load(tags, ARMOURY);

  it('finds an id, patched, and asks which when two packs have it', () => {
    expect(content.get('armoury:sword')?.price).toBe(70);
    expect(content.get('constructor')).toBeUndefined();
    expect(() => content.get('club')).toThrow('could be armoury:club or t:club');
  });

  it('finds a class with those that extend or include it', () => {
    expect([...content.ofClass('Heavy').keys()]).toEqual(['armoury:club', 'armoury:sword']);
    expect([...content.ofClass('armoury:Club').keys()]).toEqual(['armoury:club']);
    expect(() => content.ofClass('Wepon')).toThrow('Did you mean "Weapon"?');
  });

  it('finds a tag through classes and the tags under it', () => {
    expect([...content.withTag('magic').keys()]).toEqual(['armoury:sword', 't:club']);
    expect([...content.withTag('fire').keys()]).toEqual(['t:club']);
  });

  it("freezes what it hands out, and not the caller's pack", () => {
    expect(Object.isFrozen(content.get('sword')?.extra)).toBe(true);
    expect(ARMOURY).toSatisfy(({ instances }) => !Object.isFrozen(instances.sword.extra));
  });
});

describe('fights', () => {
  const dice = arena({ zap: [hit('3d6', { critChance: 0.2 }), after(1, hit('10d20'))] });
  const folder = folderOf({ 'dice.json': dice });

  it('tells what happened in one', () => {
    const zap = [hit(30), give('wet'), after(1.5, mend(10)), after(3, hit(80))];
    const { seconds, actors, events } = load(arena({ zap, with: { wet: status({ duration: 2 }) } })).fight('fight');
    expect(seconds).toBe(3);
    expect(actors.ogre).toMatchObject({ fallen: true, stats: { 'core:health': 0 } });
    expect(events).toMatchObject([
      { time: 0, kind: 'cast', actor: 'mage', source: 't:zap', target: 'ogre' },
      { time: 0, kind: 'damage', amount: 30, crit: false },
      { time: 0, kind: 'status', source: 't:wet', stacks: 1 },
      { time: 1.5, kind: 'heal', amount: 10, pool: 'core:health' },
      { time: 2, kind: 'ended', source: 't:wet', target: 'ogre' },
      { time: 3, kind: 'damage', amount: 80 },
      { time: 3, kind: 'fall', target: 'ogre' }
    ]);
  });

  it.each([
    ['', {}],
    [' --runs 5000 --seed 7 --workers 2', { runs: 5000, seed: 7 }]
  ])('simulates as the command line does%s', (flags, options) => {
    const { stdout } = spellwright(folder, `simulate dice.json --scenario fight --json${flags}`);
    expect(load(dice).simulate('fight', options)).toEqual(JSON.parse(stdout));
  });

  it('plays the very runs that are simulated', () => {
    const content = load(dice);
    const ends = Array.from({ length: 20 }, (_, run) => content.fight('fight', { seed: 3, run }).actors.ogre);
    const healths = ends.map(({ stats }) => stats['core:health']);
    const { fallen, stats } = content.simulate('fight', { seed: 3, runs: 20 }).actors.ogre;
    expect(new Set(healths).size).toBeGreaterThan(1);
    expect(stats['core:health'].mean).toBeCloseTo(healths.reduce((sum, health) => sum + health) / 20, 9);
    expect(fallen).toBe(ends.filter((end) => end.fallen).length / 20);
  });

  it('refuses only for errors that the scenario reaches', () => {
    expect(() => load(arena({ zap: [hit('oops')] })).fight('fight')).toThrow('t:fight reaches 1 error');
    const stray = load(arena({ zap: [hit(10)], with: { unused: instant([hit('oops')]) } }));
    expect(stray.fight('fight').actors.ogre.stats['core:health']).toBe(90);
    expect(() => stray.simulate('fight', { runs: 0 })).toThrow('"runs" must be a whole number, 1 or more');
  });

  it('says when a fight was cut short', () => {
    expect(load(arena({ zap: [make('Cast', { spell: 'zap' })] })).fight('fight').stop?.kind).toBe('loop');
  });
});
