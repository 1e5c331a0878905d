import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { unzip } from '../../../src/lib/formats/archive';
import { zip } from '../../../src/lib/formats/files/zip';
import { packFromLink, packToLink } from '../../../src/lib/formats/pack/link';
import { packFromDocument, packToDocument } from '../../../src/lib/model/data/pack';
import { bundleOf } from '../../../src/lib/model/sharing/bundle';
import { diffPacks } from '../../../src/lib/model/sharing/diff';
import { mergePacks } from '../../../src/lib/model/sharing/three-way';
import { duplicatesOf, withoutDuplicates } from '../../../src/lib/model/sharing/duplicates';
import { entityOf, pack, problemsOf, resolved, worldOf } from '../kit';

const of = (body) => packFromDocument(pack(body));
const one = (x) => of({ instances: x ? { x } : {} });
const hit = ($id, amount) => ({ $class: 'core:Damage', $id, amount });
const merged = (base, ours, theirs, choices) => {
  const { pack, conflicts } = mergePacks([one(base)], one(ours), one(theirs), choices);
  return [pack.instances.get('x'), conflicts.map(({ path }) => path.join('.'))];
};

describe('differences', () => {
  test('are listed by record and field, and list items by their ids', () => {
    const before = of({ instances: { a: { n: 1, effects: [hit('p', 1), hit('q', 2)] }, gone: { n: 1 } } });
    const after = of({ instances: { a: { m: 2, effects: [hit('q', 3)] }, fresh: { n: 1 } } });
    expect(diffPacks(before, after).map((each) => [each.key, each.path.join('.'), each.before, each.after])).toEqual([
      ['a', 'n', 1, undefined],
      ['a', 'effects.p', hit('p', 1), undefined],
      ['a', 'effects.q.amount', 2, 3],
      ['a', 'm', undefined, 2],
      ['fresh', '', undefined, { n: 1 }],
      ['gone', '', { n: 1 }, undefined]
    ]);
  });

  test('include the order of a class’s fields', () => {
    const cls = (fields) => of({ classes: { A: { fields } } });
    expect(diffPacks(cls({ a: {}, b: {} }), cls({ b: {}, a: {} }))).toMatchObject([{ after: ['b', 'a'] }]);
  });
});

