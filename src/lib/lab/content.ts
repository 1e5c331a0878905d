import { compileFight } from '../engine/compile';
import { setupOf } from '../engine/setup';
import { isMap, leaves, type Entity } from '../model/entity';
import { bareId, compareIds, hashText, packOf } from '../model/ids';
import { withKey, type JsonObject } from '../model/json';
import type { PackDocument } from '../model/pack';
import { walk } from '../model/setting';
import type { World } from '../model/world';
import type { Validator } from '../validation/validator';
import { blockers, type Played } from './preview';

/** Just the part of a project that some fights reach: all that the lab's workers are sent. */
export interface Content {
  /** A JSON list of pack documents. */
  packs: string;
  /** Changes whenever anything that the fights reach does. Expectations do not count. */
  hash: string;
}

/** These records, and all that they refer to or inherit from. */
export function closureOf(world: World, seeds: Iterable<string>): Entity[] {
  const ids = new Set(seeds);
  const entities: Entity[] = [];
  for (const id of ids) {
    const root = /^[#*]/.test(id) ? undefined : world.instance(id);
    if (!root) continue;
    entities.push(root);
    walk(root, (entity) => {
      for (const { layer } of entity.stack()) if (layer.site.section === 'instances') ids.add(layer.site.record);
      for (const tag of entity.cls.tags) ids.add(tag);
      for (const [name, value] of entity.values) {
        const field = entity.cls.fields.get(name);
        if (field?.keys?.kind === 'class' && isMap(value)) for (const key of value.keys()) ids.add(key);
        if (field?.type === 'ref') for (const [leaf] of leaves(value)) if (typeof leaf === 'string') ids.add(leaf);
      }
    });
  }
  return entities.sort((a, b) => compareIds(a.id, b.id));
}

export function contentOf(world: World, seeds: Iterable<string>): Content {
  const ids = closureOf(world, seeds).map(({ id }) => id);
  const sorted = (records: Iterable<[string, JsonObject]>) =>
    Object.fromEntries([...records].sort(([a], [b]) => compareIds(a, b)));
  const documents = (change: (raw: JsonObject) => JsonObject): PackDocument[] =>
    world.packs
      .slice(1)
      .map(({ header: { format, id, version, requires = {} }, enums, classes, instances, patches }) => ({
        format,
        id,
        version,
        requires,
        enums: sorted(enums),
        classes: sorted(classes),
        instances: sorted(
          ids
            .filter((each) => packOf(each) === id)
            .map((each) => [bareId(each), change(instances.get(bareId(each)) ?? {})])
        ),
        patches: sorted(ids.filter((each) => patches.has(each)).map((each) => [each, patches.get(each) ?? {}]))
      }));
  const text = JSON.stringify(documents((raw) => withKey(raw, 'expect', undefined)));
  const hash = [text, `${text.length}${text}`]
    .map((each) => hashText(each).toString(16).padStart(8, '0'))
    .join('')
    .slice(0, 12);
  return { packs: JSON.stringify(documents((raw) => raw)), hash };
}

/** Compiles a scenario, and the spells of one actor's unit if one is named. */
export function compileScenario(world: World, scenario: Entity, actor?: string) {
  const setup = setupOf(world, scenario);
  const spells = [...new Set(world.instance(setup.actors.find(({ id }) => id === actor)?.unit)?.texts('spells'))];
  const reads = new Set([scenario.id]);
  const program = world.watching(reads, () => compileFight(world, setup, { spells }));
  return { program, spells, reads };
}

export function scenarioContent(validator: Validator, id: string, actor?: string): Played<Content> {
  const { world } = validator;
  const scenario = world.instanceOf('core:Scenario', id);
  if (!scenario) return { errors: [] };
  const { program, reads } = compileScenario(world, scenario, actor);
  const errors = blockers(validator, program);
  return errors.length ? { errors } : { errors, result: contentOf(world, reads) };
}
