import { FormulaError } from '../../formula/syntax';
import type { CoreClass } from '../core/types';
import { capitalise } from '../data/ids';
import { asText } from '../data/json';
import { Cursor, type Slot } from '../editing/cursor';
import { Entity, Formula, isList } from '../resolve/entity';
import { hasId, isBuiltIn, isField, isOf, isSingle } from '../schema/field';
import { PLACEHOLDER } from '../scope/rules';
import { fieldVocabulary } from '../scope/vocabulary';
import { formatChance, formatNumber, joinWords, valueText } from '../wording/words';
import { describeCondition } from './condition-words';
import { priorityChoices, priorityShare } from './odds';
import { isIncrease, operationOf } from './operations';
import { PlayerWords } from './player-words';
import { amountIn, roundLengthAt, timeScale, toShown, unitFor } from './scales';
import { enclosing, receiverName } from './surroundings';
import { hasBuiltInWording, templateFor } from './templates';
import { tileSentences } from './tile-words';

/** A designer reads a formula as it is typed, and a player as a live number gives it: "6d6 + Power". */
type Audience = 'designer' | 'player';

/** A template's text and field ids, in turn: the odd entries are the ids. */
export const templateParts = (template: string): string[] => template.split(PLACEHOLDER);

export const withUnit = (text: string, unit?: string): string =>
  !unit ? text : unit === '×' ? `×${text}` : `${text}${unit === '°' ? '' : ' '}${unit}`;

export function rangeText([least, most]: readonly [number, number]): string {
  if (most === Infinity) return `${formatNumber(least)} or more`;
  if (least === -Infinity) return `${formatNumber(most)} or less`;
  return least === most
    ? formatNumber(least)
    : `${formatNumber(least)}${least < 0 ? ' to ' : '–'}${formatNumber(most)}`;
}

/** Whether its phrase ends with the effects inside it. "Deals 3 damage to 2 random enemies" does not. */
const endsWithEffects = (cursor: Cursor) =>
  cursor.slots.some(
    ({ field, value }) => isOf(field, 'core:Effect', 'core:Option') && isBuiltIn(field) && isList(value)
  ) && !(cursor.entity.cls.is('core:Each') && spreadPhrase(cursor, 'designer'));

function listWords(slot: Slot, endsSentence: boolean, audience: Audience): string {
  const parts = slot.items.flatMap(({ object }) => object ?? []);
  const isChoice = isOf(slot.field, 'core:Option');
  // Brackets show where a nested list ends, which a full stop does as well.
  const isBracketed = parts.length > 1 && !!slot.cursor.path.length && !endsSentence;
  const endsOpen = (index: number) => !isChoice && index === parts.length - 1 && (endsSentence || isBracketed);
  const phrases = parts.map((part, index) => phrase(part, endsOpen(index), audience));
  // "If it burns, deals 3 damage and heals 2" would put both under the If.
  const runs: string[][] = [[]];
  for (const [index, text] of phrases.entries()) {
    runs[runs.length - 1].push(text);
    if (!isChoice && index < parts.length - 1 && !text.endsWith(')') && endsWithEffects(parts[index])) runs.push([]);
  }
  const joined = runs.map((run) => joinWords(run, isChoice ? 'or' : 'and')).join('; also ');
  return isBracketed ? `(${joined})` : joined || 'does nothing';
}

