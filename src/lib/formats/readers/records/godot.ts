import { asObject, asText, asTexts, isObject, own, type Json, type JsonObject } from '../../../model/data/json';
import { checkCount, OtherKindError } from '../../files/file-error';
import { fileStem } from '../../files/source-file';
import type { Reader } from '../reader';
import { GodotValues } from './godot-values';
import { recordSource } from './join';
import { plainJson } from './plain';

const GODOT_FIELDS = /^(script|resource_name|resource_local_to_scene|metadata\/_.*|__meta__)$/;

/** The Godot export notes the references that would close a loop, and the fields that Godot would not let it name. */
function asExported(properties: [string, Json][], links: [string, string][]): [string, Json][] {
  const notes = asObject(properties.find(([key]) => key === '_spellwright')?.[1]);
  const linked = Object.entries(asObject(notes.links));
  const paths = linked.flatMap(([, value]) => (isObject(value) ? Object.values(value) : [value])).flat();
  for (const path of asTexts(paths)) if (path.endsWith('.tres')) links.push([path, fileStem(path)]);
  return [...properties.filter(([key]) => key !== '_spellwright'), ...linked].map(([key, value]) => [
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
    const resources = new Map<string, Json>();
    const links: [string, string][] = [];
    const values = new GodotValues(file.text, (type, id) => resources.get(`${type} ${id}`));
    let [header, main, count] = [new Map<string, Json>(), undefined as Map<string, Json> | undefined, 0];
    const readPairs = (ends: () => boolean) => {
      const pairs = new Map<string, Json>();
      while (!ends()) {
        const key = values.name();
        values.expect('=');
        pairs.set(key, values.value());
      }
      return pairs;
    };

    values.expect('[');
    while (!values.isDone) {
      checkCount('objects', ++count);
      const section = values.name();
      const attributes = readPairs(() => values.takes(']'));
      const properties = readPairs(() => values.isDone || values.takes('['));
      const [given, path = ''] = [attributes.get('id'), asText(attributes.get('path'))];
      const id = typeof given === 'number' ? given : asText(given);
      if (section === 'gd_resource') header = attributes;
      else if (section === 'resource') main = properties;
      else if (section === 'ext_resource') {
        resources.set(`ExtResource ${id}`, path);
        // Pictures and sounds can never be records, so they keep their paths.
        if (/\.t?res$/.test(path)) links.push([path, fileStem(path)]);
      } else if (section === 'sub_resource') {
        // In a list of effects, the script is all that tells damage from healing.
        const script = asText(properties.get('script'));
        resources.set(`SubResource ${id}`, {
          ...(script && { script: fileStem(script) }),
          ...fieldsOf(properties, links)
        });
      }
    }
    if (!main) return values.refuse('the [resource] section is missing');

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