describe('a merge', () => {
  test.each([
    ['different fields', { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 1, b: 3 }, { a: 2, b: 3 }, []],
    ['the same edit', { a: 1 }, { a: 2 }, { a: 2 }, { a: 2 }, []],
    ['one field', { a: 1, b: 1 }, { a: 2, b: 1 }, { a: 3, b: 4 }, { a: 2, b: 4 }, ['a']],
    ['keys of a map', {}, { m: { p: 1 } }, { m: { q: 2 } }, { m: { p: 1, q: 2 } }, []],
    ['tags', { t: ['a', 'b'] }, { t: ['a', 'b', 'c'] }, { t: ['b'] }, { t: ['b', 'c'] }, []],
    ['two adjustments', { a: 1 }, { a: { $add: 1 } }, { a: { $multiply: 2 } }, { a: { $add: 1 } }, ['a']],
    ['a deletion of what is untouched', { a: 1 }, { a: 1 }, undefined, undefined, []],
    ['a deletion of what was edited', { a: 1 }, { a: 2 }, undefined, { a: 2 }, ['']],
    ['two new records with one id', undefined, { name: 'A', a: 1 }, { name: 'B', b: 1 }, { name: 'A', a: 1 }, ['']],
    [
      'a move, an edit and an addition in a list',
      { e: [hit('p', 1), hit('q', 1)] },
      { e: [hit('p', 5), hit('r', 1), hit('q', 1)] },
      { e: [hit('q', 1), hit('p', 1)] },
      { e: [hit('q', 1), hit('p', 5), hit('r', 1)] },
      []
    ],
    [
      'two orders',
      { t: ['a', 'b', 'c'] },
      { t: ['b', 'a', 'c'] },
      { t: ['a', 'c', 'b'] },
      { t: ['b', 'a', 'c'] },
      ['t']
    ]
  ])('of %s', (_, base, ours, theirs, result, conflicts) => {
    expect(merged(base, ours, theirs)).toEqual([result, conflicts]);
  });

  test('takes the side chosen, and the higher version', () => {
    const version = (version, a) => of({ version, instances: { x: { a } } });
    const sides = [[version('1.0.0', 1)], version('1.0.1', 2), version('1.1.0', 3)];
    const { conflicts } = mergePacks(...sides);
    const { pack } = mergePacks(...sides, new Map([[conflicts[0].id, 'theirs']]));
    expect([conflicts.length, pack.header.version, pack.instances.get('x')]).toEqual([1, '1.1.0', { a: 3 }]);
  });

  test('keeps the fields that each side added to a class, where they were put', () => {
    const cls = (...ids) =>
      of({ classes: { A: { fields: Object.fromEntries(ids.map((id) => [id, { type: 'text' }])) } } });
    const { pack } = mergePacks([cls('a', 'b')], cls('a', 'b', 'c'), cls('d', 'a', 'b'));
    expect(JSON.stringify(pack.classes.get('A'))).toBe(JSON.stringify(cls('d', 'a', 'b', 'c').classes.get('A')));
  });

  test('loses no edit that has no rival', () => {
    const record = fc.dictionary(fc.constantFrom('a', 'b', 'c', '__proto__'), fc.nat(2));
    const property = fc.property(record, record, record, (base, ours, theirs) => {
      const [result, conflicts] = merged(base, ours, theirs);
      for (const key of ['a', 'b', 'c', '__proto__']) {
        const [was, mine, other, now] = [base, ours, theirs, result].map((each) =>
          new Map(Object.entries(each)).get(key)
        );
        expect(now).toBe(mine === was ? other : mine);
        expect(conflicts.includes(key)).toBe(new Set([was, mine, other]).size === 3);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });
});

describe('a shared spell', () => {
  const emberfall = JSON.parse(readFileSync('static/packs/emberfall.json', 'utf8'));
  const world = worldOf(emberfall);

  test('stands alone with the same values, for a spread of the starter game’s records', () => {
    for (const key of Object.keys(emberfall.instances).filter((_, index) => index % 7 === 0)) {
      const bundle = bundleOf(world, entityOf(world, `emberfall:${key}`));
      expect(problemsOf(bundle).filter(({ severity }) => severity === 'error')).toEqual([]);
      const there = JSON.stringify(resolved(worldOf(bundle), `${bundle.id}:${key}`));
      expect(JSON.parse(there.replaceAll(`${bundle.id}:`, 'emberfall:'))).toEqual(resolved(world, `emberfall:${key}`));
    }
  });

  test('takes patches, keeps two packs’ ids apart, and leaves the rest behind', () => {
    const status = { $class: 'core:Status', duration: 2 };
    const apply = (status) => ({ $class: 'core:ApplyStatus', status });
    const base = pack(
      { instances: { s: status, zap: { $class: 'core:Spell', cooldown: 4, effects: [apply('s')] }, other: status } },
      'base'
    );
    const patches = { 'base:zap': { cooldown: { $multiply: 2 }, effects: { $append: [apply('s')] } } };
    const both = worldOf(
      base,
      pack({ requires: { base: '*' }, instances: { s: { ...status, duration: 9 } }, patches }, 'mod')
    );
    const { instances } = bundleOf(both, entityOf(both, 'base:zap'));
    expect(instances).toEqual({
      zap: { $class: 'core:Spell', cooldown: 8, effects: [apply('s'), apply('mod_s')] },
      s: status,
      mod_s: { ...status, duration: 9 }
    });
  });

  test('can use what the project already has', () => {
    const bundle = bundleOf(world, entityOf(world, 'emberfall:fireball'));
    const lean = withoutDuplicates(world, bundle, duplicatesOf(world, bundle));
    expect(Object.keys(lean.instances)).toEqual(['fireball']);
    expect(resolved(worldOf(emberfall, lean), 'shared_fireball:fireball')).toEqual(
      resolved(world, 'emberfall:fireball')
    );
    expect(problemsOf(emberfall, lean)).toEqual([]);
  });

  test('comes back whole from a link, and a damaged or swollen link is refused', () => {
    const document = packToDocument(of({ name: '火球 🔥', instances: { x: { n: 1 } } }));
    const link = packToLink(document);
    expect(link).toMatch(/^[\w-]+$/);
    expect(packFromLink(link)).toEqual(document);
    expect(() => packFromLink(link.slice(0, 40))).toThrow('cut short');
    const swollen = Buffer.from(deflateSync(new Uint8Array(17 * 2 ** 20))).toString('base64url');
    expect(() => packFromLink(swollen)).toThrow('limit of 16 MB');
  });
});

test('an archive gives its packs and sheets, and nothing else', () => {
  const bytes = new Uint8Array([1]);
  const files = ['game/a.json', 'b.CSV', 'notes.md', '.git/c.json', '~$d.xlsx'].map((name) => ({ name, bytes }));
  expect(unzip(zip(files)).map(({ name }) => name)).toEqual(['game/a.json', 'b.CSV']);
  expect(() => unzip(bytes)).toThrow('not a zip archive');
});
