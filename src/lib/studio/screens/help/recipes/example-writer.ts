import { tidy } from '$lib/formula/rounding';
import { dependsOn } from '$lib/model/change/project';
import type { CoreClass } from '$lib/model/core/types';
import { bareId, idFromName, packOf } from '$lib/model/data/ids';
import { compact, sameJson, type JsonObject } from '$lib/model/data/json';
import type { Draft } from '$lib/model/editing/draft';
import { Writer } from '$lib/model/editing/writer';
import type { Entity } from '$lib/model/resolve/entity';
import { gameRounds } from '$lib/model/scope/game';

const REAL_TIME_STEP = 2;
const STEPS_IN_A_FIGHT = 4;

/** A scripted cast: its step from 0, who casts, the spell, and on whom if not the usual target. */
type Cast = [step: number, actor: string, spell: string, target?: string];

/** Writes an example's records into the home pack, beside whatever is there. Ids come back as that pack writes them. */
export class ExampleWriter {
  /** The names of the records that were not there before. */
  readonly added: string[] = [];
  readonly rounds?: Entity;
  /** The seconds from one cast of the example's fight to the next: a round, if the game has them. */
  readonly step: number;
  private readonly writer: Writer;

  constructor(private readonly draft: Draft) {
    this.writer = new Writer(draft, draft.settings.home);
    this.rounds = gameRounds(draft.world);
    this.step = this.rounds ? (this.rounds.number('length') ?? 1) : REAL_TIME_STEP;
  }

  /** So many steps, in seconds. */
  steps(count: number): number {
    return tidy(count * this.step);
  }

  /** Adds a record, unless an example has added the very same. If its name is in use, it becomes "Name (example)". */
  add($class: CoreClass, usualName: string, fields: JsonObject): string {
    const { draft, writer } = this;
    for (let tries = 0; ; tries++) {
      const name = tries ? `${usualName} (example${tries > 1 ? ` ${tries}` : ''})` : usualName;
      const [key, record] = [idFromName(name, () => false), { $class, name, ...fields }];
      const there = draft.read(writer.pack, 'instances', key);
      if (sameJson(there, record)) return key;
      if (there || this.isInUse($class, name, key)) continue;
      draft.write(writer.pack, 'instances', key, record);
      this.added.push(name);
      return key;
    }
  }

  /** The project's stat of this name, if it behaves as these fields do and can hold the value. Otherwise, a new one. */
  stat(name: string, spellings: RegExp, value: number, fields: JsonObject): { id: string; word: string } {
    const { world } = this.draft;
    const stats = world.instancesOf('core:Stat');
    const canName = ({ id }: Entity) =>
      packOf(id) === this.writer.pack ||
      (stats.every((other) => other.id === id || bareId(other.id) !== bareId(id)) &&
        !dependsOn(world.project, packOf(id), this.writer.pack));
    const behaves = (stat: Entity<'core:Stat'>) =>
      stat.flag('pool') === !!fields.pool &&
      !stat.flag('vital') &&
      !stat.get('regen') &&
      !stat.builtIn.get('resets') &&
      (stat.number('min') ?? 0) <= 0 &&
      (stat.number('max') ?? value) >= value;
    const found = stats.find((stat) => spellings.test(stat.name) && behaves(stat) && canName(stat));
    const id = found ? this.writer.id(found.id) : this.add('core:Stat', name, fields);
    return { id, word: bareId(id) };
  }

  /** A unit with 100 health, whatever the project's usual amount. */
  unit(name: string, icon: string, spells: string[] = [], stats: JsonObject = {}): string {
    const fields = { icon, stats: { 'core:health': 100, ...stats }, spells: spells.length ? spells : undefined };
    return this.add('core:Unit', name, compact(fields));
  }

  /** A short fight that is played as the game is. Its casts are scripted, so that it goes the same way in any game. */
  fight(name: string, description: string, actors: JsonObject[], casts: Cast[]): string {
    return this.add(
      'core:Scenario',
      name,
      compact({
        description,
        duration: this.steps(STEPS_IN_A_FIGHT),
        rounds: this.rounds && this.writer.detached(this.rounds),
        actors,
        casts: casts.map(([step, actor, spell, target]) => compact({ at: this.steps(step), actor, spell, target }))
      })
    );
  }

  /** A new stat must not take over what `caster.x` already reads: another pack's stat, or a field of units. */
  private isInUse(classId: CoreClass, name: string, key: string): boolean {
    const { world } = this.draft;
    if (world.idsOf(classId).some((id) => bareId(id) === key || world.nameOfMember(id) === name)) return true;
    return classId === 'core:Stat' && world.schema.fitting('core:Unit').some(({ fields }) => fields.has(key));
  }
}
