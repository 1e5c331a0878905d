import type { ClassDefinition } from '../data/definitions';
import { ADDED, choice, flag, formula, integer, number, part, parts, ref, refs, text } from './fields';

export const UNIT_CLASSES = {
  Stat: {
    icon: 'histogram',
    description: 'A number that every unit has, such as armour, or a resource that fills and drains, such as mana.',
    fields: {
      pool: flag('It is spent and refilled, as mana is, so it can be a cost. The stat is then its maximum.', {
        name: 'Resource',
        default: false
      }),
      base: formula('The value for a unit that does not set its own. May read other stats, as self.strength.', {
        default: 0
      }),
      regen: formula('What a resource gains at each whole second.', { name: 'Regeneration', default: 0, unit: '/s' }),
      start: formula('A resource’s level as a fight begins.', {
        ...ADDED,
        name: 'Starts at',
        min: 0,
        placeholder: 'Full'
      }),
      resets: choice('Reset', 'What a resource becomes at the start of each turn.', {
        ...ADDED,
        name: 'Each turn becomes',
        placeholder: 'As it is'
      }),
      vital: flag('A unit falls when this resource is empty, as it does with health.', { name: 'Defeated at zero' }),
      spillsInto: ref('Stat', 'The resource that takes the damage left over when this one is empty.', {
        name: 'Excess damage goes to'
      }),
      rounding: choice('Rounding', 'How the stat, and each change to a resource, is rounded.', { default: 'none' }),
      min: number('The stat never goes below this.', { name: 'Minimum' }),
      max: number('The stat never goes above this.', { name: 'Maximum' }),
      color: { type: 'color', name: 'Colour', description: 'The colour of its bar.' }
    }
  },
  Element: {
    icon: 'triforce',
    description: 'A kind of damage, strong or weak against others.',
    fields: {
      color: { type: 'color', name: 'Colour', description: 'The colour of its spells, numbers and statuses.' },
      burns: flag('It destroys flammable tiles.', { name: 'Burns tiles' }),
      against: number('Multiplies its damage to a unit of that element.', { keys: 'Element', min: 0, unit: '×' })
    }
  },
  Unit: {
    icon: 'cowled',
    description: 'Someone who fights: a hero, a monster, a summoned helper.',
    fields: {
      stats: number('Replaces the base value of each stat listed.', { keys: 'Stat' }),
      growth: formula('Formulas that replace the base value of each stat listed: 40 + 12 * self.level.', {
        ...ADDED,
        keys: 'Stat'
      }),
      spells: refs('Spell', 'What it can cast. When summoned, it prefers them in this order.'),
      priority: parts('Priority', 'It casts the first of these that it can, unless a scenario gives it another list.', {
        replaceable: true,
        name: 'Priority list'
      }),
      moveSpeed: formula('How fast it walks toward a target that is out of range.', {
        ...ADDED,
        name: 'Walking speed',
        unit: 'm/s',
        min: 0,
        placeholder: 'Stands still'
      }),
      deck: part('Deck', 'Cards that it draws and plays in its turns.', ADDED),
      elements: refs('Element', 'What it is made of, for the element chart.'),
      takes: number('Multiplies the damage that it takes of each element.', {
        name: 'Damage taken from',
        keys: 'Element',
        min: 0,
        unit: '×'
      }),
      immune: refs('Tag', 'It never gets a status with one of these tags.', { name: 'Immune to' }),
      statuses: refs('Status', 'Statuses that it holds from the start.'),
      equipment: refs('Item', 'Items whose modifiers count for it.'),
      equipSlots: text('The places where it can wear things: head, hand, hand.', {
        name: 'Equipment slots',
        list: true,
        placeholder: 'Any'
      }),
      bagSize: integer('How many stacks it can carry, counting each bag as one.', { min: 0, placeholder: 'Unlimited' }),
      inventory: parts('Stack', 'What it carries, besides what it wears.'),
      drops: parts('Drop', 'What it leaves when it falls.')
    }
  },
  Modifier: {
    icon: 'upgrade',
    description: 'A change to one stat.',
    sentence: '{stat} {op} {value}',
    summary: '{stat} {op} {value}',
    fields: {
      stat: ref('Stat', 'The stat to change.', { required: true }),
      op: choice('Operation', 'Additions count first, then increases (0.25 is a quarter more), then multipliers.', {
        name: 'Operation',
        default: 'add'
      }),
      value: formula('By how much.', { required: true })
    }
  }
} satisfies Record<string, ClassDefinition>;
