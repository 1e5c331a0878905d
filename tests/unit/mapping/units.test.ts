import { expect, test } from 'vitest';
import { compileFight } from '../../../src/lib/engine/compile-fight';
import { Fight } from '../../../src/lib/engine/state/fight';
import { setupOf } from '../../../src/lib/engine/state/setup';
import { fightWarnings, idleColumns } from '../../../src/lib/formats/sheets/fight-assumptions';
import { addFirstFight, planFirstFight } from '../../../src/lib/formats/sheets/first-fight';
import { Draft } from '../../../src/lib/model/editing/draft';
import { resolvedJson } from '../../../src/lib/model/scope/plain';
import { Validator } from '../../../src/lib/validation/validator';
import { endState } from '../engine/kit';
import { importing } from './kit';

const json = (world, id) => resolvedJson(world, world.instance(`t:${id}`));
const classesOf = ({ results }) => results.map(({ classId }) => classId);

function edited(world, id, change) {
  const draft = new Draft(world);
  draft.update('instances', `t:${id}`, change);
  return draft.current;
}

/** Sets up the fight that is offered, and gives a function that plays a run and gives each actor's health. */
function offered(imported, change = {}) {
  const plan = { ...planFirstFight(imported.world, classesOf(imported)), ...change };
  const draft = new Draft(imported.world);
  const id = addFirstFight(draft, plan, '');
  const world = draft.current;
  expect(new Validator(world).problems()).toEqual([]);
  const program = compileFight(world, setupOf(world, world.instance(id)));
  const fight = new Fight(program);
  const play = (run = 0) => {
    fight.run(1, run);
    return endState(fight);
  };
  return { plan, play };
}

const GAME = {
  spells: 'Name,Damage,Element,Mana cost\nFlare,atk * 2 - def,fire,5\nSplash,3,water,0',
  items: 'Name,Slot,Atk,Bonuses,Price,Grants\nWand,Hand,+2,"Max HP +50%, Speed -1",30,Flare',
  heroes: 'Name,Max HP,MP,Attack,Defence,Speed,Equipment,Skills\nMira,40,50,8,1,5,Wand,Splash',
  monsters: 'Name,HP,Atk,Def,Speed,Element,Weak,Resists,XP\nYeti,100,7,4,9,Ice,Fire,"water 25%; ice",20'
};

test('sheets of spells, items and units give a fight whose damage follows from their figures', async () => {
  const imported = await importing({ ...GAME, statuses: 'Name,Duration,Stun\nDazed,1 turn,yes' });
  expect(imported.mappings.map(({ as }) => as)).toEqual(['spells', 'items', 'units', 'units', 'statuses']);
  expect(json(imported.world, 'flare').effects[0].amount).toBe('caster.attack * 2 - target.defence');
  expect(json(imported.world, 'yeti')).toMatchObject({
    takes: { 't:fire': 2, 't:water': 0.75, 't:ice': 0.5 },
    elements: ['t:ice'],
    spells: ['t:basic_attack'],
    xp: 20
  });
  const { plan, play } = offered(imported);
  expect([plan.sides.map(({ name }) => name), plan.inRounds]).toEqual([['Heroes', 'Monsters'], true]);
  // Flare deals ((8 + 2) × 2 - 4) × 2 = 32, so it takes four. The faster Yeti hits four times for 7.
  expect(play()).toMatchObject({ mira: 40 * 1.5 - 4 * 7, yeti: 0 });
  expect(idleColumns(imported.world, plan)).toEqual(['Price', 'Element', 'XP']);
  expect(idleColumns(imported.world, { ...plan, inRounds: false })).toContain('Speed');
  expect(fightWarnings(imported.world, { ...plan, inRounds: false })).toEqual([expect.stringContaining('Dazed')]);
});

test('a unit that runs out of mana falls back on its basic attack, and a misspelt spell is questioned', async () => {
  const imported = await importing({
    spells: 'Name,Damage,Mana cost\nFlare,30,5',
    heroes: 'Name,HP,MP,Attack,Speed,Skills\nMira,40,10,8,9,"Flare, Flair"',
    monsters: 'Name,HP,Attack,SPEED\nYeti,100,2,1'
  });
  expect(JSON.stringify(imported.results)).toContain('no spell called “Flair”. Did you mean “Flare”?');
  const { plan, play } = offered(imported, { inRounds: true });
  // Two Flares and five blows make 100, and the slower Yeti answers all but the last.
  expect(play()).toMatchObject({ mira: 40 - 6 * 2, yeti: 0 });
  expect(idleColumns(imported.world, { ...plan, inRounds: false })).toHaveLength(1);
});

