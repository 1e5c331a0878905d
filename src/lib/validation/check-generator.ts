import { KEYWORDS } from '../formula/tokens';
import type { CoreClass } from '../model/core/types';
import { bareId, isId } from '../model/data/ids';
import type { Entity } from '../model/resolve/entity';
import { defaultsKey } from '../model/resolve/resolver';
import type { World } from '../model/resolve/world';
import { namesPools, type Field } from '../model/schema/field';
import type { ClassInfo } from '../model/schema/schema';
import { keyHolder, valueHolder, whyUnwritable } from '../model/scope/generator-fields';
import { classesAt, made, narrower, targetOf } from '../model/scope/generator-flow';
import { inputsOf } from '../model/scope/generator-scope';
import { walk, type Setting } from '../model/scope/setting';
import { article, joinWords } from '../model/wording/words';
import { checkValue } from './check-value';
import { authorOf, placeOf, type Check, type Findings } from './findings';
import { findCycle } from './loops';
import { within } from './problem';

const RESERVED = [...KEYWORDS, 'result', 'it', 'self', 'caster', 'target'];

function tablesIn(world: World, id: string): string[] {
  const [generator, tables] = [world.instanceOf('core:Generator', id), new Array<string>()];
  if (generator) walk(generator, (step) => step.cls.is('core:RollOn') && tables.push(step.text('generator') ?? ''));
  return tables;
}

const generator: Check = (found, entity) => {
  const { world } = found;
  if (entity.get('budget') !== undefined && entity.get('power') === undefined)
    found.add(placeOf(entity, 'power'), 'required', 'There is a budget, so Power must say how a result is measured.');
  const cycle = entity.isOwned ? undefined : findCycle(entity.id, (id) => tablesIn(world, id));
  if (!cycle) return;
  const names = cycle.map((id) => world.nameOf(id)).join(' → ');
  found.add(placeOf(entity, 'steps'), 'cycle', `These generators roll on each other without end: ${names}.`);
};

const input: Check = (found, entity, { generator }) => {
  const name = entity.text('variable');
  const fault = (why: string) => found.add(placeOf(entity, 'variable'), 'type', `The name "${name}" ${why}.`);
  if (name === undefined) return;
  if (!isId(name)) fault('must be one word of letters and digits, starting with a letter');
  else if (RESERVED.includes(name) || /^d\d+$/i.test(name)) fault('already means something in formulas');
  else if (generator && inputsOf(generator).filter((each) => each.name === name).length > 1)
    found.add(placeOf(entity, 'variable'), 'unique', `Two inputs are called "${name}".`);
  const [value = 0, min = -Infinity, max = Infinity] = ['value', 'min', 'max'].map((id) => entity.number(id));
  const limit = value < min ? `at least ${min}` : value > max ? `at most ${max}` : undefined;
  if (limit) found.add(placeOf(entity, 'value'), 'range', `The default of ${name} must be ${limit}, not ${value}.`);
};

const kindsText = (classes: ClassInfo[]) =>
  joinWords(
    classes.map(({ name }) => article(name)),
    'or'
  );

function checkNarrows(found: Findings, { generator, holder }: Setting, field: string, cls?: ClassInfo): void {
  const { focus } = classesAt(found.world, generator, holder);
  if (!cls || !focus.length || focus.some((each) => narrower(each, cls))) return;
  const message = `By this step it is ${kindsText(focus)}, which cannot become ${article(cls.name)}.`;
  found.add(placeOf(holder, field), 'reference', message);
}

const make: Check = (found, step, setting) => {
  const id = step.text('kind');
  if (id === undefined) return;
  const [cls, place] = [found.world.schema.classes.get(id), placeOf(step, 'kind')];
  const { pack } = authorOf(step, 'kind').layer.site;
  found.reads.add(defaultsKey(id));
  if (!cls) return found.missing(place, pack, id, `There is no class "${bareId(id)}".`);
  found.checkReach(place, pack, id);
  checkNarrows(found, setting, 'kind', cls);
};

const startFrom: Check = (found, step, setting) =>
  checkNarrows(found, setting, 'record', found.world.instance(step.text('record'))?.cls);

/** Checks that the step's field `id` holds a value that is valid for `wanted`: the target field, or its keys. */
function checkFits(found: Findings, step: Entity, id: string, wanted: Field): void {
  const { world } = found;
  const [value, place] = [step.get(id), placeOf(step, id)];
  if (value === undefined) {
    if (id !== 'flag') found.add(within(step.layer.site, id), 'required', `${wanted.name} needs a value.`);
  } else if (wanted.type === 'ref' || wanted.type === 'object') {
    const given = step.child(id) ?? world.instance(step.text(id));
    if (!given || given.broken || !wanted.of || given.cls.is(wanted.of)) return;
    const kind = article(world.schema.className(wanted.of));
    found.add(place, 'reference', `${wanted.name} must be ${kind}, but ${given.name} is ${article(given.cls.name)}.`);
  } else if (id !== 'number' || (typeof value === 'number' && step.get('upTo') === undefined)) {
    for (const { code, message, fix } of checkValue(world, wanted, value))
      found.add(place, code, message, fix && { fix });
  }
}

/** Fields that describe one value, and one key, of `target`. Cached, because Ajv compiles a schema for each field. */
function singlesOf(world: World, target: Field): { value: Field; key: Field } {
  return world.memo(target, 'singles', () => {
    const { id, name, owner, keys } = target;
    return {
      value: { ...target, list: false, keys: undefined, minItems: undefined, maxItems: undefined },
      key: { id, owner, name: `The entry of ${name}`, type: keys?.kind === 'class' ? 'ref' : 'enum', of: keys?.id }
    };
  });
}

const fieldStep: Check = (found, step, { generator }) => {
  const { world } = found;
  const [id, place] = [step.text('field'), placeOf(step, 'field')];
  const classes = made(world, classesAt(world, generator, step).focus);
  const target = targetOf(world, generator, step);
  if (id === undefined) return;
  if (!classes.length)
    return found.add(place, 'reference', 'Nothing is made yet. Put “Make” or “Start from” before this step.');
  if (!target) return found.add(place, 'reference', `By this step it is ${kindsText(classes)}, which has no "${id}".`);
  const [why, valueId, keyId] = [whyUnwritable(step, target), valueHolder(target), keyHolder(target)];
  if (why) return found.add(place, 'type', why);
  const { value, key } = singlesOf(world, target);
  if (keyId) checkFits(found, step, keyId, key);
  if (valueId) checkFits(found, step, valueId, value);
  const statId = keyId ?? 'record';
  const stat = namesPools(target) ? world.instanceOf('core:Stat', step.text(statId)) : undefined;
  if (stat && !stat.flag('pool'))
    found.add(
      placeOf(step, statId),
      'reference',
      `${stat.name} is not a resource, so it cannot be spent or filled. Turn on its Resource switch.`
    );
};

export const GENERATOR_CHECKS: [CoreClass, Check[]][] = [
  ['core:Generator', [generator]],
  ['core:GeneratorInput', [input]],
  ['core:Make', [make]],
  ['core:StartFrom', [startFrom]],
  ['core:FieldStep', [fieldStep]]
];
