import { compileFight } from '../../engine/compile-fight';
import type { Program } from '../../engine/state/program';
import { setupOf } from '../../engine/state/setup';
import { projectOf } from '../../model/change/project';
import { bareId, compareIds, hashText, packOf, qualify } from '../../model/data/ids';
import { withKey, type JsonObject } from '../../model/data/json';
import type { PackDocument } from '../../model/data/pack';
import type { Table } from '../../model/data/table';
import type { Entity } from '../../model/resolve/entity';
import { World } from '../../model/resolve/world';
import type { ClassInfo } from '../../model/schema/schema';
import { closureOf } from '../../model/scope/closure';
import { gameRecords } from '../../model/scope/game';
import { walk } from '../../model/scope/setting';
import type { Validator } from '../../validation/validator';
import { blockers, type Played } from './blockers';
import { comboSpells } from './combo-spells';
import { setupOfCast, type Participants } from './single-cast';
import { recordsIn, withAllVariations, type Variation } from './variation';

/** Just the part of a project that some fights reach: all that the lab's workers are sent. */
export interface Content {
  /** A JSON list of pack documents. */
  packs: string;
  /** Changes whenever anything that the fights reach does. Expectations and target bands do not count. */
  hash: string;
}

interface Compiled {
  program: Program;
  /** The ids of the records that compiling read. */
  reads: Set<string>;
}

/** The classes and enums that these records are made from. */
function definitionsOf(entities: Entity[]): Set<string> {
  const classes = new Set<ClassInfo>();
  for (const root of entities) walk(root, ({ cls }) => cls.lineage.forEach((each) => classes.add(each)));
  const fields = [...classes].flatMap(({ ownFields }) => ownFields);
  return new Set([
    ...[...classes].map(({ id }) => id),
    ...fields.flatMap(({ of, keys }) => [of ?? '', keys?.id ?? ''])
  ]);
}

const sorted = (records: Iterable<[string, JsonObject]>) => [...records].sort(([a], [b]) => compareIds(a, b));

export function contentOf(world: World, seeds: Iterable<string>): Content {
  const entities = closureOf(world, seeds);
  const ids = entities.map(({ id }) => id);
  const definitions = definitionsOf(entities);
  const hashed: [string, JsonObject][] = [];
  const documents = world.packs.slice(1).map((pack): PackDocument => {
    const { format, id, version, requires = {} } = pack.header;
    // Every definition is sent, since a formula may name a field of a subclass that nothing here is of.
    const [enums, classes] = [sorted(pack.enums), sorted(pack.classes)];
    const instances = ids.filter((each) => packOf(each) === id).map(bareId);
    const patches = ids.filter((each) => pack.patches.has(each));
    const pick = (records: Table, keys: string[]) =>
      keys.map((key): [string, JsonObject] => [key, records.get(key) ?? {}]);
    const records = [pick(pack.instances, instances), pick(pack.patches, patches)];
    for (const [key, raw] of [...enums, ...classes]) {
      if (definitions.has(qualify(key, id))) hashed.push([`${id} defines ${key}`, raw]);
    }
    for (const [key, raw] of records.flat()) {
      const scenario = world.instanceOf('core:Scenario', qualify(key, id));
      const measured = scenario?.builtIn.child('band') ? withKey(raw, 'band', undefined) : raw;
      const rest = scenario ? withKey(measured, 'expect', undefined) : raw;
      if (Object.keys(rest).length) hashed.push([`${id} sets ${key}`, rest]);
    }
    return {
      format,
      id,
      version,
      requires,
      enums: Object.fromEntries(enums),
      classes: Object.fromEntries(classes),
      instances: Object.fromEntries(records[0]),
      patches: Object.fromEntries(records[1])
    };
  });
  const text = JSON.stringify(hashed);
  const hash = [text, `${text.length}${text}`]
    .map((each) => hashText(each).toString(16).padStart(8, '0'))
    .join('')
    .slice(0, 12);
  return { packs: JSON.stringify(documents), hash };
}

/** Compiles a scenario, and the spells and cards of one actor's unit if one is named. With `variations`, the program is only for telling what they all reach. */
export function compileScenario(world: World, scenario: Entity, actor?: string, variations: Variation[] = []) {
  const setup = withAllVariations(world, setupOf(world, scenario), variations);
  const spells = comboSpells(world, setup.actors.find(({ id }) => id === actor)?.unit);
  const reads = new Set([scenario.id, ...variations.flatMap(recordsIn)]);
  const program = world.watching(reads, () => compileFight(world, setup, { spells }));
  // The compiler looks at every reaction, to find those that can fire.
  for (const id of world.idsOf('core:Reaction')) if (!program.reached.has(id)) reads.delete(id);
  return { program, spells, reads };
}

/** Compiles these spells, for casting one at a time. */
export function compileSpells(world: World, participants: Participants, spells: string[]): Compiled {
  // Setting up looks at every scenario, to tell whether the game is in turns. Few of them need to be sent.
  const { setup } = setupOfCast(world, { ...participants, assume: {} });
  const reads = new Set([...spells, ...gameRecords(world), ...(participants.against ? [participants.against] : [])]);
  const program = world.watching(reads, () => compileFight(world, setup, { spells }));
  return { program, reads };
}

function contentUnlessBlocked(validator: Validator, { program, reads }: Compiled): Played<Content> {
  const errors = blockers(validator, program);
  return errors.length ? { errors } : { errors, result: contentOf(validator.world, reads) };
}

export function scenarioContent(
  validator: Validator,
  id: string,
  actor?: string,
  variations?: Variation[]
): Played<Content> {
  const scenario = validator.world.instanceOf('core:Scenario', id);
  return scenario
    ? contentUnlessBlocked(validator, compileScenario(validator.world, scenario, actor, variations))
    : { errors: [] };
}

export const pairContent = (validator: Validator, participants: Participants, spells: string[]): Played<Content> =>
  contentUnlessBlocked(validator, compileSpells(validator.world, participants, spells));

/** The world that some content's `packs` make. */
export const worldFrom = (packs: string): World => new World(projectOf('', JSON.parse(packs) as PackDocument[]));
