import { asText, type Json } from '../../../model/data/json';
import { checkCount } from '../../files/file-error';
import { GodotValues } from './godot-values';

export type Properties = Map<string, Json>;

export interface GodotResource {
  header: Properties;
  /** An external resource, such as the script, is its path. */
  main: Properties;
  externalPaths: string[];
}

/** Reads the sections of a .tres file. `part` says what stands for a sub-resource. */
export function readResource(text: string, part: (properties: Properties) => Json): GodotResource {
  const resources = new Map<string, Json>();
  const externalPaths: string[] = [];
  const values = new GodotValues(text, (type, id) => resources.get(`${type} ${id}`));
  let [header, main, count] = [new Map<string, Json>(), undefined as Properties | undefined, 0];
  const readPairs = (ends: () => boolean) => {
    const pairs: Properties = new Map();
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
      externalPaths.push(path);
    } else if (section === 'sub_resource') resources.set(`SubResource ${id}`, part(properties));
  }
  return main ? { header, main, externalPaths } : values.refuse('the [resource] section is missing');
}
