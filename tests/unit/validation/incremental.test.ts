import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { invert } from '../../../src/lib/model/change/change';
import { Draft } from '../../../src/lib/model/editing/draft';
import type { Json, JsonObject } from '../../../src/lib/model/data/json';
import type { Section } from '../../../src/lib/model/data/pack';
import { World } from '../../../src/lib/model/resolve/world';
import { Validator } from '../../../src/lib/validation/validator';
import { cases } from '../cases';
import { changeOf, pack, resolvedInstances, worldOf } from '../kit';

const pick = (...values: Json[]) => fc.constantFrom(...values);

/** An object with each key present about one time in `rarity`. */
const some = (shape: Record<string, fc.Arbitrary<Json>>, rarity = 3): fc.Arbitrary<JsonObject> =>
  fc
    .tuple(
      ...Object.entries(shape).map(([key, value]) =>
        fc.tuple(fc.nat(rarity - 1), value).map(([roll, json]) => (roll === rarity - 1 ? { [key]: json } : {}))
      )
    )
    .map((parts) => Object.assign({}, ...parts));
const both = (...parts: fc.Arbitrary<JsonObject>[]): fc.Arbitrary<JsonObject> =>
  fc.tuple(...parts).map((all) => Object.assign({}, ...all));

const IDS = ['a', 'b', 'c', 'd'];
const id = pick(...IDS.map((each) => `t:${each}`));
const cls = pick('t:A', 't:B', 't:C');
const part = fc.oneof(some({ $id: pick('x'), $class: cls, n: pick(1, -1), link: id }), fc.record({ $base: id }));
const values = some({
  name: pick('One', 'Two'),
  n: pick(0, 1, 9, 'x', null, { $add: 5 }),
  kind: pick('p', 'q'),
  link: id,
  tags: fc.tuple(id),
  f: pick('n + 1', 'link.n', 'oops', 'total', { $add: 1 }),
  parts: fc.oneof(
    fc.array(part, { maxLength: 2 }),
    fc.record({ $append: fc.tuple(part) }),
    pick({ $edit: { x: { n: -1 } } })
  )
});
const effect = fc.oneof(
  fc.record({ $class: pick('core:Cast'), spell: id }),
  fc.record({ $class: pick('core:Damage'), amount: pick('caster.a', 'n', 'stacks(target, @b)'), element: id })
);
const instance = fc.oneof(
  { weight: 4, arbitrary: both(fc.record({ $class: cls }), values) },
  { weight: 3, arbitrary: both(fc.record({ $base: id }), some({ $class: cls }), values) },
  { weight: 1, arbitrary: fc.record({ $class: pick('core:Tag'), parent: id }) },
  { weight: 1, arbitrary: fc.record({ $class: pick('core:Stat'), base: pick(1, 'self.a', 'self.b') }) },
  {
    weight: 1,
    arbitrary: fc.record({ $class: pick('core:Spell', 't:C'), effects: fc.array(effect, { maxLength: 2 }) })
  },
  {
    weight: 1,
    arbitrary: fc.record({
      $class: pick('core:Reaction'),
      element: id,
      status: id,
      consumes: pick(false),
      effects: fc.tuple(effect)
    })
  }
);
const fields = some(
  {
    n: both(
      fc.record({ type: pick('number', 'number', 'text') }),
      some({ min: pick(1), required: pick(true), unique: pick(true), default: pick(0, 2) })
    ),
    kind: pick({ type: 'enum', of: 'E' }, { type: 'number', keys: 'E' }),
    link: both(fc.record({ type: pick('ref'), of: cls }), some({ unique: pick(true), default: id })),
    f: pick({ type: 'formula' }),
    parts: both(fc.record({ type: pick('object'), of: cls, list: pick(true) }), some({ default: fc.tuple(part) }, 6)),
    total: fc.record({
      type: pick('number'),
      max: pick(5),
      computed: pick('n + link.total', 'sum(parts, it.n)', '1 / n', '@a.total', 'link.link.n', 'f')
    })
  },
  2
);
const FIELDS = {
  n: { type: 'number', min: 0 },
  kind: { type: 'enum', of: 'E' },
  link: { type: 'ref', of: 'A' },
  f: { type: 'formula' },
  parts: { type: 'object', of: 'A', list: true }
};
const RECORDS: Record<Section, [string[], fc.Arbitrary<JsonObject>]> = {
  instances: [IDS, instance],
  patches: [IDS.map((each) => `t:${each}`), both(values, some({ $base: id, $class: cls }, 8))],
  classes: [
    ['A', 'B', 'C'],
    both(
      fc.record({ fields }),
      some({ extends: fc.oneof(cls, pick('core:Spell')) }, 2),
      some(
        {
          includes: fc.tuple(cls),
          abstract: pick(true),
          final: pick(true),
          maxInstances: pick(1),
          tags: fc.tuple(id),
          defaults: values
        },
        6
      )
    )
  ],
  enums: [['E'], pick({ values: [{ id: 'p' }] }, { values: [{ id: 'p', name: 'Pea' }, { id: 'q' }] })],
  rules: [
    ['r', 's'],
    both(
      fc.record({ class: cls }),
      fc.oneof(
        fc.record({
          check: pick('n > 1', 'link.n > 1', "kind == 'q'", 'has(self, @a)', 'total < 2', '@b.n > 1'),
          message: pick('{name} {link} {kind}')
        }),
        pick({ rows: 'kind', columns: 'link', allowed: { p: ['a'] } })
      )
    )
  ]
};
const write = fc
  .constantFrom<Section[]>(
    'instances',
    'instances',
    'instances',
    'instances',
    'patches',
    'classes',
    'classes',
    'enums',
    'rules'
  )
  .chain((section) =>
    fc.record({
      section: fc.constant(section),
      key: fc.constantFrom(...RECORDS[section][0]),
      record: fc.option(RECORDS[section][1], { nil: undefined })
    })
  );

