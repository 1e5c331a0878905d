import type { Draft } from '$lib/model/editing/draft';
import { packOf } from '$lib/model/data/ids';
import { Cursor } from '$lib/model/editing/cursor';
import { setValue } from '$lib/model/editing/values';
import type { Entity } from '$lib/model/resolve/entity';
import type { World } from '$lib/model/resolve/world';
import { isSetByDesigner } from './sources';

/** The designer's stats that could be a cost once they were resources. */
export const plainStats = (world: World): Entity<'core:Stat'>[] =>
  world.instancesOf('core:Stat').filter((stat) => !stat.flag('pool') && packOf(stat.id) !== 'core');

/** A stat that nobody has any of starts at 100, or else nothing could ever be paid from it. */
export function makeResource(draft: Draft, id: string): void {
  const slot = (field: string) => Cursor.at(draft.current, { section: 'instances', id })?.slot(field);
  const hasOwn = (unit: Entity) => unit.map('stats').has(id) || unit.map('growth').has(id);
  const pool = slot('pool');
  if (pool) setValue(draft, pool, true);
  const base = slot('base');
  if (base && !isSetByDesigner(base) && !draft.current.instancesOf('core:Unit').some(hasOwn))
    setValue(draft, base, 100);
}
