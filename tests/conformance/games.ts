import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { add, branch, choose, from, game, LEVEL, make, rollOn, set, step, table, word } from '../unit/generator/kit';
import { pack } from '../unit/kit';

// The content that the conformance suite is made from.

const starter = (name) => JSON.parse(readFileSync(`static/packs/${name}.json`, 'utf8'));

const NUMBERS = [
  ...['0', '1', '2', '7', '0.1', '0.29', '2.5', '100', '1e3', '-7', '-0.5'],
  ...['caster.power', 'target.health', 'target.max.health', 'distance', 'bonus', 'swing', 'caster.size', 'kept'],
  ...['d6', '2d8', 'd%', '4dF', '4d6kh3', '3d6kl', '5d6dl2', '4d4dh', '2d6r2', '3d4!', '2d6r1!kh', 'random(3, 9)'],
  ...['stacks(target, @burn)', "cards(caster, 'hand')", 'shield(caster)', 'count(enemies)', 'odds.rare', 'sum(odds)'],
  ...['sum(enemies, it.power + d4)', 'count(allies, it.health > 9)', '@imp.size', '@imp.doubled', 'unset', 'odds.epic']
];
const CONDITIONS = [
  ...['crit', 'true', 'has(target, @burn)', 'caster == target', 'caster != caster', "grade == 'rare'", 'isSet(unset)'],
  ...['any(enemies, it == target)', 'all(allies, it.power >= 1)', 'has(@imp, @fiend)', 'foe == @imp', 'isSet(swing)'],
  ...['0.1 + 0.2 == 0.3', 'isSet(odds)', "grade != 'common'"]
];

const pick = (...values) => fc.constantFrom(...values);
const joined = (write, ...parts) => fc.tuple(...parts).map((each) => write(...each));

const { number: FORMULA } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    pick(...NUMBERS),
    joined((a, by, b) => `(${a}) ${by} (${b})`, tie('number'), pick(...'+-*/%'), tie('number')),
    joined((a, b) => `(${a}) ^ ${b}`, tie('number'), pick('2', '3', '0.5', '-1', '1.5')),
    joined((name, a) => `${name}(${a})`, pick('floor', 'ceil', 'round', 'abs', 'sqrt', 'log', '-'), tie('number')),
    joined((name, a) => `${name}(clamp(${a}, -9, 9))`, pick('exp', 'sin', 'cos'), tie('number')),
    joined((name, a, b) => `${name}(${a}, ${b}, 5)`, pick('min', 'max', 'nth', 'clamp'), tie('number'), tie('number')),
    joined((curve, a) => `curve(@${curve}, ${a})`, pick('slope', 'stairs'), tie('number')),
    joined((a, b) => `(min(${a}, 9))d(max(${b}, 2) % 50)`, tie('number'), tie('number')),
    joined((test, a, b) => `if(${test}, ${a}, ${b})`, tie('test'), tie('number'), tie('number'))
  ),
  test: fc.oneof(
    { maxDepth: 2 },
    pick(...CONDITIONS),
    joined((a, by, b) => `(${a}) ${by} (${b})`, tie('number'), pick('<', '<=', '>', '>=', '==', '!='), tie('number')),
    joined((a, by, b) => `not (${a}) ${by} (${b})`, tie('test'), pick('and', 'or'), tie('test'))
  )
}));

const WRITTEN = [
  '7 / 2',
  '-7 % 3',
  '2 ^ 3',
  '-2 ^ 2',
  'floor(100 * 0.29)',
  'round(-2.5)',
  '0.3 % 0.1',
  '1 / (bonus - 3)'
];

