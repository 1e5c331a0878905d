import { compile as compileFormula } from '../../formula/compile';
import { attempt, FormulaError } from '../../formula/syntax';
import { BOOLEAN, NUMBER, type Term, type Type } from '../../formula/term';
import type { IsName } from '../../formula/tokens';
import { bareId, capitalise, packOf } from '../data/ids';
import { Formula, type Entity } from '../resolve/entity';
import type { World } from '../resolve/world';
import type { Field } from '../schema/field';
import type { ClassInfo } from '../schema/schema';
import { compileForClass } from './computed';
import { FIGHT_FUNCTIONS } from './fight-functions';
import { NO_FIGHT } from './fight-reader';
import { compileField, fieldScope, parametersOf, UNIT_LIST } from './fight-scope';
import { classesAt, fieldsIn } from './generator-flow';
import { inputsOf } from './generator-scope';
import { MEASURE_IDS, measureUsage } from './measures';
import { typeOfField } from './record-scope';
import { isCondition, isRolled, type Quantity, type Setting, type Stage } from './setting';

/** Something that a formula can name. */
export interface Word {
  text: string;
  label: string;
  type: Type;
  /** Whether it may be unset. */
  optional?: boolean;
}

/** What an editor needs to know about the place where a formula stands. */
export interface Vocabulary {
  world: World;
  pack: string;
  inFight: boolean;
  /** How to call the functions that exist here but not everywhere. */
  functions: string[];
  words(): Word[];
  check(text: string): Pick<Term<never>, 'type' | 'bounds' | 'constant'> | FormulaError;
  /** Checks a piece of the formula, which may be of any type: one side of a comparison, say. */
  checkPart: Vocabulary['check'];
}

export const namesIn =
  (vocabulary: Vocabulary): IsName =>
  (word) =>
    vocabulary.words().some(({ text }) => text === word);

const QUANTITY_NAMES: Record<Quantity, string> = {
  time: 'Time (s)',
  round: 'Round',
  magnitude: 'Magnitude of this status',
  passed: 'The check succeeded',
  crit: 'It is a critical hit',
  distance: 'Distance to the target',
  dealt: 'Damage just dealt',
  jump: 'Jumps so far',
  stacks: 'Stacks of this status',
  amount: 'Size of the event'
};

const CURVE = 'curve(@curve, x)';

function functionsOn(stage: Stage | undefined): string[] {
  if (!stage) return ['has(self, @tag)', CURVE];
  const measures = stage.teams ? MEASURE_IDS.map(measureUsage) : [];
  return [...Object.values(FIGHT_FUNCTIONS).map(({ usage }) => usage), CURVE, ...measures];
}

const SIDE_WORDS = ['enemies', 'allies'].flatMap((side): Word[] => [
  { text: side, label: capitalise(side), type: UNIT_LIST },
  { text: `count(${side})`, label: `${capitalise(side)} standing`, type: NUMBER }
]);

const UNSPEAKABLE = ['icon', 'description'];

/** A field, and the fields of what it leads to. */
function fieldWords(world: World, field: Field, prefix?: Word): Word[] {
  const type = attempt(() => typeOfField(field, { name: field.id, from: 0, to: 0 }));
  if (type instanceof FormulaError || UNSPEAKABLE.includes(field.id)) return [];
  const word: Word = prefix
    ? { text: `${prefix.text}.${field.id}`, label: `${prefix.label} › ${field.name}`, type, optional: true }
    : { text: field.id, label: field.name, type, optional: true };
  if (type.kind === 'list')
    return [word, { text: `count(${word.text})`, label: `${word.label}: how many`, type: NUMBER }];
  if (type.kind !== 'thing' || prefix) return [word];
  const inner = [...(world.schema.classes.get(type.of)?.fields.values() ?? [])].filter(({ id }) => id !== 'tags');
  return [word, ...inner.flatMap((each) => fieldWords(world, each, word))];
}

function classWords(world: World, cls: ClassInfo): Word[] {
  const self: Word = { text: 'self', label: `This ${cls.name.toLowerCase()}`, type: { kind: 'thing', of: cls.id } };
  const [name, ...fields] = cls.fields.values();
  return [...[...fields.filter(({ id }) => id !== 'tags'), name].flatMap((field) => fieldWords(world, field)), self];
}

