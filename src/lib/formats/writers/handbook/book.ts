import { compareIds, compareNames, packOf } from '../../../model/data/ids';
import type { Path } from '../../../model/data/json';
import { describe } from '../../../model/description/describe';
import { Cursor } from '../../../model/editing/cursor';
import {
  translatedClassName,
  translatedFieldName,
  translatedName,
  finishedIn
} from '../../../model/languages/translate';
import type { Entity } from '../../../model/resolve/entity';
import type { World } from '../../../model/resolve/world';
import type { Field } from '../../../model/schema/field';
import { ROOT_CLASS, type ClassInfo } from '../../../model/schema/schema';
import { instanceIds } from '../../../model/scope/plain';
import { Validator } from '../../../validation/validator';
import { figuresOf, type Figures } from './figures';
import type { Looks } from './looks';
import { markup, type Markup } from './markup';
import { usersOf } from './uses';

/** The records of one built-in class, or of one line of the designer's own classes. */
export interface Chapter {
  cls: ClassInfo;
  title: string;
  anchor: string;
  records: Entity[];
}

/** The designer's own classes stand where Thing does, and any others come last. */
const ORDER = 'Spell Status Zone Unit Item Thing Generator Element Reaction Stat Curve Tag Scenario'.split(' ');

function chapterClass(cls: ClassInfo): ClassInfo {
  if (cls.builtIn.id !== ROOT_CLASS) return cls.builtIn;
  return cls.parent && cls.parent.id !== ROOT_CLASS ? chapterClass(cls.parent) : cls;
}

const placeOf = ({ builtIn }: ClassInfo) =>
  ORDER.findIndex((id) => `core:${id}` === builtIn.id) + 1 || ORDER.length + 1;

/** What the pages of a handbook are written from: the records, their figures, and their words in its language. */
export class Book {
  readonly records: Entity[];
  readonly chapters: Chapter[];
  readonly figures: Figures;
  readonly users: Map<string, Entity[]>;
  /** The messages of each record's errors. */
  readonly errors = new Map<string, string[]>();
  private readonly names = new Map<string, string>();

  constructor(
    readonly world: World,
    readonly looks: Looks,
    readonly language: string | undefined
  ) {
    const all = instanceIds(world).flatMap((id) => world.instance(id) ?? []);
    for (const record of all) this.names.set(record.id, translatedName(world, record, language));
    this.records = all.sort((a, b) => compareNames(this.name(a.id), this.name(b.id)) || compareIds(a.id, b.id));
    this.chapters = [...new Set(all.map(({ cls }) => chapterClass(cls)))]
      .sort((a, b) => placeOf(a) - placeOf(b) || compareNames(a.name, b.name))
      .map((cls) => ({
        cls,
        title: this.titleOf(cls),
        anchor: `all-${cls.id}`,
        records: this.records.filter((record) => chapterClass(record.cls) === cls)
      }));
    this.users = usersOf(world, this.records);
    const validator = new Validator(world);
    for (const { severity, section, record, message } of validator.problems())
      if (severity === 'error' && section === 'instances')
        this.errors.set(record, [...(this.errors.get(record) ?? []), message]);
    this.figures = figuresOf(validator);
  }

  name(id: string): string {
    return this.names.get(id) ?? id;
  }

  className(cls: ClassInfo): string {
    return translatedClassName(this.world, cls, this.language);
  }

  fieldName(field: Field): string {
    return translatedFieldName(this.world, field, this.language);
  }

  cursor(record: Entity): Cursor {
    return Cursor.outside(this.world, record);
  }

  /** A text field in the handbook's language, with its numbers filled in. */
  text(entity: Entity, field: string, entry: Path = []): string {
    return finishedIn(this.world, entity, field, this.language, entry) ?? '';
  }

  /** What the designer wrote about a record, and the sentence that the studio writes from its effects. */
  about(record: Entity): { description: string; rules: string } {
    return this.world.memo(this, record, () => {
      const [text, rules] = [this.text(record, 'description'), describe(this.cursor(record), 'player')];
      // Where nothing is written, the text is the translation of the studio's sentence.
      return record.text('description')?.trim()
        ? { description: text, rules }
        : { description: '', rules: text || rules };
    });
  }

  link(id: string): Markup {
    const record = this.world.instance(id);
    if (!record) return markup`<bdi class="missing">${id} (missing)</bdi>`;
    const { looks } = this;
    return markup`<a class="link ${looks.tintOf(record)}" href="#${id}">${looks.named(record, this.name(id))}</a>`;
  }

  /** Only the built-in English names are known well enough to be made plural. */
  private titleOf(cls: ClassInfo): string {
    const name = this.className(cls);
    if (packOf(cls.id) !== 'core' || name !== cls.name || cls.is('core:Game')) return name;
    return name.endsWith('s') ? `${name}es` : `${name}s`;
  }
}
