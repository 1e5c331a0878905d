import type { World } from '../../model/resolve/world';
import { walk } from '../../model/scope/setting';

/** The spells that these land through Cast effects, as a multiattack lands a bite. A fight does not count those as casts. */
export function landedBy(world: World, spells: string[]): Set<string> {
  const landed = new Set<string>();
  const visit = (id: string) => {
    const spell = world.instance(id);
    if (!spell) return;
    walk(spell, (part) => {
      const inner = part.cls.is('core:Cast') ? part.text('spell') : undefined;
      if (inner === undefined || landed.has(inner)) return;
      landed.add(inner);
      visit(inner);
    });
  };
  spells.forEach(visit);
  return landed;
}
