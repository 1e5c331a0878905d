import { compile } from '../../formula/compile';
import { UnknownName } from '../../formula/suggest';
import { FormulaError, type Name } from '../../formula/syntax';
import { BOOLEAN, constant, expectType, NUMBER, type Run, type Scope, type Term, type Type } from '../../formula/term';
import { bareId } from '../data/ids';
import { Formula } from '../resolve/entity';
import { FormulaLoop, sameFieldRef, type FieldRef } from '../resolve/evaluation';
import { findByName } from '../resolve/find-by-name';
import type { World } from '../resolve/world';
import { isBuiltIn, isSingle, type Field } from '../schema/field';
import { fightFunctions } from './fight-functions';
import { LISTED, NeedsFight, NO_FIGHT, unavailable, whoOf, type FightReader } from './fight-reader';
import { stepScope, withInputs, type RollReader } from './generator-scope';
import { measureFunctions } from './measures';
import { recordScope, type ScopeOptions } from './record-scope';
import { isCondition, isRolled, Setting, type Stage } from './setting';

const NO_ROLL: RollReader<unknown> = { input: () => unavailable, result: unavailable, luck: NO_FIGHT.luck };

interface FightOptions<Env> {
  reader: FightReader<Env>;
  onUse?: ScopeOptions<Env>['onUse'];
  /** Formula fields being expanded. One cannot read itself, so its name means the next one out. */
  expanding?: FieldRef[];
}

/** The fields that designers' classes add to the objects around a formula, innermost first. */
export function parametersOf(setting: Setting): [Setting, Field][] {
  return [...setting.chain()]
    .filter((link) => !link.variable)
    .flatMap((link) =>
      [...link.holder.cls.fields.values()]
        .filter((field) => !isBuiltIn(field))
        .map((field): [Setting, Field] => [link, field])
    );
}

/** The type and range of a Let's variable. */
function variableShape(world: World, link: Setting): Pick<Term<unknown>, 'type' | 'bounds'> {
  return world.memo(link, 'shape', () => {
    const { holder } = link;
    const [value, field] = [holder.get('value'), holder.cls.fields.get('value')];
    if (typeof value === 'number') return constant(NUMBER, value);
    try {
      if (!(value instanceof Formula) || !field) return { type: NUMBER };
      return compileField(world, Setting.of(holder, link.outer), field, value, { reader: NO_FIGHT });
    } catch (error) {
      if (error instanceof FormulaError) return { type: NUMBER };
      throw error;
    }
  });
}

export const UNIT_LIST: Type = { kind: 'list', item: { kind: 'unit', who: LISTED } };

const MAX_OWNERS = 4;

/** The units whose stat a bare name may have meant, each by its first name. */
const ownersIn = ({ units }: Stage): string[] =>
  [...units]
    .filter(([, who], index, all) => all.findIndex(([, other]) => other === who) === index)
    .map(([name]) => name)
    .slice(0, MAX_OWNERS);

