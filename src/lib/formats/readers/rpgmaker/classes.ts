import { PERCENT_ROLL } from '../../../model/core/flow-effects';
import type { JsonObject } from '../../../model/data/json';
import { product, type Conversion } from './conversion';
import { isGuarding } from './states';

const formula = (name: string, description: string, more: JsonObject) => ({
  type: 'formula',
  name,
  description,
  ...more
});

const NOTE = { note: { type: 'text', multiline: true, advanced: true, description: 'Its Note box in RPG Maker.' } };
const PRICE = { price: { type: 'number' }, ...NOTE };

/** What a skill's damage and recovery share. Each step is a field, so that "Why this number?" shows it. */
const AMOUNT_FIELDS = {
  formula: formula('Formula', 'The skill’s own formula. Roll any dice in a Remember block before this one.', {
    default: 0
  }),
  rate: formula('Rates', 'The target’s rates that multiply it, such as that of its element.', { default: 1 }),
  variance: { type: 'number', unit: '%', min: 0, default: 20, description: 'How far it varies either way.' },
  scaled: formula('Before variance', 'The formula with the rates, tripled on a critical hit.', {
    default: 'max(formula, 0) * rate * if(crit, 3, 1)',
    advanced: true
  }),
  spread: formula('Spread', 'The most that the variance adds or takes.', {
    default: 'floor(scaled * variance / 100)',
    advanced: true
  })
};

const VARIED = 'scaled + random(0, spread) + random(0, spread) - spread';

function effectClasses(game: Conversion): JsonObject {
  const guard = `if(${isGuarding(game, 'target')}, ${product(2, game.read('target', 'grd'))}, 1)`;
  const harm = `round((${VARIED}) / ${game.read('target', 'grd') ? `max(${guard}, 0.001)` : guard})`;
  // RPG Maker rounds a recovery as negative damage, which takes a half down.
  const recovery = `ceil(${VARIED} - 0.5)`;
  const block = (parent: string, name: string, what: string, summary: string, defaults: JsonObject) => ({
    extends: `core:${parent}`,
    name,
    description: `${what} as in RPG Maker: a formula, then rates, a critical hit and variance.`,
    sentence: `${name} of {formula} × {rate} ± {variance}`,
    summary,
    fields: AMOUNT_FIELDS,
    defaults
  });
  return {
    HitRoll: {
      extends: 'core:Check',
      name: 'Roll to hit',
      description: 'One roll from 0 to 99.99 settles whether a skill hits, and whether the hit is critical.',
      sentence: 'Hit with a chance of {hitChance}, critically with {critChance}',
      summary: 'on a hit, {success}',
      fields: {
        hitChance: formula('Hit chance', 'From 0 to 1, with evasion counted.', { default: 1 }),
        critChance: formula('Critical chance', 'The share of hits that are critical, from 0 to 1.', { default: 0 })
      },
      defaults: {
        name: 'Hit',
        roll: PERCENT_ROLL,
        bonus: '100 * hitChance',
        against: 100,
        critFrom: '100 - 100 * hitChance * clamp(critChance, 0, 1)'
      }
    },
    SkillDamage: block('Damage', 'HP damage', 'Takes HP', 'deals {formula}[ {element}] damage', { amount: harm }),
    MpDamage: block('Adjust', 'MP damage', 'Takes MP', 'takes {formula} MP', { pool: 'mp', value: `-${harm}` }),
    SkillRecovery: block('Heal', 'Recovery', 'Restores HP or MP', 'restores {formula} {pool}', { amount: recovery }),
    SkillRevival: block('Revive', 'Revival', 'Revives', 'revives with {formula} health', { health: recovery })
  };
}

export function classesOf(game: Conversion): JsonObject {
  const statuses = ['battle_rules'];
  return {
    Character: {
      extends: 'core:Unit',
      description: 'A class, or an actor, which is a variant of its class.',
      tags: ['party_member'],
      fields: NOTE,
      defaults: { statuses }
    },
    Enemy: {
      extends: 'core:Unit',
      icon: 'ogre',
      tags: ['enemy'],
      fields: { exp: { type: 'number', name: 'EXP' }, gold: { type: 'number' }, ...NOTE },
      defaults: { statuses }
    },
    Skill: { extends: 'core:Spell', fields: NOTE },
    State: { extends: 'core:Status', fields: NOTE },
    Goods: { extends: 'core:Item', icon: 'knapsack', description: 'An item that is not worn.', fields: PRICE },
    Weapon: { extends: 'core:Item', fields: PRICE },
    Armor: { extends: 'core:Item', icon: 'cracked-shield', fields: PRICE },
    ...effectClasses(game)
  };
}
