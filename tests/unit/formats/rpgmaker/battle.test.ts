import { describe, expect, it } from 'vitest';
import { simulate } from '../../../../src/lib/lab/simulate/simulate';
import { action, damage, dataFolder, effect, skill, TABLES, trait } from '../../../fixtures/rpgmaker';
import { battle, runsOf } from './kit';

const [IMP] = TABLES.Enemies;
const withImp = (imp, tables = {}, system = {}) => dataFolder({ Enemies: [{ ...IMP, ...imp }], ...tables }, system);
const withSkill = (fields) => ({ Skills: [...TABLES.Skills, skill('Trick', fields)] });
const TRICK = 8;
const STURDY = { params: [9000, 12, 19, 14, 15, 10, 1, 30], actions: [] };

const of = (events, kind, unit) => events.filter((event) => event.kind === kind && event.unit === unit);
const dealtBy = (events, unit) => of(events, 'damage', unit).map(({ dealt }) => dealt);
const expectShare = (count, all, chance) =>
  expect(Math.abs(count / all - chance)).toBeLessThan(4 * Math.sqrt((chance * (1 - chance)) / all));

describe('an attack', () => {
  it('hits, is critical and varies as in RPG Maker', async () => {
    const runs = runsOf(await battle(withImp(STURDY), 'attack', { rounds: 10 }), 600);
    const hits = runs.flatMap((events) => of(events, 'damage', 0));
    expectShare(hits.length, 6000, 0.9 * 0.95);
    expectShare(hits.filter(({ crit }) => crit).length, hits.length, 0.2);

    // Attack is (22 + 8) × 1.1 = 33, and (132 − 28) × 1.25 = 130. Two rolls of 0 to 26 make a triangle around that.
    const plain = hits.filter(({ crit }) => !crit).map(({ dealt }) => dealt);
    expect([Math.min(...plain), Math.max(...plain)]).toEqual([104, 156]);
    for (const steps of [8, 17, 26])
      expectShare(
        plain.filter((dealt) => dealt < 104 + steps).length,
        plain.length,
        (steps * (steps + 1)) / 2 / 27 ** 2
      );
    const critical = hits.filter(({ crit }) => crit).map(({ dealt }) => dealt);
    expect(critical.every((dealt) => Math.abs(dealt - 390) <= 78)).toBe(true);
    expect(critical.some((dealt) => dealt % 3)).toBe(true);
  });

  it('is replaced by a counterattack', async () => {
    const traits = [trait(22, 0, 1), trait(22, 6, 0.3)];
    const runs = runsOf(await battle(withImp({ ...STURDY, traits }), 'attack', { rounds: 1 }), 1500);
    expectShare(runs.filter((events) => dealtBy(events, 1).length).length, 1500, 0.3 * 0.9);
    expectShare(runs.filter((events) => dealtBy(events, 0).length).length, 1500, 0.7 * 0.9);
  });
});

