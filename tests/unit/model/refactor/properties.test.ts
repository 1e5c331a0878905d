import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cases } from '../../cases';
import { compileFight } from '../../../../src/lib/engine/compile-fight';
import { setupOf } from '../../../../src/lib/engine/state/setup';
import { writePack } from '../../../../src/lib/formats/pack/write-pack';
import { cardsOf } from '../../../../src/lib/lab/content/combo-spells';
import { simulate } from '../../../../src/lib/lab/simulate/simulate';
import { apply, invert, type Change } from '../../../../src/lib/model/change/change';
import type { Project } from '../../../../src/lib/model/change/project';
import { bareId, packOf } from '../../../../src/lib/model/data/ids';
import { packToDocument } from '../../../../src/lib/model/data/pack';
import { addField, addValues, createClass, moveField } from '../../../../src/lib/model/editing/classes';
import { Cursor, type Slot } from '../../../../src/lib/model/editing/cursor';
import { Draft, Refusal } from '../../../../src/lib/model/editing/draft';
import { createInstance, createVariant, duplicateInstance } from '../../../../src/lib/model/editing/records';
import {
  adjustValue,
  appendItem,
  clearValue,
  moveItem,
  resetValue,
  setValue
} from '../../../../src/lib/model/editing/values';
import { extractEffect, possibleParameters, shareObject } from '../../../../src/lib/model/refactor/extract';
import {
  removeClass,
  removeEnum,
  removeField,
  removeInstances,
  removeValue
} from '../../../../src/lib/model/refactor/remove';
import { renameField, renameRecord, renameValue } from '../../../../src/lib/model/refactor/rename';
import { changeClass, moveFieldToParent } from '../../../../src/lib/model/refactor/reshape';
import { retypeField } from '../../../../src/lib/model/refactor/retype';
import { World } from '../../../../src/lib/model/resolve/world';
import type { FieldShape } from '../../../../src/lib/model/schema/field';
import { walk } from '../../../../src/lib/model/scope/setting';
import { Validator } from '../../../../src/lib/validation/validator';
import { changeOf, pack, worldOf } from '../../kit';
import { must, named, problems, richWorld, run } from './kit';

const bytes = ({ packs }: Project) => [...packs.values()].map((each) => writePack(packToDocument(each)));
const isOurs = ({ id }: { id: string }) => packOf(id) !== 'core';
const NAMES = ['x', 'level', 'size', 'rank', 'time', 'health', 'constructor', '__proto__'];
const SHAPES: FieldShape[] = [
  ...(['text', 'integer', 'formula', 'boolean', 'json', 'enum'] as const).map((type) => ({ type })),
  { type: 'ref', of: 'core:Thing' },
  { type: 'object', of: 'core:Thing', list: true },
  { type: 'text', keys: { kind: 'class', id: 'core:Element' } }
];

function gesture(draft: Draft, choices: number[]): void {
  const { world } = draft;
  let turn = 0;
  function pick<T>(items: readonly T[]): T {
    if (!items.length) throw new Refusal('There is nothing to choose.');
    return items[choices[turn++ % choices.length] % items.length];
  }
  const classes = [...world.schema.classes.values()].filter(isOurs);
  const instances = world
    .idsOf('core:Thing')
    .sort()
    .map((id) => must(world.instance(id)));
  const [cls, entity, name] = [() => pick(classes), () => pick(instances), () => pick(NAMES)];
  const field = () => pick(classes.flatMap(({ ownFields }) => ownFields));
  const choice = () => pick([...world.schema.enums.values()].filter(isOurs));
  const orNull = (id: string) => pick([id, null]);
  const slot = (test: (each: Slot) => boolean = () => true) => {
    const slots: Slot[] = [];
    const subjects = [
      ...instances.map(({ id }) => ({ section: 'instances' as const, id })),
      ...classes.map(({ id }) => ({ section: 'classes' as const, id }))
    ];
    for (const top of subjects.map((subject) => must(Cursor.at(world, subject)))) {
      walk(top.root, (_, path) =>
        slots.push(...(top.into(path)?.slots ?? []).filter((each) => each.cursor.entity.values.has(each.field.id)))
      );
    }
    return pick(slots.flatMap((each) => [each, ...each.items, ...each.entries]).filter(test));
  };
  const list = () => slot((each) => each.items.length > 0);
  pick<() => unknown>([
    () => setValue(draft, slot(), pick([3, 'rank + 1', 'rare', true])),
    () => clearValue(draft, slot()),
    () => resetValue(draft, slot()),
    () => adjustValue(draft, slot(), 1, 2),
    () => appendItem(draft, list(), must(pick(list().items).value)),
    () => moveItem(draft, pick(list().items), list(), pick([0, 1])),
    () => createInstance(draft, cls().id, name()),
    () => createVariant(draft, entity(), name()),
    () => duplicateInstance(draft, entity(), name()),
    () => createClass(draft, name(), cls().id),
    () => addField(draft, cls().id, name(), pick(SHAPES)),
    () => moveField(draft, cls().id, pick([0, 3]), 2),
    () => addValues(draft, choice().id, [name()]),
    () => renameRecord(draft, { section: 'instances', id: entity().id }, named(name())),
    () => renameRecord(draft, { section: 'classes', id: cls().id }, named(name())),
    () => renameField(draft, field(), named(name())),
    () => renameValue(draft, choice().id, 'rare', named(name())),
    () => retypeField(draft, field(), pick(SHAPES)),
    () => ((each) => moveFieldToParent(draft, must(world.schema.classes.get(each.owner)), each))(field()),
    () => changeClass(draft, entity(), cls()),
    () => removeInstances(draft, [entity().id], orNull(entity().id)),
    () => removeClass(draft, cls(), orNull(cls().id)),
    () => removeEnum(draft, choice().id, orNull(choice().id)),
    () => removeValue(draft, choice().id, 'rare', orNull('common')),
    () => removeField(draft, field()),
    () =>
      shareObject(
        draft,
        slot((each) => !!each.object),
        name()
      ),
    () => {
      const blocks = list().items.slice(0, pick([1, 2]));
      extractEffect(
        draft,
        blocks,
        name(),
        possibleParameters(blocks).map((at) => ({ at, name: name() }))
      );
    }
  ])();
}

