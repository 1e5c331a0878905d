import { compileFight, setupOf, type Program } from '../lib/engine';
import { runtimeData } from '../lib/formats/runtime/runtime-data';
import { nearest } from '../lib/formula/suggest';
import { chancesOf } from '../lib/generator/chances';
import { generate, generatorErrors } from '../lib/generator/generate';
import { BadInput, Impossible, Roller } from '../lib/generator/roller';
import { blockers } from '../lib/lab/content/blockers';
import { simulate } from '../lib/lab/simulate/simulate';
import { projectOf } from '../lib/model/change/project';
import { givesWay } from '../lib/model/core/first-names';
import { bareId, compareIds } from '../lib/model/data/ids';
import type { PackDocument } from '../lib/model/data/pack';
import type { Entity } from '../lib/model/resolve/entity';
import { World } from '../lib/model/resolve/world';
import { ROOT_CLASS } from '../lib/model/schema/schema';
import { resolvedJson } from '../lib/model/scope/plain';
import { joinWords, plural } from '../lib/model/wording/words';
import { Validator } from '../lib/validation/validator';
import { SpellwrightError } from './error';
import { fightResult } from './fight-result';
import { LoadedRuntime } from './runtime/runtime';
import type { Chances, Content, FightResult, Problem, Roll, Runtime, Simulation } from './types';

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

function checkWhole(name: string, value: number, least: number): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new SpellwrightError(`"${name}" must be a whole number, ${least} or more, not ${value}.`);
}

const publicProblem = ({ severity, code, record, path, message }: Problem): Problem => ({
  severity,
  code,
  record,
  path,
  message
});

function refuseErrors(id: string, problems: Problem[]): void {
  if (!problems.length) return;
  const errors = problems.map(publicProblem);
  const lines = errors.map(({ record, path, message }) => `${record}${path}: ${message}`);
  throw new SpellwrightError([`${id} reaches ${plural(errors.length, 'error')}:`, ...lines].join('\n'), errors);
}

export class LoadedContent<T> implements Content<T> {
  private readonly world: World;
  private readonly instances = new Map<string, T>();
  private readonly programs = new Map<string, Program>();
  /** The generators that were found to reach no error. */
  private readonly sound = new Set<string>();
  private checked?: Validator;

  constructor(documents: PackDocument[]) {
    this.world = new World(projectOf('', documents));
  }

  get(id: string): T | undefined {
    const found = this.find(id, (each) => !!this.world.instance(each));
    return found === undefined ? undefined : this.instance(found);
  }

  ofClass<Kind extends T = T>(classId: string): Map<string, Kind> {
    const id = this.need('class', classId, [...this.world.schema.classes.keys()]);
    return this.byId(this.world.idsOf(id)) as Map<string, Kind>;
  }

  withTag(tagId: string): Map<string, T> {
    const { world } = this;
    const tag = this.need('tag', tagId, world.idsOf('core:Tag'));
    const tagged = world.instancesOf(ROOT_CLASS).filter((entity) => world.tagsOf(entity).has(tag));
    return this.byId(tagged.map(({ id }) => id));
  }

  problems(): Problem[] {
    return this.validator.problems().map(publicProblem);
  }

  fight(scenarioId: string, { seed = 1, run = 0 } = {}): FightResult {
    checkWhole('seed', seed, 0);
    checkWhole('run', run, 0);
    return fightResult(this.program(scenarioId, true), seed, run);
  }

  simulate(scenarioId: string, { runs = 1000, seed = 1 } = {}): Simulation {
    checkWhole('runs', runs, 1);
    checkWhole('seed', seed, 0);
    return simulate(this.program(scenarioId, false), runs, seed);
  }

  generate(generatorId: string, { seed = 1, count = 1, inputs = {} } = {}): Roll<T>[] {
    checkWhole('seed', seed, 0);
    checkWhole('count', count, 1);
    return this.rolling(generatorId, inputs, (roller) => generate(roller, seed, count) as Roll<T>[]);
  }

  chances(generatorId: string, { inputs = {} } = {}): Chances {
    return this.rolling(generatorId, inputs, chancesOf);
  }

  runtime(): Runtime {
    return new LoadedRuntime(runtimeData(this.world));
  }

  private rolling<R>(generatorId: string, inputs: Record<string, number>, work: (roller: Roller) => R): R {
    const { world, sound } = this;
    const id = this.need('generator', generatorId, world.idsOf('core:Generator'));
    if (!sound.has(id)) refuseErrors(id, generatorErrors(this.validator, id));
    sound.add(id);
    try {
      return work(new Roller(world, world.instance(id) as Entity, inputs));
    } catch (error) {
      throw error instanceof BadInput || error instanceof Impossible ? new SpellwrightError(error.message) : error;
    }
  }

  /** Made on first use, so that a game which only looks things up never checks them. */
  private get validator(): Validator {
    return (this.checked ??= new Validator(this.world));
  }

  private instance(id: string): T {
    const { world, instances } = this;
    const instance = instances.get(id) ?? frozen(resolvedJson(world, world.instance(id) as Entity) as T);
    instances.set(id, instance);
    return instance;
  }

  private byId(ids: string[]): Map<string, T> {
    return new Map(ids.sort(compareIds).map((id) => [id, this.instance(id)]));
  }

  private find(id: string, exists: (qualified: string) => boolean): string | undefined {
    const candidates = id.includes(':') ? [id] : this.world.packs.map(({ header }) => `${header.id}:${id}`);
    const all = candidates.filter(exists);
    const found = all.length > 1 ? all.filter((each) => !givesWay(each)) : all;
    if (found.length > 1) throw new SpellwrightError(`"${id}" could be ${joinWords(found, 'or')}. Say which.`);
    return found.at(0);
  }

  private need(kind: string, id: string, known: string[]): string {
    const found = this.find(id, (each) => known.includes(each));
    if (found !== undefined) return found;
    const near = nearest(id, id.includes(':') ? known : known.map(bareId));
    throw new SpellwrightError(`There is no ${kind} "${id}".${near ? ` Did you mean "${near}"?` : ''}`);
  }

  /** Refuses, as the command line does, only for errors in what the scenario reaches. */
  private program(scenarioId: string, traced: boolean): Program {
    const { world } = this;
    const id = this.need('scenario', scenarioId, world.idsOf('core:Scenario'));
    const key = `${traced} ${id}`;
    const known = this.programs.get(key);
    if (known) return known;
    const program = compileFight(world, setupOf(world, world.instance(id) as Entity), { traced });
    refuseErrors(id, blockers(this.validator, program));
    this.programs.set(key, program);
    return program;
  }
}
