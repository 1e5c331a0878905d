import { attempt, FormulaError } from '../formula/syntax';
import { play, wind } from '../formula/tape';
import type { Run, Term } from '../formula/term';
import { fieldValue } from '../model/computed';
import { Formula, valueAt, type Entity } from '../model/entity';
import { compileField } from '../model/fight-scope';
import { Setting } from '../model/setting';
import { toMilliseconds } from './clock';
import type { Compiler } from './compiler';
import { compileEffect } from './effects';
import type { Frame } from './frame';
import { Stop } from './limits';
import type { Action, Amount, Named, Span, Test } from './program';
import { fightReader } from './reader';
import type { ElementSpec } from './specs';
import type { Unit } from './unit';

/** What an object takes from those around it. */
interface Surroundings {
  /** The record that it is part of. */
  record: Named;
  /** Names its random streams: the nearest `$id`, and the path from there. */
  key: string;
  element?: ElementSpec;
  toCaster: boolean;
  depth: number;
}

function sequence(actions: Action[]): Action | undefined {
  if (actions.length < 2) return actions[0];
  const [first, second] = actions;
  if (actions.length === 2) {
    return (frame) => {
      first(frame);
      second(frame);
    };
  }
  return (frame) => {
    for (let index = 0; index < actions.length; index++) actions[index](frame);
  };
}

/** One object being compiled, with the means to compile its fields. */
export class Block {
  readonly entity: Entity;

  constructor(
    readonly compiler: Compiler,
    readonly setting: Setting,
    readonly around: Surroundings
  ) {
    this.entity = setting.holder;
  }

  static root(compiler: Compiler, entity: Entity, element?: ElementSpec, key = ''): Block {
    const record = { id: entity.id, name: entity.name };
    return new Block(compiler, Setting.of(entity), { record, key, element, toCaster: false, depth: 0 });
  }

  /** Who receives this effect. */
  get receiver(): Run<Frame, Unit> {
    return this.around.toCaster ? (frame) => frame.caster : (frame) => frame.target;
  }

  /** A formula field, or one entry of a map of them. Nothing if it is unset. */
  amount(field: string, mapKey?: string): Amount | undefined {
    const term = this.term(field, mapKey);
    if (term?.type.kind !== 'boolean') return term?.run as Amount | undefined;
    const { run } = term;
    return (frame) => (run(frame) ? 1 : 0);
  }

  amountOr(field: string, fallback: number): Amount {
    return this.amount(field) ?? (() => fallback);
  }

  /** A formula field that gives seconds. Nothing if it is unset. */
  span(field: string): Span | undefined {
    const value = this.entity.get(field);
    const seconds = this.amount(field);
    return seconds && { seconds, fixed: typeof value === 'number' ? toMilliseconds(value) : -1 };
  }

  /** As `amountOr`, for the amount that a hit or a heal is explained from. */
  explained(field: string): Amount {
    const amount = this.amountOr(field, 0);
    if (!this.compiler.options.traced) return amount;
    const value = this.entity.get(field);
    const text = value instanceof Formula ? value.text : '';
    return (frame) => {
      frame.fight.trace?.beginFormula(text);
      const result = amount(frame);
      frame.fight.trace?.keepAmount(result);
      return result;
    };
  }

  test(field: string): Test | undefined {
    const term = this.term(field);
    if (term?.type.kind !== 'number') return term?.run as Test | undefined;
    const { run } = term;
    return (frame) => run(frame) !== 0;
  }

  /** Rolls against a chance from 0 to 1. Nothing if the field is unset. */
  roll(field: string): Test | undefined {
    const chance = this.amount(field);
    if (!chance) return undefined;
    const stream = this.stream(`${field}?`);
    return (frame) => frame.caster.luck.draw(stream) < chance(frame);
  }

  stream(field: string): number {
    return this.compiler.stream(`${this.around.key}.${field}`);
  }

  child(field: string): Block | undefined {
    const entity = this.entity.child(field);
    return entity && this.nested(Setting.of(entity, this.setting), field);
  }

  children(field: string): Block[] {
    return this.setting
      .inList(this.entity.list(field))
      .flatMap((setting, index) => (setting ? this.nested(setting, `${field}.${index}`) : []));
  }

  effects(field: string): Action | undefined {
    return sequence(this.children(field).flatMap((block) => compileEffect(block) ?? []));
  }

  private nested(setting: Setting, step: string): Block {
    const { holder } = setting;
    const to = holder.cls.is('core:Effect') ? holder.text('to') : undefined;
    // The blocks of a designer's effect have the same ids in each use, but must not share its luck.
    const inDefaults = holder.layer.site.section === 'classes';
    const key =
      holder.key === undefined ? `${this.around.key}/${step}` : `${inDefaults ? this.around.key : ''}#${holder.key}`;
    const toCaster = to ? to === 'caster' : this.around.toCaster;
    return new Block(this.compiler, setting, { ...this.around, key, toCaster, depth: this.around.depth + 1 });
  }

  private term(id: string, mapKey?: string): Pick<Term<Frame>, 'type' | 'run'> | undefined {
    const { compiler, entity, setting } = this;
    const field = entity.cls.fields.get(id);
    const value = field && valueAt(fieldValue(compiler.world, entity, field), mapKey === undefined ? [] : [mapKey]);
    if (typeof value === 'number') return { type: { kind: 'number' }, run: () => value };
    if (!(value instanceof Formula) || !field) return undefined;

    const reader = fightReader(compiler, () => this.stream(mapKey === undefined ? id : `${id}.${mapKey}`));
    const term = attempt(() =>
      compileField(compiler.world, setting, field, value, {
        reader,
        onUse: (use) => use.kind === 'instance' && compiler.reach(use.id)
      })
    );
    const fail = (error: unknown): never => {
      if (!(error instanceof FormulaError)) throw error;
      const { name, id: record } = this.around.record;
      const where = entity.isOwned ? `${name}, ${entity.name}` : name;
      throw new Stop(
        'formula',
        `${where}: the formula "${value.text}" for ${field.name.toLowerCase()} failed. ${error.message}`,
        record,
        error
      );
    };
    if (term instanceof FormulaError) return { type: { kind: 'number' }, run: () => fail(term) };
    if (term.constant !== undefined) return term;
    const { type, run, tape } = term;
    const reel = tape && wind(tape);
    return {
      type,
      run: (frame) => {
        try {
          return reel ? play(reel, frame) : run(frame);
        } catch (error) {
          return fail(error);
        }
      }
    };
  }
}
