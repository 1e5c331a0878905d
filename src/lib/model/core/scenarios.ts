import type { ClassDefinition } from '../data/definitions';
import { ADDED, choice, condition, flag, formula, integer, number, part, parts, ref, SECONDS, text } from './fields';

export const SCENARIO_CLASSES = {
  Scenario: {
    icon: 'crossed-swords',
    description: 'A fight that is set up to be played and measured.',
    fields: {
      duration: number('The longest that the fight lasts.', { ...SECONDS, default: 30 }),
      rounds: part('Rounds', 'Has it played in turns.', { ...ADDED, placeholder: 'Real time' }),
      terrain: ref('Terrain', 'The map that it stands on.', { placeholder: 'Bare ground' }),
      actors: parts('Actor', 'Who takes part.', { name: 'Combatants' }),
      casts: parts('ScriptedCast', 'Casts at fixed times.', { name: 'Scripted casts' }),
      expect: parts('Expectation', 'What must be true, on average, at the end.', { name: 'Expectations' }),
      band: part('Band', 'What a figure should be at each level.', {
        ...ADDED,
        name: 'Target band',
        placeholder: 'None'
      })
    }
  },
  Band: {
    icon: 'chart',
    description:
      'Bounds on the mean of a value at each level of the first team, with everyone else’s level moving in step.',
    sentence: 'From level {fromLevel} to {toLevel} on average {value} is from {min} to {max}',
    fields: {
      value: { type: 'formula', description: 'What to measure, such as a team’s win rate.', required: true },
      min: number('The least that its mean may be.', { name: 'Minimum', placeholder: 'any' }),
      max: number('The most that its mean may be.', { name: 'Maximum', placeholder: 'any' }),
      fromLevel: integer('The lowest level at which it holds.', { name: 'From level', min: 0, default: 1 }),
      toLevel: integer('The highest level at which it holds.', { name: 'To level', min: 0, default: 10 })
    }
  },
  Actor: {
    name: 'Combatant',
    icon: 'meeple',
    description: 'A unit in its place in a fight.',
    sentence: '{unit} on team {team} at {x} {y}',
    fields: {
      unit: ref('Unit', 'Who it is.', { required: true }),
      team: text('Combatants with the same team are allies.'),
      x: number('Its place from left to right.', { unit: 'm', default: 0 }),
      y: number('Its place from top to bottom.', { unit: 'm', default: 0 }),
      start: number('Resources that do not start full.', { name: 'Starts with', keys: 'Stat', min: 0 }),
      stats: formula('Replaces its unit’s base value of each stat listed, such as its level.', {
        ...ADDED,
        keys: 'Stat'
      }),
      player: choice(
        'Player',
        'Chooses its casts, in place of any priority list. Greedy does what does most right now; smart looks ahead.',
        { ...ADDED, name: 'Played by', placeholder: 'Its priority list' }
      ),
      reserve: flag('It waits off the field, and enters when an ally falls or swaps with it.', {
        ...ADDED,
        name: 'In reserve'
      }),
      priority: parts('Priority', 'Replaces its unit’s list. It casts the first of these that it can.', {
        name: 'Priority list'
      })
    }
  },
  Priority: {
    icon: 'fairy-wand',
    description: 'A spell that a combatant casts when it can.',
    sentence: 'Cast {spell} when {when}',
    fields: {
      spell: ref('Spell', 'The spell to cast.', { required: true }),
      when: condition('It is only chosen while this holds.', { placeholder: 'it can' }),
      weight: formula('Neighbouring entries that have a weight are one choice, drawn by weight.', { ...ADDED, min: 0 }),
      aim: part('Select', 'Chooses the target, in place of the spell’s own aim.', ADDED)
    }
  },
  ScriptedCast: {
    icon: 'stopwatch',
    description: 'A cast at a fixed time.',
    sentence: 'At {at} {actor} casts {spell} on {target}',
    fields: {
      at: number('When the cast starts.', { ...SECONDS, default: 0 }),
      actor: text('Who casts.', { name: 'Caster', required: true }),
      spell: ref('Spell', 'The spell to cast.', { required: true }),
      target: text('Whom it is aimed at.', { placeholder: 'the usual target' }),
      approach: flag('If the target is out of range, the caster walks up to it first.', {
        ...ADDED,
        name: 'Walks into range'
      })
    }
  },
  Expectation: {
    icon: 'checklist',
    description: 'Bounds on the mean of a value at the end of a fight.',
    sentence: 'On average {value} is from {min} to {max}',
    fields: {
      value: { type: 'formula', description: 'What to measure, such as ogre.health or time.', required: true },
      min: number('The least that its mean may be.', { name: 'Minimum', placeholder: 'any' }),
      max: number('The most that its mean may be.', { name: 'Maximum', placeholder: 'any' })
    }
  }
} satisfies Record<string, ClassDefinition>;
