import { describe, expect, test } from 'vitest';
import { packText } from '$lib/formats/pack/write-pack';
import { packFromDocument } from '$lib/model/data/pack';
import { setLocked, setOff } from '$lib/model/editing/packs';
import { addLanguage, languageCode, removeLanguage, setTranslation } from '$lib/model/languages/edit';
import { translatableTexts } from '$lib/model/languages/texts';
import { finishedIn, translatedName, translatedText, translationOf } from '$lib/model/languages/translate';
import { removeField, removeInstances, removeValue } from '$lib/model/refactor/remove';
import { renameField, renameRecord, renameValue } from '$lib/model/refactor/rename';
import { unused } from '$lib/model/refactor/uses';
import { resolvedJson } from '$lib/model/scope/plain';
import { afterRenames } from '$lib/model/sharing/apply-renames';
import { languagesOf } from '$lib/model/translation/stored';
import { Validator } from '$lib/validation/validator';
import { changeOf, entityOf, pack, problemsOf, worldOf } from '../kit';
import { pair } from '../merging/kit';

const game = () =>
  pack({
    enums: { Mood: { values: [{ id: 'calm' }, { id: 'angry' }] } },
    classes: {
      Line: { fields: { words: { type: 'text' } } },
      Npc: {
        fields: {
          motto: { type: 'text', default: 'Hello' },
          taunts: { type: 'text', list: true },
          barks: { type: 'text', keys: 'Mood' },
          lines: { type: 'object', of: 'Line', list: true },
          power: { type: 'number', default: 1 },
          speed: { type: 'number', default: 2 }
        }
      }
    },
    instances: {
      troll: {
        $class: 'Npc',
        name: 'Troll',
        description: 'Hits for {power}',
        taunts: ['Run', 'Hide'],
        barks: { angry: 'Grr' },
        lines: [
          { $id: 'a', words: 'One' },
          { $id: 'b', words: 'Two' }
        ]
      },
      elder: { $base: 'troll', name: 'Elder', taunts: { $remove: ['Run'] }, lines: { $remove: ['a'] } },
      bolt: { $class: 'core:Spell', effects: [{ $class: 'core:Damage', amount: 5 }] }
    }
  });

const edit = (world, gesture) => world.after(changeOf(world, gesture));
const row = (world, source) => translatableTexts(world).find((text) => text.source === source);
const translate = (draft, source, text, code = 'fr') => setTranslation(draft, row(draft.world, source), code, text);
const setTroll = (values) => (draft) => draft.update('instances', 't:troll', (raw) => ({ ...raw, ...values }));
const keys = (world, id = 't') => [...world.project.packs.get(id).$translations].map(([key]) => key).sort();
const french = (world, id, field, entry) => translatedText(world, entityOf(world, id), field, 'fr', entry);

/** Every text has the translation "«text»". */
function translated(ownPack = false) {
  const world = edit(worldOf(game()), (draft) => addLanguage(draft, 'fr', { ownPack }));
  return edit(world, (draft) => {
    for (const text of translatableTexts(world)) setTranslation(draft, text, 'fr', `«${text.source}»`);
  });
}

/** The texts whose translation is not their own, and up to date. */
const unfinished = (world) =>
  translatableTexts(world).flatMap((text) => {
    const { state, text: translation } = translationOf(world, text, 'fr');
    return state === 'done' && translation === `«${text.source}»` ? [] : `${state} ${text.source}`;
  });

test('lists each text once, where it is written, and only the built-in names in use', () => {
  const all = translatableTexts(worldOf(game())).map(({ key }) => key);
  expect(all.filter((key) => key.startsWith('instances/t:'))).toEqual([
    'instances/t:bolt/name',
    'instances/t:bolt/description',
    'instances/t:elder/name',
    ...['name', 'description', 'taunts/0', 'taunts/1', 'barks/angry', 'lines/a/words', 'lines/b/words'].map(
      (steps) => `instances/t:troll/${steps}`
    )
  ]);
  for (const key of [
    'instances/core:health/name',
    'classes/core:Spell/name',
    'classes/t:Npc/fields/motto/name',
    'classes/t:Npc/defaults/motto',
    'enums/t:Mood/values/calm/name'
  ])
    expect(all).toContain(key);
  expect(all).not.toContain('classes/core:Terrain/name');
  expect(new Set(all).size).toBe(all.length);
});

