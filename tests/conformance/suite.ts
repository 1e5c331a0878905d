import { runKey } from '../../src/lib/engine/state/random';
import { runtimeData } from '../../src/lib/formats/runtime/runtime-data';
import { attempt, FormulaError } from '../../src/lib/formula/syntax';
import { SeededSource } from '../../src/lib/generator/attempt/random-source';
import { Impossible, Roller } from '../../src/lib/generator/roller';
import { hashText } from '../../src/lib/model/data/ids';
import { placeholdersIn, takesPlaceholders } from '../../src/lib/model/description/placeholders';
import { Formula, isList, isMap, leaves } from '../../src/lib/model/resolve/entity';
import { fieldValue } from '../../src/lib/model/scope/computed';
import { compileField } from '../../src/lib/model/scope/fight-scope';
import { inputsOf } from '../../src/lib/model/scope/generator-scope';
import { instanceIds } from '../../src/lib/model/scope/plain';
import { Setting } from '../../src/lib/model/scope/setting';
import { worldOf } from '../unit/kit';
import { GAMES } from './games';

// One suite holds every game-side evaluator to the studio's own results. It is plain JSON, a list of games:
//
//   { name, data, answers, cases: [{ record | roll, outcome, checks: [{ path, field, seed, value | fails }] }] }
//
// `data` is the runtime data. A case is a record's id, or a roll `{ generator, seed, index, inputs }` whose `outcome` is
// "made", "nothing" or "fails". A check follows `path`, a list of [field, index among its parts], seeds the dice, and
// gets `field`. In `value` a reference is its id, and the parts of an object field are just counted. Numbers must agree
// to 12 digits.
//
// The game's units are their roles' names, and it looks all else up in `answers`, by the method and its arguments:
// "stat caster t:power", "maximum caster core:health", "value distance", "ask target has t:burn", "units allies" and
// "record caster".

const SIDES = { enemies: ['target', 'other'], allies: ['caster'] };

/** Answers the studio's formulas with made-up numbers, and notes each. */
function readerFor(world, answers, seed) {
  const source = new SeededSource(runKey(seed, 0));
  const name = (who, env) => (typeof who === 'string' ? who.replace('@', '') : who(env));
  const answer = (...words) => (answers[words.join(' ')] = hashText(words.join(' ')) % 23);
  const unit = world.instancesOf('core:Unit').toSorted((a, b) => a.id.localeCompare(b.id))[0];
  return {
    stat: (who, stat, isMaximum) => (env) => answer(isMaximum ? 'maximum' : 'stat', name(who, env), stat.id),
    unit: (who) => (env) => ((answers[`record ${name(who, env)}`] = unit.id), unit),
    identity: (who) => (env) => name(who, env),
    quantity: (quantity) => () => answer('value', quantity),
    variable: (_, variable) => () => answer('value', variable),
    call: (id, who, values) => (env) => answer('ask', name(who, env), id, ...values.map((each) => each.id ?? each)),
    side: (isAllies) => () => SIDES[isAllies ? 'allies' : 'enemies'],
    luck: () => ({ uniform: () => source.uniform() })
  };
}

function checksOf(world, answers, setting, path, isWhole) {
  const { holder } = setting;
  // Generators are checked by rolling them, and expectations belong to the lab.
  if (holder.cls.is('core:Generator') || holder.cls.is('core:Scenario')) return [];
  return [...holder.cls.fields.values()].flatMap((field) => {
    const stored = fieldValue(world, holder, field);
    // Live numbers are filled in by the export, so they are no work of an evaluator's.
    if (takesPlaceholders(field) && placeholdersIn(String(stored)).length) return [];
    const check = { path, field: field.id, seed: hashText(JSON.stringify([path, field.id])) };
    if (stored === undefined || field.type === 'json') return [];
    const singles = leaves(stored).map(([leaf]) => leaf);
    if (field.type === 'object') {
      const parts = isList(stored) ? setting.inList(stored) : singles.map((part) => Setting.of(part, setting));
      const inner = parts.flatMap((part, at) => checksOf(world, answers, part, [...path, [field.id, at]], isWhole));
      return isWhole ? [{ ...check, value: parts.length }, ...inner] : inner;
    }
    if (!isWhole && field.computed === undefined && !singles.some((leaf) => leaf instanceof Formula)) return [];
    const reader = readerFor(world, answers, check.seed);
    const plain = (value) => {
      if (isList(value)) return value.map(plain);
      if (isMap(value)) return Object.fromEntries([...value].map(([key, item]) => [key, plain(item)]));
      return value instanceof Formula ? compileField(world, setting, field, value, { reader }).run() : value;
    };
    const value = attempt(() => plain(stored));
    return value instanceof FormulaError ? { ...check, fails: true } : { ...check, value };
  });
}

function rollsOf(world, answers, generator) {
  const highest = Object.fromEntries(inputsOf(generator).map(({ name, value, max }) => [name, max ?? value]));
  const rolls = [];
  for (let index = 0; index < 60; index++) {
    const roll = {
      generator: generator.id,
      seed: index % 2 ? 2 ** 40 + 7 : 1,
      index,
      inputs: index % 3 ? {} : highest
    };
    try {
      const { builder } = new Roller(world, generator, roll.inputs).roll(roll.seed, index);
      const checks = builder ? checksOf(world, answers, Setting.of(builder.entity), [], true) : [];
      rolls.push({ roll, outcome: builder ? 'made' : 'nothing', checks });
    } catch (error) {
      if (!(error instanceof Impossible)) throw error;
      return [{ roll, outcome: 'fails', checks: [] }];
    }
  }
  return rolls;
}

export function conformanceSuite() {
  return Object.entries(GAMES).map(([name, document]) => {
    const world = worldOf(document);
    const answers = { 'units enemies': SIDES.enemies, 'units allies': SIDES.allies };
    const records = instanceIds(world).flatMap((record) => {
      const checks = checksOf(world, answers, Setting.of(world.instance(record)), [], false);
      return checks.length ? { record, checks } : [];
    });
    const rolls = world.instancesOf('core:Generator').flatMap((generator) => rollsOf(world, answers, generator));
    return JSON.parse(JSON.stringify({ name, data: runtimeData(world), answers, cases: [...records, ...rolls] }));
  });
}
