import { parse, type AnyNode, type CallExpression, type MemberExpression } from 'acorn';
import { own } from '../../../model/data/json';
import { shorten } from '../../../model/wording/words';

// A damage formula is JavaScript. It is parsed and written again as a Spellwright formula, and never run.

export type Who = 'caster' | 'target';

/** What a formula may read of a battler. Each gives nothing for what the game does not have. */
export interface Vocabulary {
  property(who: Who, name: string): string | undefined;
  call(who: Who, name: string, argument: number | undefined): { text: string; isCondition?: boolean } | undefined;
}

export type Translation = { text: string; rolls: boolean; branches: boolean } | { cause: string };

const [OR, AND, NOT, COMPARISON, SUM, PRODUCT, MINUS, POWER, ATOM] = [1, 2, 3, 4, 5, 6, 7, 8, 9];

interface Term {
  text: string;
  /** How tightly it holds together, so that brackets are added only where needed. */
  rank: number;
  isCondition?: boolean;
}

type Variables = Map<string, Term>;

class Untranslatable extends Error {}

/** Leaves room within a formula's limits for what a skill adds. */
const [LONGEST, DEEPEST] = [3000, 40];

const COMPARISONS: Record<string, string> = { '===': '==', '!==': '!=', '==': '==', '!=': '!=' };
const SAME_FUNCTIONS = ['floor', 'ceil', 'abs', 'sqrt', 'exp', 'log', 'sin', 'cos'];
const CONSTANTS: Record<string, number> = { PI: Math.PI, E: Math.E };
const RANDOM = 'random(0, 999999) / 1000000';

function term(text: string, rank = ATOM, isCondition = false): Term {
  if (text.length > LONGEST) throw new Untranslatable('it is too long');
  return { text, rank, isCondition };
}

const within = ({ text, rank }: Term, least: number) => (rank < least ? `(${text})` : text);
const asNumber = (value: Term) => (value.isCondition ? term(`if(${value.text}, 1, 0)`) : value);
const asCondition = (value: Term) => (value.isCondition ? value : term(`${within(value, SUM)} != 0`, COMPARISON, true));
const rolls = ({ text }: Term) => text.includes('random(');

function choice(test: Term, then: Term, otherwise: Term): Term {
  return term(`if(${asCondition(test).text}, ${asNumber(then).text}, ${asNumber(otherwise).text})`);
}

