import { describe, expect, it } from 'vitest';
import { defaultWeight } from '../../../src/lib/generator/editing/default-weight';
import { findRecord } from '../../../src/lib/model/change/project';
import type { JsonObject } from '../../../src/lib/model/data/json';
import { Cursor } from '../../../src/lib/model/editing/cursor';
import type { Draft } from '../../../src/lib/model/editing/draft';
import { removeField } from '../../../src/lib/model/refactor/remove';
import { renameField, renameRecord, renameValue } from '../../../src/lib/model/refactor/rename';
import { usesOf } from '../../../src/lib/model/refactor/uses';
import { renameVariable } from '../../../src/lib/model/refactor/variable';
import type { Field } from '../../../src/lib/model/schema/field';
import { closureOf } from '../../../src/lib/model/scope/closure';
import { fieldVocabulary } from '../../../src/lib/model/scope/vocabulary';
import { bundleOf } from '../../../src/lib/model/sharing/bundle';
import { Validator } from '../../../src/lib/validation/validator';
import { changeOf, entityOf, problemsOf, worldOf } from '../kit';
import { add, branch, chances, choose, from, game, LEVEL, make, rollOn, set, step, table } from './kit';

it.each([
  ['/steps/0/field', 'Nothing is made yet', [set('edge', { number: 1 })]],
  ['/steps/1/field', 'which has no "reach"', [make('Gear'), set('reach', { number: 1 })]],
  ['/steps/1/field', 'is a list, so add to it', [make('Gear'), set('tags', { record: 'cursed' })]],
  ['/steps/1/value', 'must be "common" or "rare"', [make('Gear'), set('rarity', { value: 'epic' })]],
  ['/steps/1/number', 'at most 12', [make('Gear'), set('edge', { number: 13 })]],
  ['/steps/1/number', 'Did you mean "level"', [make('Gear'), set('edge', { number: 'levle' })]],
  ['/steps/1/key', 'needs a value', [make('Gear'), set('worth', { number: 1 })]],
  ['/steps/1/record', 'must be a Tag, but Sword is a Blade', [make('Gear'), add('tags', { record: 'sword' })]],
  ['/steps/1/kind', 'cannot become a Spell', [from('sword'), make('core:Spell')]],
  ['/steps/1/entry', 'Might is not a resource', [make('core:Spell'), set('costs', { entry: 'might', number: 1 })]],
  ['/steps/0/kind', 'There is no class "Gaer"', [make('Gaer')]],
  ['/steps', 'without end: Loot → Loot', [choose(branch('a', 1, rollOn('loot')))]]
])('reports at %s: %s', (path, message, steps) =>
  expect(problemsOf(game(table(steps, LEVEL)))).toMatchObject([{ path, message: expect.stringContaining(message) }])
);

describe('what a generator names', () => {
  const steps = [
    rollOn('bases'),
    set('rarity', { value: 'rare', when: "rarity == 'common' and level > 1 and not has(result, @cursed)" }),
    set('worth', { key: 'rare', number: 'level' }),
    set('edge', { number: 'd6' })
  ];
  const document = game(
    table(steps, { ...LEVEL, power: 'result.edge', budget: 'level' }),
    { bases: table([choose(branch('a', 1, from('sword')), branch('b', 1, make('Gear')))]) },
    { rules: { keen: { class: 'Blade', check: 'edge > 2' } } }
  );
  const world = worldOf(document);
  const edge = world.schema.classes.get('t:Gear')?.fields.get('edge') as Field;
  const top = Cursor.at(world, { section: 'instances', id: 't:loot' }) as Cursor;

  function after(gesture: (draft: Draft) => unknown) {
    const validator = new Validator(world);
    validator.apply(changeOf(world, gesture));
    return { problems: validator.problems(), loot: findRecord(validator.world.project, 'instances', 't:loot') };
  }

  it.each<[string, (draft: Draft) => unknown]>([
    ['a class', (draft) => renameRecord(draft, { section: 'classes', id: 't:Gear' }, { name: 'Kit', id: 'Kit' })],
    ['a record', (draft) => renameRecord(draft, { section: 'instances', id: 't:cursed' }, { name: 'Ill', id: 'ill' })],
    ['a field', (draft) => renameField(draft, edge, { name: 'Bite', id: 'bite' })],
    ['a choice', (draft) => renameValue(draft, 't:Rarity', 'rare', { name: 'Fine', id: 'fine' })],
    ['a choice in a formula', (draft) => renameValue(draft, 't:Rarity', 'common', { name: 'Plain', id: 'plain' })],
    ['an input', (draft) => renameVariable(draft, top.into(['inputs', 0]) as Cursor, 'depth')]
  ])('follows the renaming of %s', (_, gesture) => expect(after(gesture).problems).toEqual([]));

  it('asks for another field when one is deleted', () =>
    expect(after((draft) => removeField(draft, edge)).problems).toContainEqual(
      expect.objectContaining({ path: '/steps/3/field', code: 'required' })
    ));

  it('is checked again when a table comes to make something else', () =>
    expect(after((draft) => draft.set('instances', 't:bases', table([make('core:Spell')]))).problems).toContainEqual(
      expect.objectContaining({ record: 't:loot', path: '/steps/3/field' })
    ));

  it('counts as a use', () => {
    expect(usesOf(world, { kind: 'class', id: 't:Gear' }).map(({ id }) => id)).toContain('t:bases');
    expect(usesOf(world, { kind: 'value', enum: 't:Rarity', id: 'rare' }).map(({ id }) => id)).toContain('t:loot');
  });

  it('travels with it, rules included', () => {
    expect(closureOf(world, ['t:loot']).map(({ id }) => id)).toEqual([
      't:bases',
      't:cursed',
      't:loot',
      't:might',
      't:sword'
    ]);
    const bundle = { ...bundleOf(world, entityOf(world, 'loot')), id: 't' };
    expect(problemsOf(bundle)).toEqual([]);
    // Half are swords, which pass on a 3; the others pass on 1 to 3.
    expect(chances(bundle).passing).toBeCloseTo(1 / 12 + 3 / 12);
  });

  it('is offered in formulas, with the value at the default inputs', () => {
    const cursor = top.into(['steps', 3]) as Cursor;
    const vocabulary = fieldVocabulary(world, cursor.setting, cursor.slot('number')?.field as Field, 't');
    expect(vocabulary.words().map(({ text }) => text)).toEqual(expect.arrayContaining(['level', 'rarity', 'reach']));
    expect(vocabulary.check('level + d4')).toMatchObject({ bounds: [4, 7] });
  });
});

it('knows a branch’s weight at the default inputs, unless the roll decides it', () => {
  const branches: JsonObject[] = [
    { weight: 'level * 2' },
    { when: 'level > 3' },
    { weight: 'd6' },
    { when: 'edge > 1' }
  ];
  const world = worldOf(game(table([make('Gear'), step('Choose', { branches })], LEVEL)));
  const loot = entityOf(world, 'loot');
  const weights = loot
    .children('steps')[1]
    .children('branches')
    .map((each) => defaultWeight(world, loot, each));
  expect(weights).toEqual([6, 0, NaN, NaN]);
});

it('reports inputs and budgets that cannot work', () => {
  const inputs = [{ variable: 'result' }, { variable: 'level', value: 0, min: 1 }];
  const paths = problemsOf(game(table([step('Nothing')], { inputs, budget: 5 }))).map(({ path }) => path);
  expect(paths).toEqual(['/inputs/0/variable', '/inputs/1/value', '/power']);
});