describe('problems kept up to date', () => {
  it('equal those found from scratch after any edits, and after undoing them', () => {
    const property = fc.property(
      fc.array(fc.array(write, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 12, size: 'max' }),
      (gestures) => {
        const validator = new Validator(
          worldOf(
            pack({
              enums: { E: { values: [{ id: 'p' }] } },
              classes: { A: { fields: FIELDS }, B: { extends: 'A' } },
              instances: { a: { $class: 'A', n: 1 }, b: { $base: 'a', link: 'c' }, c: { $class: 'C' } }
            }),
            pack({ requires: { t: '*' } }, 'mod')
          )
        );
        const compare = () => {
          const fresh = new World(validator.world.project);
          expect(validator.problems()).toEqual(new Validator(fresh).problems());
          expect(resolvedInstances(validator.world)).toEqual(resolvedInstances(fresh));
        };
        const changes = gestures.flatMap((writes) => {
          const draft = new Draft(validator.world);
          for (const { section, key, record } of writes)
            draft.write(section === 'patches' ? 'mod' : 't', section, key, record);
          const change = draft.finish('Edit');
          if (change) validator.apply(change);
          compare();
          return change ?? [];
        });
        for (const change of changes.reverse()) validator.apply(invert(change));
        compare();
      }
    );
    fc.assert(property, cases(40));
  });

  it('notice that a reference is of the wrong class once its missing class is added', () => {
    const validator = new Validator(
      worldOf(
        pack({
          instances: { a: { $class: 'Late' }, b: { $class: 'A', link: 'a' } },
          classes: { A: { fields: { link: FIELDS.link } } }
        })
      )
    );
    validator.apply(changeOf(validator.world, (draft) => draft.set('classes', 't:Late', {})));
    expect(validator.problems()).toMatchObject([{ code: 'reference', record: 't:b' }]);
  });

  it('are the same in whatever order parts that are built on each other were linked', () => {
    const links = fc.array(
      fc.tuple(fc.constantFrom(...IDS), some({ $base: id }), fc.array(fc.record({ $base: id }), { maxLength: 2 })),
      { size: 'max', maxLength: 8 }
    );
    const property = fc.property(links, (edits) => {
      const validator = new Validator(worldOf(pack({ classes: { A: { fields: { parts: FIELDS.parts } } } })));
      edits.forEach(([key, base, parts], step) => {
        validator.apply(
          changeOf(validator.world, (draft) =>
            draft.write('t', 'instances', key, { $class: 'A', name: `${step}`, ...base, parts })
          )
        );
        expect(validator.problems()).toEqual(new Validator(new World(validator.world.project)).problems());
      });
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });
});

describe('an edit rechecks', () => {
  const crowd = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`other${n}`, { $class: 'Other' }]));
  const document = pack({
    enums: { E: { values: [{ id: 'p' }] } },
    classes: { A: { fields: FIELDS }, Other: {} },
    instances: {
      ...crowd,
      a: { $class: 'A' },
      variant: { $base: 'a' },
      holder: { $class: 'A', link: 'a' },
      lone: { $class: 'A' }
    }
  });

  it.each<[string, Section, string, JsonObject, number]>([
    ['only an instance that nothing uses', 'instances', 'lone', { $class: 'A', n: 1 }, 1],
    ['an instance and its variants', 'instances', 'a', { $class: 'A', n: 1 }, 2],
    ['the same for a patch', 'patches', 't:a', { n: 1 }, 2],
    ['what refers to it too, once its class changes', 'instances', 'a', { $class: 'core:Tag' }, 3],
    ["only a class's instances, and the 3 built-in stats", 'classes', 'A', { fields: FIELDS, final: true }, 4 + 3],
    ['only the instances that use an enum, and those stats', 'enums', 'E', { values: [] }, 4 + 3],
    ['only the instances that a rule holds for', 'rules', 'r', { class: 'A', check: 'n > 0' }, 4]
  ])('%s', (_, section, key, record, count) => {
    const validator = new Validator(worldOf(document));
    validator.apply(changeOf(validator.world, (draft) => draft.write('t', section, key, record)));
    expect(validator.checked).toBe(count);
  });
});