export function slotWords(slot: Slot, endsSentence = true, audience: Audience = 'designer'): string {
  const { value, field, cursor } = slot;
  const { world } = cursor;
  if (isList(value) && field.type === 'object') return listWords(slot, endsSentence, audience);
  if (value instanceof Entity && slot.object) return phrase(slot.object, endsSentence, audience);
  if (value === undefined) return '…';
  const operation = hasId(field, 'op', 'value') ? operationOf(cursor) : undefined;
  if (operation && hasId(field, 'op')) return operation.told ?? operation.word;
  if (value instanceof Formula && isField(field, 'core:Check.roll')) return spelled(slot, value, audience);
  if (value === 'caster' && isField(field, 'core:Effect.to', 'core:Place.at'))
    return receiverName(enclosing(cursor), value);
  if (value instanceof Formula && field.gives === 'condition')
    return (
      (cursor.entity.isOwned && cursor.entity.text('name')?.toLowerCase()) ||
      describeCondition(world, value.text, value.pack, (text) => spelled(slot, new Formula(text, value.pack), audience))
    );
  if (value instanceof Formula && isIncrease(slot))
    return audience === 'player'
      ? new PlayerWords(world, {}).percent({ value, setting: cursor.setting, field })
      : `(${value.text}) × 100%`;
  const scale = operation ?? timeScale(slot);
  const shown = toShown(amountIn(slot), scale);
  if (shown !== undefined) {
    const text = shown instanceof Formula ? formulaWords(slot, shown, audience) : String(shown);
    return operation?.unit === '%' ? `${text}%` : withUnit(text, unitFor(shown, scale.unit));
  }
  const text = valueText(world, field, value);
  const isCommonNoun = field.type === 'enum' || isOf(field, 'core:Element', 'core:Stat');
  return withUnit(isCommonNoun ? text.toLowerCase() : text, field.unit);
}

const spelled = ({ cursor: { world, setting }, field }: Slot, value: Formula, audience: Audience): string =>
  audience === 'player' ? new PlayerWords(world, {}).inSentence({ value, setting, field }) : value.text;

function formulaWords(slot: Slot, formula: Formula, audience: Audience): string {
  const { cursor, field } = slot;
  const term = fieldVocabulary(cursor.world, cursor.setting, field, formula.pack).check(formula.text);
  const text = spelled(slot, formula, audience);
  const bounds = term instanceof FormulaError ? undefined : term.bounds;
  if (bounds && bounds[0] === bounds[1]) return rangeText(bounds);
  return bounds ? `${text} (${rangeText(bounds)})` : text;
}

/** What an effect's field means when it is unset: the element of its spell, or the duration of its status. */
export function implied(slot: Slot): Slot | undefined {
  const { cursor, field } = slot;
  const { entity, root, world } = cursor;
  if (hasId(field, 'element') && entity.cls.is('core:Damage') && !root.cls.is('core:Reaction'))
    return cursor.top.slot('element');
  const id = isField(field, 'core:ApplyStatus.duration', 'core:ApplyStatus.turns') ? entity.text('status') : undefined;
  const own = id ? Cursor.at(world, { section: 'instances', id })?.slot(field.id) : undefined;
  return own && isBuiltIn(own.field) ? own : undefined;
}

function fill(cursor: Cursor, template: string, audience: Audience, endsSentence = true): string {
  const slotOf = (id: string) => {
    const slot = cursor.slot(id);
    return slot && slot.value === undefined ? (implied(slot) ?? slot) : slot;
  };
  const isTelling = (id: string) => {
    const slot = slotOf(id);
    if (!slot || slot.value === undefined || (isList(slot.value) && !slot.value.length)) return false;
    return !slot.isBuiltInDefault;
  };
  return template
    .replace(/\[([^\]]*)\]/g, (_, part: string) =>
      templateParts(part).every((id, index) => index % 2 === 0 || isTelling(id)) ? part : ''
    )
    .replace(PLACEHOLDER, (whole, id: string, at: number, text: string) => {
      const slot = slotOf(id);
      return slot ? slotWords(slot, endsSentence && at + whole.length === text.length, audience) : whole;
    });
}

/** A For each around one plain effect reads as that effect: "deals 3 damage to 2 random enemies". */
function spreadPhrase(each: Cursor, audience: Audience): string | undefined {
  const [effect, ...others] = each.slot('effects')?.items.map(({ object }) => object) ?? [];
  const who = each.into(['who']);
  if (!who || !effect || others.length || effect.entity.cls !== effect.entity.cls.builtIn) return undefined;
  if (['to', 'when', 'chance'].some((id) => effect.entity.get(id) !== undefined)) return undefined;
  const [before, preposition = '', after] = (templateFor(effect, 'summary') ?? '').split(/\[( \w+)? the \{to\}\]/);
  if (after === undefined) return undefined;
  return `${fill(effect, before, audience)}${preposition} ${phrase(who, true, audience)}${fill(effect, after, audience)}`;
}

