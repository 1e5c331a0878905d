import { describe, expect, it } from 'vitest';
import type { Json, JsonObject } from '../../../src/lib/model/json';
import type { PackDocument } from '../../../src/lib/model/pack';
import { Validator } from '../../../src/lib/validation/validator';
import { pack, problemsOf, worldOf } from '../kit';

const places = (...documents: PackDocument[]) =>
  problemsOf(...documents).map(
    ({ severity, code, record, path }) => `${severity === 'warning' ? 'warning ' : ''}${code} ${record}${path}`
  );

const enums = { Rarity: { values: [{ id: 'common' }, { id: 'rare', name: 'Rare' }] } };
const withField = (field: JsonObject, instances: JsonObject) =>
  pack({
    enums,
    classes: { Gear: { fields: { size: field } }, Gem: {} },
    instances: { ruby: { $class: 'Gem' }, ...instances }
  });
const holding = (field: JsonObject, size: Json) => withField(field, { a: { $class: 'Gear', size } });
const spell = (fields: JsonObject) => ({ $class: 'core:Spell', ...fields });
const damage = (amount: Json) => ({ $class: 'core:Damage', amount });

describe('a value', () => {
  it.each<[JsonObject, Json, string, string]>([
    [{ type: 'number' }, 'big', 'type t:a/size', 'Size must be a number, not "big".'],
    [{ type: 'integer', min: 2 }, 1.5, 'type t:a/size', 'Size must be a whole number, not 1.5.'],
    [{ type: 'text' }, 3, 'type t:a/size', 'Size must be text, not 3.'],
    [{ type: 'boolean' }, 'yes', 'type t:a/size', 'Size must be yes or no'],
    [{ type: 'color' }, '#12', 'type t:a/size', 'a colour such as'],
    [{ type: 'enum', of: 'Rarity' }, 'epic', 'type t:a/size', 'one of the choices of Rarity'],
    [{ type: 'number', list: true }, 3, 'type t:a/size', 'must be a list'],
    [{ type: 'number', list: true }, [1, null], 'type t:a/size/1', 'not nothing'],
    [{ type: 'number', keys: 'Rarity' }, { epic: 1 }, 'type t:a/size/epic', 'not one of its choices'],
    [{ type: 'object', of: 'Gem' }, { $class: 'Gear' }, 'type t:a/size', 'must hold a Gem, not a Gear'],
    [{ type: 'text', default: 'a' }, { $add: 1 }, 'type t:a/size', 'cannot be adjusted'],
    [{ type: 'number', required: true }, { $add: 1 }, 'type t:a/size', 'no value to adjust'],
    [{ type: 'number', required: true, default: 1 }, null, 'required t:a/size', 'Size needs a value.'],
    [{ type: 'number', min: 1 }, 0, 'range t:a/size', 'at least 1, not 0'],
    [{ type: 'formula', max: 1 }, 2, 'range t:a/size', 'at most 1, not 2'],
    [{ type: 'number', max: 5, default: 4 }, { $add: 2 }, 'range t:a/size', 'at most 5, not 6'],
    [{ type: 'text', list: true, minItems: 1 }, [], 'range t:a/size', 'at least 1 item.'],
    [{ type: 'text', list: true, maxItems: 1 }, ['a', 'b'], 'range t:a/size', 'at most 1 item.'],
    [{ type: 'ref', of: 'Gem' }, 'opal', 'reference t:a/size', '"opal", which does not exist'],
    [{ type: 'ref', of: 'Gear' }, 'ruby', 'reference t:a/size', 'must be a Gear, but Ruby is a Gem'],
    [{ type: 'number', keys: 'Gem' }, { opal: 1 }, 'reference t:a/size/t:opal', 'does not exist'],
    [{ type: 'object', of: 'Gem', list: true }, { $edit: { x: {} } }, 'reference t:a/size', 'no longer in the list'],
    [{ type: 'object', of: 'Gem', list: true }, [{ $id: 'x' }, { $id: 'x' }], 'unique t:a/size/1', 'have the id "x"'],
    [{ type: 'object', of: 'core:Effect' }, {}, 'abstract t:a/size', 'Effect is abstract'],
    [{ type: 'formula' }, '1 +', 'formula t:a/size', 'ends too soon'],
    [{ type: 'formula' }, '1 / 0', 'warning formula t:a/size', 'divides by zero. (In "1 / 0".)'],
    [{ type: 'formula' }, 'size + 1', 'cycle t:a/size', 'Size depends on itself'],
    [{ type: 'number', computed: '1' }, 2, 'warning unknown-field t:a/size', 'is computed']
  ])('for %j, %j is "%s"', (field, size, place, message) => {
    expect(places(holding(field, size))).toEqual([place]);
    expect(problemsOf(holding(field, size))[0].message).toContain(message);
  });

  it('may lie on its limits', () =>
    expect(places(holding({ type: 'number', list: true, min: 1, max: 2, minItems: 2, maxItems: 2 }, [1, 2]))).toEqual(
      []
    ));

  it.each<[JsonObject, Json, Json]>([
    [{ type: 'number', max: 5 }, 9, 5],
    [{ type: 'enum', of: 'Rarity' }, 'rar', 'rare'],
    [{ type: 'formula' }, '2 * flor(1.5)', '2 * floor(1.5)']
  ])('for %j, %j comes with the fix %j', (field, size, fixed) =>
    expect(problemsOf(holding(field, size))[0].fix?.value).toBe(fixed)
  );

  it('that is unique is reported in each holder after the first', () => {
    const instances = {
      a: { $class: 'Gear', size: 'ruby' },
      b: { $class: 'Gear', size: 't:ruby' },
      c: { $base: 'a' },
      d: { $class: 'Gear' }
    };
    expect(places(withField({ type: 'ref', of: 'Gem', unique: true }, instances))).toEqual([
      'unique t:b/size',
      'unique t:c/size'
    ]);
  });
});

