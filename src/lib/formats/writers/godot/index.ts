import { hashText } from '../../../model/data/ids';
import type { JsonObject } from '../../../model/data/json';
import type { ClassInfo } from '../../../model/schema/schema';
import { languagesOf, originalLanguage } from '../../../model/translation/stored';
import { textFile } from '../../files/source-file';
import { tableLines } from '../game/runtime-json';
import type { Writer } from '../writer';
import { packCopies } from './pack-copy';
import { ADDON, resPath } from './paths';
import { exportedRecords } from './records';
import { ResourceFile, type Exported } from './resource';
import { classScript, idsScript } from './scripts';

const SOURCES = import.meta.glob<string>('./addon/**/*.{gd,cfg}', { query: '?raw', import: 'default', eager: true });

/** A class as the evaluator reads it, with its script and the property that holds each field. */
function classJson({ data, layout }: Exported, cls: ClassInfo): JsonObject {
  const properties = layout.properties(cls);
  const fields = Object.entries(data.classes[cls.id].fields).flatMap(([id, field]) => {
    const property = properties.get(id)?.name;
    return property ? [[id, { ...field, property }] as const] : [];
  });
  return { ...data.classes[cls.id], script: resPath(layout.scriptOf(cls)), fields: Object.fromEntries(fields) };
}

export const write: Writer = ({ world }) => {
  const exported = exportedRecords(world);
  const { data, layout } = exported;
  const languages = [originalLanguage(world), ...languagesOf(world)].map(({ code }) => code);
  const classes = [...world.schema.classes.values()];
  const scripts = classes.map((cls) => [layout.scriptOf(cls), classScript(layout, cls)]);
  const records = [...exported.files].map(([id, file]) => ({ id, file, text: new ResourceFile(exported, id).text() }));
  const listed = records.map(({ id, file, text }) => [
    id,
    { class: data.records[id].$class, path: resPath(file), hash: hashText(text) }
  ]);
  const code = scripts.map(([, text]) => text.replace(/^#.*\n/gm, '')).join('');
  const index = `{
  "scripts": ${hashText(code)},
  "languages": ${JSON.stringify(languages)},
  "classes": {${tableLines(Object.fromEntries(classes.map((cls) => [cls.id, classJson(exported, cls)])))}\n  },
  "records": {${tableLines(Object.fromEntries(listed))}\n  },
  "narrowed": {${tableLines(data.narrowed)}\n  }
}\n`;
  return [
    ...Object.entries(SOURCES).map(([path, text]) => [path.replace('./addon/', ''), text]),
    ...scripts,
    ['generated/ids.gd', idsScript(world)],
    ...records.map(({ file, text }) => [file, text]),
    ...packCopies(world, records),
    // Last, since a running game takes a change to it as the sign of a finished export.
    ['generated/index.json', index]
  ].map(([file, text]) => textFile(`${ADDON}/${file}`, text));
};
