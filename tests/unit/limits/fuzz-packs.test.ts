import fc from 'fast-check';
import { parse, type ParseError } from 'jsonc-parser';
import { expect, it } from 'vitest';
import { unzip } from '../../../src/lib/formats/archive';
import { exportFiles } from '../../../src/lib/formats/export-file';
import { readJson } from '../../../src/lib/formats/files/read-json';
import { zip } from '../../../src/lib/formats/files/zip';
import { packFromLink, packToLink } from '../../../src/lib/formats/pack/link';
import { asPackDocument } from '../../../src/lib/formats/pack/pack-file';
import { writePack } from '../../../src/lib/formats/pack/write-pack';
import { exportCsv } from '../../../src/lib/formats/writers/csv';
import { csharp } from '../../../src/lib/formats/writers/game/csharp';
import { jsonSchema } from '../../../src/lib/formats/writers/game/json-schema';
import { resolvedJson } from '../../../src/lib/formats/writers/game/resolved-json';
import { typescript } from '../../../src/lib/formats/writers/game/typescript';
import { FUNCTIONS } from '../../../src/lib/formula/functions';
import { attempt } from '../../../src/lib/formula/syntax';
import { packFromDocument, packToDocument } from '../../../src/lib/model/data/pack';
import { bundleOf } from '../../../src/lib/model/sharing/bundle';
import { diffPacks } from '../../../src/lib/model/sharing/diff';
import { mergePacks } from '../../../src/lib/model/sharing/three-way';
import { Validator } from '../../../src/lib/validation/validator';
import { cases } from '../cases';
import { rigged, value } from '../formula/kit';
import { worldOf } from '../kit';
import { file } from '../sheets/kit';
import { AWKWARD_IDS, damagedBytes, damagedJson, damagedText, unlessRefused, WORDS } from './kit';
import { CSV, PACK } from './samples';

it('gives a finite value or a FormulaError for any formula', () => {
  const atom = fc.constantFrom(
    ...'0 1 2.5 1e308 1e999 d6 4d6kh3 d0 2d6kl0 n xs it true "a" @a'.split(' '),
    ...AWKWARD_IDS
  );
  const operator = fc.constantFrom(...'+ - * / % ^ < == and or d .'.split(' '));
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      atom,
      fc.tuple(tie('formula'), operator, tie('formula')).map(([a, sign, b]) => `(${a})${sign}(${b})`),
      fc
        .tuple(
          fc.constantFrom(...FUNCTIONS.keys(), '-', 'not', 'constructor'),
          fc.array(tie('formula'), { maxLength: 3 })
        )
        .map(([name, args]) => `${name}(${args})`)
    )
  }));
  const sources = fc.oneof(
    formula,
    formula.chain((text) => damagedText(text, WORDS)),
    fc.string({ unit: 'binary' })
  );
  const holds = (source: string) => {
    const result = attempt(() => value(source, { n: -3, xs: [1, 2] }, rigged(0, 0.5, 0.999)));
    return typeof result !== 'number' || Number.isFinite(result);
  };
  fc.assert(fc.property(sources, holds), cases(1500));
});

it('reads damaged JSON as jsonc-parser does, or refuses it', () => {
  const sound = '{"a": [1, "x\\\\", "\\"//", {},], /* c */ "b": {"c": null, // d\n},}';
  return fc.assert(
    fc.asyncProperty(damagedText(sound, [...',"\\[]{}/ \n', '/**/', '//']), async (text) => {
      const errors: ParseError[] = [];
      const expected: unknown = parse(text, errors, { allowTrailingComma: true });
      expect(await unlessRefused(() => readJson(text))).toEqual(errors.length ? undefined : expected);
    }),
    cases(1000)
  );
});

const packs = damagedJson(PACK).map((json) => unlessRefused(() => asPackDocument(readJson(JSON.stringify(json)))));

it('validates, resolves, exports and shares a damaged pack, and writes it back whole', () =>
  fc.assert(
    fc.asyncProperty(packs, async (reading) => {
      const document = await reading;
      if (!document) return;
      const world = worldOf(document);
      new Validator(world).problems();
      JSON.parse(resolvedJson(world));
      for (const write of [jsonSchema, typescript, csharp]) write(world);
      for (const format of ['godot', 'unity', 'handbook', 'strings'])
        await exportFiles(format, { world, id: document.id, stamped: [] });
      await unlessRefused(() => exportCsv(world, document.id));
      for (const entity of ['t:keen', 't:fight'].flatMap((id) => world.instance(id) ?? []))
        asPackDocument(bundleOf(world, entity));
      const again = asPackDocument(readJson(writePack(document)));
      expect(diffPacks(packFromDocument(document), packFromDocument(again))).toEqual([]);
    }),
    cases(40)
  ));

it('merges damaged packs, and takes the only side that changed', () => {
  const base = packFromDocument(PACK);
  return fc.assert(
    fc.asyncProperty(packs, packs, async (...readings) => {
      const [ours, theirs] = (await Promise.all(readings)).map((document) => document && packFromDocument(document));
      if (!ours || !theirs) return;
      for (const common of [[base], [base, theirs], []])
        asPackDocument(packToDocument(mergePacks(common, ours, theirs).pack));
      expect(diffPacks(mergePacks([base], base, theirs).pack, theirs)).toEqual([]);
    }),
    cases(40)
  );
});

it('reads or refuses a damaged link', () =>
  fc.assert(
    fc.asyncProperty(damagedText(packToLink(PACK), [...'Az09-_%= 火']), async (link) => {
      await unlessRefused(() => packFromLink(link));
    }),
    cases(200)
  ));

it('refuses a damaged zip file, or gives its files unchanged', () =>
  fc.assert(
    fc.asyncProperty(damagedBytes(zip([file(CSV, 'a.csv'), file(CSV, 'b.csv')])), async (bytes) => {
      for (const each of (await unlessRefused(() => unzip(bytes))) ?? [])
        expect(new TextDecoder().decode(each.bytes)).toBe(CSV);
    }),
    cases(300)
  ));
