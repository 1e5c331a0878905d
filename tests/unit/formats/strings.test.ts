import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { exportFiles } from '../../../src/lib/formats/export-file';
import { readSource } from '../../../src/lib/formats/import-file';
import { importStrings } from '../../../src/lib/formats/strings/import-strings';
import { Draft } from '../../../src/lib/model/editing/draft';
import { pack, worldOf } from '../kit';
import { cases } from '../cases';
import { damagedText, unlessRefused, WORDS } from '../limits/kit';
import { file } from '../sheets/kit';

const ODD = '=1+1, "q" \\n </script> & \'a\'\n\t火 */';
const [SOURCE, FRENCH] = ['Deals {damage} in {castTime} s.', 'Inflige {damage} en {castTime} s.'];
const TRANSLATIONS = {
  fr: { name: 'French' },
  'fr/instances/bolt/name': { source: 'Bolt', text: 'Éclair' },
  'fr/instances/bolt/description': { source: SOURCE, text: FRENCH },
  'fr/instances/power/name': { source: 'Power', text: 'Puissance' },
  'fr/instances/épée/name': { source: ODD, text: `${ODD}!` }
};
const game = (translations = {}, bolt = {}, id = 'bolt') =>
  worldOf(
    pack({
      instances: {
        power: { $class: 'core:Stat', name: 'Power' },
        épée: { $class: 'core:Item', name: ODD },
        [id]: {
          $class: 'core:Spell',
          name: 'Bolt',
          description: SOURCE,
          castTime: 1.5,
          effects: [{ $class: 'core:Damage', $id: 'damage', amount: '2d6 + caster.power' }],
          ...bolt
        },
        big: { $base: id, name: 'Big', effects: { $edit: { damage: { amount: 40 } } } }
      },
      ...(translations && { $translations: { ...TRANSLATIONS, ...translations } })
    })
  );
