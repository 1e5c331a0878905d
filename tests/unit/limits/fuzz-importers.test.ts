import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { it } from 'vitest';
import { readSource } from '../../../src/lib/formats/import-file';
import { importPack } from '../../../src/lib/formats/import-pack';
import { asPackDocument } from '../../../src/lib/formats/pack/pack-file';
import { exportCsv } from '../../../src/lib/formats/writers/csv';
import { exportXlsx } from '../../../src/lib/formats/writers/xlsx';
import type { Json } from '../../../src/lib/model/data/json';
import { cases } from '../cases';
import { problemsOf, worldOf } from '../kit';
import { file } from '../sheets/kit';
import { ods, ODS_STYLES, ODS_TABLES } from '../sheets/workbooks';
import { GODOT, JSON_LINES, KEYED, TOML, UNITY, YAML } from '../formats/record-samples';
import { damagedBytes, damagedJson, damagedText, unlessRefused, WORDS } from './kit';
import { CASTLE, CSV, PACK, SRD_MONSTERS, SRD_SPELLS, TABLES } from './samples';

const SCRAPS = [...WORDS, ...',,;\t\n\r"', 'sep=', ',__proto__,', '\0'];
const XML_SCRAPS = [...'<>"/&19AZ', '99999999', '__proto__', ' t="s"', ' t="d"', '<c/>', '</row>'];

const workbook = await exportXlsx(worldOf(PACK), 't');
const parts = unzipSync(workbook);
const workbooks = fc
  .constantFrom(...Object.keys(parts))
  .chain((name) =>
    damagedText(strFromU8(parts[name]), XML_SCRAPS).map((xml) =>
      zipSync({ ...parts, [name]: strToU8(xml) }, { level: 0 })
    )
  );
const exported = fc.constantFrom(...exportCsv(worldOf(PACK), 't')).chain(({ text }) => damagedText(text, SCRAPS));
const RECORD_SCRAPS = [...SCRAPS, ..."[]{}()=:&*!#-' ", '<<: ', '*a', '&a ', '---\n', 'SubResource(1)', '{fileID: 2}'];
const records = (sound: string) => damagedText(sound, RECORD_SCRAPS);
const json = (sound: Json) => damagedJson(sound).map((each) => JSON.stringify(each));

it.each<[string, string, fc.Arbitrary<string | Uint8Array>, number]>([
  ['CSV', 'a.csv', damagedText(CSV, SCRAPS), 30],
  ['CSV bytes', 'a.csv', damagedBytes(strToU8(CSV)), 20],
  ['exported CSV', 'a.csv', exported, 30],
  ['XLSX bytes', 'a.xlsx', damagedBytes(workbook), 20],
  ['XLSX markup', 'a.xlsx', workbooks, 15],
  ['JSON tables', 'a.json', json(TABLES), 30],
  ['ODS bytes', 'a.ods', damagedBytes(ods(ODS_TABLES, ODS_STYLES)), 15],
  ['ODS markup', 'a.ods', damagedText(ODS_TABLES, XML_SCRAPS).map((xml) => ods(xml, ODS_STYLES)), 20],
  ['keyed JSON', 'a.json', json(KEYED), 20],
  ['JSON Lines', 'a.jsonl', records(JSON_LINES), 20],
  ['YAML', 'a.yaml', records(YAML), 20],
  ['TOML', 'a.toml', records(TOML), 20],
  ['Unity assets', 'a.asset', records(UNITY), 20],
  ['Godot resources', 'a.tres', records(GODOT), 20],
  ['CastleDB', 'a.cdb', json(CASTLE), 30],
  ['SRD spells', 'a.json', json(SRD_SPELLS), 20],
  ['SRD monsters', 'a.json', json(SRD_MONSTERS), 20]
])('makes a pack of damaged %s, or refuses it', (_, name, contents, count) =>
  fc.assert(
    fc.asyncProperty(contents, async (content) => {
      const imported = await unlessRefused(async () => importPack([await readSource(file(content, name))]));
      if (imported) problemsOf(asPackDocument(imported.document));
    }),
    cases(count)
  )
);
