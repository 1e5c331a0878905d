import type { Entity } from '../resolve/entity';
import type { World } from '../resolve/world';

/** Each place that a unit has in a scenario. */
export const actorsOf = (world: World, unit: string): { scenario: Entity; actor: Entity; index: number }[] =>
  world
    .instancesOf('core:Scenario')
    .flatMap((scenario) => scenario.children('actors').map((actor, index) => ({ scenario, actor, index })))
    .filter(({ actor }) => actor.text('unit') === unit);
