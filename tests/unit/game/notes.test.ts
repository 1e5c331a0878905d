import { notesText } from '$lib/formats/writers/notes/document';
import { fightSection } from '$lib/formats/writers/notes/fights';
import { patchNotes } from '$lib/formats/writers/notes/notes';
import { renameField, renameRecord } from '$lib/model/refactor/rename';
import { Validator } from '$lib/validation/validator';
import { expect, it } from 'vitest';
import { changeOf, pack, worldOf } from '../kit';

const NO_FIGHTS = { scenarios: [], skipped: [] };
const between = (older, newer) =>
  patchNotes(new Validator(newer), 't', { name: 'May', project: older.project }, NO_FIGHTS);
const lines = ({ sections }) =>
  sections.flatMap(({ heading, items }) => items.map(({ name, lines }) => `${heading}/${name}: ${lines.join('; ')}`));
const world = (instances, more) => worldOf(pack({ instances, ...more }));
const hit = (amount, more) => ({ $class: 'core:Damage', amount, ...more });
const spell = (name, effects, more) => ({ $class: 'core:Spell', name, effects, ...more });

it('says what changed in a designer’s words, for variants too', () => {
  const big = { $base: 'fireball', name: 'Big one', cooldown: 9 };
  const older = world({
    fireball: spell('Fireball', [hit('6d6', { critChance: 0.1 })], { cooldown: 6 }),
    big,
    spark: spell('Spark', [hit(1)]),
    ogre: { $class: 'core:Unit', name: 'Ogre', stats: { 'core:health': 100 }, spells: ['spark'] }
  });
  const newer = world({
    fireball: spell('Fireball', [hit('8d6', { critChance: 0.07 })], { cooldown: 5 }),
    big,
    jab: spell('Jab', [hit(2)]),
    ogre: { $class: 'core:Unit', name: 'Ogre', stats: { 'core:health': 120 }, spells: ['jab'] }
  });
  expect(lines(between(older, newer))).toEqual([
    expect.stringMatching(/^Spell\/Jab: new\. Deals 2 damage/),
    'Spell/Big one: damage 6d6 → 8d6; damage crit chance 10% → 7%',
    'Spell/Fireball: cooldown 6 s → 5 s; damage 6d6 → 8d6; damage crit chance 10% → 7%',
    'Spell/Spark: removed',
    'Unit/Ogre: health 100 → 120; spells: added Jab; spells: removed Spark'
  ]);
  expect(between(newer, newer)).toMatchObject({ intro: ['Nothing has changed since May.'], sections: [] });
});

it('does not take an effect put in front for a change to the others', () => {
  const notes = between(world({ zap: spell('Zap', [hit(5)]) }), world({ zap: spell('Zap', [hit(2), hit(5)]) }));
  expect(lines(notes)).toEqual(['Spell/Zap: effects: added “deals 2 damage”']);
});

it('words formulas for a player, unless two would then read the same', () => {
  const line = (...amounts) =>
    lines(
      between(...amounts.map((amount) => world({ power: { $class: 'core:Stat' }, zap: spell('Zap', [hit(amount)]) })))
    );
  expect(line('6d6 + caster.power', '2 * target.power')).toEqual([
    'Spell/Zap: damage 6d6 + Power → 2 × target’s Power'
  ]);
  expect(line('2 * 3', 6)).toEqual(['Spell/Zap: damage 2 * 3 → 6']);
});

it('tells a description with its numbers, and a draw as a sentence', () => {
  const draw = (count) => ({ $class: 'core:MoveCards', from: 'draw', into: 'hand', to: 'caster', count });
  const zap = (description, count) => world({ zap: spell('Zap', [hit(5), draw(count)], { description }) });
  expect(lines(between(zap('Ouch.', 2), zap('Hits for {damage}.', 1)))).toEqual([
    'Spell/Zap: description is now “Hits for 5.”; “draws 2 cards” → “draws 1 card”'
  ]);
  expect(lines(between(zap('Hits for 5.', 1), zap('Hits for {damage}.', 1)))).toEqual([]);
});