/** An owned object in words, such as "deals 8d6 (8–48) fire damage". */
export function phrase(cursor: Cursor, endsSentence = true, audience: Audience = 'designer'): string {
  const { cls } = cursor.entity;
  // A designer knows a shared effect by its name, and a player needs to be told what it does.
  const isOwnKind = audience === 'designer' && cls.builtIn !== cls && cls.is('core:Group') && !asText(cls.raw.summary);
  const template = isOwnKind ? undefined : templateFor(cursor, 'summary');
  const parameters = cursor.slots.filter(
    ({ field, value }) => !isBuiltIn(field) && isSingle(field) && value !== undefined
  );
  const details = parameters
    .map((slot) => `${slot.field.name.toLowerCase()} ${slotWords(slot, true, audience)}`)
    .join(', ');
  const spread = cls.is('core:Each') && hasBuiltInWording(cls, 'summary') ? spreadPhrase(cursor, audience) : undefined;
  const suffix = cls.is('core:Effect') || cls.is('core:Trigger') ? conditionSuffix(cursor, audience) : '';
  const text = template
    ? (spread ?? fill(cursor, template, audience, endsSentence && !suffix))
    : `${cls.is('core:Effect') ? 'does ' : ''}${cursor.entity.name}${details && ` (${details})`}`;
  return text + suffix;
}

function conditionSuffix(cursor: Cursor, audience: Audience): string {
  const chance = cursor.entity.number('chance');
  const often =
    chance === undefined
      ? fill(cursor, '[ (with a chance of {chance})]', audience)
      : ` ${formatNumber(chance * 100)}% of the time`;
  return often + fill(cursor, '[ if {when}]', audience);
}

const TRIGGERS = '[{triggers}]';

const triggerSentences = (cursor: Cursor, audience: Audience): string[] =>
  cursor.slot('triggers')?.items.flatMap(({ object }) => (object ? phrase(object, true, audience) : [])) ?? [];

/** The sentences of a description, for the classes that have one. */
const DESCRIPTIONS: Partial<Record<CoreClass, string[]>> = {
  'core:Spell': [
    '[{effects}]',
    '[Aims at {aim}]',
    '[Hits {area}]',
    '[Chains, {chain}]',
    '[Lands {projectiles} times]',
    '[Needs {needsItems}]',
    '[Only if {condition}]',
    '[Once played, goes to the {goesTo}]'
  ],
  'core:Status': [
    '[Absorbs {absorbs} damage]',
    '[{modifiers}]',
    '[{spellModifiers}]',
    '[When applied, {onApply}]',
    '[Every {period}, {onTick}]',
    '[When it runs out, {onExpire}]',
    '[When it ends, {onEnd}]',
    '[Its tick rate is {tickRate}]',
    TRIGGERS,
    '[Its bearer cannot cast spells tagged {blocks}]',
    '[A unit can have only one {exclusive} status at a time]',
    '[Stacks up to {maxStacks} times]'
  ],
  'core:Zone': ['[Lasts {duration}]', '[Those inside have {grants}]', '[Every {period}, {onTick}]'],
  'core:Unit': ['[Walks into range at {moveSpeed}]'],
  'core:Reaction': ['Happens when {element} damage meets {status}', '[The damage is {multiplier}]', '[{effects}]'],
  'core:Tile': ['[When stepped on, it {onEnter}]', '[Each second, it {onStand}]', '[Destroyed, it drops {drops}]'],
  'core:Item': ['[{modifiers}]', '[{spellModifiers}]', '[Its wearer has {statuses}]']
};

function usedItems(cursor: Cursor, audience: Audience): string {
  const items = (cursor.slot('usesItems')?.entries ?? []).map((entry) => {
    const { value: count, key = '' } = entry;
    return `${count instanceof Formula ? spelled(entry, count, audience) : String(count)} ${cursor.world.nameOf(key)}`;
  });
  return items.length ? `Uses up ${joinWords(items)}` : '';
}

