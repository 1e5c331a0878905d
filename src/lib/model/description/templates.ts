import { tidy } from '../../formula/rounding';
import type { Choice, CoreClass } from '../core/types';
import { capitalise } from '../data/ids';
import type { Cursor } from '../editing/cursor';
import { Entity, Formula, leaves, type Value } from '../resolve/entity';
import type { ClassInfo } from '../schema/schema';
import { operationOf } from './operations';
import { roundLengthAt } from './scales';
import { selectionSummary } from './selections';
import { enclosing, isInside, receiverName, receiverWithin, selfWithin } from './surroundings';

// Templates for the built-in parts whose wording depends on their values. A `sentence` is for the composer, and a
// `summary` for descriptions.

type Wording = Partial<Record<'sentence' | 'summary', string>>;

const isSet = ({ entity }: Cursor, id: string) => entity.get(id) !== undefined;

/** Has the receiver do something: "draws 2 cards", or "makes the target draw 2 cards". */
function deed(cursor: Cursor, verb: string, rest: string): string {
  const around = enclosing(cursor);
  const to = cursor.entity.text('to') ?? receiverWithin(around);
  if (to === 'target' && isInside(around, 'core:Each')) return `makes it ${verb} ${rest}`;
  const isOwnSpell =
    cursor.root.cls.is('core:Spell') && cursor.root.text('target') === 'self' && !cursor.root.get('aim');
  return to === selfWithin(around) || isOwnSpell ? `${verb}s ${rest}` : `makes the ${to} ${verb} ${rest}`;
}

function readsMagnitude(status: Entity): boolean {
  const reads = (value: Value): boolean =>
    value instanceof Entity
      ? [...value.builtIn.values.values()].flatMap(leaves).some(([leaf]) => reads(leaf))
      : value instanceof Formula && /\bmagnitude\b/.test(value.text);
  return reads(status);
}

/** Ends the sentence of an effect that a status of the caster holds. */
function holding(cursor: Cursor): string {
  return isSet(cursor, 'heldBy') ? ` while the ${receiverName(enclosing(cursor), 'caster')} has {heldBy}` : '';
}

const stacksWord = ({ entity }: Cursor) => (entity.number('stacks') === 1 ? 'stack' : 'stacks');

function applying(cursor: Cursor): Wording {
  const status = cursor.world.instanceOf('core:Status', cursor.entity.text('status'))?.builtIn;
  const has = (id: string) => status?.get(id) !== undefined;
  const size =
    status && readsMagnitude(status) ? '{magnitude} ' : (status?.number('maxStacks') ?? 1) > 1 ? '{stacks} ' : '';
  const inTurns = has('turns') || (!!roundLengthAt(cursor) && !has('duration'));
  const [usual, other] = inTurns ? ['turns', 'duration'] : ['duration', 'turns'];
  const lasts = isSet(cursor, other) && !isSet(cursor, usual) && !has(usual) ? '' : ` for {${usual}}`;
  const hasBoth = ['turns', 'duration'].every((id) => isSet(cursor, id) || has(id));
  return {
    sentence: `Apply ${size}{status} to {to}${lasts}${holding(cursor)}`,
    summary: `applies[ {stacks} ${stacksWord(cursor)} of][ {magnitude}] {status}[ to the {to}]${
      hasBoth ? ' for {turns} or {duration}, whichever ends first' : '[ for {turns}][ for {duration}]'
    }${holding(cursor)}`
  };
}

const CARD_VERBS: Partial<Record<string, string>> = {
  'draw hand': 'draw',
  'hand discard': 'discard',
  'hand exhausted': 'exhaust'
};

/** The word for a move between two piles, if it has one. */
export const cardVerb = (move: Entity): string | undefined => CARD_VERBS[`${move.text('from')} ${move.text('into')}`];

