import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { checkGame } from '../../../src/lib/lab/checkup/checkup';
import { surveyOf } from '../../../src/lib/lab/checkup/survey';
import { localWorkers } from '../../../src/lib/lab/runner';
import { checkExpectations } from '../../../src/lib/lab/scenario/checks';
import { arena, give, hit, instant, make, pool, status } from '../engine/kit';
import { bytesOf, FIGHT, sliceOf, unevenWorkers, validatorOf } from './kit';

vi.setConfig({ testTimeout: 60_000 });

const starter = (name) => JSON.parse(readFileSync(`static/packs/${name}.json`, 'utf8'));
const check = (pack, seed = 1, workersOf = localWorkers) => {
  const survey = surveyOf(validatorOf(pack)).result;
  return checkGame(workersOf(survey), survey, seed);
};
const heads = ({ findings }) => findings.map(({ kind, records }) => `${kind} ${records[0].split(':')[1]}`);
const greedy = (spells, more) => ({ spells, ...more, actor: { player: 'greedy', ...more?.actor } });
const game = (setup) => arena({ casts: [], rounds: {}, duration: 40, ...setup });

it('puts an overpowered card and a useless one, planted in Lantern deck, at the head of the list', async () => {
  const pack = starter('lantern-deck');
  const { instances } = pack;
  // Two of its four fights keep this test quick.
  delete instances.the_last_lamp;
  delete instances.the_drains;
  instances.meteor = { $class: 'Card', costs: { energy: 1 }, effects: [hit(40)] };
  instances.dud = { $class: 'Card', costs: { energy: 9 }, effects: [hit(1)] };
  for (const [unit, card] of [
    ['warden', 'meteor'],
    ['wall_warden', 'dud']
  ]) {
    instances[unit].deck.cards[card] = 1;
    instances[unit].priority.unshift({ spell: card });
  }
  expect(
    heads(await check(pack))
      .slice(0, 2)
      .sort()
  ).toEqual(['neverCast dud', 'overpowered meteor']);
});

it('puts a spike at one level, planted in Hollow road, at the head of the list', async () => {
  const pack = starter('hollow-road');
  delete pack.instances.the_gatehouse;
  delete pack.instances.the_mire;
  pack.instances.wolf.growth.power = '11 + 3 * self.level + if(self.level == 7, 30, 0)';
  const [first, ...rest] = (await check(pack)).findings;
  expect(first.text).toContain('The ford gets much harder at level 7');
  expect(first.pin.copy.levels).toEqual([7, 7, 7, 7, 7, 7, 8]);
  expect(rest.map(({ kind }) => kind)).not.toContain('spike');
});

it.each([1, 2, 3])('finds nothing in a fair game, on seed %i', async (seed) => {
  // Each spell averages 10.5, and must wait two rounds, so all three are needed alike. Level changes nothing.
  const spells = { a: '3d6', b: 'd20', c: 'd10 + 5' };
  const unit = (team) => greedy(Object.keys(spells), { actor: { team }, stats: { 'core:health': 40 } });
  const pack = game({
    rounds: { order: 'd20' },
    with: {
      level: make('Stat', { base: 1 }),
      ...Object.fromEntries(Object.entries(spells).map(([id, dice]) => [id, instant([hit(dice)], { cooldown: 3 })]))
    },
    actors: { mage: unit('blue'), monk: unit('blue'), ogre: unit('red'), troll: unit('red') }
  });
  expect(await check(pack, seed)).toMatchObject({ findings: [], checked: 1, unjudged: 0 });
});

it('finds a stall and a spell that is always best, and each pin fails as things are', async () => {
  const pack = game({
    duration: 10,
    with: { jab: instant([hit(3)]), tap: instant([hit(2)]), pat: instant([hit(1)]) },
    actors: { mage: greedy(['jab', 'tap', 'pat']), ogre: greedy(['pat']) }
  });
  const result = await check(pack);
  expect(heads(result)).toEqual(['stall fight', 'alwaysBest jab', 'neverCast tap', 'neverCast pat']);
  const pins = result.findings.map(({ pin: { measure, min, max } }) => ({ value: measure.formula, min, max }));
  pack.instances.fight.expect = JSON.parse(JSON.stringify(pins));
  expect(validatorOf(pack).problems()).toEqual([]);
  const checks = await checkExpectations(localWorkers(sliceOf([pack])), FIGHT, pins, { seed: 1, runs: 10 });
  expect(checks.map(({ mean, passed }) => [mean, passed])).toEqual([1, 10, 0, 0].map((mean) => [mean, false]));
});