describe('a record', () => {
  const number = { type: 'number' };

  it.each<[string, JsonObject, string[]]>([
    ['has no class', { instances: { a: { size: 1 } } }, ['required t:a/$class']],
    ['has a base that is not an id', { instances: { a: { $class: 'core:Tag', $base: 5 } } }, ['type t:a/$base']],
    ['has an id that is not a word', { instances: { '1st': { $class: 'core:Tag' } } }, ['type t:1st']],
    [
      'has an unknown field',
      { instances: { a: { $class: 'core:Tag', parnet: 'a' } } },
      ['warning unknown-field t:a/parnet']
    ],
    [
      'has unknown keys',
      { future: 1, classes: { A: { future: 1 } } },
      ['warning unknown-field t/future', 'warning unknown-field t:A/future']
    ],
    [
      'is of an abstract class',
      { classes: { A: { abstract: true } }, instances: { a: { $class: 'A' }, b: { $base: 'a' } } },
      ['abstract t:a']
    ],
    ['extends a final class', { classes: { A: { final: true }, B: { extends: 'A' } } }, ['final t:B/extends']],
    [
      "is not of its base's class",
      { instances: { a: { $class: 'core:Tag' }, b: { $base: 'a', $class: 'core:Stat' } } },
      ['reference t:b/$base']
    ],
    [
      'is one too many, counting subclasses',
      {
        classes: { A: { maxInstances: 1 }, B: { extends: 'A' } },
        instances: { a: { $class: 'A' }, b: { $class: 'B' }, c: { $class: 'B' } }
      },
      ['range t:b']
    ],
    [
      'is its own base',
      { instances: { a: { $base: 'b' }, b: { $base: 'a' }, c: { $base: 'a' } } },
      ['cycle t:a/$base', 'cycle t:b/$base']
    ],
    [
      'extends itself',
      { classes: { A: { extends: 'B' }, B: { extends: 'A' } } },
      ['cycle t:A/extends', 'cycle t:B/extends']
    ],
    ['includes itself', { classes: { A: { includes: ['A'] } } }, ['cycle t:A/includes']],
    [
      'has a default that holds itself',
      {
        classes: { A: { fields: { part: { type: 'object', of: 'A', default: {} } } } },
        instances: { a: { $class: 'A' } }
      },
      ['cycle t:A/part/$class']
    ],
    ['is its own parent tag', { instances: { a: { $class: 'core:Tag', parent: 'a' } } }, ['cycle t:a/parent']],
    ['is a stat built on itself', { instances: { a: { $class: 'core:Stat', base: 'self.a' } } }, ['cycle t:a/base']],
    [
      'changes the type of a field',
      { classes: { A: { extends: 'core:Spell', fields: { costs: number } } } },
      ['type t:A/fields/costs']
    ],
    [
      'includes two fields that clash',
      {
        classes: {
          A: { fields: { x: number } },
          B: { fields: { x: { type: 'text' } } },
          C: { extends: 'A', includes: ['B'] },
          D: { extends: 'C' }
        }
      },
      ['type t:C/includes']
    ],
    [
      'rolls dice in a computed field',
      { classes: { A: { fields: { x: { ...number, computed: 'd6' } } } }, instances: { a: { $class: 'A' } } },
      ['formula t:A/fields/x/computed']
    ],
    ['lists a choice twice', { enums: { E: { values: [{ id: 'a' }, { id: 'a' }] } } }, ['unique t:E/values/1']],
    [
      'costs a stat that is not a pool',
      { instances: { s: spell({ costs: { 'core:damage_dealt': 1 } }) } },
      ['reference t:s/costs/core:damage_dealt']
    ],
    [
      'scripts an actor who is not there',
      { instances: { s: spell({}), f: { $class: 'core:Scenario', casts: [{ actor: 'ghost', spell: 's' }] } } },
      ['reference t:f/casts/0/actor']
    ],
    [
      'has ticks but no period',
      { instances: { s: { $class: 'core:Status', onTick: [damage(1)] } } },
      ['warning no-effect t:s/period']
    ]
  ])('that %s is reported', (_, body, expected) => expect(places(pack(body))).toEqual(expected));
});

