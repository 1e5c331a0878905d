import type { ClassDefinition } from '../data/definitions';
import { ADDED, CHANCE, choice, condition, effect, effects, flag, formula, part, ref, SECONDS, TURNS } from './fields';
import { FLOW_EFFECT_CLASSES } from './flow-effects';

const pool = (description: string) => ref('Stat', description, { name: 'Resource', default: 'health' });

/** In the order of the composer's palette. */
export const EFFECT_CLASSES = {
  Damage: effect({
    icon: 'sword-wound',
    description: 'Takes health, or another resource.',
    sentence: 'Deal {amount} {element} damage to {to}',
    summary: 'deals {amount}[ {element}] damage[ to {pool}][ to the {to}]',
    fields: {
      amount: formula('How much, before crits, elements and modifiers.', { required: true }),
      element: ref('Element', "Its element, if not the spell's or the status's.", { placeholder: 'plain' }),
      pool: pool('The resource that it drains.'),
      critChance: formula('The chance of a critical hit, from 0 to 1: 0.1 is 10%.', { ...CHANCE, default: 0 }),
      critMultiplier: formula('Multiplies a critical hit.', { unit: '×', min: 0, default: 2 })
    }
  }),
  Heal: effect({
    icon: 'health-increase',
    description: 'Refills health, or another resource.',
    sentence: 'Restore {amount} {pool} to {to}',
    summary: 'restores {amount} {pool}[ to the {to}]',
    fields: { amount: formula('How much.', { required: true }), pool: pool('The resource that it refills.') }
  }),
  ApplyStatus: effect({
    icon: 'aura',
    description: 'Puts a status on a unit.',
    sentence: 'Apply {status} to {to} for {duration}',
    summary: 'applies[ {stacks} stacks of] {status}[ to the {to}][ for {duration}]',
    fields: {
      status: ref('Status', 'The status to apply.', { required: true }),
      stacks: formula('How many stacks to add.', { min: 0, default: 1 }),
      duration: formula("How long, if not the status's own duration.", SECONDS),
      turns: formula('How many turns, if not the status’s own number.', { ...ADDED, ...TURNS, name: 'Lasts' }),
      heldBy: ref('Status', 'A status of the caster, such as Concentrating. This ends when that does.', ADDED),
      magnitude: formula(
        'A number that the status’s formulas read as magnitude: how much block, how strong a poison.',
        ADDED
      )
    }
  }),
  RemoveStatus: effect({
    icon: 'magic-broom',
    description: 'Takes off one status, or all that have a tag.',
    sentence: 'Remove {status} or {tag} from {to}',
    summary: 'removes[ {stacks} stacks of][ {status}][ every {tag} status][ from the {to}]',
    fields: {
      status: ref('Status', 'The status to remove.', { placeholder: 'a status' }),
      tag: ref('Tag', 'Removes every status with this tag.', { placeholder: 'all with a tag' }),
      stacks: formula('How many stacks to remove.', { min: 0, placeholder: 'All' })
    }
  }),
  Adjust: effect({
    icon: 'abacus',
    description:
      'Changes a resource that is a counter, such as energy or combo points. It is neither damage nor healing.',
    sentence: '{op} {value} {pool} for {to}',
    summary: 'changes[ the {to}’s] {pool} {op} {value}',
    fields: {
      pool: ref('Stat', 'The resource to change.', { name: 'Resource', required: true }),
      op: choice('AdjustOperation', 'Whether the value is added, or replaces the level.', {
        name: 'Operation',
        default: 'add'
      }),
      value: formula('Below 0 takes away.', { required: true })
    }
  }),
  MoveCards: effect({
    name: 'Move cards',
    icon: 'card-draw',
    description: 'Draws, discards, exhausts or makes cards.',
    sentence: 'Move {count} cards of {to} from {from} to {into}',
    summary: 'moves {count}[ {tag}][ {card}] cards[ from the {from}] to the {into}',
    fields: {
      from: choice('Pile', 'The pile that they come from. Without one, they are new copies of the card.', {
        placeholder: 'nowhere'
      }),
      into: choice('Pile', 'The pile that they go on top of.', { default: 'hand' }),
      count: formula('How many.', { min: 0, default: 1 }),
      card: ref('Spell', 'Only this card.', { placeholder: 'any card' }),
      tag: ref('Tag', 'Only cards with this tag.', { placeholder: 'any tag' }),
      random: flag('They are taken by chance, and not from the top.', { name: 'At random' })
    }
  }),
  Move: effect({
    icon: 'push',
    description: 'Pushes a unit away, or pulls it closer.',
    sentence: 'Move {to} away by {distance} (below 0 pulls)',
    summary: 'moves[ the {to}] {distance} away',
    fields: {
      distance: formula('Away from the other party; a negative distance pulls.', { unit: 'm', required: true })
    }
  }),
  Interrupt: effect({
    icon: 'halt',
    description: 'Ends the cast being made. Its costs stay paid.',
    sentence: 'Interrupt {to}',
    summary: 'interrupts[ the {to}]'
  }),
  Summon: effect({
    icon: 'magic-portal',
    description: "Calls a unit to the caster's side.",
    sentence: 'Summon {unit} for {duration}',
    summary: 'summons {unit}[ for {duration}]',
    fields: {
      unit: ref('Unit', 'Who appears.', { required: true }),
      duration: formula('How long it stays.', { ...SECONDS, placeholder: 'the whole fight' }),
      heldBy: ref('Status', 'A status of the caster, such as Concentrating. This ends when that does.', ADDED),
      stats: formula('Replaces its base value of each stat listed: caster.power / 2.', { ...ADDED, keys: 'Stat' })
    }
  }),
  Place: effect({
    name: 'Place a zone',
    icon: 'magic-gate',
    description: 'Puts down an area that lasts, or gives a unit an aura.',
    sentence: 'Place {zone} at the {at}',
    summary: 'places {zone} at the {at}',
    fields: {
      zone: ref('Zone', 'What is put down.', { required: true }),
      at: choice('Receiver', 'Where.', { default: 'target' }),
      follows: flag('It stays with that unit, as an aura.'),
      heldBy: ref('Status', 'A status of the caster, such as Concentrating. This ends when that does.', {
        advanced: true
      })
    }
  }),
  Revive: effect({
    icon: 'angel-wings',
    description: 'Stands a fallen unit up, with its starting statuses.',
    sentence: 'Revive {to} with {health} health',
    summary: 'revives[ the {to}][ with {health} health]',
    fields: { health: formula('The health that it has then.', { min: 0, placeholder: 'full' }) }
  }),
  Swap: effect({
    icon: 'body-swapping',
    description: 'Sends a unit into reserve, and brings one of its team out in its place.',
    sentence: 'Swap {to} for a reserve',
    summary: 'swaps[ the {to}] for a reserve',
    fields: { with: part('Select', 'Which of its team’s reserves comes on.', { placeholder: 'The first' }) }
  }),
  Leave: effect({
    icon: 'exit-door',
    description: 'Takes a unit out of the fight for good, with no fall.',
    sentence: 'Take {to} out of the fight',
    summary: 'takes[ the {to}] out of the fight'
  }),
  Cast: effect({
    icon: 'fairy-wand',
    description: "Lands another spell at once, without that spell's cost, cooldown or range.",
    sentence: 'Cast {spell} on {to}',
    summary: 'casts {spell}[ on the {to}]',
    fields: { spell: ref('Spell', 'The spell to land.', { required: true }) }
  }),
  ...FLOW_EFFECT_CLASSES
};

export type EffectKind = keyof typeof EFFECT_CLASSES;

export const EFFECT_BASE_CLASSES = {
  Effect: {
    abstract: true,
    icon: 'sparkles',
    description: 'One step of what a spell or status does.',
    fields: {
      to: choice('Receiver', 'Who receives it. By default, whoever receives the block around it.', {
        name: 'Receiver'
      }),
      when: condition('It only happens if this holds.', { name: 'Only when' }),
      chance: formula('How likely it is to happen, from 0 to 1.', { ...CHANCE, placeholder: 'Always' })
    }
  },
  Option: {
    name: 'Outcome',
    icon: 'perspective-dice-six',
    description: 'One thing that a random pick can do.',
    sentence: 'With weight {weight}',
    summary: '{effects}',
    fields: {
      weight: formula('How likely it is, against the other outcomes.', { min: 0, default: 1 }),
      effects: effects('What happens.')
    }
  }
} satisfies Record<string, ClassDefinition>;
