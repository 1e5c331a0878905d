import type { ClassDefinition } from '../data/definitions';
import { choice, flag, formula, integer, number, part, values } from './fields';

export const TURN_ENUMS = {
  Choosing: values({ in_turn: 'In its turn', together: 'All at once, as the round begins' }),
  TurnEdge: values({ end: 'end', start: 'start' }),
  Reset: values({ full: 'Full', empty: 'Empty', start: 'What it starts at' }),
  Pile: values({ discard: 'discard pile', draw: 'draw pile', hand: 'hand', exhausted: 'exhaust pile' })
};

export const TURN_CLASSES = {
  Game: {
    icon: 'chess-knight',
    description: 'What kind of game this is. New scenarios and previews follow it.',
    fields: { rounds: part('Rounds', 'Makes it a game of turns.', { placeholder: 'Real time' }) }
  },
  Rounds: {
    icon: 'sands-of-time',
    description: 'How units take turns.',
    sentence: 'Each turn has {actions} actions, and the highest {order} goes first',
    fields: {
      order: formula('The highest goes first, and ties go by lot: self.speed, or d20 + self.agility.', {
        name: 'Turn order',
        placeholder: 'As listed'
      }),
      actions: formula('How many casts a unit may make in its turn.', { min: 0, default: 1 }),
      reorder: flag('The order is worked out again in each round.', {
        name: 'New order each round',
        default: true,
        advanced: true
      }),
      choose: choice('Choosing', 'When a unit picks its first cast.', {
        name: 'Each unit chooses',
        default: 'in_turn',
        advanced: true
      }),
      addsPrecedence: flag('A spell’s precedence is added to the turn order, in place of coming before it.', {
        name: 'Precedence adds to the order',
        advanced: true
      }),
      length: number('How many seconds a round stands for, for cooldowns, durations and ticks.', {
        name: 'Round length',
        unit: 's',
        min: 0.001,
        default: 1,
        advanced: true
      })
    }
  },
  Deck: {
    icon: 'card-pick',
    description: 'The cards that a unit draws and plays.',
    fields: {
      cards: integer('How many copies it has of each spell.', { keys: 'Spell', min: 0, max: 1000 }),
      draws: formula('How many it draws at the start of each turn.', { min: 0, default: 5 }),
      handLimit: integer('A full hand takes no more.', { min: 0, default: 10, advanced: true }),
      keepsHand: flag('The hand is not discarded at the end of a turn.', { name: 'Keeps its hand', default: false }),
      reshuffles: flag('When the draw pile runs out, the discard pile is shuffled into it.', {
        default: true,
        advanced: true
      })
    }
  }
} satisfies Record<string, ClassDefinition>;