describe('a skill', () => {
  it('adds its speed to its user’s', async () => {
    // Wren has 30 + 0…11, and wins ties. The imp has 29 + 0…11 + 5, so it loses if Wren rolls 4 or more above it.
    const runs = runsOf(await battle(withImp({ actions: [action(3)] }), 'attack', { rounds: 1 }), 2000);
    const first = runs.filter((events) => events.find(({ kind }) => kind === 'round').order[0] === 0);
    expectShare(first.length, 2000, 36 / 144);
  });

  it('waits for the level at which it is learnt', async () => {
    const castsAt = async (initialLevel) => {
      const folder = withImp(STURDY, { Actors: [{ ...TABLES.Actors[0], initialLevel }] });
      return dealtBy(runsOf(await battle(folder, undefined, { rounds: 1 }), 1)[0], 0);
    };
    // At level 5, Attack is (26 + 8) × 1.1 = 37.
    expect(await castsAt(5)).toEqual([37 * 9]);
    expect(await castsAt(4)).not.toContain(35 * 9);
  });

  it('wastes a random hit on a target that an earlier one felled', async () => {
    const Troops = [{ name: 'Lone imp', members: [{ enemyId: 1 }, { enemyId: 1 }] }];
    const folder = withImp({ actions: [] }, { Troops, ...withSkill({ scope: 4, damage: damage('999') }) });
    const runs = runsOf(await battle(folder, 'trick', { rounds: 1 }), 400);
    expectShare(runs.filter((events) => dealtBy(events, 0).length === 2).length, 400, 0.5);
  });

  it('revives with what it recovers', async () => {
    const Actors = [TABLES.Actors[0], { ...TABLES.Actors[0], name: 'Moss', traits: [trait(23, 0, 0)] }];
    const raise = skill('Raise', { scope: 9, damage: damage('b.mhp / 2', { type: 3 }), effects: [effect(22, 1, 1)] });
    const Skills = [...TABLES.Skills, skill('Trick', { speed: 99, damage: damage('9999') }), raise];
    const folder = withImp({ actions: [action(TRICK)] }, { Actors, Skills }, { partyMembers: [1, 2] });
    expect(dealtBy(runsOf(await battle(folder, 'raise', { rounds: 2 }), 1)[0], 2)).toEqual([500, 250]);
  });

  it('drains no more MP than there is', async () => {
    const folder = withImp(STURDY, withSkill({ mpCost: 15, damage: damage('50', { type: 6 }) }));
    const [events] = runsOf(await battle(folder, 'trick', { rounds: 1 }), 1);
    expect(of(events, 'heal', 0).map(({ gained }) => gained)).toEqual([12]);
  });
});

it('adds regeneration rates up, and plays them once a round', async () => {
  const States = [...TABLES.States, { name: 'Rot', traits: [trait(22, 7, -0.02)] }];
  const tables = { States, ...withSkill({ effects: [effect(21, 3, 1), effect(21, 5, 1)] }) };
  const folder = withImp({ ...STURDY, traits: [trait(22, 7, 0.01)] }, tables);
  const [events] = runsOf(await battle(folder, 'trick', { rounds: 1 }), 1);
  expect(of(events, 'damage', 1)).toMatchObject([{ source: 'ash_vale:burn', dealt: 540 }]);
});

describe('an enemy', () => {
  const roundsOfCasts = (events, unit) => of(events, 'cast', unit).map(({ time }) => time / 1000 + 1);

  it.each([
    ['MV', {}, [3, 6]],
    ['MZ', { battleSystem: 0 }, [2, 5]]
  ])('counts turns as %s does', async (_, system, rounds) => {
    const folder = withImp({ ...STURDY, actions: [action(5, 5, 1, 2, 3)] }, {}, system);
    expect(roundsOfCasts(runsOf(await battle(folder, 'guard', { rounds: 7 }), 1)[0], 1)).toEqual(rounds);
  });

  it('that is charmed loses its turn, and then attacks its own side until that wears off', async () => {
    const States = [
      ...TABLES.States,
      { name: 'Charm', restriction: 3, autoRemovalTiming: 1, minTurns: 2, maxTurns: 2 }
    ];
    const tables = { States, ...withSkill({ mpCost: 20, effects: [effect(21, 5, 1)] }) };
    const folder = withImp({ ...STURDY, traits: [trait(22, 0, 2)], actions: [action(1)] }, tables);
    const [events] = runsOf(await battle(folder, 'trick', { rounds: 4 }), 1);
    const onItself = of(events, 'damage', 1).filter(({ target }) => target === 1);
    expect(onItself.map(({ time }) => time / 1000 + 1)).toEqual([2, 3]);
    expect(roundsOfCasts(events, 1)).toEqual([4]);
  });
});

// The fixture's one battle, written out from RPG Maker's rules. Wren always attacks.

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const below = (count) => Math.floor(random() * count);

function harm(target, base, variance) {
  const spread = Math.floor((base * variance) / 100);
  const value = Math.round((base + below(spread + 1) + below(spread + 1) - spread) / (target.guards ? 2 : 1));
  target.hp = Math.max(target.hp - value, 0);
  if (random() < 0.5) delete target.sleep;
}