test('dice are rolled for each hit, and give the win rate that they should', async () => {
  const imported = await importing({ units: 'Name,Team,HP,Damage,Speed\nAda,red,2,1d4,2\nBo,blue,4,1,1' });
  const { plan, play } = offered(imported, { inRounds: true });
  expect(plan.sides.map(({ name }) => name)).toEqual(['Red', 'Blue']);
  // Ada hits twice before she falls, and only 1+1, 1+2 and 2+1 fall short of 4.
  const wins = Array.from({ length: 3000 }, (_, run) => play(run)).filter(({ bo }) => bo === 0).length;
  expect(wins / 3000).toBeCloseTo(13 / 16, 1.3);
});

test('units with no sides are compared, and what cannot fight or was not found is said', async () => {
  const imported = await importing({
    monsters: 'Name,HP,Skills,Art\nImp,5,Zap,enemy/imp\nOrc,lots,,hero/orc\nRat,2,,enemy/rat'
  });
  const plan = planFirstFight(imported.world, classesOf(imported));
  expect(plan.sides).toHaveLength(1);
  expect(fightWarnings(imported.world, plan).join()).toMatch(
    /Nothing to cast.*Imp, Orc and Rat.*No health.*Orc.*Orc \(HP\)/
  );
  expect(json(imported.world, 'imp').skills_in_the_sheet).toBe('Zap');
  expect(imported.result.notes.map(({ message }) => message)).toContain('There is no spell called “Zap”.');
});

test('statuses tick, stack, stun and change stats', async () => {
  const { world, problems } = await importing({
    statuses:
      'Name,Duration,Damage per tick,Healing,Max stacks,Stun,Defence\nBurn,6 s,4,,3,,\nRenew,3 turns,,5%,,,\nDazed,2 turns,,,,x,-25%'
  });
  expect(problems).toEqual([]);
  expect(json(world, 'burn')).toMatchObject({
    duration: 6,
    period: 1,
    maxStacks: 3,
    onTick: [{ amount: '4 * stacks' }]
  });
  expect(json(world, 'renew')).toMatchObject({
    duration: 3,
    onTick: [{ $class: 'core:Heal', amount: '0.05 * target.max.health' }]
  });
  expect(json(world, 'dazed')).toMatchObject({
    turns: 2,
    blocksCasting: true,
    modifiers: [{ stat: 't:defence', op: 'increase', value: -0.25 }]
  });
});

test('a second import changes nothing, or only what the sheet changed', async () => {
  const files = { ...GAME, statuses: 'Name,Duration,Damage,Speed\nBurn,6,4,-1' };
  const first = await importing(files);
  const again = await importing(files, { into: first.world });
  expect([again.change, again.results.flatMap(({ differences }) => differences)]).toEqual([undefined, []]);

  const into = edited(first.world, 'yeti', (yeti) => ({ ...yeti, stats: { ...yeti.stats, attack: 9, defence: 6 } }));
  const { world, results } = await importing(
    {
      ...files,
      monsters: GAME.monsters.replace('100,7,4', '120,7,5').replace('Fire', 'Holy'),
      items: GAME.items.replace('+2', '×2').replace(', Speed -1', '')
    },
    { into }
  );
  expect(json(world, 'yeti').stats).toMatchObject({ 'core:health': 120, 't:attack': 9, 't:defence': 6 });
  expect(json(world, 'yeti').takes).toEqual({ 't:holy': 2, 't:water': 0.75, 't:ice': 0.5 });
  expect(results[3].differences.filter(({ changed }) => changed === 'both').map(({ label }) => label)).toEqual([
    'Defence'
  ]);
  expect(json(world, 'wand').modifiers).toMatchObject([
    { stat: 't:attack', op: 'multiply', value: 2 },
    { stat: 'core:health', op: 'increase', value: 0.5 }
  ]);
});

test.each([
  ['Attacker,Fire,Ice\nFire,½,2x\nIce,,50%', { fire: { 't:fire': 0.5, 't:ice': 2 }, ice: { 't:ice': 0.5 } }],
  ['Defender,Fire,Ice\nFire,100,50\nIce,200,100', { fire: { 't:ice': 2 }, ice: { 't:fire': 0.5 } }],
  [',Fire,Ice,Wood\nFire,,2,2\nIce,0.5,,\nWood,0.5,-,', { fire: { 't:ice': 2, 't:wood': 2 }, ice: { 't:fire': 0.5 } }]
])('a chart is read from the grid %j', async (sheet, against) => {
  const { world } = await importing({ sheet });
  expect({ fire: json(world, 'fire').against, ice: json(world, 'ice').against }).toEqual(against);
  expect((await importing({ sheet }, { into: world })).change).toBeUndefined();
});
