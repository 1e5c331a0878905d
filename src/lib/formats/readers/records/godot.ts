import { asObject, asText, asTexts, isObject, own, type Json, type JsonObject } from '../../../model/data/json';
import { OtherKindError } from '../../files/file-error';
import { fileStem } from '../../files/source-file';
import type { Reader } from '../reader';
import { readResource } from './godot-resource';
import { recordSource } from './join';
import { plainJson } from './plain';

const GODOT_FIELDS = /^(script|resource_name|resource_local_to_scene|metadata\/_.*|__meta__)$/;

/** The Godot export notes a part's id, the references that would close a loop, and the fields that it had to rename. */
function asExported(properties: [string, Json][], links: [string, string][]): [string, Json][] {
  const notes = asObject(properties.find(([key]) => key === '_spellwright')?.[1]);
  const linked = Object.entries(asObject(notes.links));
  const paths = linked.flatMap(([, value]) => (isObject(value) ? Object.values(value) : [value])).flat();
  for (const path of asTexts(paths)) if (path.endsWith('.tres')) links.push([path, fileStem(path)]);
  const partId: [string, Json][] = notes.part === undefined ? [] : [['part_id', notes.part]];
  return [...partId, ...properties.filter(([key]) => key !== '_spellwright'), ...linked].map(([key, value]) => [
    asText(own(asObject(notes.renamed), key)) ?? key,
    value
  ]);
}

/** A resource's own properties. Its `resource_name` is its name, unless it has another. */
function fieldsOf(properties: Map<string, Json>, links: [string, string][]): JsonObject {
  const name = properties.has('name') ? undefined : properties.get('resource_name');
  const kept = [...properties].filter(([key]) => !GODOT_FIELDS.test(key));
  return { ...(name && { name }), ...Object.fromEntries(asExported(kept, links)) };
}

export const reader: Reader = {
  read(file) {
    const links: [string, string][] = [];
    const { header, main, externalPaths } = readResource(file.text, (properties) => {
      // In a list of effects, the script is all that tells damage from healing.
      const script = asText(properties.get('script'));
      return { ...(script && { script: fileStem(script) }), ...fieldsOf(properties, links) };
    });
    // Pictures and sounds can never be records, so they keep their paths.
    for (const path of externalPaths) if (/\.t?res$/.test(path)) links.push([path, fileStem(path)]);

    const [path, named, type = 'Resource'] = [main.get('script'), header.get('script_class'), header.get('type')].map(
      asText
    );
    if (!main.has('script') && !named && type !== 'Resource')
      throw new OtherKindError(`It is a Godot ${type} with no script, so it holds no records.`);
    const id = path ?? named;
    const script = id === undefined ? undefined : { id, name: named ?? fileStem(id), isClass: !!named };
    const fields = asObject(plainJson(fieldsOf(main, links)));
    const isExported = main.has('_spellwright');
    return recordSource(file, {
      values: fields,
      links: Object.fromEntries(links),
      engine: 'godot',
      script,
      isExported
    });
  }
};
