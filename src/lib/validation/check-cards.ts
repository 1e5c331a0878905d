import { Formula, type Entity, type Value } from '../model/resolve/entity';
import { knownSpells } from '../model/scope/unit-spells';
import { joinWords, shorten } from '../model/wording/words';
import { appending, lastAuthor, meeting, placeOf, type Check, type Findings } from './findings';
import { within } from './problem';
import { isEnemy, receiverOf, TO_CASTER, warnInPlace } from './receivers';

export const checkMoveCards: Check = (found, effect, setting) => {
  const [from, into] = [effect.text('from'), effect.text('into')];
  const picks = effect.get('card') !== undefined || effect.get('tag') !== undefined || effect.flag('random');
  if (from === undefined && effect.get('card') === undefined) {
    const fix = into === 'hand' ? { label: 'Draw them', value: 'draw' } : { label: 'From the hand', value: 'hand' };
    const message = 'Choose a pile to take the cards from, or a card to make.';
    return found.warn(within(effect.layer.site, 'from'), message, fix);
  }
  if (from === into && !picks)
    return found.warn(placeOf(effect, 'into'), 'The cards go back where they came from, so nothing changes.');
  const count = effect.number('count');
  if (count !== undefined && count >= 0 && count < 1)
    return found.warn(placeOf(effect, 'count'), 'It moves no cards.', { label: 'Move one', value: 1 });

  // New cards are often meant for the enemy's deck. Cards that are drawn or discarded seldom are.
  const receiver = receiverOf(setting);
  if (!receiver?.isDefault || (from === undefined && into !== 'hand') || !isEnemy(receiver)) return;
  const message = `${into === 'hand' ? 'The enemy gets these cards' : 'These are the enemy’s cards'}, since the receiver is the target.`;
  warnInPlace(found, setting, message, 'to', TO_CASTER, { label: 'Keep the target', value: 'target' });
};

const cardsOf = (unit: Entity): string[] =>
  [...(unit.builtIn.child('deck')?.map('cards') ?? [])].flatMap(([id, count]) => (count === 0 ? [] : id));

/** A curse or a wound is not meant to be played: it has no effects, or can never be cast. */
const isPlayable = (card: Entity): boolean =>
  card.list('effects').length > 0 && !['0', 'false'].includes(formulaText(card.get('condition')));

const formulaText = (value: Value | undefined) => (value instanceof Formula ? value.text.trim() : String(value));

const spellsIn = (holder: Entity): string[] =>
  holder.builtIn.children('priority').flatMap((entry) => entry.text('spell') ?? []);

const namesOf = ({ world }: Findings, ids: string[]) => shorten(joinWords(ids.map((id) => world.nameOf(id))), 120);

/** What a list names that its unit cannot cast by hand. A unit with a deck casts only the cards that come to it. */
function lacking({ world }: Findings, holder: Entity, unit: Entity): string[] {
  if (unit.builtIn.get('deck') !== undefined) return [];
  const spells = knownSpells(world, unit);
  return [...new Set(spellsIn(holder))].filter((id) => !spells.includes(id) && world.instanceOf('core:Spell', id));
}

export const checkUnitLists: Check = (found, unit) => {
  const [listed, cards, spells] = [spellsIn(unit), cardsOf(unit), unit.texts('spells')];
  const lacks = lacking(found, unit, unit);
  if (lacks.length) {
    const message = `Its priority list casts ${namesOf(found, lacks)}, which its spells do not include.`;
    const fix = appending(lastAuthor(unit, 'spells', 'priority'), 'spells', 'Add to its spells', lacks);
    found.warn(meeting(unit, 'spells', 'priority'), message, fix);
  }
  const doubles = spells.filter((id) => cards.includes(id));
  if (doubles.length) {
    const message = `What is among its spells is cast without a card, and never leaves the hand: ${namesOf(found, doubles)}.`;
    const value = spells.filter((id) => !doubles.includes(id));
    found.warn(meeting(unit, 'spells', 'deck'), message, { label: 'Keep only in the deck', value });
  }
  const idle = (listed.length ? cards : []).filter((id) => {
    const card = listed.includes(id) ? undefined : found.world.instanceOf('core:Spell', id);
    return card && isPlayable(card);
  });
  if (!idle.length) return;
  const entries = idle.map((spell) => ({ spell }));
  const message = `Its priority list never plays ${namesOf(found, idle)}, though its deck has ${idle.length > 1 ? 'them' : 'it'}.`;
  const fix = appending(lastAuthor(unit, 'priority', 'deck'), 'priority', 'Add to the list', entries);
  found.warn(meeting(unit, 'priority', 'deck'), message, fix);
};

export const checkActorList: Check = (found, actor, setting) => {
  const unit = found.world.instanceOf('core:Unit', actor.text('unit'));
  if (!unit || actor.builtIn.text('player')) return;
  const [listed, unitsOwn] = [spellsIn(actor), spellsIn(unit)];
  const place = within(actor.layer.site, 'priority');
  const fixes = listed.length && unitsOwn.length ? [{ label: `Use the list of ${unit.name}`, value: null }] : [];
  // A unit that lists nothing leaves it to each scenario to say what it casts.
  const lacks = unitsOwn.length || unit.texts('spells').length ? lacking(found, actor, unit) : [];
  if (lacks.length)
    found.warn(place, `This list casts ${namesOf(found, lacks)}, which ${unit.name} does not have.`, ...fixes);

  // A unit's own list is checked with the unit.
  const cards = cardsOf(unit);
  if (!cards.length || (!listed.length && unitsOwn.length)) return;
  const scripted = setting.outer?.holder.children('casts') ?? [];
  if ([...listed, ...scripted.map((cast) => cast.text('spell'))].some((id) => id && cards.includes(id))) return;
  found.warn(place, `No priority list names a card of ${unit.name}, so it plays none unless by hand.`, ...fixes);
};