function movingCards(cursor: Cursor): Wording {
  const { entity } = cursor;
  const noun = entity.number('count') === 1 ? 'card' : 'cards';
  if (!isSet(cursor, 'from'))
    return {
      sentence: 'Add {count} {card} to the {into} of {to}',
      summary: deed(cursor, 'add', '{count} {card} to the {into}')
    };
  const kinds = isSet(cursor, 'card') && isSet(cursor, 'tag') ? ' {card} or {tag}' : '[ {card}][ {tag}]';
  const cards = `{count}${entity.flag('random') ? ' random' : ''}${kinds} ${noun}`;
  const verb = cardVerb(entity);
  return verb
    ? { sentence: `${capitalise(verb)} {count} ${noun} for {to}`, summary: deed(cursor, verb, cards) }
    : {
        sentence: `Move {count} ${noun} of {to} from {from} to {into}`,
        summary: deed(cursor, 'move', `${cards} from the {from} to the {into}`)
      };
}

function adjusting(cursor: Cursor): Wording {
  const verb = operationOf(cursor)?.told ?? 'gain';
  return { summary: deed(cursor, verb, verb === 'set' ? 'its {pool} to {value}' : '{value} {pool}') };
}

/** An increase is stored as a share, and told as a percentage: -0.1 is "reduced by 10%". */
function modifying({ entity }: Cursor): Wording {
  const share = entity.text('op') === 'increase' ? entity.number('value') : undefined;
  if (share === undefined) return {};
  return { summary: `{stat} ${share < 0 ? 'reduced' : 'increased'} by ${tidy(Math.abs(share) * 100)}%` };
}

/** What stands before and after the amount: "deal" 20% more "damage". */
export const SPELL_NUMBER_WORDS: Record<Choice<'SpellNumber'>, [verb: string, noun: string]> = {
  cost: ['cost', ''],
  damage: ['deal', 'damage'],
  healing: ['give', 'healing'],
  cooldown: ['have', 'cooldown'],
  castTime: ['take', 'time to cast'],
  range: ['have', 'range'],
  times: ['land', 'times']
};

function modifyingSpells(cursor: Cursor): Wording {
  const { entity } = cursor;
  const [verb, nouns] = SPELL_NUMBER_WORDS[entity.text('what') as Choice<'SpellNumber'>] ?? ['…', ''];
  const noun = nouns === 'times' && Math.abs(entity.number('value') ?? 0) === 1 ? 'time' : nouns;
  const amount = `${entity.text('op') === 'set' ? '{op} {value}' : '{value} {op}'} ${noun}`.trim();
  return { sentence: `{tag} spells {what} ${amount}`, summary: `[{tag} ]spells ${verb} ${amount}` };
}

/** Events whose verb is followed by something that the trigger can narrow: "takes" blade "damage". */
export const EVENT_WORDS: Partial<Record<Choice<'Event'>, [verb: string, noun: string]>> = {
  damaged: ['takes', 'damage'],
  dealt_damage: ['deals', 'damage'],
  hit: ['is hit by', 'damage'],
  cast: ['casts', 'spell'],
  landed: ['has landed', 'spell'],
  gained: ['gains', 'status'],
  drew: ['draws', 'card'],
  exhausted: ['exhausts', 'card']
};

function triggering(cursor: Cursor): Wording {
  const { entity, world } = cursor;
  const on = entity.text('on') as Choice<'Event'>;
  const [verb, noun] = EVENT_WORDS[on] ?? [];
  const [hasElements, hasTags] = [
    isSet(cursor, 'element') || world.countOf('core:Element') > 0,
    isSet(cursor, 'tag') || world.countOf('core:Tag') > 0
  ];
  const even = on === 'hit' ? ', even for nothing' : '';
  const article = isSet(cursor, 'element') || isSet(cursor, 'tag') ? 'any' : 'a';
  const [asked, told] = !noun
    ? ['', '{on}[ by {element}][ with anything {tag}]']
    : noun === 'damage'
      ? [
          `${hasElements ? '{element} ' : ''}damage${hasTags ? ' from {tag}' : ''}`,
          `${verb}[ {element}] damage[ from anything {tag}]${even}`
        ]
      : [`${hasTags ? '{tag}' : 'a'} ${noun}`, `${verb} ${article}[ {element}][ {tag}] ${noun}`];
  const who = isSet(cursor, 'watches') ? '{watches}' : 'the bearer';
  return {
    sentence: `{before} {watches} {on} ${asked}`,
    summary: `${entity.flag('before') ? 'before' : 'when'} ${who} ${told}, {effects}${entity.flag('uses') ? ', using up a stack' : ''}`
  };
}

