import fc from 'fast-check';
import { expect, it } from 'vitest';
import { apply, invert } from '../../../src/lib/model/change/change';
import { Draft, Refusal, tryOut } from '../../../src/lib/model/editing/draft';
import { equipSlotsOf, stacksIn, type Pile, type Place } from '../../../src/lib/model/inventory/holdings';
import { makeMove, type Move } from '../../../src/lib/model/inventory/moves';
import { asArray, asObject, type Json } from '../../../src/lib/model/data/json';
import { projectOf, type Project } from '../../../src/lib/model/change/project';
import { World } from '../../../src/lib/model/resolve/world';
import { Validator } from '../../../src/lib/validation/validator';
import { cases } from '../cases';
import { entityOf, pack, resolved } from '../kit';
import { armoury, carried, stack, unit } from './kit';

const game = armoury({
  a: unit({
    equipSlots: ['hand', 'hand', 'head', 'back'],
    bagSize: 6,
    equipment: ['sword', 'sword'],
    inventory: [
      stack('arrow', 15),
      stack('sack', 1, stack('quiver', 1, stack('arrow', 9)), stack('dart', 4)),
      stack('helm')
    ]
  }),
  b: unit({ equipment: ['helm'], inventory: [stack('dart', 3), stack('sack'), { item: 'arrow', count: 20 }] }),
  heir: { $base: 'a' },
  edited: { $base: 'heir', inventory: { $edit: { arrow_15: { count: 7 } }, $append: [stack('dart', 2)] } }
});

const open = projectOf('Test', [game]);
const both = projectOf('Test', [game, pack({ requires: { t: '^1.0.0' } }, 'mine')]);
const patched: Project = { ...both, settings: { ...both.settings, home: 'mine', locked: ['t'] } };

function placesOf(world: World, id: string): Place[] {
  const inside = (piles: Pile[], path: number[]): Place[] => [
    ...piles.flatMap((pile, index) => [
      carried(id, ...path, index),
      ...(/sack|quiver/.test(pile.item) ? inside(pile.contents, [...path, index]) : [])
    ]),
    carried(id, ...path, piles.length)
  ];
  const owner = entityOf(world, id);
  return [...equipSlotsOf(world, owner).map(({ place }) => place), ...inside(stacksIn(owner, 'inventory'), [])];
}

/** Counted from what a game would read, and not by the code under test. */
function census(world: World, ids: string[]): string[] {
  const spill = (json: Json): string[] => {
    const { item, count, contents } = asObject(json);
    return [...Array<string>(Number(count)).fill(String(item)), ...asArray(contents).flatMap(spill)];
  };
  const units = ids.map((id) => resolved(world, id));
  return units
    .flatMap((each) => [...asArray(each.equipment).map(String), ...asArray(each.inventory).flatMap(spill)])
    .sort();
}

const records = ({ packs }: Project) =>
  [...packs.values()].map(({ header, instances, patches }) => [header, new Map(instances), new Map(patches)]);

const PAIRS = [
  ['a', 'b'],
  ['a', 'heir'],
  ['heir', 'edited'],
  ['edited', 'a'],
  ['edited', 'b']
];
const step = fc.tuple(fc.nat(5), fc.nat(999), fc.nat(999), fc.integer({ min: 1, max: 4 }));

it('never makes or loses an item, breaks no limit, and is undone exactly', () => {
  let made = 0;
  const property = fc.property(
    fc.constantFrom(open, patched),
    fc.constantFrom(...PAIRS),
    fc.array(step, { minLength: 25, maxLength: 25 }),
    (project, pair, steps) => {
      const validator = new Validator(new World(project));
      for (const [kind, here, there, count] of steps) {
        const { world } = validator;
        const places = pair.flatMap((id) => placesOf(world, id));
        const [from, to] = [here, there].map((index) => places[index % places.length]);
        const move: Move = (plan) =>
          kind === 0
            ? plan.equip(from)
            : kind === 1
              ? plan.reorder(from, count - 1)
              : plan.move(from, to, kind === 2 ? count : undefined);
        const draft = tryOut(world, (each) => (makeMove(each, move), each));
        const change = draft instanceof Draft ? draft.finish('Move') : undefined;
        if (draft instanceof Refusal || !change) continue;
        const owners = [...new Set([from.owner, kind < 2 ? from.owner : to.owner])];
        const [before, known] = [census(world, owners), validator.problems()];
        validator.apply(change);
        made += 1;
        expect(census(validator.world, owners)).toEqual(before);
        // A variant that is no party to the move follows its base, and may be left too full.
        const ours = validator.problems().filter(({ record }) => owners.includes(record));
        if (!known.length) expect(ours).toEqual([]);
        expect(records(apply(validator.world.project, invert(change)))).toEqual(records(world.project));
      }
      expect(validator.problems()).toEqual(new Validator(new World(validator.world.project)).problems());
    }
  );
  fc.assert(property, cases(50, 9));
  expect(made).toBeGreaterThan(200);
}, 30_000);
