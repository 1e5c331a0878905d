import { humanise } from '../../../../model/data/ids';
import { asArray, asObject, withKey } from '../../../../model/data/json';
import { Cursor } from '../../../../model/editing/cursor';
import type { Draft } from '../../../../model/editing/draft';
import { addRecord } from '../../../../model/editing/records';
import { gameOf, gameRounds } from '../../../../model/scope/game';
import type { ImportNote } from '../../../files/imported';
import type { SheetMerge } from '../../memory/merge';
import { resolved } from '../held';

/** So many that energy is what limits a turn. */
const ACTIONS = 99;

/** Cards are drawn only in turns. A project that has yet to say how it is played becomes a game of turns. */
export function playInTurns(draft: Draft, pack: string, notes: ImportNote[]): void {
  const { current } = draft;
  const rounds = gameRounds(current);
  const heading = 'Cards';
  if (!gameOf(current) && !current.countOf('core:Scenario')) {
    addRecord(draft, 'instances', 'Game', () => ({ $class: 'core:Game', rounds: { actions: ACTIONS } }), pack);
    notes.push({
      heading,
      message: 'The game is set to be played in turns, with as many cards in each as can be paid for.'
    });
  } else if (!rounds)
    notes.push({
      heading,
      message: `This game is in real time, where no cards are drawn. Give a scenario rounds, with ${ACTIONS} actions.`
    });
  else if (rounds.number('actions') === 1)
    notes.push({
      heading,
      message: `A turn in this game has one action, so one card. Give its rounds ${ACTIONS} actions to play more.`
    });
}

export interface Card {
  id: string;
  copies?: number;
  cost: number;
}

/** Puts the copies in the deck of a unit that is made for the sheet, and has it play the costliest first. */
export function fillDeck(
  draft: Draft,
  pack: string,
  sheetName: string,
  cards: Card[],
  merge: SheetMerge,
  notes: ImportNote[]
): string[] {
  const { current } = draft;
  const earlier = Cursor.at(current, { section: 'instances', id: merge.words.get('deck/') ?? '' });
  const held = earlier?.slot('deck')?.object?.slot('cards');
  const taken = cards.filter(({ id, copies }) =>
    merge.takes({
      id,
      place: '@copies',
      label: 'Copies',
      value: copies,
      held: [resolved(held?.entry(id))],
      isNew: !earlier
    })
  );
  if (!taken.some(({ copies }) => copies || earlier)) return [];
  const name = `${humanise(sheetName)} player`;
  const unit = earlier?.subject.id ?? addRecord(draft, 'instances', name, () => ({ $class: 'core:Unit' }), pack);
  if (!earlier) notes.push({ heading: 'Cards', message: `${name} is created, with the copies as its deck.` });
  merge.words.set('deck/', unit);
  const listed = new Set(earlier?.slot('priority')?.items.map(({ object }) => resolved(object?.slot('spell'))));
  const unlisted = taken
    .filter(({ id, copies }) => copies && !listed.has(id) && current.instance(id)?.children('effects').length)
    .sort((a, b) => b.cost - a.cost)
    .map(({ id }) => ({ spell: draft.mention(id, pack) }));
  draft.update('instances', unit, (record) => {
    const deck = asObject(record.deck);
    const counts = taken.reduce(
      (all, { id, copies }) => withKey(all, draft.mention(id, pack), copies),
      asObject(deck.cards)
    );
    // A list that the designer has made to follow another unit's is theirs to add to.
    const isPlain = record.priority === undefined || Array.isArray(record.priority);
    return {
      ...record,
      deck: { ...deck, cards: counts },
      ...(isPlain && { priority: [...asArray(record.priority), ...unlisted] })
    };
  });
  return taken.map(({ id }) => id);
}
