import type { JsonObject } from '../../../model/data/json';
import { finishedJson } from '../../../model/description/finished';
import type { Entity } from '../../../model/resolve/entity';
import type { World } from '../../../model/resolve/world';
import { instanceIds } from '../../../model/scope/plain';
import { textFile } from '../../files/source-file';
import type { Writer } from '../writer';

/** The text of the resolved JSON an instance at a time, since inheritance can make it far larger than its packs. */
export function* resolvedPieces(world: World, toJson: (entity: Entity) => JsonObject): Generator<string> {
  yield '{\n  "instances": {';
  for (const [index, id] of instanceIds(world).entries()) {
    const text = JSON.stringify(toJson(world.instance(id) as Entity), null, 2);
    yield `${index ? ',' : ''}\n    ${JSON.stringify(id)}: ${text.replaceAll('\n', '\n    ')}`;
  }
  yield '\n  }\n}\n';
}

/** Every instance as a game reads it. The schema and the types describe this text. `forEngine` adds generated descriptions. */
export const resolvedJson = (world: World, forEngine = false): string =>
  [...resolvedPieces(world, (entity) => finishedJson(world, entity, forEngine))].join('');

export const write: Writer = ({ world, id }) => [textFile(`${id}.resolved.json`, resolvedJson(world))];