test('a variant takes the translations of the texts that it keeps, wherever they now stand', () => {
  const world = translated();
  expect(french(world, 'elder', 'description')).toBe('«Hits for {power}»');
  expect(french(world, 'elder', 'motto')).toBe('«Hello»');
  expect(french(world, 'elder', 'taunts', [0])).toBe('«Hide»');
  expect(french(world, 'elder', 'barks', ['angry'])).toBe('«Grr»');
  expect(translatedText(world, entityOf(world, 'elder').children('lines')[0], 'words', 'fr')).toBe('«Two»');
  expect(translatedName(world, entityOf(world, 'bolt'), 'fr')).toBe('«Bolt»');
  expect(french(world, 'bolt', 'description')).toMatch(/^«Deals 5 damage/);
});

test('placeholders are filled in the language too', () => {
  let world = edit(translated(), setTroll({ description: '{self.name}: {power}, {taunts}', power: 1.5 }));
  world = edit(world, (draft) =>
    translate(draft, '{self.name}: {power}, {taunts}', '{taunts} ! {power} pour {self.name}')
  );
  expect(finishedIn(world, entityOf(world, 'elder'), 'description', 'fr')).toBe('«Hide» ! 1,5 pour «Elder»');
});

test('an out-of-date translation is not used until it is accepted', () => {
  let world = edit(translated(), setTroll({ name: 'Cave troll' }));
  expect(translationOf(world, row(world, 'Cave troll'), 'fr')).toMatchObject({ state: 'outdated', source: 'Troll' });
  expect(french(world, 'troll', 'name')).toBe('Cave troll');
  world = edit(world, (draft) => translate(draft, 'Cave troll', '«Troll»'));
  expect(french(world, 'troll', 'name')).toBe('«Troll»');
});

test('translations change no record, use none, and survive a file', () => {
  const [plain, world] = [worldOf(game()), translated()];
  expect(resolvedJson(world, entityOf(world, 'troll'))).toEqual(resolvedJson(plain, entityOf(plain, 'troll')));
  expect(unused(world)).toEqual(unused(plain));
  const document = JSON.parse(packText(world.project.packs.get('t')));
  expect(document.$translations['fr/instances/troll/name']).toEqual({ source: 'Troll', text: '«Troll»' });
  expect(problemsOf(document)).toEqual([]);
  expect(unfinished(worldOf(document))).toEqual([]);
  expect(packFromDocument(pack({ translations: 'mine' })).header.translations).toBe('mine');
});

describe.each([false, true])('in a pack of its own: %s', (ownPack) => {
  const stored = (world) => keys(world, ownPack ? 'french' : 't').join('\n');
  const field = (world, id) => world.schema.classes.get('t:Npc').fields.get(id);

  test('they follow renames', () => {
    let world = translated(ownPack);
    for (const rename of [
      (draft) => renameRecord(draft, { section: 'instances', id: 't:troll' }, { id: 'ogre', name: 'Troll' }),
      (draft) => renameField(draft, field(world, 'lines'), { id: 'speech', name: 'Lines' }),
      (draft) => renameField(draft, field(world, 'motto'), { id: 'greeting', name: 'Motto' }),
      (draft) => renameValue(draft, 't:Mood', 'angry', { id: 'cross', name: 'Angry' }),
      (draft) => renameRecord(draft, { section: 'classes', id: 't:Npc' }, { id: 'Person', name: 'Npc' }),
      (draft) => renameRecord(draft, { section: 'enums', id: 't:Mood' }, { id: 'Temper', name: 'Mood' })
    ]) {
      world = edit(world, rename);
      expect(unfinished(world)).toEqual([]);
    }
    expect(stored(world)).not.toMatch(/troll|lines|motto|angry|Npc|Mood/);
    const project = afterRenames(world.project, 't', [{ kind: 'item', of: 'ogre', from: 'b', to: 'c' }]);
    expect(stored({ project })).toContain('ogre/speech/c/words');
  });

  test('they follow moves, and go with what is deleted', () => {
    let world = edit(translated(ownPack), setTroll({ taunts: ['New', 'Hide', 'Run'] }));
    expect(unfinished(world)).toEqual(['missing New']);
    world = edit(world, setTroll({ taunts: ['Hide', 'Run'], lines: [{ $id: 'b', words: 'Two' }] }));
    expect(unfinished(world)).toEqual([]);
    expect(stored(world)).not.toMatch(/lines\/a|taunts\/2/);
    world = edit(world, (draft) => removeValue(draft, 't:Mood', 'angry', null));
    world = edit(world, (draft) => removeField(draft, field(world, 'motto')));
    world = edit(world, (draft) => removeInstances(draft, ['t:troll']));
    expect(stored(world)).not.toMatch(/angry|motto|troll/);
    expect(french(world, 'elder', 'description')).toBe('«Hits for {power}»');
    expect(unfinished(world)).toEqual([]);
  });
});

