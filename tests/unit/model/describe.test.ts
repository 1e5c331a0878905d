import { expect, it } from 'vitest';
import { describe, rangeText, withUnit } from '$lib/model/description/describe';
import type { JsonObject } from '$lib/model/data/json';
import { hit, richWorld, slotOf, spell } from './refactor/kit';

const words = (it: JsonObject) => describe(slotOf(richWorld({ it }), 'it', 'name').cursor);

it("gives the range of dice, and the spell's element", () =>
  expect(words({ ...spell(hit('8d6')), element: 'fire' })).toBe('Deals 8d6 (8–48) fire damage.'));
it('gives a chance as a percentage', () =>
  expect(words(spell({ ...hit(3), chance: 0.25 }))).toBe('Deals 3 damage 25% of the time.'));
it("names a designer's effect with its parameters", () =>
  expect(words(spell({ $class: 'Sting', size: 3 }))).toBe('Does Sting (size 3).'));
it('tells what a status does over time', () =>
  expect(words({ $class: 'core:Status', duration: 6, period: 2, onTick: [hit(3)] })).toBe(
    'Lasts 6 s. Every 2 s, deals 3 damage.'
  ));
it('says nothing of a record that takes no part in fights', () => expect(words({ $class: 'Room' })).toBe(''));
it('writes units and negative ranges readably', () =>
  expect([withUnit('2', '×'), withUnit('90', '°'), rangeText([-2, 3])]).toEqual(['×2', '90°', '-2 to 3']));

const mend = { $class: 'core:Heal', amount: 2 };
const twice = (...effects: JsonObject[]) => ({ $class: 'core:Repeat', times: 2, effects });

it('brackets a nested list only where more follows it', () => {
  expect(words(spell(twice(hit(3), mend)))).toBe('2 times deals 3 damage and restores 2 health.');
  expect(words(spell(twice(hit(3), mend), hit(1)))).toBe(
    '2 times (deals 3 damage and restores 2 health) and deals 1 damage.'
  );
  expect(words(spell(twice(hit(3)), mend))).toBe('2 times deals 3 damage; also restores 2 health.');
  expect(words(spell(twice(hit('d6')), mend))).toBe('2 times deals d6 (1–6) damage; also restores 2 health.');
});
it('gives each trigger a sentence', () => {
  const trigger = {
    on: 'check',
    before: true,
    effects: [{ $class: 'core:Favour' }, { $class: 'core:Change', value: 2 }]
  };
  const sentence = 'Before the bearer rolls a check, it is rolled with advantage and adds 2.';
  expect(words({ $class: 'core:Status', triggers: [trigger, trigger] })).toBe(`${sentence} ${sentence}`);
});
