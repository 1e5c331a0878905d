import { ADDED, choice, condition, effect, effects, flag, formula, part, parts, SECONDS, text } from './fields';

/** A check with this roll is a plain chance: a bonus of 95 against 100 succeeds 95% of the time. */
export const PERCENT_ROLL = 'random(0, 9999) / 100';

/** The effects that decide whether, when and on whom other effects happen, or that change an event. */
export const FLOW_EFFECT_CLASSES = {
  Check: effect({
    icon: 'dice-twenty-faces-twenty',
    description: 'An attack roll or a saving throw: a roll plus a bonus must reach a number.',
    sentence: 'The {by} rolls {roll} + {bonus} against {against}',
    summary: 'the {by} rolls {roll}[ + {bonus}] against {against}[; on a success {success}][; on a failure {failure}]',
    fields: {
      by: choice('Roller', 'Who rolls: the caster for an attack, the target for a saving throw.', {
        name: 'Rolled by',
        default: 'caster'
      }),
      roll: formula('The dice.', { default: 'd20' }),
      bonus: formula('Added to the roll.', { default: 0 }),
      against: formula('What the total must reach.', { required: true }),
      critFrom: formula('A roll of this or more always succeeds, and formulas read crit as true.', {
        name: 'Critical from',
        placeholder: 'Never'
      }),
      fumbleTo: formula('A roll of this or less always fails.', { name: 'Fumble up to', placeholder: 'Never' }),
      success: effects('What happens if it succeeds.', { name: 'On a success' }),
      failure: effects('What happens if it fails.', { name: 'On a failure' })
    }
  }),
  Favour: effect({
    name: 'Advantage',
    icon: 'two-coins',
    description: 'In a trigger that runs before a check, has it rolled twice. Advantage and disadvantage cancel out.',
    sentence: 'Roll with {mode}',
    summary: 'it is rolled with {mode}',
    fields: { mode: choice('Favouring', 'Whether the better or the worse roll is kept.', { default: 'advantage' }) }
  }),
  Change: effect({
    icon: 'scales',
    description: 'In a trigger that runs before an event, changes its amount.',
    sentence: '{op} {value}',
    summary: '{op} {value}',
    fields: {
      op: choice('ChangeOperation', 'What is done to the amount.', { name: 'Operation', default: 'add' }),
      value: formula('By how much.', { required: true })
    }
  }),
  Cancel: effect({
    icon: 'cancel',
    description: 'In a trigger that runs before an event, stops it from happening.',
    sentence: 'Cancel it',
    summary: 'cancels it'
  }),
  Each: effect({
    name: 'For each',
    icon: 'three-friends',
    description: 'Does the same to several units: all allies, two random enemies, the weakest.',
    sentence: 'For each of {who}',
    summary: 'for each of {who}, {effects}',
    defaults: { who: {} },
    fields: {
      who: part('Select', 'Which units.', { required: true }),
      effects: effects('What happens, with each in turn as the target.')
    }
  }),
  If: effect({
    icon: 'choice',
    description: 'Does one thing or another.',
    sentence: 'If {condition}',
    summary: 'if {condition}, {then}[, otherwise {else}]',
    fields: {
      condition: condition('What must hold.', { required: true }),
      then: effects('What happens if it holds.'),
      else: effects('What happens if it does not.', { name: 'Otherwise' })
    }
  }),
  Repeat: effect({
    icon: 'cycle',
    description: 'Does the same several times.',
    sentence: 'Repeat {times} times, every {interval}',
    summary: '{times} times[, {interval} apart] {effects}',
    fields: {
      times: formula('How many times. The first is at once.', { min: 0, required: true }),
      interval: formula('The time between them.', { ...SECONDS, default: 0 }),
      effects: effects('What happens each time.')
    }
  }),
  Delay: effect({
    icon: 'sands-of-time',
    description: 'Does something later. What follows it does not wait.',
    sentence: 'After {seconds}',
    summary: 'after {seconds} {effects}',
    fields: {
      seconds: formula('How long to wait.', { ...SECONDS, required: true }),
      effects: effects('What happens then.')
    }
  }),
  Pick: effect({
    icon: 'rolling-dices',
    description: 'Does one of several things, by chance.',
    sentence: 'Pick one at random',
    summary: 'at random {options}',
    fields: { options: parts('Option', 'The outcomes, of which one happens.') }
  }),
  Let: effect({
    name: 'Remember',
    icon: 'notebook',
    description: 'Works a value out once, for the effects after it.',
    sentence: 'Remember {value} as {variable}',
    summary: 'remembers {value} as {variable}',
    fields: {
      variable: text('The name that later formulas use.', { required: true }),
      value: { type: 'formula', description: 'The value, rolled once.', required: true },
      sameForAll: flag('Its dice fall once for all the units that this landing or tick hits.', {
        ...ADDED,
        name: 'One roll for all'
      })
    }
  }),
  Group: effect({
    icon: 'stack',
    description: 'Holds effects that share a receiver, a condition or a chance.',
    sentence: 'Do all of these to {to}',
    summary: '{effects}[ (on the {to})]',
    fields: { effects: effects('What happens, in order.') }
  })
};
