import { asObject, asText, type Json, type JsonObject } from '../../../model/data/json';
import { checkCount, OtherKindError } from '../../files/file-error';
import { fileStem } from '../../files/source-file';
import type { Reader } from '../reader';
import { GodotValues } from './godot-values';
import { recordSource } from './join';
import { plainJson } from './plain';

const GODOT_FIELDS = /^(script|resource_name|resource_local_to_scene|metadata\/_.*|__meta__)$/;

/** A resource's own properties. Its `resource_name` is its name, unless it has another. */
function fieldsOf(properties: Map<string, Json>): JsonObject {
  const name = properties.has('name') ? undefined : properties.get('resource_name');
  return { ...(name && { name }), ...Object.fromEntries([...properties].filter(([key]) => !GODOT_FIELDS.test(key))) };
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
        resources.set(`SubResource ${id}`, { ...(script && { script: fileStem(script) }), ...fieldsOf(properties) });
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
    const fields = asObject(plainJson(fieldsOf(main)));
    return recordSource(file, { values: fields, links: Object.fromEntries(links), engine: 'godot', script });
  }
};