async function exported(world) {
  const files = await exportFiles('strings', { world, id: 't', stamped: [] });
  return Object.fromEntries(
    files.map(({ name, bytes }) => [name.replace(/.*\//, ''), new TextDecoder().decode(bytes)])
  );
}
async function bringIn(world, name, text, overwrite = false) {
  const draft = new Draft(world);
  const report = importStrings(draft, [await readSource(file(text, name))], overwrite);
  const stored = Object.fromEntries(draft.current.project.packs.get('t').$translations);
  return { ...report, stored, headings: report.notes.map(({ heading }) => heading) };
}
const FILES = await exported(game());
const NAME = 'fr/instances/bolt/name';

it('gives games finished text, and translators placeholders', () => {
  const rowsOf = (name) => Papa.parse(FILES[name].trim()).data;
  const row = (name, key) => rowsOf(name).find(([each]) => each === `instances/t:${key}`);
  expect(rowsOf('godot.csv')[0]).toEqual(['keys', 'en', 'fr', '_exported']);
  expect(rowsOf('unity.csv')[0]).toEqual(['Key', 'Id', 'Shared Comments', 'English(en)', 'French(fr)']);
  expect(row('godot.csv', 'bolt/description').slice(1, 3)).toEqual([
    'Deals 2d6 + Power in 1.5 s.',
    'Inflige 2d6 + Puissance en 1,5 s.'
  ]);
  expect(row('unity.csv', 'big/description').slice(3)).toEqual(['Deals 40 in 1.5 s.', 'Inflige 40 en 1,5 s.']);
  expect(row('unity.csv', 'big/name').slice(3)).toEqual(['Big', 'Big']);
  expect(row('unity.csv', 'épée/name')[3]).toBe(`\u200b${ODD}`);
  expect(FILES['fr.po']).toContain(`msgctxt "instances/t:bolt/description"\nmsgid "${SOURCE}"\nmsgstr "${FRENCH}"`);
  expect(FILES['template.pot']).toContain(`msgid "${SOURCE}"\nmsgstr ""`);
  expect(FILES['fr.xlf']).toContain(`<target state="translated">${FRENCH}</target>`);
});

describe.each(['fr.po', 'fr.xlf', 'godot.csv', 'unity.csv'])('%s', (name) => {
  const edited = FILES[name].replace('Éclair', 'Foudre');
  const mine = { [NAME]: { source: 'Bolt', text: 'Trait' } };

  it('changes nothing if it is untouched, whatever has happened since', async () => {
    for (const world of [game(), game(mine, { castTime: 3 })])
      expect(await bringIn(world, name, FILES[name])).toMatchObject({ changed: 0, notes: [] });
  });

  it('carries its language into a project with none', async () => {
    const { stored } = await bringIn(game(null), name, FILES[name].replace('+ Puissance', '+ Power'));
    expect(stored).toEqual(TRANSLATIONS);
  });

  it('brings edits in, with their placeholders', async () => {
    const { stored, headings } = await bringIn(game(), name, edited.replace('Inflige', 'Cause'));
    expect(headings).toEqual(['Changed', 'Changed']);
    expect([stored[NAME].text, stored['fr/instances/bolt/description'].text]).toEqual([
      'Foudre',
      'Cause {damage} en {castTime} s.'
    ]);
  });

  it('keeps what the studio edited too, unless told otherwise', async () => {
    const kept = await bringIn(game(mine), name, edited);
    expect([kept.conflicts, kept.stored[NAME].text]).toEqual([1, 'Trait']);
    expect(kept.notes[0].message).toBe('Keeps the studio’s “Trait” over the file’s “Foudre”.');
    expect((await bringIn(game(mine), name, edited, true)).stored[NAME].text).toBe('Foudre');
    expect((await bringIn(game(), name, edited.replaceAll('spellwright:', ''))).conflicts).toBe(1);
  });

  it('reports an older source, and a key that names nothing', async () => {
    const older = await bringIn(game({}, { name: 'Spark' }), name, edited);
    expect([older.headings, older.stored[NAME]]).toEqual([
      ['Translated from an older text'],
      { source: 'Bolt', text: 'Foudre' }
    ]);
    const gone = await bringIn(game({}, { name: 'Spark' }, 'spark'), name, edited);
    expect(gone.notes[0]).toMatchObject({ heading: 'Names nothing any more', message: '“Foudre” was left out.' });
    expect((await bringIn(game({}, {}, 'spark'), name, edited)).stored['fr/instances/spark/name'].text).toBe('Foudre');
  });

  it('is read or refused when it is damaged', () => {
    const scraps = [
      ...WORDS,
      ...'"\\\n<>/&#,',
      'msgid ',
      'msgstr ""\n',
      '#~ ',
      '<target>',
      '</trans-unit>',
      '<cp hex="-1"/>'
    ];
    return fc.assert(
      fc.asyncProperty(damagedText(FILES[name], scraps), async (text) => {
        const source = await unlessRefused(() => readSource(file(text, name)));
        if (source?.kind === 'strings') await unlessRefused(() => importStrings(new Draft(game()), [source]));
      }),
      cases(20)
    );
  });
});

it('marks an old translation fuzzy, and takes the clearing of that mark as a check', async () => {
  const world = game({}, { name: 'Spark' });
  const po = (await exported(world))['fr.po'];
  expect(po).toContain('#, fuzzy\n#| msgid "Bolt"\nmsgctxt "instances/t:bolt/name"\nmsgid "Spark"\nmsgstr "Éclair"');
  expect((await bringIn(world, 'fr.po', po)).changed).toBe(0);
  const { stored } = await bringIn(world, 'fr.po', po.replace('#, fuzzy\n', ''));
  expect(stored[NAME]).toEqual({ source: 'Spark', text: 'Éclair' });
});

it('reads XLIFF 2.0, with segments and inline codes', async () => {
  const xml = `<?xml version="1.0"?><xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="pt-BR">
    <file id="f"><unit id="u1" name="instances/t:bolt/description"><originalData><data id="d">{damage}</data></originalData>
    <segment><source>Deals <ph id="1" dataRef="d"/></source><target>Causa <ph id="1" dataRef="d"/></target></segment>
    <ignorable><source> </source></ignorable>
    <segment><source>in {castTime} s.</source><target><![CDATA[em <]]><pc id="2">{tempo}</pc> s.</target></segment></unit></file></xliff>`;
  const { stored, headings } = await bringIn(game(), 'back.xml', xml);
  expect(stored['pt-BR/instances/bolt/description']).toEqual({ source: SOURCE, text: 'Causa {damage} em <{tempo} s.' });
  expect(headings).toEqual(['Check the placeholders', 'New languages', 'New']);
});

it.each([
  ['a.po', 'msgctxt "instances/t:a/name"\nmsgid "A"\nmsgstr "B', /line 3.*closed quotes/],
  ['game.po', 'msgctxt "instances/t:a/name"\nmsgid "A"\nmsgstr "B"', /which language/],
  ['fr.po', 'msgid "Start"\nmsgstr "Jouer"', /not of texts that Spellwright exported/],
  ['fr.xlf', FILES['fr.xlf'].slice(0, 900), /cut short/],
  ['fr.xlf', `<xliff a="instances/">${'<g>'.repeat(300)}`, /nests deeper/],
  ['a.xml', '<?xml version="1.0"?><spells/>', /It is XML/]
])('refuses a faulty %s', (name, text, cause) => expect(readSource(file(text, name))).rejects.toThrow(cause));

it('still reads a CSV with other keys as a table', async () => {
  expect((await readSource(file('keys,en,fr\nGREET,Hello,Salut', 'a.csv'))).kind).toBe('sheets');
});

it('reads a Godot file whose first column has no title', async () => {
  const { stored } = await bringIn(game(), 'text.csv', ',en,es\ninstances/t:bolt/name,Bolt,Rayo\n');
  expect(stored['es/instances/bolt/name']).toEqual({ source: 'Bolt', text: 'Rayo' });
});

it.each([
  ['2.0', '<pc id="1" equivStart="BOLD" dispStart="&lt;b>" dataRefEnd="d">Rayo</pc>'],
  ['1.2', '<bx id="1" equiv-text="&lt;b>"/>Rayo<ex id="1" equiv-text="&lt;/b>"/>']
])('keeps the markup that XLIFF %s holds in paired codes', async (version, text) => {
  const [id, pair] = ['id="instances/t:bolt/name"', `<source>Bolt</source><target>${text}</target>`];
  const unit =
    version === '1.2'
      ? `<trans-unit ${id}>${pair}</trans-unit>`
      : `<unit ${id}><originalData><data id="d">&lt;/b></data></originalData><segment>${pair}</segment></unit>`;
  const xml = `<xliff version="${version}" trgLang="es"><file>${unit}</file></xliff>`;
  expect((await bringIn(game(), 'es.xlf', xml)).stored['es/instances/bolt/name'].text).toBe('<b>Rayo</b>');
});
