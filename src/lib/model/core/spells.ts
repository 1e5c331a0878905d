import type { ClassDefinition } from '../data/definitions';
import {
  ADDED,
  choice,
  condition,
  effects,
  flag,
  formula,
  integer,
  METRES,
  number,
  part,
  parts,
  ref,
  refs,
  SECONDS,
  TURNS
} from './fields';

export const SPELL_CLASSES = {
  Spell: {
    icon: 'fairy-wand',
    description: 'Something that a unit casts: an attack, a heal, a card.',
    fields: {
      element: ref('Element', 'The element of its damage, unless an effect names another.'),
      target: choice('Targeting', 'Whom it is aimed at.', { default: 'enemy' }),
      castTime: formula('How long the caster is busy before it goes off.', { ...SECONDS, default: 1 }),
      cooldown: formula('How long until it can be cast again, from the start of the cast.', { ...SECONDS, default: 0 }),
      range: formula('How far away the target may be.', { ...METRES, placeholder: 'Unlimited' }),
      costs: formula('What is paid from each resource as the cast starts.', { keys: 'Stat', min: 0 }),
      usesItems: formula('What is used up from the caster’s bags as the cast starts: arrows, a potion.', {
        name: 'Uses up',
        keys: 'Item',
        min: 0,
        advanced: true
      }),
      needsItems: refs('Item', 'What the caster must wear or carry, and keeps: a bow.', {
        name: 'Needs',
        advanced: true
      }),
      area: part('Area', 'Hits everyone within a shape.', { advanced: true }),
      chain: part('Chain', 'Jumps on to nearby enemies.', { advanced: true }),
      speed: number('How fast it flies to the target.', {
        unit: 'm/s',
        min: 0,
        placeholder: 'Instant',
        advanced: true
      }),
      projectiles: formula('How many times it lands, each with its own rolls.', { min: 0, default: 1, advanced: true }),
      condition: condition('It can only be cast while this holds.', { name: 'Castable when', advanced: true }),
      aim: part('Select', 'Chooses its target: the first of these.', { ...ADDED, placeholder: 'The usual target' }),
      charges: integer('How many casts it stores. They come back one at a time, each after the cooldown.', {
        ...ADDED,
        min: 1,
        max: 1000,
        placeholder: '1'
      }),
      shares: formula('Cooldowns that it shares with other spells, by tag, such as a global cooldown.', {
        ...ADDED,
        ...SECONDS,
        name: 'Shared cooldowns',
        keys: 'Tag'
      }),
      background: flag(
        'It can start during another cast, lands at once, and takes no action: a weapon’s swing, a bonus action.',
        ADDED
      ),
      channel: part('Channel', 'Keeps the caster busy after the cast, landing again and again.', ADDED),
      precedence: number('Where all choose at once, the higher goes first, whatever the turn order.', {
        ...ADDED,
        placeholder: '0'
      }),
      goesTo: choice('Pile', 'Where it goes once it has been played as a card.', {
        ...ADDED,
        placeholder: 'discard pile'
      }),
      effects: effects('What happens to each unit that it hits, in order.')
    }
  },
  Area: {
    icon: 'concentric-crescents',
    description: 'The shape that a spell covers.',
    sentence: 'Hit {affects} in a {size} {shape}',
    summary: '{affects} in a {size} {shape}',
    fields: {
      shape: choice('Shape', 'A circle lies around the target; a cone or line runs from the caster.', {
        default: 'circle'
      }),
      size: formula("A circle's radius, or the length of a cone or line.", { ...METRES, required: true }),
      affects: choice('Affected', 'Whom it hits.', { default: 'enemies' }),
      angle: number("A cone's full opening.", { unit: '°', min: 0, max: 360, default: 90, advanced: true }),
      width: number("A line's width.", { ...METRES, default: 1, advanced: true })
    }
  },
  Channel: {
    icon: 'ringed-beam',
    description: 'How a spell goes on landing while its caster keeps it up.',
    sentence: 'Channel for {duration}, landing every {period}',
    summary: 'channelled for {duration}[, landing every {period}]',
    fields: {
      duration: formula('How long the caster keeps it up.', { ...SECONDS, required: true }),
      period: formula('It lands at the end of each of these.', {
        ...SECONDS,
        name: 'Lands every',
        placeholder: 'Once, at the end'
      })
    }
  },
  Chain: {
    icon: 'chain-lightning',
    description: 'How a spell jumps from enemy to enemy.',
    sentence: 'Jump to {jumps} more, each within {range}',
    summary: 'jumping to {jumps} more[ within {range}]',
    fields: {
      jumps: formula('How many more enemies it can reach. Formulas read jump as 0, 1, 2.', { min: 0, required: true }),
      range: number('How far each jump may be.', { ...METRES, name: 'Jump range', placeholder: 'Unlimited' })
    }
  },
  Status: {
    icon: 'aura',
    description: 'Something that stays on a unit: a burn, a shield, a blessing.',
    fields: {
      element: ref('Element', 'The element of its damage, unless an effect names another.'),
      duration: formula('How long it lasts.', { ...SECONDS, placeholder: 'Permanent' }),
      turns: formula('How many of its bearer’s turns it lasts, counting those that begin after it is applied.', {
        ...ADDED,
        ...TURNS,
        name: 'Lasts',
        placeholder: 'Any number of turns'
      }),
      endsAt: choice('TurnEdge', 'Whether it ends at the end or the start of the last of those turns.', {
        ...ADDED,
        placeholder: 'end'
      }),
      period: number('The time between its ticks.', {
        unit: 's',
        min: 0.001,
        name: 'Ticks every',
        placeholder: 'Never'
      }),
      maxStacks: integer('How many times it can pile up.', { min: 1, default: 1 }),
      refresh: choice('Refresh', 'What applying it again does to the time left.', {
        name: 'When applied again',
        default: 'reset'
      }),
      absorbs: formula('Makes it a shield that takes this much damage.', { min: 0, advanced: true }),
      absorbMode: choice('AbsorbMode', 'What applying it again does to the shield.', {
        ...ADDED,
        name: 'Shield applied again',
        placeholder: 'Starts again'
      }),
      blocksCasting: flag('Its bearer cannot cast, and is interrupted.', { advanced: true }),
      blocks: refs('Tag', 'Its bearer cannot start spells with these tags.', {
        ...ADDED,
        name: 'Blocks spells tagged'
      }),
      tickRate: formula('Divides the time between ticks, as worked out when it is first applied.', {
        ...ADDED,
        unit: '×',
        min: 0,
        placeholder: '1'
      }),
      exclusive: ref(
        'Tag',
        'Applying it first removes the bearer’s statuses that name the same tag here: one stance, one concentration.',
        { ...ADDED, name: 'Only one of' }
      ),
      hidden: flag('Its bearer cannot be aimed at or chained to. Areas still reach it.', ADDED),
      taunts: flag('Enemies must aim at its bearer if they can.', ADDED),
      maxDuration: number('The time left never exceeds this.', { ...SECONDS, advanced: true }),
      perCaster: flag('Each caster has a copy of their own on the bearer.', { default: false, advanced: true }),
      snapshot: flag("Uses the caster's stats as they were when it was applied.", {
        name: 'Keeps the caster’s stats',
        default: true,
        advanced: true
      }),
      modifiers: parts('Modifier', "How it changes its bearer's stats, for each stack."),
      spellModifiers: parts('SpellModifier', 'How it changes its bearer’s spells, for each stack.', ADDED),
      priority: parts('Priority', 'Its bearer tries these before its own list.', { ...ADDED, name: 'Priority list' }),
      onApply: effects('What happens each time that it is applied.', { name: 'When applied' }),
      onTick: effects('What happens at each tick.', { name: 'On each tick' }),
      onExpire: effects('What happens when its time runs out.', { name: 'When it runs out' }),
      onEnd: effects('What happens when it ends, whatever the cause but a fall.', { ...ADDED, name: 'When it ends' }),
      triggers: parts('Trigger', 'What it does when something happens to its bearer.')
    }
  },
  SpellModifier: {
    name: 'Spell modifier',
    icon: 'magic-swirl',
    description: 'A change to the bearer’s spells.',
    sentence: 'For {tag} spells, {what} {op} {value}',
    summary: '[{tag} ]spells’ {what} {op} {value}',
    fields: {
      tag: ref('Tag', 'Only spells with this tag.', { placeholder: 'all' }),
      what: choice('SpellNumber', 'Which of their numbers changes.', { required: true }),
      op: choice(
        'Operation',
        'Additions count first, then percentages (20% less is an increase of -0.2), then multipliers.',
        {
          name: 'Operation',
          default: 'add'
        }
      ),
      value: formula('By how much.', { required: true })
    }
  },
  Reaction: {
    icon: 'bubbling-flask',
    description: 'What happens when damage of an element meets a status.',
    fields: {
      element: ref('Element', 'The element of the damage.', { required: true }),
      status: ref('Status', 'The status that its receiver must bear.', { required: true }),
      multiplier: formula('Multiplies the damage.', { unit: '×', min: 0, default: 1 }),
      consumes: flag('The status is removed by the reaction.', { name: 'Uses up the status', default: true }),
      priority: number('Where several reactions fit a hit, the highest fires.', { default: 0 }),
      effects: effects('What else happens.')
    }
  }
} satisfies Record<string, ClassDefinition>;
