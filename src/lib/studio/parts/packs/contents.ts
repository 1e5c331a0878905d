import type { World } from '$lib/model/resolve/world';
import { storedIn } from '$lib/model/translation/stored';

/** How many records of each kind a pack holds, the most first. */
export function contentsOf(world: World, id: string): [string, number][] {
  const pack = world.project.packs.get(id);
  const instances = [...world.schema.classes.values()]
    .map((cls): [string, number] => [cls.name, world.countExactly(cls.id, id)])
    .sort((a, b) => b[1] - a[1]);
  const definitions: [string, number][] = [
    ['Class', pack?.classes.size ?? 0],
    ['Set of choices', pack?.enums.size ?? 0],
    ['Rule', pack?.rules.size ?? 0],
    ['Patch', pack?.patches.size ?? 0],
    ['Translation', pack ? storedIn([pack]).length : 0]
  ];
  return [...instances, ...definitions].filter(([, count]) => count > 0);
}