function impChoice({ hp, mhp, mp }) {
  const ratings = { attack: 5, ember: mp >= 6 && 6, lull: 4, guard: 3, rage: hp / mhp <= 0.4 && 7 };
  const best = Math.max(...Object.values(ratings));
  const lots = Object.entries(ratings).flatMap(([name, rating]) => Array(Math.max(rating + 3 - best, 0)).fill(name));
  return lots[below(lots.length)];
}

function act(user, target) {
  const luck = 1 + (user.luk - target.luk) / 1000;
  if (user.picked === 'attack' && random() < user.hit && ('sleep' in target || random() >= target.eva)) {
    const base = Math.round(user.atk * (1 + user.buff / 4)) * 4 - target.def * 2;
    harm(target, base * target.physical * (random() < user.cri ? 3 : 1), 20);
  } else if (user.picked === 'ember') {
    user.mp -= 6;
    harm(target, (40 + 15 * 2 - 12) * 0.8, 10);
    if (random() < 0.4 * luck) target.burn = 2 + below(2);
  } else if (user.picked === 'lull' && random() < 0.8 && random() < 0.6 * luck) {
    Object.assign(target, { sleep: 1 + below(2), picked: undefined });
  } else if (user.picked === 'guard') user.guards = true;
  else if (user.picked === 'rage') Object.assign(user, { buff: Math.min(user.buff + 1, 2), buffTurns: 2 });
}

function byTheRules() {
  const wren = { hp: 500, mhp: 500, atk: 33, def: 20, agi: 30, luk: 30, hit: 0.9, eva: 0.1, cri: 0.2, physical: 1 };
  const imp = { hp: 1250, mhp: 1250, atk: 28, def: 14, agi: 29, luk: 10, hit: 0.95, eva: 0.05, cri: 0, physical: 1.25 };
  Object.assign(wren, { buff: 0 });
  Object.assign(imp, { buff: 0, mp: 12 });
  for (;;) {
    wren.picked = 'sleep' in wren ? undefined : 'attack';
    imp.picked = impChoice(imp);
    for (const unit of [wren, imp]) {
      const own = { ember: 5, guard: 2000 }[unit.picked] ?? 0;
      unit.speed = unit.picked ? unit.agi + below(Math.floor(5 + unit.agi / 4)) + own : Infinity;
    }
    for (const user of wren.speed >= imp.speed ? [wren, imp] : [imp, wren]) {
      act(user, user === wren ? imp : wren);
      if (!wren.hp || !imp.hp) return { won: +!imp.hp, left: wren.hp };
      if (user.sleep === 0) delete user.sleep;
      if (!user.buffTurns) user.buff = 0;
    }
    if (wren.burn) wren.hp = Math.max(wren.hp - 25, 1);
    for (const unit of [wren, imp]) for (const key of ['burn', 'sleep', 'buffTurns']) if (unit[key]) unit[key] -= 1;
    imp.guards = false;
  }
}

const TOUGH = [1250, 12, 28, 14, 15, 10, 29, 10];

it('wins a whole battle as often as the rules say, with as much health left', { timeout: 60_000 }, async () => {
  const runs = 6000;
  const result = simulate(await battle(withImp({ params: TOUGH }), 'attack', { traced: false }), runs, 1);
  const expected = Array.from({ length: runs }, byTheRules);
  for (const [key, found] of [
    ['won', result.teams.Party.wins],
    ['left', result.actors.wren.stats['core:health'].mean]
  ]) {
    const mean = expected.reduce((sum, each) => sum + each[key], 0) / runs;
    const variance = expected.reduce((sum, each) => sum + (each[key] - mean) ** 2, 0) / runs;
    expect(Math.abs(found - mean), key).toBeLessThan(4 * Math.sqrt((2 * variance) / runs));
  }
  expect(Math.abs(result.teams.Party.wins - 0.5)).toBeLessThan(0.35);
});
