import { compileFight } from '$lib/engine/compile-fight';
import { Fight } from '$lib/engine/state/fight';
import { Stop } from '$lib/engine/state/limits';
import { setupOf } from '$lib/engine/state/setup';
import { FormulaError } from '$lib/formula/syntax';
import { projectOf } from '$lib/model/change/project';
import type { CoreClass } from '$lib/model/core/types';
import { bareId, compareIds, localId, packOf, qualify, recordsNamedIn } from '$lib/model/data/ids';
import { compact, type JsonObject } from '$lib/model/data/json';
import { PACK_FORMAT } from '$lib/model/data/pack';
import type { Entity } from '$lib/model/resolve/entity';
import { World } from '$lib/model/resolve/world';
import type { Field } from '$lib/model/schema/field';
import { Setting } from '$lib/model/scope/setting';
import { fieldVocabulary, type Vocabulary } from '$lib/model/scope/vocabulary';
import { formatNumber, joinWords } from '$lib/model/wording/words';
import type { Names } from './formula-topics';

const BLANKS: CoreClass[] = ['core:Spell', 'core:Item', 'core:Tag'];

/** A plain record that takes the place of one of the project's. Only a curve keeps its numbers. */
function standIn(entity: Entity): JsonObject | undefined {
  const { cls } = entity;
  if (cls.is('core:Stat')) return { $class: 'core:Stat', pool: entity.flag('pool'), base: 4 };
  if (cls.is('core:Status')) return { $class: 'core:Status', maxStacks: 5, duration: 3 };
  if (cls.is('core:Curve')) {
    const points = entity.children('points').map((point) => compact({ x: point.number('x'), y: point.number('y') }));
    return compact({ $class: 'core:Curve', points, between: entity.text('between') });
  }
  const $class = BLANKS.find((each) => cls.is(each));
  return $class && { $class };
}

export interface Tried {
  /** Its value, or why it has none. */
  text: string;
  failed?: boolean;
  rolled?: boolean;
}

/**
 * The fight in which Help's formulas are worked out. It has the open project's names, so that an example can be copied
 * into a spell, and numbers of its own, so that the results are easy to follow.
 */
export class SampleFight {
  readonly names: Names;
  readonly vocabulary: Vocabulary;
  private readonly home: string;

  constructor(private readonly world: World) {
    this.home = world.project.settings.home;
    const first = (classId: CoreClass) => {
      const id = this.usable(classId).at(0);
      return id && localId(id, this.home);
    };
    const stats = this.usable('core:Stat').filter((id) => !world.instance(id)?.flag('pool'));
    const stat = stats.find((id) => /^(power|strength|attack|level)/.test(bareId(id))) ?? stats.at(0);
    this.names = {
      stat: stat ? bareId(stat) : 'health',
      status: first('core:Status'),
      spell: first('core:Spell'),
      item: first('core:Item'),
      curve: first('core:Curve')
    };
    // Completion offers the project's records, and each gets its stand-in once a formula names it.
    const check = (formula: string) => this.vocabularyFor(formula).check(formula);
    this.vocabulary = { ...this.vocabularyFor('0'), world, check };
  }

  /** Who is in it, for the reader. */
  get words(): string {
    const { status, spell, item } = this.names;
    const name = (id: string) => this.world.nameOf(qualify(id, this.home));
    const caster = [
      '30 of 50 health',
      'a shield of 8',
      `two stacks of ${item ? name(item) : 'an item'} (12 and 3)`,
      ...(spell ? [`a deck of 4 ${name(spell)}`] : [])
    ];
    return [
      `The caster has ${joinWords(caster)}.`,
      `The target is 6 m away, with 40 of 100 health${status ? ` and 2 stacks of ${name(status)} for 3 s` : ''}.`,
      ...(this.usable('core:Stat').length ? ['Each of your own stats is 4.'] : [])
    ].join(' ');
  }

  /** Works a formula out in the real engine. Each `roll` has other luck. */
  try(formula: string, roll: number): Tried {
    const checked = this.vocabulary.check(formula);
    if (checked instanceof FormulaError) return { text: checked.message, failed: true };
    const [world, scenario] = this.sampleWith(formula);
    const fight = new Fight(compileFight(world, setupOf(world, scenario)));
    fight.run(1, roll);
    try {
      const value = fight.program.expectations[0].value(fight.anyFrame());
      const text = checked.type.kind === 'boolean' ? (value ? 'Yes' : 'No') : formatNumber(value);
      return { text, rolled: fight.rolled };
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      return { text: (error.cause as FormulaError).message, failed: true };
    }
  }

  /** The designer's records of a class that a formula in the home pack can name. */
  private usable(classId: CoreClass): string[] {
    const { world, home } = this;
    return world
      .idsOf(classId)
      .filter((id) => packOf(id) !== 'core' && world.reaches(home, id))
      .sort(compareIds);
  }

  private vocabularyFor(formula: string): Vocabulary {
    const [world, scenario] = this.sampleWith(formula);
    const setting = Setting.at(scenario, ['expect', 0]);
    return fieldVocabulary(world, setting, setting.holder.cls.fields.get('value') as Field, this.home);
  }

  /** The formula is the fight's one expectation, and the combatants' ids are the names that a spell would use. */
  private sampleWith(formula: string): [World, Entity] {
    const { home } = this;
    const { status, spell, item = '__item', curve } = this.names;
    const own = {
      __item: { $class: 'core:Item' },
      __shield: { $class: 'core:Status', absorbs: 8 },
      __caster: compact({
        $class: 'core:Unit',
        stats: { 'core:health': 50 },
        statuses: ['__shield'],
        deck: spell && { cards: { [spell]: 4 } },
        inventory: [12, 3].map((count) => ({ item, count }))
      }),
      __target: { $class: 'core:Unit', statuses: status ? [status, status] : [] },
      __fight: {
        $class: 'core:Scenario',
        duration: 0,
        actors: [
          { $id: 'caster', unit: '__caster', x: 0, start: { 'core:health': 30 } },
          { $id: 'target', unit: '__target', x: 6, start: { 'core:health': 40 } }
        ],
        expect: [{ value: formula }]
      }
    };
    const packs = new Map<string, JsonObject>([[home, own]]);
    const named = recordsNamedIn(formula);
    for (const written of [...this.usable('core:Stat'), status, spell, item, curve, ...named]) {
      const entity = this.world.instance(written && qualify(written, home));
      const record = entity && packOf(entity.id) !== 'core' && this.world.reaches(home, entity.id) && standIn(entity);
      if (record) packs.set(packOf(entity.id), { ...packs.get(packOf(entity.id)), [bareId(entity.id)]: record });
    }
    const requires = Object.fromEntries([...packs.keys()].slice(1).map((id) => [id, '^1.0.0']));
    const documents = [...packs].map(([id, instances]) => ({
      format: PACK_FORMAT,
      id,
      version: '1.0.0',
      requires: id === home ? requires : {},
      instances
    }));
    const world = new World(projectOf('', documents));
    return [world, world.instance(`${home}:__fight`) as Entity];
  }
}