class Translator {
  branches = false;
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly words: Vocabulary
  ) {}

  /** The value of statements is that of the last one to run. */
  statements([first, ...rest]: AnyNode[], variables: Variables): Term {
    if (!first) throw new Untranslatable('it does not always end in a number');
    if (++this.depth > DEEPEST) throw new Untranslatable('it is too long');
    const value = this.statement(first, rest, variables);
    this.depth -= 1;
    return value;
  }

  private statement(node: AnyNode, others: AnyNode[], variables: Variables): Term {
    const rest = others.filter(({ type }) => type !== 'EmptyStatement');
    switch (node.type) {
      case 'EmptyStatement':
        return this.statements(rest, variables);
      case 'BlockStatement':
        if (node.body.some((each) => each.type === 'VariableDeclaration' && each.kind !== 'var') && rest.length)
          return this.refuse(node);
        return this.statements([...node.body, ...rest], variables);
      case 'IfStatement': {
        this.branches = true;
        const branch = (taken?: AnyNode | null) => this.statements(taken ? [taken, ...rest] : rest, new Map(variables));
        // An `if` that is last and does not hold gives nothing, which counts as 0.
        const otherwise = node.alternate || rest.length ? branch(node.alternate) : term('0');
        return choice(this.value(node.test, variables), branch(node.consequent), otherwise);
      }
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) if (init) this.assign(id, this.value(init, variables), variables);
        return this.statements(rest, variables);
      case 'ExpressionStatement': {
        const { expression } = node;
        let value: Term;
        if (expression.type === 'AssignmentExpression') {
          const { operator, left, right } = expression;
          value = this.value(right, variables);
          if (operator !== '=') value = this.binary(operator.slice(0, -1), this.value(left, variables), value, node);
          this.assign(left, value, variables);
        } else value = this.value(expression, variables);
        return rest.length ? this.statements(rest, variables) : value;
      }
      default:
        return this.refuse(node);
    }
  }

  private assign(name: AnyNode, value: Term, variables: Variables): void {
    if (name.type !== 'Identifier' || ['a', 'b', 'v', 'sign', 'item', 'Math'].includes(name.name))
      throw new Untranslatable(`it changes ${this.quote(name)}`);
    if (rolls(value)) throw new Untranslatable(`it keeps a random number in ${name.name}`);
    variables.set(name.name, value);
  }

  private quote({ start, end }: AnyNode): string {
    return shorten(this.source.slice(start, end), 40);
  }

  private refuse(node: AnyNode): never {
    const text = this.quote(node);
    throw new Untranslatable(
      /^(v\s*\[|\$gameVariables|\$gameSwitches)/.test(text)
        ? `${text} is set by events, which are not imported`
        : `${text} has no counterpart here`
    );
  }

  private value(node: AnyNode, variables: Variables): Term {
    if (++this.depth > DEEPEST) throw new Untranslatable('it is too long');
    const value = this.expression(node, variables);
    this.depth -= 1;
    return value;
  }

  private expression(node: AnyNode, variables: Variables): Term {
    const of = (inner: AnyNode) => this.value(inner, variables);
    switch (node.type) {
      case 'Literal':
        if (typeof node.value === 'boolean') return term(String(node.value), ATOM, true);
        return Number.isFinite(node.value) ? term(String(node.value)) : this.refuse(node);
      case 'Identifier':
        return variables.get(node.name) ?? this.refuse(node);
      case 'UnaryExpression':
        if (node.operator === '!') return term(`not ${within(asCondition(of(node.argument)), ATOM)}`, NOT, true);
        if (node.operator === '-') return term(`-${within(asNumber(of(node.argument)), ATOM)}`, MINUS);
        return node.operator === '+' ? asNumber(of(node.argument)) : this.refuse(node);
      case 'BinaryExpression':
        return this.binary(node.operator, of(node.left), of(node.right), node);
      case 'LogicalExpression': {
        this.branches = true;
        const [left, right] = [of(node.left), of(node.right)];
        const [word, rank] = node.operator === '&&' ? ['and', AND] : ['or', OR];
        if (node.operator === '??' || (!left.isCondition && rolls(left))) return this.refuse(node);
        if (left.isCondition && right.isCondition)
          return term(`${within(left, rank)} ${word} ${within(right, rank)}`, rank, true);
        // Between numbers, these give one of the two sides.
        return word === 'and' ? choice(left, right, term('0')) : choice(left, left, right);
      }
      case 'ConditionalExpression':
        this.branches = true;
        return choice(of(node.test), of(node.consequent), of(node.alternate));
      case 'MemberExpression':
        return this.property(node);
      case 'CallExpression':
        return this.call(node, variables);
      default:
        return this.refuse(node);
    }
  }

  private binary(operator: string, first: Term, second: Term, node: AnyNode): Term {
    const [left, right] = [asNumber(first), asNumber(second)];
    const joined = (sign: string, rank: number) => `${within(left, rank)} ${sign} ${within(right, rank + 1)}`;
    // `8 - 12` would be warned of, as a range that was meant.
    if (operator === '-' && Number.isFinite(+left.text - +right.text) && +left.text < +right.text)
      return term(String(+left.text - +right.text), MINUS);
    if (operator === '+' || operator === '-') return term(joined(operator, SUM), SUM);
    if (operator === '*' || operator === '/') return term(joined(operator, PRODUCT), PRODUCT);
    if (operator === '**') return term(`${within(left, ATOM)} ^ ${within(right, ATOM)}`, POWER);
    if (operator === '%' && !rolls(left)) {
      // JavaScript's remainder has the sign of its left side, and ours that of its right.
      const size = `abs(${left.text}) % abs(${right.text})`;
      return term(`${size} * if(${within(left, SUM)} < 0, -1, 1)`, PRODUCT);
    }
    const sign = /^[<>]=?$/.test(operator) ? operator : own(COMPARISONS, operator);
    if (!sign || (operator.length === 3 && !first.isCondition !== !second.isCondition)) return this.refuse(node);
    this.branches = true;
    return term(`${within(left, SUM)} ${sign} ${within(right, SUM)}`, COMPARISON, true);
  }

  /** The two names of `a.atk`. The first is empty if it is not a plain name. */
  private names({ object, property, computed }: MemberExpression): [string, string] {
    return [
      object.type === 'Identifier' ? object.name : '',
      !computed && property.type === 'Identifier' ? property.name : ''
    ];
  }

  private property(node: MemberExpression): Term {
    const [owner, name] = this.names(node);
    const who = own<Who>({ a: 'caster', b: 'target' }, owner);
    const text = owner === 'Math' ? own(CONSTANTS, name)?.toString() : who && this.words.property(who, name);
    return text ? term(text) : this.refuse(node);
  }

  private call(node: CallExpression, variables: Variables): Term {
    const { callee } = node;
    if (callee.type !== 'MemberExpression') return this.refuse(node);
    const [owner, name] = this.names(callee);
    const who = own<Who>({ a: 'caster', b: 'target' }, owner);
    if (!who && owner !== 'Math' && name !== 'clamp') return this.refuse(node);
    if (who) {
      const [first, second] = node.arguments;
      const argument = first?.type === 'Literal' && typeof first.value === 'number' ? first.value : undefined;
      const found = second || (first && argument === undefined) ? undefined : this.words.call(who, name, argument);
      return found ? term(found.text, ATOM, found.isCondition) : this.refuse(node);
    }
    const values = [...(owner === 'Math' ? [] : [callee.object]), ...node.arguments].map((each) =>
      asNumber(this.value(each, variables))
    );
    const [first, second] = values;
    const called = () => term(`${name}(${values.map(({ text }) => text).join(', ')})`);
    if (owner !== 'Math') return values.length === 3 ? called() : this.refuse(node);
    if ((name === 'min' || name === 'max') && first) return second ? called() : first;
    if (name === 'random') return term(RANDOM, PRODUCT);
    if (name === 'pow' && values.length === 2) return this.binary('**', first, second, node);
    if (values.length !== 1) return this.refuse(node);
    if (SAME_FUNCTIONS.includes(name)) return called();
    // JavaScript takes a half upward, even below 0.
    if (name === 'round') return term(`floor(${within(first, SUM)} + 0.5)`);
    if (name !== 'randomInt') return this.refuse(node);
    const isWhole = /^[1-9]\d{0,8}$/.test(first.text);
    return term(isWhole ? `random(0, ${+first.text - 1})` : `floor(${within(first, PRODUCT)} * (${RANDOM}))`);
  }
}

export function translateFormula(source: string, words: Vocabulary): Translation {
  if (!source.trim()) return { text: '0', rolls: false, branches: false };
  if (source.length > LONGEST) return { cause: 'it is too long' };
  const translator = new Translator(source, words);
  try {
    const value = asNumber(translator.statements(parse(source, { ecmaVersion: 2020 }).body, new Map()));
    return { text: value.text, rolls: rolls(value), branches: translator.branches };
  } catch (error) {
    if (error instanceof Untranslatable) return { cause: error.message };
    // The parser runs out of stack on thousands of brackets.
    if (error instanceof SyntaxError || error instanceof RangeError) return { cause: 'it is not valid JavaScript' };
    throw error;
  }
}
