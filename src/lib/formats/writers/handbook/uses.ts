import { bareId, ID_PATTERN, qualify, recordsNamedIn } from '../../../model/data/ids';
import { baseOf } from '../../../model/editing/writer';
import { Formula, isMap, leaves, type Entity } from '../../../model/resolve/entity';
import type { World } from '../../../model/resolve/world';
import { walk } from '../../../model/scope/setting';

const QUOTED = /"[^"]*"|'[^']*'/g;
const MEMBER = new RegExp(`\\.(${ID_PATTERN})`, 'gu');

/** For each record, those that name it in a field or a formula, or are variants of it. What is inherited counts. */
export function usersOf(world: World, records: Entity[]): Map<string, Entity[]> {
  const stats = world.idsOf('core:Stat');
  function namedIn({ text, pack }: Formula): string[] {
    const code = text.replace(QUOTED, '');
    const members = Array.from(code.matchAll(MEMBER), ([, id]) => id);
    return [
      ...recordsNamedIn(code).map((id) => qualify(id, pack)),
      ...stats.filter((id) => members.includes(bareId(id)) && world.reaches(pack, id))
    ];
  }
  const users = new Map<string, Entity[]>(records.map(({ id }) => [id, []]));
  for (const record of records) {
    const used = [...record.cls.tags, baseOf(record)?.id ?? ''];
    walk(record, ({ cls, values }) => {
      for (const [id, value] of values) {
        const field = cls.fields.get(id);
        if (field?.keys?.kind === 'class' && isMap(value)) used.push(...value.keys());
        for (const [leaf] of leaves(value)) {
          if (leaf instanceof Formula) used.push(...namedIn(leaf));
          else if (field?.type === 'ref' && typeof leaf === 'string') used.push(leaf);
        }
      }
    });
    for (const id of new Set(used)) if (id !== record.id) users.get(id)?.push(record);
  }
  return users;
}