function unitWords(world: World, pack: string, name: string, who: string): Word[] {
  const label = capitalise(name);
  const stats = world
    .instancesOf('core:Stat')
    .filter(({ id }) => world.reaches(pack, id))
    .sort((a, b) => Number(b.flag('pool')) - Number(a.flag('pool')) || a.name.localeCompare(b.name))
    .flatMap((stat): Word[] => {
      const [id, what] = [bareId(stat.id), stat.name.toLowerCase()];
      const value = { text: `${name}.${id}`, label: `${label}’s ${what}`, type: NUMBER };
      if (!stat.flag('pool')) return [value];
      return [
        value,
        { text: `${name}.max.${id}`, label: `${label}’s maximum ${what}`, type: NUMBER },
        { text: `100 * ${name}.${id} / ${name}.max.${id}`, label: `${label}’s ${what} (%)`, type: NUMBER }
      ];
    });
  const unit: Word = { text: name, label, type: { kind: 'unit', who } };
  const fields = new Set(world.schema.fitting('core:Unit').flatMap((cls) => [...cls.fields.values()]));
  return [
    unit,
    ...stats,
    ...[...fields].filter(({ owner }) => packOf(owner) !== 'core').flatMap((field) => fieldWords(world, field, unit))
  ];
}

/** What a generator has made by the time of one of its steps. A field that an input hides is read through `result`. */
function resultWords(world: World, generator: Entity, step: Entity, inputs: Word[]): Word[] {
  const classes = classesAt(world, generator, step).result;
  const of = (classes.length === 1 ? classes[0] : world.schema.root).id;
  const result: Word = { text: 'result', label: 'The result', type: { kind: 'thing', of } };
  const fields = fieldsIn(classes).filter(({ id }) => id !== 'tags');
  const isHidden = ({ id }: Field) => inputs.some(({ text }) => text === id);
  return [...fields.flatMap((field) => fieldWords(world, field, isHidden(field) ? result : undefined)), result];
}

export function fieldVocabulary(world: World, place: Setting, field: Field, pack: string): Vocabulary {
  const setting = place.forField(field);
  const { stage, holder, generator } = setting;
  const compile = (text: string, gives = field.gives) =>
    attempt(() =>
      compileField(world, setting, gives === field.gives ? field : { ...field, gives }, new Formula(text, pack), {
        reader: NO_FIGHT
      })
    );
  function words(): Word[] {
    if (!generator) return ownWords();
    const inputs = inputsOf(generator).map(({ name }) => ({ text: name, label: `Input: ${name}`, type: NUMBER }));
    return [...inputs, ...(isRolled(holder) ? resultWords(world, generator, holder, inputs) : ownWords())];
  }
  function ownWords(): Word[] {
    if (!stage) return classWords(world, holder.cls).filter(({ text }) => text !== field.id);
    const variables = [...setting.chain()].flatMap(({ variable }): Word[] => {
      const term = variable === undefined ? undefined : compile(variable, 'number');
      return variable
        ? [{ text: variable, label: variable, type: term instanceof FormulaError ? { kind: 'boolean' } : NUMBER }]
        : [];
    });
    const names = [...stage.units].filter(([name]) => name !== 'self' || stage.units.size === 1).reverse();
    return [
      ...(stage.others?.includes('it') ? unitWords(world, pack, 'it', 'it') : []),
      ...names.flatMap(([name, who]) => unitWords(world, pack, name, who)),
      ...(stage.others?.includes('applier') ? unitWords(world, pack, 'applier', 'applier') : []),
      ...variables,
      ...parametersOf(setting).flatMap(([, each]) => (each === field ? [] : fieldWords(world, each))),
      ...stage.quantities.map((quantity) => ({
        text: quantity,
        label: QUANTITY_NAMES[quantity],
        type: isCondition(quantity) ? BOOLEAN : NUMBER
      })),
      ...(stage.sides ? SIDE_WORDS : [])
    ];
  }
  const checkPart = (text: string) =>
    attempt(() => compileFormula(text, fieldScope(world, setting, field, pack, { reader: NO_FIGHT })));
  return { world, pack, inFight: !!stage, functions: functionsOn(stage), words, check: compile, checkPart };
}

/** For computed fields, rules and filters. */
export function classVocabulary(world: World, cls: ClassInfo, pack: string): Vocabulary {
  const check = (text: string) => attempt(() => compileForClass(world, cls, text, { pack }));
  return {
    world,
    pack,
    inFight: false,
    functions: functionsOn(undefined),
    words: () => classWords(world, cls),
    check,
    checkPart: check
  };
}
