import { groupBy } from '../../model/change/change';
import { Draft } from '../../model/editing/draft';
import type { World } from '../../model/resolve/world';
import type { Validator } from '../../validation/validator';
import { blockers, type Played } from '../content/blockers';
import { compileScenario, contentOf, type Content } from '../content/content';
import { setParameter } from '../scenario/parameters';
import type { ScenarioInput } from '../scenario/scenario-task';
import type { Goal } from './goals';

/** All that some goals' fights reach. `reached` lists the records that they are made from. */
export function goalContent(validator: Validator, goals: Goal[]): Played<Content & { reached: string[] }> {
  const { world } = validator;
  const fights = [...groupBy(goals, ({ scenario }) => scenario)].flatMap(([id, own]) => {
    const scenario = world.instanceOf('core:Scenario', id);
    const variations = own.flatMap(({ variation, less }) => [variation, less].filter((each) => each !== undefined));
    return scenario ? compileScenario(world, scenario, undefined, variations) : [];
  });
  const errors = fights.flatMap(({ program }) => blockers(validator, program));
  if (errors.length) return { errors };
  const reached = [...new Set(fights.flatMap(({ program }) => [...program.reached]))];
  const reads = fights.flatMap(({ reads }) => [...reads]);
  return { errors, result: { ...contentOf(world, reads), reached } };
}

/** A goal's fight with some numbers changed, as packs for the Arena to play. */
export function tunedPacks(world: World, goal: Goal, overrides: ScenarioInput['overrides'] = []): string | undefined {
  const draft = new Draft(world);
  for (const { parameter, value } of overrides) setParameter(draft, parameter, value);
  const scenario = draft.current.instanceOf('core:Scenario', goal.scenario);
  if (!scenario) return undefined;
  return contentOf(draft.current, compileScenario(draft.current, scenario, undefined, [goal.variation ?? []]).reads)
    .packs;
}