it('finds a combination across two heroes, the same on any number of workers', async () => {
  const listed = (id, actor) => ({ spells: [id], priority: [{ spell: id }], actor });
  const pack = game({
    duration: 5,
    with: {
      fire: make('Element'),
      oil: status({ duration: 5 }),
      ignite: make('Reaction', { element: 'fire', status: 'oil', multiplier: 5 }),
      grease: instant([give('oil')]),
      spark: instant([hit(10)], { element: 'fire' }),
      pat: instant([hit('d2')])
    },
    actors: {
      mage: listed('grease'),
      ogre: { ...listed('pat'), stats: { 'core:health': 1000 } },
      monk: listed('spark', { team: 'blue' })
    }
  });
  const result = await check(pack);
  const { records, evidence } = result.findings.find(({ kind }) => kind === 'combination');
  expect(records).toEqual(['t:grease', 't:spark']);
  expect(evidence.map(({ estimate }) => estimate.mean)).toEqual([50, 0, 10, 0]);
  expect(bytesOf(await check(pack, 1, (survey) => unevenWorkers(survey, 3)))).toBe(bytesOf(result));
});

it('does not take two heroes who run out of mana for a combination', async () => {
  // Both bolts win in two rounds. Either alone is spent by then, and the rest of the fight is slow.
  const caster = (bolt, actor) => ({ spells: [bolt, 'poke'], priority: [{ spell: bolt }, { spell: 'poke' }], actor });
  const bolt = instant([hit(25)], { costs: { mana: 1 } });
  const pack = game({
    with: { mana: pool(2), ice: bolt, fire: bolt, poke: instant([hit(1)]) },
    actors: {
      mage: caster('ice'),
      ogre: greedy(['poke']),
      monk: caster('fire', { team: 'blue' })
    }
  });
  const { findings, checked } = await check(pack);
  expect(checked).toBe(1);
  expect(findings.map(({ kind }) => kind)).not.toContain('combination');
});

it('finds a hero that outdoes the other, and says which fights it left out', async () => {
  const pack = game({
    with: {
      axe: instant([hit('4d10')]),
      twig: instant([hit('d4')]),
      idle: make('Scenario', { actors: [{ unit: 'mage' }] })
    },
    actors: {
      mage: greedy(['axe']),
      ogre: greedy(['axe'], { stats: { 'core:health': 200 } }),
      monk: greedy(['twig'], { actor: { team: 'blue' } })
    }
  });
  const result = await check(pack);
  expect(heads(result)).toEqual(['dominant mage']);
  expect(result.skipped).toMatchObject([{ id: 't:idle' }]);
});

it('names the levels outside a target band, and goes out of date when the band moves', async () => {
  // Two rounds at 10 a level take 20, 40, 60, 80 and 100.
  const pack = game({
    duration: 2,
    with: { level: make('Stat', { base: 1 }), zap: instant([hit('10 * caster.level')]), pat: instant([hit(1)]) },
    actors: { mage: greedy(['zap']), ogre: greedy(['pat']) }
  });
  const hashWith = (max) => {
    pack.instances.fight.band = { name: 'Damage', value: '100 - ogre.health', min: 40, max, fromLevel: 1, toLevel: 5 };
    return surveyOf(validatorOf(pack)).result.hash;
  };
  expect(hashWith(100)).not.toBe(hashWith(60));
  const { text, evidence } = (await check(pack)).findings.find(({ kind }) => kind === 'band');
  expect(text).toContain('Damage is below it at level 1, and above it at levels 4 and 5.');
  expect(evidence.map(({ estimate }) => estimate.mean)).toEqual([20, 80, 100]);
});

it('finds a unit that beats all its rivals, though it is in no scenario, but lets a hero beat monsters', async () => {
  const pack = game({
    rounds: { order: 'd20' },
    with: { axe: instant([hit('4d10')]), maul: instant([hit('8d10')]), troll: make('Unit', { spells: ['maul'] }) },
    actors: { mage: greedy(['axe']), ogre: greedy(['axe']) }
  });
  expect(heads(await check(pack))).toEqual([]);
  pack.classes = { Fighter: { extends: 'core:Unit' } };
  for (const id of ['mage', 'ogre', 'troll']) pack.instances[id].$class = 'Fighter';
  expect(heads(await check(pack))).toEqual(['dominant troll']);
});

it('takes the attacks of a multiattack to be in use, and no rivals to it', async () => {
  const pack = game({
    with: {
      bite: instant([hit(10)]),
      claw: instant([hit(10)]),
      pat: instant([hit(1)]),
      both: instant(['bite', 'claw'].map((spell) => make('Cast', { spell })))
    },
    actors: { mage: greedy(['bite']), ogre: greedy(['both', 'bite', 'claw', 'pat']) }
  });
  expect(heads(await check(pack))).toEqual(['neverCast pat']);
});
