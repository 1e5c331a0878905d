import { qualify } from '$lib/model/data/ids';
import type { JsonObject } from '$lib/model/data/json';
import type { Draft } from '$lib/model/editing/draft';
import { ExampleWriter } from './example-writer';
import type { RecipeId } from './recipes';

/** The spell that shows how it is built, and the fight that shows it at work. */
interface Example {
  spell: string;
  fight: string;
}

const damage = (amount: string | number) => ({ $class: 'core:Damage', $id: 'damage', amount });
const apply = (status: string) => ({ $class: 'core:ApplyStatus', $id: 'status', status });

const hero = ($id: string, unit: string, more?: JsonObject) => ({ $id, unit, team: 'Heroes', ...more });
const foe = ($id: string, unit: string, more?: JsonObject) => ({ $id, unit, team: 'Monsters', x: 6, ...more });

const dummy = (write: ExampleWriter) => foe('dummy', write.unit('Practice dummy', 'target-dummy'));

function bandit(write: ExampleWriter) {
  const jab = write.add('core:Spell', 'Jab', { icon: 'punch', effects: [damage(5)] });
  return { jab, actor: foe('bandit', write.unit('Bandit', 'bandit', [jab])) };
}

/** Rounds ignore cast times. */
const castTime = (write: ExampleWriter, seconds: number): JsonObject => (write.rounds ? {} : { castTime: seconds });

function lifesteal(write: ExampleWriter): Example {
  const spell = write.add('core:Spell', 'Drain life', {
    icon: 'bleeding-heart',
    effects: [damage(10), { $class: 'core:Heal', $id: 'heal', amount: 'dealt / 2', to: 'caster' }]
  });
  const vampire = write.unit('Vampire', 'vampire-dracula', [spell]);
  const fight = write.fight(
    'Lifesteal example',
    'A wounded vampire heals as it hits.',
    [hero('vampire', vampire, { start: { 'core:health': 50 } }), dummy(write)],
    [0, 1, 2].map((step) => [step, 'vampire', spell])
  );
  return { spell, fight };
}

function armour(write: ExampleWriter): Example {
  const stat = write.stat('Armour', /^armou?r$/i, 3, { icon: 'breastplate', min: 0 });
  const spell = write.add('core:Spell', 'Heavy swing', {
    icon: 'battle-axe',
    effects: [damage(`max(1, 10 - target.${stat.word})`)]
  });
  const knight = write.unit('Armoured knight', 'visored-helm', [], { [stat.id]: 3 });
  const fight = write.fight(
    'Armour example',
    'The same swing hits a dummy without armour, and a knight with it.',
    [
      hero('brute', write.unit('Brute', 'barbarian', [spell])),
      { ...dummy(write), y: -2, stats: { [stat.id]: 0 } },
      foe('knight', knight, { y: 2 })
    ],
    [
      [0, 'brute', spell, 'dummy'],
      [1, 'brute', spell, 'knight']
    ]
  );
  return { spell, fight };
}

function stun(write: ExampleWriter): Example {
  const lasts: JsonObject = write.rounds ? { turns: 1 } : { duration: write.step };
  const status = write.add('core:Status', 'Stunned', { icon: 'knocked-out-stars', blocksCasting: true, ...lasts });
  const spell = write.add('core:Spell', 'Stunning blow', {
    icon: 'shield-bash',
    ...castTime(write, 0),
    cooldown: write.steps(3),
    effects: [apply(status)]
  });
  const { jab, actor } = bandit(write);
  const fight = write.fight(
    'Stun example',
    'A stun costs the bandit one of its jabs.',
    [hero('brawler', write.unit('Brawler', 'fist', [spell])), actor],
    [
      [0, 'bandit', jab],
      [1, 'brawler', spell],
      [1, 'bandit', jab],
      [2, 'bandit', jab],
      [3, 'bandit', jab]
    ]
  );
  return { spell, fight };
}

function comboPoints(write: ExampleWriter): Example {
  const fields = { icon: 'stiletto', color: '#e0862e', pool: true, base: 5, start: 0 };
  const { id, word } = write.stat('Combo points', /^combo( points?)?$/i, 5, fields);
  const adjust = { $class: 'core:Adjust', $id: 'points', pool: id, to: 'caster' };
  const builder = write.add('core:Spell', 'Quick stab', {
    icon: 'stiletto',
    effects: [damage(4), { ...adjust, value: 1 }]
  });
  const spell = write.add('core:Spell', 'Finishing blow', {
    icon: 'backstab',
    effects: [damage(`5 + 10 * caster.${word}`), { ...adjust, op: 'set', value: 0 }]
  });
  const duellist = write.unit('Duellist', 'cloak-dagger', [builder, spell], { [id]: 5 });
  const fight = write.fight(
    'Combo points example',
    'Three stabs build points, and a finisher spends them.',
    [hero('duellist', duellist, { start: { [id]: 0 } }), dummy(write)],
    [builder, builder, builder, spell].map((each, step) => [step, 'duellist', each])
  );
  return { spell, fight };
}

function taunt(write: ExampleWriter): Example {
  const status = write.add('core:Status', 'Taunting', { icon: 'shouting', taunts: true, duration: write.steps(2) });
  const spell = write.add('core:Spell', 'Taunt', {
    icon: 'shouting',
    target: 'self',
    ...castTime(write, 0),
    cooldown: write.steps(3),
    effects: [apply(status)]
  });
  const { jab, actor } = bandit(write);
  const fight = write.fight(
    'Taunt example',
    'The bandit jabs the nearer scout, except while the guardian taunts.',
    [
      hero('guardian', write.unit('Guardian', 'viking-shield', [spell]), { y: -2 }),
      hero('scout', write.unit('Scout', 'bowman'), { x: 3, y: 1 }),
      actor
    ],
    [
      [0, 'bandit', jab],
      [1, 'guardian', spell],
      [2, 'bandit', jab],
      [3, 'bandit', jab]
    ]
  );
  return { spell, fight };
}

function summon(write: ExampleWriter): Example {
  const { id, word } = write.stat('Power', /^(spell ?)?power$/i, 8, { icon: 'muscle-up' });
  const bite = write.add('core:Spell', 'Hound bite', {
    icon: 'fangs',
    cooldown: write.step,
    effects: [damage(`caster.${word}`)]
  });
  const unit = write.unit('Spirit hound', 'wolf-head', [bite]);
  const stats = { 'core:health': `5 * caster.${word}`, [id]: `caster.${word} / 2` };
  const spell = write.add('core:Spell', 'Call hound', {
    icon: 'wolf-howl',
    target: 'self',
    ...castTime(write, write.step),
    cooldown: write.steps(10),
    effects: [{ $class: 'core:Summon', $id: 'summon', unit, stats }]
  });
  const fight = write.fight(
    'Summon example',
    'The hound’s health and bite come from its summoner’s power.',
    [hero('summoner', write.unit('Summoner', 'wizard-face', [spell], { [id]: 8 })), dummy(write)],
    [[0, 'summoner', spell]]
  );
  return { spell, fight };
}

const EXAMPLES: Record<RecipeId, (write: ExampleWriter) => Example> = {
  lifesteal,
  armour,
  stun,
  'combo-points': comboPoints,
  taunt,
  summon
};

/** Adds what the project lacks of a recipe's example. Returns full ids, and the names of what was added. */
export function addExample(draft: Draft, recipe: RecipeId): Example & { added: string[] } {
  const write = new ExampleWriter(draft);
  const { spell, fight } = EXAMPLES[recipe](write);
  const { home } = draft.settings;
  return { spell: qualify(spell, home), fight: qualify(fight, home), added: write.added };
}
