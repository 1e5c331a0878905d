import { expect, test } from 'vitest';
import { giveSpell } from '../../../src/lib/model/editing/deck';
import { Draft } from '../../../src/lib/model/editing/draft';
import { worldOf } from '../kit';

function given(fields) {
  const instances = {
    jab: { $class: 'core:Spell' },
    nova: { $class: 'core:Spell' },
    hero: { $class: 'core:Unit', ...fields }
  };
  const draft = new Draft(worldOf({ format: 1, id: 't', version: '1.0.0', instances }));
  giveSpell(draft, 't:hero', 't:nova');
  const hero = draft.current.instance('t:hero');
  return {
    spells: hero.texts('spells'),
    cards: [...(hero.child('deck')?.map('cards') ?? [])],
    list: hero.children('priority').map((entry) => entry.text('spell'))
  };
}

test('a spell goes into the deck of a unit that has one', () =>
  expect(given({ deck: {} })).toEqual({ spells: [], cards: [['t:nova', 1]], list: [] }));

test('it goes on a priority list ahead of the spell that would take every action', () =>
  expect(given({ spells: ['jab'], priority: [{ spell: 'jab' }] })).toEqual({
    spells: ['t:jab', 't:nova'],
    cards: [],
    list: ['t:nova', 't:jab']
  }));
