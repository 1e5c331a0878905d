import { dice } from './dice';
import { FUNCTIONS } from './functions';
import { arithmetic, comparison, logic } from './operators';
import { parse } from './parse';
import { UnknownName } from './suggest';
import { isComparison, ungrouped, type Node, type NodeOf } from './syntax';
import { asBoolean, asNumber, BOOLEAN, boundsOver, constant, fold, NUMBER } from './term';
import type { Scope, Term, Type } from './term';
import { tokenize } from './tokens';

const LITERAL_TYPES: Record<string, Type> = { number: NUMBER, boolean: BOOLEAN, string: { kind: 'text' } };

function checkEnumValue<Env>(type: Type, other: Node, scope: Scope<Env>): void {
  if (type.kind !== 'text' || !type.enum || other.kind !== 'literal') return;
  if (typeof other.value !== 'string') return;
  scope.enumValue(type.enum, { name: other.value, from: other.from + 1, to: other.to - 1 });
}

function binary<Env>(node: NodeOf<'binary'>, scope: Scope<Env>): Term<Env> {
  const { operator } = node;
  const left = compileNode(node.left, scope);
  const right = compileNode(node.right, scope);
  if (operator === 'and' || operator === 'or') return logic(operator, left, right, node);
  if (!isComparison(operator)) return arithmetic(operator, left, right, node);
  checkEnumValue(left.type, ungrouped(node.right), scope);
  checkEnumValue(right.type, ungrouped(node.left), scope);
  return comparison(operator, left, right, node);
}

function call<Env>(node: NodeOf<'call'>, scope: Scope<Env>): Term<Env> {
  const { name } = node.callee;
  const standard = FUNCTIONS.get(name);
  if (standard) return standard.build({ node, scope, compile: compileNode });
  if (!Object.hasOwn(scope.functions, name)) {
    throw new UnknownName(node.callee, [...FUNCTIONS.keys(), ...Object.keys(scope.functions)], 'function');
  }
  const args = node.args.map((arg) => compileNode(arg, scope));
  return scope.functions[name](args, node);
}

export function compileNode<Env>(node: Node, scope: Scope<Env>): Term<Env> {
  switch (node.kind) {
    case 'literal':
      return constant(LITERAL_TYPES[typeof node.value], node.value);
    case 'group':
      return compileNode(node.inner, scope);
    case 'instance':
      return scope.instance(node);
    case 'name':
      return scope.name(node);
    case 'member':
      return scope.member(compileNode(node.object, scope), node.member);
    case 'call':
      return call(node, scope);
    case 'dice':
      return dice(compileNode(node.count, scope), compileNode(node.sides, scope), node, scope);
    case 'binary':
      return binary(node, scope);
    case 'negate': {
      const operand = compileNode(node.operand, scope);
      const read = asNumber(operand, node.operand);
      const bounds = boundsOver([operand], (value) => 0 - value);
      return fold<Env>({ type: NUMBER, run: (env) => 0 - read(env), bounds }, [operand]);
    }
    case 'not': {
      const operand = compileNode(node.operand, scope);
      const holds = asBoolean(operand, node.operand);
      return fold<Env>({ type: BOOLEAN, run: (env) => !holds(env) }, [operand]);
    }
  }
}

/** Checks a formula's names and types, and compiles it to closures. Throws a FormulaError. */
export const compile = <Env>(source: string, scope: Scope<Env>): Term<Env> => parseAndCompile(source, scope).term;

/** As `compile`, with the syntax tree that the scope's names led to. */
export function parseAndCompile<Env>(source: string, scope: Scope<Env>): { node: Node; term: Term<Env> } {
  // A word such as dF is a name if the scope has it, and otherwise dice. Looking it up in advance would record a use of
  // it, so it is tried as a name first, and the formula is parsed again if that fails.
  const unknown = new Set<string>();
  for (;;) {
    try {
      const node = parse(source, (word) => !unknown.has(word));
      return { node, term: compileNode(node, scope) };
    } catch (error) {
      if (!(error instanceof UnknownName) || unknown.has(error.word)) throw error;
      unknown.add(error.word);
      const reread = tokenize(source, (word) => !unknown.has(word));
      if (!reread.some(({ kind, from }) => kind === 'dice' && from === error.span?.from)) throw error;
    }
  }
}