function fightScope<Env>(
  world: World,
  setting: Setting,
  stage: Stage,
  pack: string,
  options: FightOptions<Env>
): Scope<Env> {
  const { reader, onUse, expanding = [] } = options;
  const records = recordScope<Env>(world, constant(NUMBER, 0), { pack, luck: () => reader.luck(), onUse });
  const variables = [...setting.chain()].filter((link) => link.variable);
  const parameters = () =>
    parametersOf(setting).filter(([link, field]) => !expanding.some(([h, f]) => h === link.holder && f === field));

  function variable(link: Setting, name: string): Term<Env> {
    const read = reader.variable(link.variables - 1, name);
    const { type, bounds } = variableShape(world, link);
    return type.kind === 'boolean' ? { type, run: (env) => read(env) !== 0 } : { type: NUMBER, run: read, bounds };
  }

  function parameter(link: Setting, field: Field, name: Name): Term<Env> {
    const { holder } = link;
    const value = holder.get(field.id);
    let term: Term<Env>;
    if (value instanceof Formula && isSingle(field)) {
      onUse?.({ kind: 'field', field }, name);
      try {
        term = compileField(world, link, field, value, { reader, expanding });
      } catch (error) {
        if (!(error instanceof FormulaError)) throw error;
        if (error instanceof FormulaLoop && expanding.some((cell) => sameFieldRef(cell, error.refs[0]))) throw error;
        // That fault is reported at the field itself.
        const run = () => {
          throw new NeedsFight(error.message);
        };
        term = { type: field.gives === 'condition' ? BOOLEAN : NUMBER, run };
      }
      term = { ...term, filled: () => true };
    } else term = records.member(constant({ kind: 'thing', of: holder.cls.id }, holder), name);
    return reader.parameter?.(holder, field, term) ?? term;
  }

  const unitCalled = (who: string): Term<Env> => ({
    type: { kind: 'unit', who },
    run: reader.identity?.(who) ?? reader.unit(who)
  });

  function unitMember(type: Type & { kind: 'unit' }, run: Run<Env>, name: Name): Term<Env> {
    const [who, maxima] = [whoOf(type, run), type.maxima ?? false];
    const stat = findByName(world, 'core:Stat', name, pack);
    if (stat) {
      onUse?.({ kind: 'instance', id: stat.id, bare: true }, name);
      return { type: NUMBER, run: reader.stat(who, stat, maxima) };
    }
    if (!maxima && name.name === 'max') return { type: { ...type, maxima: true }, run };
    const fields = maxima ? [] : world.schema.fitting('core:Unit').flatMap((cls) => [...cls.fields.keys()]);
    if (fields.includes(name.name))
      return records.member({ type: { kind: 'thing', of: 'core:Unit' }, run: reader.unit(who) }, name);
    const stats = world.idsOf('core:Stat').filter((id) => world.reaches(pack, id));
    throw new UnknownName(name, [...stats.map(bareId), ...fields], 'stat');
  }

  const sides = stage.sides ? ['enemies', 'allies'] : [];
  const functions = fightFunctions(reader);

  return {
    ...records,
    name(name) {
      const who = stage.units.get(name.name);
      if (who) return unitCalled(who);
      const link = variables.find((each) => each.variable === name.name);
      if (link) return variable(link, name.name);
      const found = parameters().find(([, field]) => field.id === name.name);
      if (found) return parameter(...found, name);
      const quantity = stage.quantities.find((each) => each === name.name);
      if (quantity) {
        const run = reader.quantity(quantity);
        return isCondition(quantity) ? { type: BOOLEAN, run: (env) => run(env) !== 0 } : { type: NUMBER, run };
      }
      if (stage.others?.includes(name.name)) return unitCalled(name.name);
      if (sides.includes(name.name)) return { type: UNIT_LIST, run: reader.side(name.name === 'allies') };
      const open = expanding.findIndex(([, field]) => field.id === name.name && !isBuiltIn(field));
      if (open >= 0 && !stage.open) throw new FormulaLoop(expanding.slice(open));
      const known = [...variables.map((each) => each.variable ?? ''), ...parameters().map(([, field]) => field.id)];
      const stat = findByName(world, 'core:Stat', { ...name, name: name.name.toLowerCase() }, pack);
      throw new UnknownName(
        name,
        [...known, ...stage.units.keys(), ...(stage.others ?? []), ...stage.quantities, ...sides],
        'name',
        stat && ownersIn(stage).map((owner) => `${owner}.${bareId(stat.id)}`)
      );
    },
    member(object, name) {
      const { type } = object;
      return type.kind === 'unit' ? unitMember(type, object.run, name) : records.member(object, name);
    },
    functions: {
      ...(stage.teams && measureFunctions(stage.teams, reader.measure)),
      ...records.functions,
      ...functions,
      has: (args, node) => (args.at(0)?.type.kind === 'thing' ? records.functions : functions).has(args, node)
    }
  };
}

/** What the names mean in one of the fields of a setting's holder, for a formula written in `pack`. */
export function fieldScope<Env>(
  world: World,
  place: Setting,
  field: Field,
  pack: string,
  options: FightOptions<Env>
): Scope<Env> {
  const setting = place.forField(field);
  const { stage, holder, generator } = setting;
  const { reader, onUse, expanding = [] } = options;
  const scope = stage
    ? fightScope(world, setting, stage, pack, { ...options, expanding: [...expanding, [holder, field]] })
    : generator && isRolled(holder)
      ? stepScope<Env>(world, generator, holder, NO_ROLL, { pack, onUse })
      : recordScope<Env>(world, constant({ kind: 'thing', of: holder.cls.id }, holder), {
          pack,
          onUse,
          luck: () => reader.luck()
        });
  return generator ? withInputs<Env>(scope, generator, NO_ROLL) : scope;
}

/** Compiles the formula in one of the fields of a setting's holder. Throws a FormulaError. */
export function compileField<Env>(
  world: World,
  place: Setting,
  field: Field,
  formula: Formula,
  options: FightOptions<Env>
): Term<Env> {
  const term = compile(formula.text, fieldScope(world, place, field, formula.pack, options));
  if (field.gives === 'condition') expectType(term, 'boolean');
  else if (field.gives === 'number' || term.type.kind !== 'boolean') expectType(term, 'number');
  return term;
}

/** In a part that is not in use yet, an unknown bare name may be one that its surroundings will give. */
export const mayResolveInUse = (setting: Setting, error: FormulaError): boolean =>
  setting.stage?.open === true && error instanceof UnknownName && error.what === 'name';
