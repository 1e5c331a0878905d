import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compileFight } from '$lib/engine/compile-fight';
import { Fight } from '$lib/engine/state/fight';
import { setupOf } from '$lib/engine/state/setup';
import { Draft } from '$lib/model/editing/draft';
import { scenariosAtOdds } from '$lib/model/editing/game';
import { addExample } from '$lib/studio/screens/help/recipes/examples';
import { findRecipes, RECIPE_IDS, RECIPES } from '$lib/studio/screens/help/recipes/recipes';
import { Validator } from '$lib/validation/validator';
import { endState, hit, make, mend, on, play as playArena, pool, SELF } from './engine/kit';
import { pack, worldOf } from './kit';

/** The health that each combatant ends with, from 100 unless it says otherwise. */
const OUTCOMES = {
  lifesteal: { vampire: 50 + 3 * (10 / 2), dummy: 100 - 3 * 10 },
  armour: { dummy: 100 - 10, knight: 100 - (10 - 3) },
  stun: { brawler: 100 - (4 - 1) * 5 },
  'combo-points': { dummy: 100 - 3 * 4 - (5 + 10 * 3) },
  taunt: { guardian: 100 - 5, scout: 100 - 2 * 5 },
  summon: { dummy: 100 - 3 * (8 / 2) }
};

const game = (instances, more = {}) => [pack({ instances, ...more })];
const shipped = ['packs', 'kinds'].flatMap((folder) =>
  readdirSync(`static/${folder}`).map((file) => `static/${folder}/${file}`)
);
const LIBRARY = pack({ instances: { armor: make('Stat', { base: 7 }), power: pool(9) } }, 'library');

const PROJECTS = {
  'an empty project': game({}),
  'a game of turns': game({ game: make('Game', { rounds: {} }) }),
  'long rounds of several actions, chosen together': game({
    game: make('Game', { rounds: { length: 6, actions: 3, order: 'd20', choose: 'together' } })
  }),
  'a game whose stats of those names work otherwise': game({
    armour: pool(20),
    combo_points: pool(5, { regen: 1 }),
    power: make('Stat', { max: 2 })
  }),
  'a game with combo points that start full': game({ combo: pool(2) }),
  'a pack built on another': [LIBRARY, pack({ requires: { library: '^1.0.0' } })],
  ...Object.fromEntries(shipped.map((file) => [file, [JSON.parse(readFileSync(file, 'utf8'))]]))
};

function withExample(world, recipe) {
  const draft = new Draft(world);
  draft.updateSettings({ home: world.packs.at(-1).header.id });
  const example = addExample(draft, recipe);
  const change = draft.finish('Add');
  return { ...example, edits: change?.edits ?? [], world: change ? world.after(change) : world };
}

function play({ world, fight: id }, run = 0) {
  const fight = new Fight(compileFight(world, setupOf(world, world.instance(id))));
  fight.run(1, run);
  expect(fight.stop).toBeFalsy();
  return endState(fight);
}

describe.each(Object.entries(PROJECTS))('in %s', (_, packs) => {
  it('each example plays as its recipe says, overwrites nothing and leaves no problems', () => {
    let world = worldOf(...packs);
    const atOdds = scenariosAtOdds(world).length;
    for (const recipe of RECIPE_IDS) {
      const example = withExample(world, recipe);
      ({ world } = example);
      expect(example.edits.filter(({ kind, before }) => kind === 'record' && before)).toEqual([]);
      // Several runs, as the order of turns may be rolled.
      for (let run = 0; run < 8; run++) expect(play(example, run), recipe).toMatchObject(OUTCOMES[recipe]);
    }
    expect(new Validator(world).problems()).toEqual([]);
    expect(scenariosAtOdds(world)).toHaveLength(atOdds);
    expect(RECIPE_IDS.flatMap((recipe) => withExample(world, recipe).added)).toEqual([]);
  });
});

it('spends the combo points, and gives the hound its health', () => {
  const world = worldOf(pack({}));
  expect(play(withExample(world, 'combo-points'))['duellist.combo_points']).toBe(0);
  const healths = Object.entries(play(withExample(world, 'summon'))).filter(([key]) => !key.includes('.'));
  expect(healths.map(([, health]) => health)).toEqual([100, OUTCOMES.summon.dummy, 5 * 8]);
});

it('gives variations with triggers that work', () => {
  const end = playArena({
    zap: [hit(11)],
    with: {
      armour: make('Stat', { base: 3 }),
      leech: on('dealt_damage', [mend('amount / 2', SELF)]),
      plated: on('damaged', [make('Change', { value: '-self.armour' })], { before: true })
    },
    actors: { mage: { statuses: ['leech'], start: { 'core:health': 50 } }, ogre: { statuses: ['plated'] } }
  });
  expect(end).toMatchObject({ ogre: 100 - (11 - 3), mage: 50 + (11 - 3) / 2 });
});

it('reuses a stat that is there, under either spelling and from another pack', () => {
  const { world, spell } = withExample(worldOf(LIBRARY, pack({})), 'armour');
  expect(world.idsOf('core:Stat').filter((id) => /armo/.test(id))).toEqual(['library:armor']);
  expect(world.instance(spell).children('effects')[0].get('amount').text).toBe('max(1, 10 - target.armor)');
});

it('gives a new stat no name that formulas already read', () => {
  const classes = { Monster: { extends: 'core:Unit', fields: { armour: { type: 'number' } } } };
  expect(withExample(worldOf(...game({}, { classes })), 'armour').added).toContain('Armour (example)');
  expect(withExample(worldOf(LIBRARY, pack({})), 'summon').added).toContain('Power (example)');
});

it('leaves a spell of the same name as it is', () => {
  const { added } = withExample(worldOf(...game({ drain_life: make('Spell') })), 'lifesteal');
  expect(added).toContain('Drain life (example)');
});

it('uses only icons that exist', () => {
  const { icons } = JSON.parse(readFileSync('node_modules/@iconify-json/game-icons/icons.json', 'utf8'));
  const records = RECIPE_IDS.flatMap((id) => withExample(worldOf(pack({})), id).edits.map(({ after }) => after));
  expect([...records, ...Object.values(RECIPES)].filter(({ icon }) => icon && !icons[icon])).toEqual([]);
});

it.each([
  ['life steal', 'lifesteal'],
  ['life-steal', 'lifesteal'],
  ['lifestael', 'lifesteal'],
  ['Armor', 'armour'],
  ['damage reduction', 'armour'],
  ['how do I make a stun?', 'stun'],
  ['skip a turn', 'stun'],
  ['combo point', 'combo-points'],
  ['aggro', 'taunt'],
  ['tank', 'taunt'],
  ['pet', 'summon']
])('finds “%s”', (search, recipe) => expect(findRecipes(search)).toEqual([recipe]));
