import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileFight, Fight, legalCasts, setupOf, traceOf } from '../../../src/lib/engine';
import { cases } from '../cases';
import { worldOf } from '../kit';
import { action } from './generated-action';
import { fights } from './generated-fights';
import { games } from './generated-games';
import { endState, give, hit, instant, make, mend, modifier, pool, programOf, SELF, status } from './kit';

const ending = (fight) => ({
  state: endState(fight),
  time: fight.time,
  stop: fight.stop?.message,
  trace: fight.trace && JSON.stringify(traceOf(fight))
});

function stepped(program, decisions) {
  const fight = new Fight(program);
  fight.start(9, 0);
  for (let count = 0; count < decisions && fight.advance(); count++) fight.decide();
  fight.advance();
  return fight;
}

/** Each number, flag and text of an object's own, so that a field left out of a `copyFrom` shows. */
const plainFields = (object) =>
  Object.entries(object).filter(([key, value]) => typeof value !== 'object' && key !== 'poolIndex');
const partsOf = (unit) => [unit, unit.turn, ...unit.statuses];
const cardsOf = ({ spec, piles, turn }) => [
  turn.pickedSpell?.id,
  spec.deck && Object.values(piles).map((pile) => pile.map(({ id }) => id))
];
const fieldsOf = (fight) => [
  ...[fight, fight.schedule, fight.limits, ...fight.units.flatMap(partsOf)].map(plainFields),
  ...fight.units.map(cardsOf)
];

function expectCopiesPlayOn(program, decisions) {
  const whole = new Fight(program);
  whole.run(9, 0);
  const original = stepped(program, decisions);
  // One that has played before, as a search's would have.
  const copy = new Fight(program);
  copy.run(1, 1);
  copy.copyFrom(original);
  if (!original.stop) expect(fieldsOf(copy)).toEqual(fieldsOf(original));
  copy.play();
  original.play();
  expect(ending(copy)).toEqual(ending(whole));
  expect(ending(original)).toEqual(ending(whole));
}

it.each(Object.entries({ fights, games, action }))(
  'plays generated %s the same whole, stepped and copied',
  (_, kind) => {
    fc.assert(
      fc.property(kind, fc.nat(12), fc.boolean(), (setup, decisions, traced) =>
        expectCopiesPlayOn(programOf(setup, { traced }), decisions)
      ),
      cases(30, 5)
    );
  }
);

it.each(readdirSync('static/packs'))('copies the fights of %s', (file) => {
  const world = worldOf(JSON.parse(readFileSync(`static/packs/${file}`, 'utf8')));
  for (const scenario of world.instancesOf('core:Scenario')) {
    const program = compileFight(world, setupOf(world, scenario), { traced: true });
    for (const decisions of [3, 11, 25]) expectCopiesPlayOn(program, decisions);
  }
});

const SLUGGING = {
  with: {
    might: make('Stat', { base: 'd1000' }),
    heavy: status({ modifiers: [modifier('might', 'add', 0)] }),
    slug: make('Spell', { effects: [hit('d1000'), give('heavy', SELF)] })
  },
  actors: { mage: { priority: [{ spell: 'slug' }] }, ogre: { stats: { 'core:health': 1e6 } } },
  casts: [],
  duration: 6
};

it('rolls anew in a copy with other luck, but keeps what was rolled already', () => {
  const original = stepped(programOf(SLUGGING), 2);
  const before = endState(original);
  const ends = [1, 2, 3].map((run) => {
    const copy = original.copy();
    copy.reseed(5, run);
    copy.play();
    return endState(copy);
  });
  expect(new Set(ends.map(({ ogre }) => ogre)).size).toBe(3);
  expect(ends.map((end) => end['mage.might'])).toEqual(Array(3).fill(before['mage.might']));
  expect(endState(original)).toEqual(before);
});

it('lists the casts that can start, and plays the one picked', () => {
  const spells = ['near', 'dear', 'cure'];
  const setup = {
    with: {
      mana: pool(5),
      near: instant([hit(7)], { range: 3, costs: { mana: 'd5' }, cooldown: 99 }),
      dear: instant([hit(50)], { costs: { mana: 6 } }),
      cure: make('Spell', { target: 'ally', effects: [mend(1)] })
    },
    actors: { mage: { spells, priority: [{ spell: 'dear' }] }, ogre: { x: 9 }, imp: { x: 2 } },
    casts: []
  };
  const fight = stepped(programOf(setup, { spells: spells.map((id) => `t:${id}`) }), 0);
  const unasked = fight.copy();
  const moves = legalCasts(fight.deciding);
  expect(moves.map(({ spell, target }) => [spell.id, target])).toEqual([
    ['t:near', 2],
    ['t:cure', 0]
  ]);
  fight.decide(moves[0]);
  unasked.decide(moves[0]);
  expect(endState(fight).imp).toBe(93);
  expect(endState(fight)).toEqual(endState(unasked));
});