/** Shows the weight once another entry has one, so that the box does not move while it is typed in. */
function prioritising({ holder }: Cursor): Wording {
  const others = holder?.list.items.filter(({ index }) => index !== holder.index) ?? [];
  const isWeighed = others.some(({ object }) => object?.entity.builtIn.get('weight') !== undefined);
  return isWeighed ? { sentence: 'Cast {spell} with weight {weight} when {when}' } : {};
}

function checking(cursor: Cursor): Wording {
  const around = enclosing(cursor);
  const by = cursor.entity.text('by');
  const roller = by === 'target' && isInside(around, 'core:Each') ? 'it' : `the ${by}`;
  const outcomes = ['success', 'failure'].filter((id) => cursor.entity.list(id).length);
  const rolls = by === selfWithin(around) ? 'rolls' : `makes ${roller} roll`;
  return {
    summary:
      `${rolls} {roll}[ + {bonus}] against {against}[, critical from {critFrom}][, fumbling up to {fumbleTo}]` +
      // In brackets, so that the effects after the check do not read as part of its last outcome.
      (outcomes.length ? ` (${outcomes.map((id) => `on a ${id}, {${id}}`).join('; ')})` : '')
  };
}

function placing(cursor: Cursor): Wording {
  const held = holding(cursor);
  return cursor.entity.flag('follows')
    ? { sentence: `Surround the {at} with {zone}${held}`, summary: `surrounds the {at} with {zone}${held}` }
    : { sentence: `Place {zone} at the {at}${held}`, summary: `places {zone} at the {at}${held}` };
}

const WORDINGS: Partial<Record<string, (cursor: Cursor) => Wording>> = {
  'core:ApplyStatus': applying,
  'core:RemoveStatus': (cursor) => ({
    summary: cursor.entity.cls.inherited('summary')?.replace('stacks of', `${stacksWord(cursor)} of`)
  }),
  'core:Check': checking,
  'core:Place': placing,
  'core:Summon': (cursor) => ({
    sentence: `Summon {unit} for {duration}${holding(cursor)}`,
    summary: `summons {unit}[ for {duration}]${holding(cursor)}`
  }),
  'core:Let': ({ entity }) =>
    entity.flag('sameForAll') ? { summary: 'remembers {value} as {variable} (one roll for all)' } : {},
  'core:MoveCards': movingCards,
  'core:Adjust': adjusting,
  'core:Modifier': modifying,
  'core:SpellModifier': modifyingSpells,
  'core:Trigger': triggering,
  'core:Priority': prioritising,
  'core:Select': (cursor) => ({ summary: selectionSummary(cursor) }),
  'core:Swap': (cursor) => (isSet(cursor, 'with') ? { summary: 'swaps[ the {to}] for {with}' } : {}),
  'core:ScriptedCast': (cursor) =>
    roundLengthAt(cursor) ? { sentence: 'In round {at} {actor} casts {spell} on {target}' } : {}
} satisfies Partial<Record<CoreClass, (cursor: Cursor) => Wording>>;

/** Whether a class is worded as its built-in one is: it has no template of its own, and replaces no field. */
export const hasBuiltInWording = (cls: ClassInfo, key: keyof Wording): boolean =>
  !cls.replaced.length && cls.inherited(key) === cls.builtIn.inherited(key);

export function templateFor(cursor: Cursor, key: keyof Wording): string | undefined {
  const { cls } = cursor.entity;
  return (hasBuiltInWording(cls, key) && WORDINGS[cls.builtIn.id]?.(cursor)[key]) || cls.inherited(key);
}
