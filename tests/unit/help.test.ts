import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FUNCTIONS } from '$lib/formula/functions';
import { FIGHT_FUNCTIONS } from '$lib/model/scope/fight-functions';
import { builtInFields } from '$lib/studio/screens/help/built-in-fields';
import { exampleFor, FORMULA_TOPICS } from '$lib/studio/screens/help/formula-topics';
import { SampleFight } from '$lib/studio/screens/help/sample-fight';
import { pack, problemsOf, worldOf } from './kit';

const entries = Object.values(FORMULA_TOPICS).flat();

it('has a line on every built-in class and field', () => {
  const all = builtInFields(worldOf().schema, '').flatMap(({ cls, description, fields }) => [
    { id: cls.id, description },
    ...fields
  ]);
  expect(all.length).toBeGreaterThan(200);
  expect(all.filter(({ description }) => !/^\p{Lu}.*[.]$/u.test(description ?? '')).map(({ id }) => id)).toEqual([]);
});

const GAME = pack({
  instances: {
    might: { $class: 'core:Stat', base: 99 },
    rage: { $class: 'core:Stat', pool: true },
    wet: { $class: 'core:Status' },
    woozy: { $class: 'core:Status' },
    strike: { $class: 'core:Spell' },
    arrow: { $class: 'core:Item' },
    xp: {
      $class: 'core:Curve',
      points: [
        { x: 1, y: 0 },
        { x: 10, y: 900 }
      ]
    }
  }
});
const sample = new SampleFight(worldOf(GAME));

it('has an example of every function', () => {
  const names = [...FUNCTIONS.keys(), ...Object.keys(FIGHT_FUNCTIONS), 'curve'];
  expect(names.filter((name) => !entries.some(({ usage }) => usage.startsWith(`${name}(`)))).toEqual([]);
  expect(entries.filter((entry) => 'lacks' in exampleFor(entry, sample.names))).toEqual([]);
});

it.each([
  ['an empty project', [pack({})]],
  ['a small game', [GAME]],
  ['a pack built on a game', [pack({ requires: { t: '^1.0.0' } }, 'mine'), GAME]],
  ['a starter', [JSON.parse(readFileSync('static/packs/lantern-deck.json', 'utf8'))]]
])('has only examples that work in Help and in a spell of %s', (_, packs) => {
  const world = worldOf(...packs);
  const { home } = world.project.settings;
  const here = new SampleFight(world);
  const formulas = entries.flatMap((entry) => exampleFor(entry, here.names).formula ?? []);
  expect(formulas.length).toBeGreaterThan(35);
  expect(formulas.filter((formula) => here.try(formula, 0).failed)).toEqual([]);
  const effects = formulas.map((value, index) => ({ $class: 'core:Let', variable: `v${index}`, value }));
  const pasted = { $class: 'core:Spell', effects };
  const edited = packs.map((each) => (each.id === home ? { ...each, instances: { ...each.instances, pasted } } : each));
  expect(problemsOf(...edited).filter(({ severity }) => severity === 'error')).toEqual([]);
});

it.each([
  ['caster.might * 10 + target.rage', '44'],
  ['caster.max.health - caster.health', '20'],
  ['target.max.health - target.health', '60'],
  ['stacks(target, @wet) * carries(caster, @arrow)', '30'],
  ['sum(caster.inventory, it.count)', '15'],
  ['curve(@xp, caster.might)', '300'],
  ['shield(caster) + distanceTo(target) * remaining(target, @wet)', '26'],
  ["cards(caster, 'draw', @strike)", '4'],
  ['has(target, @woozy)', 'No']
])('works out %s for the caster and target that it describes', (formula, value) => {
  expect(sample.try(formula, 0).text).toBe(value);
});

it('refuses a name that the project lacks', () => {
  expect(['caster.power', 'has(target, @burning)'].map((text) => sample.try(text, 0).failed)).toEqual([true, true]);
});

it('gives just the cause of a formula that fails as it runs', () => {
  expect(sample.try('1 / shield(target)', 0)).toEqual({ text: expect.stringMatching(/^[^:]*zero/), failed: true });
});