/** How a spell takes up time: its channel, charges and shared cooldowns. */
function castingSentences(cursor: Cursor, audience: Audience): string[] {
  const spell = cursor.entity.builtIn;
  const background = roundLengthAt(cursor) ? 'Takes no action' : 'Lands at once, even during another cast';
  const shares = spell.map('shares').size ? (cursor.slot('shares')?.entries ?? []) : [];
  return [
    spell.flag('background') ? background : spell.child('channel') ? fill(cursor, '{channel}', audience) : '',
    (spell.number('charges') ?? 1) > 1
      ? fill(cursor, 'Has {charges} charges[, and regains one every {cooldown}]', audience)
      : '',
    ...shares.map(
      (share) => `Shares the ${cursor.world.nameOf(share.key ?? '')} cooldown of ${slotWords(share, true, audience)}`
    )
  ];
}

function lastingTemplate({ builtIn: status }: Entity): string {
  if (status.get('turns') === undefined) return '[Lasts {duration}]';
  return `Lasts {turns}${status.text('endsAt') === 'start' ? ', ending as the last begins' : ''}[, or {duration} if that is sooner]`;
}

const STATUS_FLAGS = {
  blocksCasting: 'Its bearer cannot cast',
  hidden: 'Its bearer cannot be aimed at',
  taunts: 'Enemies must aim at its bearer'
};

/** "Casts Bite (75%) or Howl (25%), or else Claw". */
function priorityWords(cursor: Cursor, audience: Audience): string {
  const list = cursor.slot('priority');
  if (!list || !isBuiltIn(list.field) || !list.items.length) return '';
  const entryWords = (entry: Cursor) => {
    const share = priorityShare(list, entry.entity);
    const aim = entry.entity.builtIn.child('aim') ? ' on {aim}' : '';
    return (
      fill(entry, `{spell}${aim}[ if {when}]`, audience) + (share === undefined ? '' : ` (${formatChance(share)})`)
    );
  };
  const choices = priorityChoices(list).map((choice) => joinWords(choice.map(entryWords), 'or'));
  return `${cursor.entity.cls.is('core:Status') ? 'Its bearer casts' : 'Casts'} ${choices.join(', or else ')}`;
}

const polished = (sentence: string) =>
  sentence
    .replace(/^\(*./, (start) => start.slice(0, -1) + capitalise(start.slice(-1)))
    .replace(/^Every 1 round,/, 'Every round,');

/** What a record does, written from its effects. Empty for classes that do nothing in a fight. */
export function describe(cursor: Cursor, audience: Audience = 'designer'): string {
  const { cls } = cursor.entity;
  const templates = Object.entries(DESCRIPTIONS).find(([id]) => cls.is(id))?.[1] ?? [];
  const sentences = templates
    .filter((template) => !cls.replaced.some(({ id }) => template.includes(`{${id}}`)))
    .flatMap((template) =>
      template === TRIGGERS ? triggerSentences(cursor, audience) : fill(cursor, template, audience)
    );
  if (cls.is('core:Status')) {
    sentences.unshift(fill(cursor, lastingTemplate(cursor.entity), audience));
    for (const [id, words] of Object.entries(STATUS_FLAGS)) if (cursor.entity.builtIn.flag(id)) sentences.push(words);
  }
  if (cls.is('core:Status') || cls.is('core:Unit')) sentences.push(priorityWords(cursor, audience));
  if (cls.is('core:Spell')) sentences.push(...castingSentences(cursor, audience), usedItems(cursor, audience));
  if (cls.is('core:Zone'))
    sentences.unshift(
      fill(
        cursor,
        `Covers {affects} ${cursor.entity.get('radius') === undefined ? 'anywhere' : 'within {radius}'}`,
        audience
      )
    );
  if (cls.is('core:Tile')) sentences.unshift(...tileSentences(cursor.world, cursor.entity));
  return sentences
    .filter(Boolean)
    .map((sentence) => `${polished(sentence)}${sentence.endsWith('…') ? '' : '.'}`)
    .join(' ');
}
