import type { ClassDefinition } from '../data/definitions';
import { ADDED, CHANCE, flag, formula, integer, parts, ref, refs, text } from './fields';

export const ITEM_CLASSES = {
  Item: {
    icon: 'broadsword',
    description: 'Something that a unit wears or carries.',
    fields: {
      slot: text('Where it is worn: head, hand, ring.', { placeholder: 'Not worn' }),
      stackSize: integer('How many fit in one stack.', { min: 1, placeholder: '1' }),
      oneOfAKind: flag('This very item, and not a sort of item: only one unit can have it.', { name: 'One of a kind' }),
      bagSize: integer('Makes it a bag that holds this many stacks.', { min: 1, advanced: true }),
      bagTakes: refs('Tag', 'As a bag, it takes only items with one of these tags.', { advanced: true }),
      modifiers: parts('Modifier', "How it changes its wearer's stats."),
      spellModifiers: parts('SpellModifier', 'How it changes its wearer’s spells.', ADDED),
      statuses: refs('Status', 'Statuses that its wearer holds from the start.', ADDED),
      spells: refs('Spell', 'Spells that its wearer can cast.', { ...ADDED, name: 'Grants spells' })
    }
  },
  Stack: {
    icon: 'knapsack',
    description: 'Some of one item, in one place in a bag.',
    sentence: '{count} of {item}',
    summary: '{count} {item}',
    fields: {
      item: ref('Item', 'What it is a stack of.', { required: true }),
      count: integer('How many there are.', { min: 1, default: 1 }),
      contents: parts('Stack', 'What is inside, if the item is a bag.', { advanced: true })
    }
  },
  Drop: {
    icon: 'open-treasure-chest',
    description: 'Something that is left behind: an item, or a roll of a generator.',
    sentence: 'Drop {count} of {item} or from {generator} with a chance of {chance}',
    summary: '{count}[ {item}][ from {generator}][ (with a chance of {chance})]',
    fields: {
      item: ref('Item', 'The item that drops.', { placeholder: 'an item' }),
      generator: ref('Generator', 'Rolls what drops, once for each of the count.', { placeholder: 'a generator' }),
      count: formula('How many drop.', { min: 0, default: 1 }),
      chance: formula('How likely it is to drop, from 0 to 1.', { ...CHANCE, default: 1 })
    }
  }
} satisfies Record<string, ClassDefinition>;
