import { idFromName } from '../../../model/data/ids';
import { asArray, asObject, asText, isObject, type Json, type JsonObject } from '../../../model/data/json';
import { PACK_FORMAT } from '../../../model/data/pack';
import { FileError, OtherKindError } from '../../files/file-error';
import { inHeadingOrder, type Imported, type ImportNote } from '../../files/imported';
import type { Reader } from '../reader';
import { readDatabase } from './database';
import { groupsOf } from './groups';
import { labelOf, LineIds } from './line-ids';
import { HEADINGS, type Note } from './notes';
import { noteOmissions } from './omissions';
import { RowReader } from './rows';
import { Shapes, type Shape } from './shapes';

/** Whether this is meant as a CastleDB database, however faulty. */
export function isCastleDb(json: Json): boolean {
  if (!isObject(json) || !('sheets' in json) || 'format' in json) return false;
  return 'customTypes' in json || asArray(json.sheets).some((sheet) => isObject(sheet) && 'columns' in sheet);
}

/** Makes a pack with a class for each sheet and an instance for each line. `name` is the file's, and names the pack. */
export function importCastleDb(json: Json, name: string): Imported {
  if (!isObject(json) || !isCastleDb(json)) {
    throw new FileError('It is not a CastleDB database: it has no "sheets" with "columns".');
  }
  // Depot grew from CastleDB, and names its types where CastleDB numbers them.
  const columns = asArray(json.sheets).flatMap((sheet) => asArray(asObject(sheet).columns));
  if (columns.some((column) => 'guid' in asObject(column) && /^[a-z]/i.test(asText(asObject(column).typeStr) ?? '')))
    throw new OtherKindError('It is a Depot file, which is not read. Save its data as CSV or JSON.');
  const notes: ImportNote[] = [];
  const note: Note = (heading, subject, message) =>
    notes.push({ heading: HEADINGS[heading], ...(subject && { subject }), message });
  const database = readDatabase(json);
  const sheets = [...database.sheets.values()].filter(({ inline }) => !inline);
  const [shapes, ids] = [new Shapes(database, note), new LineIds(sheets, note)];
  const rows = new RowReader(shapes, ids, note);

  const instances = sheets.flatMap((sheet) => {
    const [shape, groups] = [shapes.sheets.get(sheet.name) as Shape, groupsOf(sheet)];
    if (groups.some(Boolean)) shape.used.add('group');
    const hasName = shape.slots.some(({ id }) => id === 'name');
    return sheet.lines.map((line, index): [string, JsonObject] => {
      const label = hasName ? undefined : labelOf(sheet, line);
      const instance = {
        $class: shape.id,
        ...(label && { name: label }),
        ...rows.row(shape, line, { line: `${sheet.name}, line ${index + 1}`, depth: 0 }),
        ...(groups[index] && { [shape.spare.group]: groups[index] })
      };
      return [ids.of(sheet, index), instance];
    });
  });
  noteOmissions(json, database, note);

  const title = name.replace(/\.(cdb|json)$/i, '') || 'CastleDB';
  const document = {
    format: PACK_FORMAT,
    id: idFromName(title, (id) => id === 'core'),
    name: title,
    version: '1.0.0',
    enums: Object.fromEntries(shapes.enums),
    classes: shapes.classes(),
    instances: Object.fromEntries(instances)
  };
  return { document, notes: inHeadingOrder(notes, HEADINGS) };
}

export const reader: Reader = {
  read: ({ json, stem }) => (isCastleDb(json) ? { kind: 'converted', imported: importCastleDb(json, stem) } : undefined)
};
