import { packOf } from '../../../../model/data/ids';
import { own } from '../../../../model/data/json';
import { cellNumber } from '../../../../model/data/numbers';
import type { World } from '../../../../model/resolve/world';
import { isSingle, type Field } from '../../../../model/schema/field';
import { ROOT_CLASS, type ClassInfo } from '../../../../model/schema/schema';
import { cellText, cellTruth, folded } from '../../table/cells';
import { classLookup } from '../../table/lookup';
import { splitRole, type Role } from '../../table/mapping';
import type { Cell, ColumnPlan } from '../../table/plan';
import type { CellReader } from '../read-cell';
import { chanceReader, orNone, readDistance, readFigure, readSeconds } from './figures';

// A column can feed one field of an effect, or of the spell itself. Its role is then `feeds:core:Move.distance`.

export const SPELL = 'core:Spell';

/** The fields that a role already stands for. */
const ROLE_OF: Record<string, Role> = {
  'core:Damage.amount': 'damage',
  'core:Damage.critChance': 'critChance',
  'core:Damage.critMultiplier': 'critMultiplier',
  'core:Heal.amount': 'healing',
  'core:ApplyStatus.status': 'status',
  'core:ApplyStatus.chance': 'statusChance',
  'core:ApplyStatus.duration': 'statusDuration',
  'core:ApplyStatus.turns': 'statusDuration',
  'core:ApplyStatus.stacks': 'statusStacks',
  'core:Spell.element': 'element',
  'core:Spell.target': 'target',
  'core:Spell.castTime': 'castTime',
  'core:Spell.cooldown': 'cooldown',
  'core:Spell.range': 'range',
  'core:Spell.goesTo': 'exhaust'
};

const FOR_TRIGGERS = ['core:Change', 'core:Cancel', 'core:Favour', 'core:Let'];
const CELL_TYPES = ['formula', 'number', 'integer', 'boolean', 'enum', 'ref', 'text'];

export const feedRole = (classId: string, field: string): Role =>
  own(ROLE_OF, `${classId}.${field}`) ?? `feeds:${classId}.${field}`;

/** The fields that a cell can fill. */
export const feedFields = (cls: ClassInfo): Field[] =>
  [...cls.fields.values()].filter(
    (field) => field.owner !== ROOT_CLASS && isSingle(field) && !field.computed && CELL_TYPES.includes(field.type)
  );

/** The effects that do something by themselves, and then the spell. */
export function feedClasses({ schema }: World): ClassInfo[] {
  const holdsEffects = ({ fields }: ClassInfo) =>
    [...fields.values()].some((field) => field.type === 'object' && field.list);
  const effects = schema
    .concrete('core:Effect')
    .filter((cls) => packOf(cls.id) !== 'core' || !(holdsEffects(cls) || FOR_TRIGGERS.includes(cls.id)));
  return [...effects, ...schema.fitting(SPELL).filter(({ id }) => id === SPELL)];
}

export interface Feed {
  cls: ClassInfo;
  field: Field;
}

/** Undefined for another role, and for a field that is no longer there. */
export function feedOf({ schema }: World, role: string | undefined): Feed | undefined {
  const [family, detail = ''] = splitRole(role ?? '');
  const [classId, fieldId] = detail.split('.');
  const cls = family === 'feeds' ? schema.classes.get(classId) : undefined;
  const field = cls?.fields.get(fieldId);
  return cls && field && { cls, field };
}

function figureReader(field: Field, cells: Cell[], plan: ColumnPlan): [CellReader, string] {
  if (field.min === 0 && field.max === 1) return [chanceReader(cells, plan), 'a chance such as 25%'];
  const read = field.unit === 's' ? readSeconds : field.unit === 'm' ? readDistance : readFigure;
  const fits = (figure: number) =>
    figure >= (field.min ?? -Infinity) &&
    figure <= (field.max ?? Infinity) &&
    (field.type !== 'integer' || Number.isInteger(figure));
  const signed: CellReader = (cell, column, world) => {
    const value = read(cell, column, world) ?? cellNumber(cell, column.decimal);
    return (typeof value === 'number' ? fits(value) : field.type === 'formula') ? value : undefined;
  };
  return [signed, `a figure that ${field.name} can be`];
}

/** How to read a column into a field, and what a cell has to be. */
export function feedReader(world: World, { field }: Feed, cells: Cell[], plan: ColumnPlan): [CellReader, string] {
  if (field.type === 'boolean')
    return [(cell) => cellTruth(cell) ?? own({ 0: false, 1: true }, cellText(cell)), 'yes or no'];
  // A condition is checked with the rest of the project, once it is in.
  if (field.type === 'text' || field.gives === 'condition') return [cellText, 'text'];
  if (field.type === 'enum') {
    const values = world.schema.enums.get(field.of ?? '')?.values ?? [];
    const find = (cell: Cell) => values.find(({ id, name }) => [id, name].map(folded).includes(folded(cell)))?.id;
    return [find, `one of ${values.map(({ name }) => name).join(', ')}`];
  }
  if (field.type === 'ref') {
    const [byName, byId] = (['name', 'id'] as const).map((by) => classLookup(world, field.of ?? ROOT_CLASS, by));
    const wanted = `the name of one ${world.schema.className(field.of).toLowerCase()} that the project has`;
    return [orNone((cell) => byName.find(cell) ?? byId.find(cell)), wanted];
  }
  const [read, wanted] = figureReader(field, cells, plan);
  return [orNone(read), wanted];
}
