import { asArray, asObject, asText, isObject, type Json, type JsonObject } from '../../../model/data/json';
import { checkCount, checkNesting, OtherKindError } from '../../files/file-error';
import { fileStem } from '../../files/source-file';
import type { InputFile } from '../input-file';
import type { Reader, SheetsSource } from '../reader';
import { recordSource } from './join';
import { parseYaml } from './parse-yaml';
import { plainJson } from './plain';

const MAIN_OBJECT = '11400000';
const OBJECT_START = /^--- !u!\d+ &(-?\d+).*$/gm;
const UNITY_FIELDS =
  /^(m_(ObjectHideFlags|CorrespondingSourceObject|Prefab(Instance|Asset|ParentObject|Internal)|GameObject|Enabled|EditorHideFlags|Script|Name|EditorClassIdentifier)|serializedVersion)$/;

/** As the Inspector shows it: `m_Damage`, `_damage` and `<Damage>k__BackingField` lose their marks. */
const fieldName = (key: string) => key.replace(/^<(.+)>k__BackingField$/, '$1').replace(/^m?_(?=\p{L})/u, '');

/** Unity writes a list of whole numbers or enums as bytes, the lowest first: 0100000002000000 is 1 and 2. */
function packedList(text: string): number[] | undefined {
  if (text.length % 8 || /[^\da-f]/.test(text) || /^[1-9]\d{7}$/.test(text)) return undefined;
  const words = text.match(/.{8}/g) ?? [];
  if (!words.length || !words.every((word) => /(00|ff)$/.test(word))) return undefined;
  return words.map((word) => parseInt(word.replace(/(..)(..)(..)(..)/, '$4$3$2$1'), 16) | 0);
}

function scalar(text: string): Json {
  const number = /^-?(0|[1-9]\d{0,14})(\.\d+)?(e[+-]?\d{1,2})?$/i.test(text) ? Number(text) : undefined;
  return packedList(text) ?? number ?? text;
}

/** The objects in an asset by their ids, each under the name of its kind. */
function objectsIn(text: string): Map<string, JsonObject> {
  const ids = [...text.matchAll(OBJECT_START)].map(([, id]) => id);
  // Unity's tags are declared for the first object alone, and it closes some quotes without indenting them.
  const yaml = text
    .replace(/^%.*/gm, '')
    .replace(OBJECT_START, '---')
    .replace(/^'(?=\r?$)/gm, `${' '.repeat(80)}'`);
  const documents = asArray(plainJson(parseYaml(yaml, true)));
  return new Map(ids.map((id, at) => [id, asObject(documents[at])]));
}

function readAsset(file: InputFile): SheetsSource {
  const objects = objectsIn(file.text);
  const mainId = objects.has(MAIN_OBJECT) ? MAIN_OBJECT : ([...objects.keys()][0] ?? '');
  const main = objects.get(mainId)?.MonoBehaviour;
  if (!isObject(main)) {
    const [kind = 'file'] = Object.keys(objects.get(mainId) ?? {});
    throw new OtherKindError(`It is a Unity ${kind}, not a ScriptableObject.`);
  }
  if (asObject(main.serializationData).SerializedBytes)
    throw new OtherKindError("It is a Unity asset whose values are in Odin's binary format.");
  const links: Record<string, string> = {};
  /** Fields marked [SerializeReference] are kept apart, and named by their `rid`. */
  const managed = new Map(
    [...objects.values()].flatMap(({ MonoBehaviour }) =>
      asArray(asObject(asObject(MonoBehaviour).references).RefIds).map(
        (each) => [asObject(each).rid, asObject(each)] as const
      )
    )
  );
  /** The objects that are being read. One that leads back to any of them gives just its name. */
  const open = new Set<JsonObject>();
  let count = 0;

  function fieldsOf(object: JsonObject, depth: number): JsonObject {
    const entries = Object.entries(object).filter(
      ([key, value]) => !UNITY_FIELDS.test(key) && !(key === 'references' && 'RefIds' in asObject(value))
    );
    open.add(object);
    const fields = entries.map(([key, value]) => [
      Object.hasOwn(object, fieldName(key)) ? key : fieldName(key),
      valueOf(value, depth + 1)
    ]);
    open.delete(object);
    return Object.fromEntries(fields);
  }

  /** The asset's name is the record's, unless a field has a better one. Localised text is only a table's key. */
  function named(object: JsonObject, depth: number): JsonObject {
    const fields = Object.entries(fieldsOf(object, depth)).map(([key, value]): [string, Json] => [
      isObject(value) && /^(name|description)$/i.test(key) ? `${key}Entry` : key,
      value
    ]);
    const [key, given] = fields.find(([each]) => each.toLowerCase() === 'name') ?? ['name'];
    return { ...Object.fromEntries(fields), ...(!given && object.m_Name && { [key]: object.m_Name }) };
  }

  function valueOf(value: Json, depth: number): Json {
    checkNesting(depth);
    checkCount('values', ++count);
    if (Array.isArray(value)) return value.map((item) => valueOf(item, depth + 1));
    if (typeof value === 'string' && /^[1-9]\d0{6}$/.test(value)) {
      const message = `${value} is read as a number. Unity saves the list [${parseInt(value.slice(0, 2), 16)}] in the same way.`;
      file.notes.push({ heading: 'Numbers that may be lists', message });
    }
    if (!isObject(value)) return typeof value === 'string' ? scalar(value) : value;
    if ('fileID' in value) {
      const guid = asText(value.guid);
      if (guid) return (links[guid] = guid);
      const part = objects.get(asText(value.fileID) ?? '')?.MonoBehaviour;
      if (!isObject(part)) return null;
      return open.has(part) ? (part.m_Name ?? null) : named(part, depth);
    }
    if (!('rid' in value) || Object.keys(value).length > 1) return fieldsOf(value, depth);
    const { type, data } = managed.get(value.rid) ?? {};
    const kind = asObject(type).class;
    if (!kind) return null;
    return isObject(data) && open.has(data) ? kind : { class: kind, ...fieldsOf(asObject(data), depth) };
  }

  const values = asObject(plainJson(named(main, 0)));
  // Newer versions name the script, as "Assembly-CSharp::Game.Spell".
  const name = asText(main.m_EditorClassIdentifier)?.split(/[:.]/).at(-1) || undefined;
  const { guid, fileID } = asObject(main.m_Script);
  // The classes of a library share its guid.
  const id = fileID === '11500000' ? String(guid) : `${guid} ${fileID} ${name}`;
  return recordSource(file, { values, links, engine: 'unity', script: { id, name, isClass: true } });
}

/** A .meta file holds the guid by which assets refer to the file beside it. */
function readMeta(file: InputFile): SheetsSource {
  const id = /^guid: *([\da-f]{32})/m.exec(file.text)?.[1];
  if (!id) throw new OtherKindError('It is a .meta file without a Unity guid.');
  return { kind: 'sheets', sheets: [], guid: { id, name: fileStem(file.stem) } };
}

export const reader: Reader = { read: (file) => (/\.meta$/i.test(file.name) ? readMeta(file) : readAsset(file)) };
