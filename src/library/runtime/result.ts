import type { ParsedFormula, Tree } from '../../lib/formats/runtime/data';
import { tidy } from '../../lib/formula/rounding';
import { asArray, asObject, asTexts, isObject, own, type Json, type JsonObject } from '../../lib/model/data/json';
import { ARITHMETIC } from './arithmetic';
import { Entry, type Records } from './entry';
import { Failure, unless } from './errors';
import { evaluate } from './evaluate';

export type Inputs = ReadonlyMap<string, number>;

const ROOT_CLASS = 'core:Thing';
const PLAIN = ['if', 'nth', 'not', 'and', 'or'];

const isPlain = (tree: Json): boolean =>
  !Array.isArray(tree) ||
  ((ARITHMETIC.has(String(tree[0])) || PLAIN.includes(String(tree[0]))) && tree.slice(1).every(isPlain));

function fillTree(tree: Json, inputs: Inputs): Json {
  if (!Array.isArray(tree)) return tree;
  return tree[0] === 'input' ? (inputs.get(String(tree[1])) ?? 0) : tree.map((each) => fillTree(each, inputs));
}

/** A copy of a step's part. The inputs are gone once the roll is over, so their values are written into its formulas. */
function withInputs(value: Json, inputs: Inputs, self: Entry): Json {
  if (Array.isArray(value)) return value.map((item) => withInputs(item, inputs, self));
  if (!isObject(value)) return value;
  if (!('$tree' in value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withInputs(item, inputs, self)]));
  const $tree = fillTree(value.$tree, inputs) as Tree;
  if (JSON.stringify($tree) === JSON.stringify(value.$tree)) return value;
  const number = isPlain($tree) ? unless(Failure, undefined, () => evaluate($tree, { self, open: [] })) : undefined;
  const formula = { ...(value as ParsedFormula), $tree };
  delete formula.$text;
  return typeof number === 'number' ? tidy(number) : formula;
}

/** What a generator's steps have written to a result, or to one of its parts. */
export class Result {
  classId = ROOT_CLASS;
  base?: Entry;
  readonly before: string[] = [];
  readonly after: string[] = [];
  private readonly template?: JsonObject;
  private readonly writes: { field: string; key?: string; value: Json }[] = [];

  constructor(
    private readonly content: Records,
    template?: { part: Entry; inputs: Inputs }
  ) {
    if (!template) return;
    this.classId = template.part.classId;
    this.template = asObject(withInputs(template.part.values, template.inputs, template.part));
  }

  get isMade(): boolean {
    return this.classId !== ROOT_CLASS;
  }

  /** Takes the narrower of its class and this one. Throws a Failure if neither is a kind of the other. */
  become(classId: string, base = this.base): void {
    const { classes } = this.content.data;
    if (classes[classId].is.includes(this.classId)) this.classId = classId;
    else if (!classes[this.classId].is.includes(classId))
      throw new Failure(`${classes[this.classId].name} cannot become ${classes[classId].name}.`);
    this.base = base;
  }

  /** Sets a field or one of its entries. If that is a list, adds to it. */
  write(field: string, key: string | undefined, value: Json): void {
    this.writes.push({ field, key, value });
  }

  /** The result as it stands. */
  entry(): Entry {
    const { content, classId, base, template, writes } = this;
    const cls = content.data.classes[classId];
    const values: JsonObject = { ...this.start(), $class: classId };
    for (const { field, key, value } of writes) {
      const { list, type } = cls.fields[field];
      const holder = key === undefined ? values : (values[field] = { ...asObject(own(values, field)) });
      const items = asArray(own(holder, key ?? field));
      const isRepeat = (type === 'ref' || type === 'enum') && items.includes(value);
      holder[key ?? field] = !list ? value : isRepeat ? items : [...items, value];
    }
    if (!template) {
      const given = writes.findLast(({ field }) => field === 'name')?.value;
      values.name = [...this.before, given || base?.name || cls.name, ...this.after].join(' ');
    }
    return new Entry(content, values);
  }

  /** The values that the steps write over. */
  private start(): JsonObject {
    const { content, classId, base, template } = this;
    if (template?.$class === classId && !base) return template;
    const { classes, narrowed } = content.data;
    const under = !base
      ? classes[classId].defaults
      : base.classId === classId
        ? base.values
        : narrowed[base.id ?? ''][classId];
    const { $unfilled, ...values } = under;
    // The base's description gives the base's numbers, which the steps may change.
    if ($unfilled) values.description = $unfilled;
    else if ($unfilled === '') delete values.description;
    return { ...values, ...Object.fromEntries(asTexts(template?.$written).map((id) => [id, template?.[id] ?? null])) };
  }
}
