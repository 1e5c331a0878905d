import { compileNode, parseAndCompile } from '../../formula/compile';
import { UnknownName } from '../../formula/suggest';
import { attempt, FormulaError, type Node, type NodeOf } from '../../formula/syntax';
import { NUMBER, type Scope, type Term, type Type } from '../../formula/term';
import { compact } from '../../model/data/json';
import { Entity } from '../../model/resolve/entity';
import { FIGHT_FUNCTIONS } from '../../model/scope/fight-functions';
import { unavailable } from '../../model/scope/fight-reader';
import { MEASURES } from '../../model/scope/measures';
import type { Use } from '../../model/scope/record-scope';
import type { Stage } from '../../model/scope/setting';
import type { Tree } from './data';

export interface Place {
  scope: (onUse: (use: Use) => void) => Scope<unknown>;
  /** Absent outside fights. */
  stage?: Stage;
  /** The inputs of the generator that it is in. */
  inputs?: string[];
}

const OVER_LISTS = ['count', 'sum', 'any', 'all'];

/** Asks the studio's own scope what each name means, so that a game's evaluator looks nothing up by guesswork. */
class TreeWriter {
  private used?: Use;
  readonly scope: Scope<unknown>;

  constructor(private readonly place: Place) {
    const scope = place.scope((use) => (this.used = use));
    this.scope = { ...scope, name: (name) => this.known(() => scope.name(name), name.name) };
  }

  write(node: Node, scope: Scope<unknown>, item?: Type): Tree {
    const write = (inner: Node) => this.write(inner, scope, item);
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'string' ? ['text', node.value] : node.value;
      case 'group':
        return write(node.inner);
      case 'instance':
        return ['record', (scope.instance(node).constant as Entity).id];
      case 'negate':
        return ['-', 0, write(node.operand)];
      case 'not':
        return ['not', write(node.operand)];
      case 'dice':
        return ['dice', write(node.count), write(node.sides), compact({ ...node.rules })];
      case 'name':
        return item && node.name === 'it' ? ['it'] : this.name(node, scope);
      case 'member':
        return this.member(node, write(node.object), scope);
      case 'call':
        return this.call(node, scope, item);
      case 'binary': {
        const [left, right] = [write(node.left), write(node.right)];
        if (!['==', '!='].includes(node.operator) || compileNode(node.left, scope).type.kind === 'number')
          return [node.operator, left, right];
        return node.operator === '==' ? ['is', left, right] : ['not', ['is', left, right]];
      }
    }
  }

  /** A part that is not in use yet may name a field of whatever it is put in. "d6" is still a die. */
  private known(find: () => Term<unknown>, name: string): Term<unknown> {
    try {
      return find();
    } catch (error) {
      if (!this.place.stage?.open || !(error instanceof UnknownName) || /^d(f|$)/i.test(name)) throw error;
      this.used = { kind: 'field', field: { id: name, name, owner: '', type: 'number' } };
      return { type: NUMBER, run: unavailable };
    }
  }

  /** What a look-up names. Raw data cannot be read, but `isSet` may name it. */
  private lookUp(find: () => Term<unknown>): { use?: Use; type?: Type } {
    this.used = undefined;
    const term = attempt(find);
    return { use: this.used, type: term instanceof FormulaError ? undefined : term.type };
  }

  private name(node: NodeOf<'name'>, scope: Scope<unknown>): Tree {
    const { name } = node;
    const { stage, inputs } = this.place;
    if (inputs?.includes(name)) return ['input', name];
    const { use, type } = this.lookUp(() => scope.name(node));
    if (use) return stage ? ['around', name] : ['field', ['self'], name];
    if (type?.kind === 'thing') return ['self'];
    if (type?.kind === 'unit') return ['unit', stage?.open && name === 'self' ? name : type.who.replace('@', '')];
    if (type?.kind === 'list') return ['units', name];
    return type?.kind === 'boolean' ? ['!=', ['value', name], 0] : ['value', name];
  }

  private member(node: NodeOf<'member'>, object: Tree, scope: Scope<unknown>): Tree {
    const owner = compileNode(node.object, scope);
    const { use, type } = this.lookUp(() => scope.member(owner, node.member));
    const key = use?.kind === 'instance' ? use.id : node.member.name;
    if (owner.type.kind === 'list') return ['entry', object, key];
    if (owner.type.kind !== 'unit') return ['field', object, key];
    if (type?.kind === 'unit') return object;
    return use?.kind === 'instance'
      ? [owner.type.maxima ? 'maximum' : 'stat', object, key]
      : ['field', ['unitRecord', object], key];
  }

  private call(node: NodeOf<'call'>, scope: Scope<unknown>, item?: Type): Tree {
    const { name } = node.callee;
    if (Object.hasOwn(MEASURES, name)) return ['error', `${name} is only known in the lab.`];
    const [first, ...rest] = node.args;
    const subject = this.write(first, scope, item);
    const type = name === 'isSet' ? undefined : compileNode(first, scope).type;
    if (OVER_LISTS.includes(name) && type?.kind === 'list') {
      const it = { type: type.item, run: unavailable };
      const inner: Scope<unknown> = { ...scope, name: (each) => (each.name === 'it' ? it : scope.name(each)) };
      return [name, subject, rest.length ? this.write(rest[0], inner, type.item) : name === 'count' || ['it']];
    }
    if (!Object.hasOwn(FIGHT_FUNCTIONS, name) || type?.kind !== 'unit')
      return [name, subject, ...rest.map((arg) => this.write(arg, scope, item))];
    const values = rest.map((arg) => compileNode(arg, scope).constant);
    const ask: Tree = ['ask', subject, name, values.map((each) => (each instanceof Entity ? each.id : String(each)))];
    return name === 'has' ? ['!=', ask, 0] : ask;
  }
}

/** A formula as a game's evaluator reads it. One that has an error fails with that error when it is worked out. */
export function treeOf(text: string, place: Place): Tree {
  const writer = new TreeWriter(place);
  const tree = attempt(() => writer.write(parseAndCompile(text, writer.scope).node, writer.scope));
  return tree instanceof FormulaError ? ['error', tree.message] : tree;
}