it('knows that an effect with no chance always happens', () => {
  const notes = between(
    world({ zap: spell('Zap', [hit(5)]) }),
    world({ zap: spell('Zap', [hit(5, { chance: 0.5 })]) })
  );
  expect(lines(notes)).toEqual(['Spell/Zap: damage chance 100% → 50%']);
});

it('follows renames, with a history or without', () => {
  const mage = (id) => ({ $class: 'core:Unit', name: 'Mage', spells: [id] });
  const classes = { Gem: { fields: { worth: { type: 'number' } } } };
  const older = world(
    { zap: spell('Zap', [hit(5)]), mage: mage('zap'), ruby: { $class: 'Gem', worth: 3 } },
    { classes }
  );
  let newer = older.after(
    changeOf(older, (draft) => renameRecord(draft, { section: 'instances', id: 't:zap' }, { id: 'bolt', name: 'Bolt' }))
  );
  const worth = newer.schema.classes.get('t:Gem').fields.get('worth');
  newer = newer.after(changeOf(newer, (draft) => renameField(draft, worth, { id: 'price', name: 'Price' })));
  newer = newer.after(changeOf(newer, (draft) => draft.set('instances', 't:bolt', spell('Bolt', [hit(6)]))));
  expect(lines(between(older, newer)).filter((line) => !line.startsWith('Other'))).toEqual([
    'Spell/Bolt: renamed from Zap; damage 5 → 6'
  ]);
  const byHand = world(
    { bolt: spell('Bolt', [hit(5)]), mage: mage('bolt'), ruby: { $class: 'Gem', worth: 3 } },
    { classes }
  );
  expect(lines(between(older, byHand))).toEqual(['Spell/Bolt: renamed from Zap']);
});

it('states a figure only if it moved by over three standard errors', () => {
  const around = (mean, error = 0) => ({ mean, low: mean - 1.96 * error, high: mean + 1.96 * error });
  const fight = (name, error) => ({
    name,
    isEdited: true,
    runs: 1000,
    stops: { before: [], after: [] },
    shifts: [
      { measure: 'wins', name: 'Win rate of A', before: around(0.5), after: around(0.56), change: around(0.06, error) }
    ]
  });
  const [{ items, remarks }] = fightSection({ scenarios: [fight('Cave', 0.019), fight('Road', 0.021)], skipped: [] });
  expect(items).toEqual([{ name: 'Cave', lines: ['win rate of A 50% → 56%'] }]);
  expect(remarks[0]).toBe('No difference beyond chance was found in Road.');
});

it('keeps users’ text as text', () => {
  const name = '</script><b>*x* [a](b)\n# _y_';
  const notes = between(
    world({ zap: spell(name, [hit(1)]) }),
    world({ zap: spell(name, [hit('2 * 3 + caster.max_hp')]) })
  );
  expect(notesText(notes, 'markdown')).toContain(String.raw`- **\</script>\<b>\*x\* \[a\](b) # \_y\_**: damage 1 → `);
  expect(notesText(notes, 'markdown')).toContain('6 + Max hp');
  expect(notesText(notes, 'html')).not.toMatch(/<\/script|<b>/);
  expect(notes.intro[1]).toMatch(/has 1 error/);
});

it('counts the changes to each language', () => {
  const instances = { a: spell('A', []), b: spell('B', []), c: spell('C', []) };
  const named = (code, id, text) => ({ [`${code}/instances/${id}/name`]: { source: id.toUpperCase(), text } });
  const [fr, de, es] = ['French', 'German', 'Spanish'].map((name) => ({ name }));
  const older = { fr, de, ...named('fr', 'a', 'Un'), ...named('fr', 'b', 'Deux'), ...named('de', 'a', 'Eins') };
  const newer = { fr, es, ...named('fr', 'a', 'Une'), ...named('fr', 'c', 'Trois'), ...named('es', 'a', 'Uno') };
  expect(lines(between(...[older, newer].map(($translations) => world(instances, { $translations }))))).toEqual([
    'Other changes/German (language): removed',
    'Other changes/Spanish (language): new; 1 text translated',
    'Other changes/French (language): 1 text translated; 1 translation revised; 1 translation removed'
  ]);
});
