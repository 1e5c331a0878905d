import { bareId } from '../../../../model/data/ids';
import { compact, isObject, mapValues, type Json, type JsonObject } from '../../../../model/data/json';
import type { Draft } from '../../../../model/editing/draft';
import { createLevelStat, levelStatOf } from '../../../../model/editing/growth';
import { addRecord } from '../../../../model/editing/records';
import { toJson } from '../../../../model/scope/plain';
import type { ImportNote } from '../../../files/imported';
import type { SheetMerge } from '../../memory/merge';
import { byName } from '../elements';
import { LEVEL, RANK } from './figures';
import { poolCalled } from './guess';

const USUAL_POOL = 100;
const USUAL_ENERGY = 3;
const MOST_STACKS = 99;

/** Finds or makes the statuses, pools and stats that a sheet's spells need. A word keeps its record through a rename. */
export class SpellNeeds {
  private readonly statuses: Map<string, string>;
  private readonly stats = new Map<string, string>();
  /** The statuses that the studio has deleted, by the ids that they had. */
  private readonly deleted = new Map<string, () => string>();
  private blockId?: string;

  constructor(
    private readonly draft: Draft,
    private readonly pack: string,
    private readonly merge: SheetMerge,
    private readonly notes: ImportNote[],
    private readonly sheet: { isCards: boolean; hasStacks: boolean }
  ) {
    this.statuses = byName(draft, pack, 'core:Status');
  }

  status(name: string): string {
    const key = name.toLowerCase();
    const word = `status/${key}`;
    const create = () => {
      const id = this.add(
        name,
        compact({ $class: 'core:Status', maxStacks: this.sheet.hasStacks ? MOST_STACKS : undefined })
      );
      this.notes.push({ heading: 'New statuses, which do nothing yet', message: name });
      this.merge.words.set(word, id);
      return id;
    };
    const id = this.remembered(word) ?? this.statuses.get(key) ?? this.merge.words.get(word) ?? create();
    if (!this.draft.get('instances', id)) this.deleted.set(id, create);
    this.merge.words.set(word, id);
    return id;
  }

  /** The status itself, or a new one in its place if the studio has deleted it. */
  restored(id: string): string {
    const made = this.deleted.get(id)?.() ?? id;
    if (this.deleted.has(id)) this.deleted.set(id, () => made);
    return made;
  }

  /** An amount that grows by `gain` with each level after the first. */
  grown(first: Json | undefined, gain: Json): Json {
    const growth = `${typeof gain === 'number' ? gain : `(${gain})`} * (${this.withStats(LEVEL)} - 1)`;
    return first ? `${first} + ${growth}` : growth;
  }

  /** A status whose shield is as large as each spell says. */
  block(): string {
    if (this.blockId) return this.blockId;
    const { current } = this.draft;
    const fits = (id: string) => {
      const absorbs = current.instance(id)?.get('absorbs');
      return /block/i.test(current.nameOf(id)) && absorbs !== undefined && toJson(absorbs, () => null) === 'magnitude';
    };
    this.blockId = this.remembered('block/') ?? [...this.statuses.values()].find(fits);
    if (!this.blockId) {
      this.blockId = this.add('Block', {
        $class: 'core:Status',
        absorbs: 'magnitude',
        absorbMode: 'add',
        turns: 1,
        endsAt: 'start'
      });
      const message = 'Block is created. It takes damage until it is used up, or its bearer’s next turn starts.';
      this.notes.push({ heading: 'New status', message });
    }
    this.merge.words.set('block/', this.blockId);
    return this.blockId;
  }

  /** `costs` are all that the sheet pays from it. */
  pool(word: string, costs: Json[], isChosen: boolean): string {
    const { draft, notes } = this;
    const name = isChosen ? word : poolCalled(draft.current, word);
    const key = `pool/${word.toLowerCase()}`;
    const figures = costs.flatMap((cost) =>
      /^([\d.]+|nth\([^()]*\))$/.test(String(cost)) ? (String(cost).match(/\d[\d.]*/g) ?? []) : []
    );
    const dearest = figures.reduce((most, figure) => Math.max(most, Number(figure)), 0);
    const named = byName(draft, this.pack, 'core:Stat').get(name.toLowerCase());
    let id =
      (isChosen ? undefined : this.remembered(key)) ??
      (draft.current.instance(named)?.flag('pool') ? named : undefined);
    if (id) {
      const usual = draft.current.instance(id)?.number('base') ?? dearest;
      const message = `A unit has ${usual} ${name} unless it is given more, and the dearest spell costs ${dearest}.`;
      if (usual < dearest) notes.push({ heading: 'Costs', message });
    } else {
      const { isCards } = this.sheet;
      const base = Math.max(isCards ? USUAL_ENERGY : USUAL_POOL, dearest);
      id = this.add(name, compact({ $class: 'core:Stat', pool: true, base, resets: isCards ? 'full' : undefined }));
      notes.push({
        heading: 'New resource',
        message: `${name} is created, and every unit has ${base} of it${isCards ? ' in each turn' : ''}.`
      });
    }
    if (!isChosen) this.merge.words.set(key, id);
    return id;
  }

  /** A value with the project's own stats in place of the rank and the level. */
  withStats(json: Json): Json {
    if (isObject(json)) return mapValues(json, (each) => this.withStats(each));
    if (typeof json !== 'string') return json;
    return json.replace(/caster\.\w+/g, (name) =>
      name === RANK || name === LEVEL ? `caster.${bareId(this.stat(name))}` : name
    );
  }

  private stat(name: string): string {
    const { draft, pack } = this;
    const word = `stat/${name}`;
    let id = this.stats.get(name) ?? this.remembered(word);
    id ??= name === LEVEL ? levelStatOf(draft.current, pack) : byName(draft, pack, 'core:Stat').get('spell rank');
    if (!id) {
      id = name === LEVEL ? createLevelStat(draft, pack) : this.add('Spell rank', { $class: 'core:Stat', base: 1 });
      const use =
        name === LEVEL ? 'Amounts grow with each level after the first.' : 'At 2, a unit casts 10/20/30 as 20.';
      this.notes.push({
        heading: 'New stat',
        message: `${draft.current.nameOf(id)} is created, and is 1 for every unit. ${use}`
      });
    }
    if (!this.stats.has(name)) draft.mention(id, pack);
    this.stats.set(name, id);
    this.merge.words.set(word, id);
    return id;
  }

  private remembered(word: string): string | undefined {
    const id = this.merge.words.get(word);
    return id && this.draft.get('instances', id) ? id : undefined;
  }

  private add(name: string, record: JsonObject): string {
    return addRecord(this.draft, 'instances', name, () => record, this.pack);
  }
}