test('a cleared text keeps its translation, and a renamed placeholder is renamed in it', () => {
  let world = edit(translated(), setTroll({ description: '' }));
  world = edit(world, setTroll({ description: 'Hits for {power}' }));
  world = edit(world, setTroll({ description: 'Hits for {speed}' }));
  expect(french(world, 'troll', 'description')).toBe('«Hits for {speed}»');
});

test('a pack of translations can be turned off, corrected while read-only, and removed', () => {
  const world = translated(true);
  expect(world.project.packs.get('french').header.requires).toEqual({ t: '^1.0.0' });
  expect(keys(world)).toEqual([]);
  const off = edit(world, (draft) => setOff(draft, 'french', true));
  expect([languagesOf(off), french(off, 'troll', 'name')]).toEqual([[], 'Troll']);
  const locked = edit(world, (draft) => setLocked(draft, 'french', true));
  expect(
    french(
      edit(locked, (draft) => translate(draft, 'Troll', 'Trolle')),
      'troll',
      'name'
    )
  ).toBe('Trolle');
  expect(
    keys(
      edit(world, (draft) => removeLanguage(draft, 'fr')),
      'french'
    )
  ).toEqual([]);
});

test('codes are written one way, and a language is added once', () => {
  expect(['PT_br', 'zh-hans', 'fr/x', ''].map(languageCode)).toEqual(['pt-BR', 'zh-Hans', undefined, undefined]);
  expect(() => edit(translated(), (draft) => addLanguage(draft, 'FR'))).toThrow('has French (fr) already');
});

test('wrong placeholders are an error while the translation is in use, and stop no fight', () => {
  const validator = new Validator(translated());
  const apply = (gesture) => validator.apply(changeOf(validator.world, gesture));
  const messages = () => validator.problems().map(({ severity, code, message }) => `${severity} ${code} ${message}`);
  apply((draft) => translate(draft, 'Hits for {power}', 'Frappe de {force}'));
  expect(messages()).toEqual([
    'error placeholder In the French for Troll › Description, {power} is missing. {force} is not in the original.'
  ]);
  expect(validator.errorsIn(['t:bolt'])).toEqual([]);
  apply(setTroll({ description: 'Hits hard' }));
  expect(messages()).toEqual([]);
});

test('badly written translations are reported', () => {
  const $translations = {
    'fr/axe': {},
    'de/instances/gone/name': { source: 'Gone', text: 'Weg' },
    'de/instances/core:health/name': { text: 3 }
  };
  expect(problemsOf(pack({ $translations })).map(({ code }) => code)).toEqual([
    'type',
    'type',
    'no-effect',
    'reference'
  ]);
});

test('two translators conflict only over one text in one language, and a rename is followed', async () => {
  const [ann, bob] = await pair(game());
  for (const [profile, pairs] of [
    [ann, { Troll: 'Trolle', Run: 'Cours' }],
    [bob, { Elder: 'Ancien', Run: 'Fuis', Hide: 'Cache-toi' }]
  ]) {
    profile.edit((draft) => addLanguage(draft, 'fr'));
    profile.edit((draft) => Object.entries(pairs).forEach(([source, text]) => translate(draft, source, text)));
  }
  bob.edit((draft) => translate(draft, 'Troll', 'Trollkerl', addLanguage(draft, 'de')));
  ann.rename('troll', 'ogre', 'Troll');
  const conflicts = await ann.import(await bob.export(), () => 'theirs');
  expect(conflicts.map(({ name, path }) => [name, path])).toEqual([['Run (fr)', []]]);
  const { world } = ann;
  expect([french(world, 'ogre', 'name'), french(world, 'elder', 'name')]).toEqual(['Trolle', 'Ancien']);
  expect([0, 1].map((at) => french(world, 'ogre', 'taunts', [at]))).toEqual(['Fuis', 'Cache-toi']);
  expect(translatedName(world, entityOf(world, 'ogre'), 'de')).toBe('Trollkerl');
});
