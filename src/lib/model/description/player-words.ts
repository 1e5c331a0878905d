import { compile } from '../../formula/compile';
import { tryParse } from '../../formula/parse';
import { tidy } from '../../formula/rounding';
import { attempt, ungrouped, type Node, type NodeOf } from '../../formula/syntax';
import { humanise, qualify } from '../data/ids';
import { own } from '../data/json';
import type { Slot } from '../editing/cursor';
import { Formula, type Value } from '../resolve/entity';
import { findByName } from '../resolve/find-by-name';
import type { World } from '../resolve/world';
import type { Field } from '../schema/field';
import { NO_FIGHT, unavailable } from '../scope/fight-reader';
import { fieldScope, parametersOf } from '../scope/fight-scope';
import { Setting, type Quantity } from '../scope/setting';
import { originalLanguage } from '../translation/stored';
import { callWords } from './call-words';

/** How names and numbers are written. Without it, they are in the language that the game is written in. */
export interface Wording {
  language?: string;
  record?(id: string): string;
  /** A text or a choice. */
  text?(slot: Slot, value: string): string | undefined;
}

/** A value, with the place that its formula is worked out in. */
export interface Placed {
  value: Value | undefined;
  setting: Setting;
  field: Field;
}

/** Words, and whether they need brackets to be part of a larger sum or product. */
interface Phrase {
  text: string;
  isCompound?: boolean;
}

const SIGNS: Partial<Record<string, string>> = { '*': '×', '%': 'mod', '==': '=', '!=': '≠', '<=': '≤', '>=': '≥' };

const QUANTITIES: Record<string, string> = {
  dealt: 'damage dealt',
  jump: 'jumps so far',
  stacks: 'its stacks',
  magnitude: 'its magnitude',
  amount: 'that amount',
  crit: 'it is a critical hit',
  passed: 'the check succeeded'
} satisfies Partial<Record<Quantity, string>>;

/** `0.75 ^ jump`, which as a factor reads "× 0.75 per jump". */
const isPerJump = (node: Node): node is NodeOf<'binary'> =>
  node.kind === 'binary' && node.operator === '^' && node.right.kind === 'name' && node.right.name === 'jump';

/** Formulas may read each other many times over, so only this many are written out in place of their names. */
const MOST_INLINED = 24;

const bracketed = ({ text, isCompound }: Phrase) => (isCompound ? `(${text})` : text);

/** Writes a formula for a player: `6d6 + caster.power` as "6d6 + Power". All that needs no fight is worked out. */
export class PlayerWords {
  private inlined = 0;

  /** `magnitude` is what the effect that applies a status gives it. */
  constructor(
    private readonly world: World,
    private readonly wording: Wording,
    private readonly magnitude?: Placed
  ) {}

  number(value: number, style: 'decimal' | 'percent' = 'decimal'): string {
    const shown = tidy(style === 'percent' ? value * 100 : value);
    const isShort = Number(shown.toFixed(5)) === shown;
    const digits = isShort
      ? { maximumFractionDigits: 5 }
      : Math.abs(shown) < 1
        ? { maximumSignificantDigits: 3 }
        : { maximumFractionDigits: 2 };
    const options = { style, numberingSystem: 'latn', useGrouping: 'min2', ...digits } as const;
    try {
      return new Intl.NumberFormat([this.wording.language ?? originalLanguage(this.world).code, 'en'], options).format(
        value + 0
      );
    } catch {
      return new Intl.NumberFormat('en', options).format(value + 0);
    }
  }

  record(id: string): string {
    return this.wording.record?.(id) ?? this.world.nameOf(id);
  }

  amount(at: Placed): string {
    return this.whole(at).text;
  }

  /** As `amount`, but with brackets where the words that follow would run into it: "(Power / 2, rounded down) damage". */
  inSentence(at: Placed): string {
    const tree = at.value instanceof Formula ? tryParse(at.value.text) : undefined;
    const whole = this.whole(at);
    if (['per jump', ...Object.values(QUANTITIES)].some((words) => whole.text.includes(words)))
      return `(${whole.text})`;
    return tree && ungrouped(tree).kind === 'call' ? bracketed(whole) : whole.text;
  }

  /** A share of 1: "25%", or "10% + Luck%" for `0.1 + caster.luck / 100`. */
  percent(at: Placed): string {
    const { value } = at;
    if (typeof value === 'number') return this.number(value, 'percent');
    const tree = value instanceof Formula && tryParse(value.text);
    const share = (given: Node): string => {
      const node = ungrouped(given);
      const fixed = this.fixed(at, node);
      if (typeof fixed === 'number') return this.number(fixed, 'percent');
      if (node.kind === 'binary') {
        const { operator, left, right } = node;
        if (operator === '+') return `${share(left)} + ${share(right)}`;
        if (operator === '/' && this.fixed(at, right) === 100) return `${bracketed(this.phrase(at, ungrouped(left)))}%`;
        const [factor, rest] = typeof this.fixed(at, left) === 'number' ? [left, right] : [right, left];
        if (operator === '*' && typeof this.fixed(at, factor) === 'number')
          return `${share(factor)} × ${bracketed(this.phrase(at, ungrouped(rest)))}`;
      }
      return `${bracketed(this.phrase(at, node))} × 100%`;
    };
    return tree ? share(tree) : this.amount(at);
  }