it('undoes and redoes any sequence to the same bytes, validating as from scratch, and only ever refuses', () => {
  const steps = fc.array(fc.array(fc.noBias(fc.nat(9999)), { minLength: 5, maxLength: 5 }), {
    minLength: 6,
    maxLength: 12
  });
  const property = fc.property(steps, (sequence) => {
    const validator = new Validator(richWorld());
    const states = [bytes(validator.world.project)];
    const changes: Change[] = [];
    const step = (change: Change) => {
      validator.apply(change);
      expect(validator.problems()).toEqual(new Validator(new World(validator.world.project)).problems());
      return bytes(validator.world.project);
    };
    for (const choices of sequence) {
      const draft = new Draft(validator.world);
      try {
        gesture(draft, choices);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        expect(error.message).not.toMatch(/core:|\$base/);
        continue;
      }
      const change = draft.finish('Step');
      if (!change) continue;
      changes.push(change);
      states.push(step(change));
    }
    expect(changes.toReversed().map(invert).map(step)).toEqual(states.slice(0, -1).reverse());
    let { project } = validator.world;
    expect(changes.map((change) => bytes((project = apply(project, change))))).toEqual(states.slice(1));
  });
  fc.assert(property, cases(10, 7));
}, 60_000);

it('rechecks the variants of a record that is edited after an unrelated class', () => {
  const validator = new Validator(
    worldOf(
      pack({
        classes: { A: { fields: { n: { type: 'number' } } }, B: {} },
        instances: { a: { $class: 'A' }, v: { $base: 'a', n: 1 } }
      })
    )
  );
  validator.apply(changeOf(validator.world, (draft) => createClass(draft, 'C')));
  validator.apply(changeOf(validator.world, (draft) => draft.set('instances', 't:a', { $class: 'B' })));
  expect(validator.problems()).toMatchObject([{ record: 't:v', code: 'unknown-field' }]);
});

/** Results without ids, which a rename changes. */
const outcomes = (world: World, scenarios: string[]) =>
  scenarios.map((id) =>
    Object.values(simulate(compileFight(world, setupOf(world, must(world.instance(id)))), 2, 1).actors).map(
      ({ fallen, stats }) => [
        fallen,
        Object.values(stats)
          .map(({ mean }) => mean)
          .sort()
      ]
    )
  );

const starters = readdirSync('static/packs').map((file): [string, World] => [
  file,
  worldOf(JSON.parse(readFileSync(`static/packs/${file}`, 'utf8')))
]);

it.each([...starters, ['two packs', richWorld()]])(
  'renames each id in %s with no problem and the same fights',
  (_, world) => {
    const scenarios = world.idsOf('core:Scenario');
    const expected = outcomes(world, scenarios);
    // A deck is shuffled from the order of its cards' ids, so a card is given an id that keeps its place.
    const cards = world.idsOf('core:Unit').flatMap((unit) => cardsOf(world, unit));
    const newId = (id: string) => (cards.includes(id) ? `${bareId(id)}_z` : `z_${bareId(id)}`);
    const check = (id: string, rename: (draft: Draft, naming: { id: string; name: string }) => unknown) => {
      const { after, kept } = run(world, (draft) => rename(draft, named(newId(id))));
      const renamed = scenarios.map((each) => (each === id ? id.replace(':', ':z_') : each));
      expect([id, kept, problems(after), outcomes(after, renamed)]).toEqual([id, [], [], expected]);
    };
    for (const each of world.packs.slice(1)) {
      for (const section of ['instances', 'classes', 'enums'] as const) {
        for (const [key] of each[section]) {
          const id = `${each.header.id}:${key}`;
          check(id, (draft, naming) => renameRecord(draft, { section, id }, naming));
          for (const field of world.schema.classes.get(id)?.ownFields ?? [])
            check(field.id, (draft, naming) => renameField(draft, field, naming));
          for (const value of world.schema.enums.get(id)?.values ?? [])
            check(value.id, (draft, naming) => renameValue(draft, id, value.id, naming));
        }
      }
    }
  },
  60_000
);