describe('packs', () => {
  const base = pack({ version: '1.4.0', instances: { fire: { $class: 'core:Tag' } } }, 'base');
  const using = (requires: JsonObject) =>
    pack({ requires, instances: { a: { $class: 'core:Tag', parent: 'base:fire' } } });

  it('may use what they require', () => expect(places(using({ base: '^1.2.0' }), base)).toEqual([]));
  it('may not use what they do not require', () => expect(places(using({}), base)).toEqual(['dependency t:a/parent']));
  it('need the right version', () =>
    expect(places(using({ base: '^2.0.0' }), base)).toEqual(['dependency t/requires/base']));

  it('may not require each other', () => {
    expect(places(using({ base: '*' }), { ...base, requires: { t: '*' } })).toEqual([
      'cycle base/requires/t',
      'cycle t/requires/base'
    ]);
  });

  it('may not patch what is not there', () => {
    expect(places(pack({ requires: { base: '*' }, patches: { 'base:ice': {} } }), base)).toEqual([
      'reference t/patches/base:ice'
    ]);
  });

  it("find a stat in their own pack, then core's, then a required pack's, and refuse a tie", () => {
    const withStat = (id: string) =>
      pack({ instances: { luck: { $class: 'core:Stat' }, health: { $class: 'core:Stat' } } }, id);
    const reading = (more: JsonObject) =>
      pack({
        requires: { a: '*', b: '*' },
        instances: { s: spell({ cooldown: 'caster.luck', range: 'caster.health' }), ...more }
      });
    expect(places(withStat('a'), withStat('b'), reading({}))).toEqual(['formula t:s/cooldown']);
    expect(places(withStat('a'), withStat('b'), reading({ luck: { $class: 'core:Stat' } }))).toEqual([]);
  });
});