  /** The value of a formula, or of a piece of it, if that takes neither dice nor a fight. */
  fixed({ value, setting, field }: Placed, node?: Node): unknown {
    if (!(value instanceof Formula)) return value;
    const { magnitude } = this;
    const given = magnitude && magnitude.value !== value ? this.fixed(magnitude) : undefined;
    const quantity = (name: Quantity) =>
      name === 'magnitude' && typeof given === 'number' ? () => given : unavailable;
    const scope = fieldScope(this.world, setting, field, value.pack, { reader: { ...NO_FIGHT, quantity } });
    return attempt(() => compile(value.text.slice(node?.from, node?.to), scope).run(undefined));
  }

  private whole(at: Placed): Phrase {
    const { value } = at;
    if (!(value instanceof Formula)) return { text: typeof value === 'number' ? this.number(value) : String(value) };
    const tree = tryParse(value.text);
    return tree ? this.phrase(at, ungrouped(tree)) : { text: value.text, isCompound: true };
  }

  private phrase(at: Placed, node: Node): Phrase {
    const { text, pack } = at.value as Formula;
    const fixed = this.fixed(at, node);
    if (typeof fixed === 'number') return { text: this.number(fixed) };
    const inner = (child: Node) => this.phrase(at, child);
    switch (node.kind) {
      case 'literal':
        return { text: String(node.value) };
      case 'instance':
        return { text: this.record(qualify(node.id, pack)) };
      case 'name':
        return this.name(at, node.name);
      case 'member':
        return { text: this.member(at, node) };
      case 'group':
        return { text: bracketed(inner(node.inner)) };
      case 'negate':
      case 'not':
        return { text: `${node.kind === 'not' ? 'not ' : '-'}${bracketed(inner(node.operand))}` };
      case 'dice': {
        const written = [node.count, node.sides].filter(({ kind }) => kind !== 'literal');
        const piece = (child: Node) => {
          const words = inner(ungrouped(child)).text;
          return /^\d+$/.test(words) ? words : `(${words})`;
        };
        const ends = [node.from, ...written.map(({ to }) => to)];
        const pieces = written.map((child, index) => text.slice(ends[index], child.from) + piece(child));
        return { text: pieces.join('') + text.slice(ends.at(-1), node.to) };
      }
      case 'binary': {
        // The tree already has the brackets that its own operators need.
        const side = (child: Node) => (child.kind === 'binary' ? inner(child).text : bracketed(inner(child)));
        const right =
          node.operator === '*' && isPerJump(node.right) ? `${side(node.right.left)} per jump` : side(node.right);
        return { text: `${side(node.left)} ${SIGNS[node.operator] ?? node.operator} ${right}`, isCompound: true };
      }
      case 'call': {
        const { callee, args } = node;
        const holds = callee.name === 'if' && args.length === 3 ? this.fixed(at, args[0]) : undefined;
        if (typeof holds === 'boolean') return inner(ungrouped(args[holds ? 1 : 2]));
        const words = args.map((arg) =>
          arg.kind === 'call' && arg.callee.name !== 'has' ? bracketed(inner(arg)) : inner(arg).text
        );
        const told = callWords(callee.name, words);
        return told
          ? { text: told, isCompound: true }
          : { text: `${humanise(callee.name).toLowerCase()}(${words.join(', ')})` };
      }
    }
  }

  private name({ setting, field }: Placed, name: string): Phrase {
    const unit = setting.forField(field).stage?.units.get(name);
    if (unit) return { text: name === 'self' ? 'bearer' : name };
    const variable = [...setting.chain()].find((link) => link.variable === name);
    const [link, read] = variable
      ? [Setting.of(variable.holder, variable.outer), variable.holder.cls.fields.get('value')]
      : (parametersOf(setting).find(([each, its]) => its.id === name && (each !== setting || its !== field)) ?? []);
    const meant = link && read ? { setting: link, field: read, value: link.holder.get(read.id) } : undefined;
    const at = meant ?? (name === 'magnitude' ? this.magnitude : undefined);
    const isAmount = at?.value instanceof Formula || typeof at?.value === 'number';
    if (at && isAmount && this.inlined++ < MOST_INLINED) return this.whole(at);
    if (read) return { text: variable ? humanise(name).toLowerCase() : read.name };
    return { text: own(QUANTITIES, name) ?? humanise(name).toLowerCase() };
  }

  private member(at: Placed, { object, member }: NodeOf<'member'>): string {
    const isMost = object.kind === 'member' && object.member.name === 'max';
    const owner = isMost ? object.object : object;
    const stat = attempt(() => findByName(this.world, 'core:Stat', member, (at.value as Formula).pack));
    const what = `${isMost ? 'max ' : ''}${stat && 'id' in stat ? this.record(stat.id) : humanise(member.name)}`;
    const isOwn = owner.kind === 'name' && at.setting.forField(at.field).stage?.units.get(owner.name) === 'caster';
    if (isOwn) return what;
    const who = this.phrase(at, owner).text;
    return `${who === 'it' ? 'its' : `${who}’s`} ${what}`;
  }
}