function formulas() {
  const texts = [...WRITTEN, ...NUMBERS, ...CONDITIONS.map((test) => `if(${test}, 1, 0)`)];
  texts.push(...fc.sample(FORMULA, { seed: 1, numRuns: 400 }));
  const points = [
    { x: 10, y: 4 },
    { x: 1, y: 100 },
    { x: 3, y: 50 }
  ];
  return pack({
    enums: { Grade: { values: [{ id: 'common' }, { id: 'rare' }, { id: 'epic' }] } },
    classes: {
      Beast: {
        extends: 'core:Unit',
        fields: { size: { type: 'number' }, doubled: { type: 'number', computed: 'size * 2.2' } }
      },
      Hex: {
        extends: 'core:Spell',
        fields: {
          bonus: { type: 'number' },
          unset: { type: 'number' },
          swing: { type: 'formula' },
          grade: { type: 'enum', of: 'Grade' },
          foe: { type: 'ref', of: 'Beast' },
          odds: { type: 'number', keys: 'Grade' }
        }
      }
    },
    instances: {
      power: { $class: 'core:Stat' },
      burn: { $class: 'core:Status' },
      fiend: { $class: 'core:Tag' },
      devil: { $class: 'core:Tag', parent: 'fiend' },
      imp: { $class: 'Beast', size: 3, tags: ['devil'] },
      slope: { $class: 'core:Curve', points },
      stairs: { $class: 'core:Curve', points, between: 'step' },
      hex: {
        $class: 'Hex',
        ...{ bonus: 3, swing: 'bonus * d4 + caster.power', grade: 'rare', foe: 'imp', odds: { common: 6, rare: 2.5 } },
        effects: [step('Let', { variable: 'kept', value: 2 }), ...texts.map((amount) => step('Damage', { amount }))]
      }
    }
  });
}

function loot() {
  const modifier = (value, ...steps) => add('modifiers', { part: step('Modifier', { stat: 'might', value }), steps });
  const affixes = choose(
    branch('Keen', 'level', word('Keen'), set('edge', { number: 'edge + d6' })),
    branch('Heavy', 2, word('Heavy'), set('mass', { number: 0.5, upTo: 'level / 2' })),
    { ...branch('Mighty', 3, word('of Might', 'after'), modifier('level * 0.1')), when: 'edge > 2' },
    branch('Wild', 1, modifier('(level)d4 + self.might'), add('tags', { record: 'cursed' })),
    branch('Rolled', 1, modifier(1, set('value', { number: '2d4kh' })), set('worth', { key: 'rare', number: 'd%' }))
  );
  const steps = [
    choose(
      branch('None', 1, step('Nothing')),
      branch('Sword', 4, from('sword')),
      branch('Club', 2, from('club'), make('Mace')),
      branch('New', 2, make('Gear'), set('edge', { number: 1, upTo: 14 }), set('rarity', { value: 'rare' })),
      branch('Unfinished', 1, make('Blade'))
    ),
    step('RepeatSteps', { times: 'random(0, 3)', distinct: true, steps: [rollOn('affix')] })
  ];
  const document = game(
    table(steps, { ...LEVEL, power: 'edge + 1d3 + count(modifiers)', budget: '9 + level' }),
    {
      club: { $class: 'Gear', edge: 3, mass: 1 },
      affix: table([make('Gear'), affixes], { inputs: [{ variable: 'level', value: 1, max: 6 }] }),
      never: table([make('Blade')]),
      scroll: table([
        make('Scroll'),
        set('rank', { number: 'd4' }),
        add('effects', { part: step('Damage', { amount: '(rank)d6 + caster.might' }) })
      ])
    },
    {
      rules: {
        light: { class: 'Gear', when: "rarity == 'rare'", check: 'mass <= 1' },
        uncursed: { class: 'Gear', rows: 'rarity', columns: 'tags', allowed: { rare: [] } }
      }
    }
  );
  document.classes.Mace = {
    extends: 'Gear',
    defaults: { rarity: 'rare', mass: 9, worth: { common: 4 } },
    fields: { heft: { type: 'number', computed: 'mass * edge / 3', max: 5 } }
  };
  document.classes.Scroll = { extends: 'core:Spell', fields: { rank: { type: 'integer' } } };
  return document;
}

export const GAMES = {
  formulas: formulas(),
  loot: loot(),
  emberfall: starter('emberfall'),
  'hollow road': starter('hollow-road'),
  'lantern deck': starter('lantern-deck')
};