describe('one cause gives one problem', () => {
  const variants = { b: { $base: 'a' }, c: { $base: 'b' } };
  const computed = (text: string) => ({ type: 'number', computed: text });

  it.each<[string, JsonObject, string]>([
    [
      'a bad value that variants inherit',
      { instances: { a: spell({ cooldown: -1 }), ...variants } },
      'range t:a/cooldown'
    ],
    [
      'a missing value that variants inherit',
      { instances: { a: { $class: 'core:Delay' }, ...variants } },
      'required t:a/seconds'
    ],
    [
      'a bad item in a list that variants add to',
      {
        instances: {
          a: spell({ effects: [damage(1), damage('x')] }),
          b: { $base: 'a', effects: { $append: [damage(2)] } }
        }
      },
      'formula t:a/effects/1/amount'
    ],
    [
      'a bad formula that variants add to',
      { instances: { a: spell({ cooldown: 'oops' }), b: { $base: 'a', cooldown: { $add: 1 } } } },
      'formula t:a/cooldown'
    ],
    [
      'a bad default',
      {
        classes: { A: { fields: { x: { type: 'number', default: 'no' } } } },
        instances: { a: { $class: 'A' }, ...variants }
      },
      'type t:A/x'
    ],
    [
      'a missing class',
      { instances: { a: { $class: 'Gone', x: 1 }, ...variants, d: { $class: 'core:Tag', parent: 'a' } } },
      'reference t:a/$class'
    ],
    [
      'a part that is built on its own holder',
      {
        instances: {
          zap: damage(1),
          plain: { $class: 'core:Group' },
          a: { $base: 'plain', effects: [{ $base: 'zap' }, { $base: 'a' }] }
        }
      },
      'cycle t:a/effects/1/$base'
    ],
    ['a missing base', { instances: variants }, 'reference t:b/$base'],
    [
      'a missing parent class',
      {
        classes: { A: { extends: 'Gone', fields: { f: { type: 'formula' } } } },
        instances: { a: { $class: 'A', x: 1, f: 'x + 1' } }
      },
      'reference t:A/extends'
    ],
    [
      'a missing pack',
      {
        requires: { base: '*' },
        instances: {
          a: { $base: 'base:x' },
          s: spell({ element: 'base:fire', cooldown: 'caster.haste', condition: 'has(target, @base:wet)' })
        },
        patches: { 'base:y': {} }
      },
      'dependency t/requires/base'
    ],
    [
      'a failure that other formulas read',
      {
        classes: { A: { fields: { n: { type: 'number' }, x: computed('1 / n'), y: computed('x + 1') } } },
        rules: { r: { class: 'A', check: 'x > 0' } },
        instances: { a: { $class: 'A', n: 0 } }
      },
      'formula t:a/x'
    ],
    [
      'computed fields that read each other',
      {
        classes: { A: { fields: { x: computed('y'), y: computed('x'), z: computed('y') } } },
        instances: { a: { $class: 'A' }, ...variants }
      },
      'cycle t:A/fields/x/computed'
    ],
    [
      "a spell's own formulas that read each other",
      {
        classes: { A: { extends: 'core:Spell', fields: { x: { type: 'formula' }, y: { type: 'formula' } } } },
        instances: { a: { $class: 'A', x: 'y', y: 'x', effects: [damage('y')] }, ...variants }
      },
      'cycle t:a/x'
    ]
  ])('for %s', (_, body, expected) => expect(places(pack(body))).toEqual([expected]));
});

describe('the errors that a set of records reaches', () => {
  const reached = (body: JsonObject) =>
    new Validator(worldOf(pack(body))).errorsIn(['t:s']).map(({ record }) => record);
  const casting = spell({ effects: [{ $class: 'core:Cast', spell: 'other' }] });

  it('leave out faults elsewhere', () => {
    expect(
      reached({ instances: { s: spell({}), other: spell({ cooldown: -1 }) }, patches: { 'core:gone': {} } })
    ).toEqual([]);
  });

  it('include what is inherited', () =>
    expect(reached({ instances: { s: { $base: 'a' }, a: spell({ cooldown: -1 }) } })).toEqual(['t:a']));

  it('include a record that is referred to but has no class to go by', () => {
    expect(reached({ instances: { s: casting, other: { $class: 'Spel' } } })).toEqual(['t:other']);
    expect(reached({ classes: { A: { extends: 'Spel' } }, instances: { s: casting, other: { $class: 'A' } } })).toEqual(
      ['t:A']
    );
  });
});
