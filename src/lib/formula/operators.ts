import { EPSILON } from './rounding';
import { FormulaError, type Arithmetic, type Comparison, type NodeOf } from './syntax';
import { asBoolean, asNumber, BOOLEAN, boundsOver, fold, NUMBER, typeName } from './term';
import type { Bounds, Run, Term } from './term';

type Binary = NodeOf<'binary'>;

export function finite(value: number): number {
  if (value - value === 0) return value;
  throw new FormulaError(Number.isNaN(value) ? 'The result is not a number.' : 'The result is too large.');
}

function divisor(value: number): number {
  if (value === 0) throw new FormulaError('It divides by zero.');
  return value;
}

function modulo(value: number, by: number): number {
  const rest = value % divisor(by);
  // 0.3 % 0.1 is 0 to a designer, not 0.0999….
  if (Math.abs(rest) <= EPSILON || Math.abs(by) - Math.abs(rest) <= EPSILON) return 0;
  return rest < 0 !== by < 0 ? rest + by : rest;
}

const power = (base: number, exponent: number): number => finite((exponent < 0 ? divisor(base) : base) ** exponent);

// One closure for each operator, so that the JavaScript engine can inline the operation.
function general<Env>(operator: Arithmetic, a: Run<Env, number>, b: Run<Env, number>): Run<Env, number> {
  switch (operator) {
    case '+':
      return (env) => finite(a(env) + b(env));
    case '-':
      return (env) => finite(a(env) - b(env));
    case '*':
      return (env) => finite(a(env) * b(env));
    case '/':
      return (env) => finite(a(env) / divisor(b(env)));
    case '%':
      return (env) => modulo(a(env), b(env));
    case '^':
      return (env) => power(a(env), b(env));
  }
}

function withConstant<Env>(operator: Arithmetic, a: Run<Env, number>, b: unknown): Run<Env, number> | undefined {
  if (typeof b !== 'number') return undefined;
  if (operator === '+') return (env) => finite(a(env) + b);
  if (operator === '-') return (env) => finite(a(env) - b);
  if (operator === '*') return (env) => finite(a(env) * b);
  if (operator === '/' && b !== 0) return (env) => finite(a(env) / b);
  return undefined;
}

function arithmeticBounds<Env>(operator: Arithmetic, left: Term<Env>, right: Term<Env>): Bounds | undefined {
  const [low, high] = right.bounds ?? [0, 0];
  if (operator === '%' || (operator === '/' && low <= 0 && high >= 0)) return undefined;
  if (operator === '^' && (left.bounds?.[0] ?? 0) <= 0) return undefined;
  return boundsOver([left, right], (a, b) => {
    if (operator === '+') return a + b;
    if (operator === '-') return a - b;
    return operator === '*' ? a * b : operator === '/' ? a / b : a ** b;
  });
}

export function arithmetic<Env>(operator: Arithmetic, left: Term<Env>, right: Term<Env>, node: Binary): Term<Env> {
  const a = asNumber(left, node.left);
  const b = asNumber(right, node.right);
  const commutes = operator === '+' || operator === '*';
  const run =
    withConstant(operator, a, right.constant) ??
    (commutes ? withConstant(operator, b, left.constant) : undefined) ??
    general(operator, a, b);
  return fold({ type: NUMBER, run, bounds: arithmeticBounds(operator, left, right) }, [left, right]);
}

// Comparisons forgive what roundings do, so that 0.1 + 0.2 == 0.3.
function ordering<Env>(operator: Comparison, a: Run<Env, number>, b: Run<Env, number>): Run<Env, boolean> {
  switch (operator) {
    case '==':
      return (env) => Math.abs(a(env) - b(env)) <= EPSILON;
    case '!=':
      return (env) => Math.abs(a(env) - b(env)) > EPSILON;
    case '<':
      return (env) => a(env) - b(env) < -EPSILON;
    case '<=':
      return (env) => a(env) - b(env) <= EPSILON;
    case '>':
      return (env) => a(env) - b(env) > EPSILON;
    case '>=':
      return (env) => a(env) - b(env) >= -EPSILON;
  }
}

export function comparison<Env>(operator: Comparison, left: Term<Env>, right: Term<Env>, node: Binary): Term<Env> {
  const equality = operator === '==' || operator === '!=';
  if (equality && (left.type.kind !== right.type.kind || left.type.kind === 'list')) {
    throw new FormulaError(`This compares ${typeName(left.type)} with ${typeName(right.type)}.`, node);
  }
  const run: Run<Env, boolean> =
    equality && left.type.kind !== 'number'
      ? (env) => (left.run(env) === right.run(env)) === (operator === '==')
      : ordering(operator, asNumber(left, node.left), asNumber(right, node.right));
  return fold({ type: BOOLEAN, run }, [left, right]);
}

export function logic<Env>(operator: 'and' | 'or', left: Term<Env>, right: Term<Env>, node: Binary): Term<Env> {
  const a = asBoolean(left, node.left);
  const b = asBoolean(right, node.right);
  const run: Run<Env, boolean> = operator === 'and' ? (env) => a(env) && b(env) : (env) => a(env) || b(env);
  return fold({ type: BOOLEAN, run }, [left, right]);
}
