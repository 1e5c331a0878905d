import { round, tidy } from '../../formula/rounding';
import { FIELD_TYPES } from '../../model/data/field-types';
import { pointer, type Path } from '../../model/data/json';
import { Cursor, type Slot } from '../../model/editing/cursor';
import type { Draft } from '../../model/editing/draft';
import { growthFormula, LEVEL, levelStatOf, readGrowth } from '../../model/editing/growth';
import { setValue } from '../../model/editing/values';
import { Formula, type Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { hasId, isField } from '../../model/schema/field';
import { keyName } from '../../model/wording/words';

/** A number in the content that a study can vary, such as a spell's cooldown. */
export interface Parameter {
  key: string;
  record: string;
  /** From the record to the object that has the field. */
  path: Path;
  field: string;
  mapKey?: string;
  /** One of the two numbers of a stat that grows steadily: 40 at level 1, and 12 more a level. */
  growth?: 'first' | 'gain';
  /** Its place in the record, in words: "Damage › Amount". */
  name: string;
  /** The field holds dice or a formula, so the parameter is a multiplier, and starts at 1: 2d6 becomes (2d6) * 1.5. */
  scaled: boolean;
  value: number;
  whole: boolean;
  min?: number;
  max?: number;
}

/** Casts land at once in rounds, so these change nothing there. */
const isRealTimeOnly = ({ cursor, field }: Slot): boolean =>
  cursor.entity.cls.is('core:Spell') && (hasId(field, 'castTime') || hasId(field, 'speed'));

/** The limits of a number that is a level, whether a stat or a designer's field. Nothing for any other number. */
function levelLimits({ cursor, field, key, pack, value }: Slot): Pick<Parameter, 'min' | 'max'> | undefined {
  const { world, entity } = cursor;
  const least = typeof value === 'number' ? Math.min(1, value) : 1;
  if (key === undefined && LEVEL.test(field.id)) return { min: field.min ?? least, max: field.max };
  const id = entity.cls.is('core:Stat') && hasId(field, 'base') ? entity.id : key;
  const stat = id !== undefined && id === levelStatOf(world, pack) ? world.instanceOf('core:Stat', id) : undefined;
  return stat && { min: stat.number('min') ?? least, max: stat.number('max') };
}

function steadyGrowthAt({ cursor, field, pack, value }: Slot) {
  const level = isField(field, 'core:Unit.growth') ? levelStatOf(cursor.world, pack) : undefined;
  const growth = readGrowth(value, level);
  return level && growth?.kind === 'steady' ? { ...growth, level } : undefined;
}

/** A multiple moves every level alike. To even out the levels, the start and the gain must move apart. */
function growthParameters(at: Slot, whole: Parameter): Parameter[] {
  const steady = steadyGrowthAt(at);
  if (!steady) return [];
  const stat = keyName(at.cursor.world, at.field, at.key ?? '');
  return (['first', 'gain'] as const).map((growth) => ({
    ...whole,
    key: `${whole.key}/${growth}`,
    name: growth === 'first' ? `${stat} at level 1` : `${stat} gained a level`,
    growth,
    scaled: false,
    value: steady[growth],
    min: undefined
  }));
}

function parametersAt(at: Slot, trail: string[], roundLength?: number): Parameter[] {
  const { field, value, cursor, key: mapKey } = at;
  if (field.computed !== undefined || field.gives === 'condition' || hasId(field, 'expect')) return [];
  if (isField(field, 'core:Scenario.band')) return [];
  if (roundLength && isRealTimeOnly(at)) return [];
  if (at.shape !== 'single')
    return [...at.entries, ...(field.type === 'object' ? at.items : [])].flatMap((each) =>
      parametersAt(each, trail, roundLength)
    );
  const part = at.object;
  if (part) {
    const subject = ['unit', 'status', 'stat']
      .map((id) => cursor.world.instance(part.entity.text(id))?.name)
      .find(Boolean);
    return part.slots.flatMap((each) =>
      parametersAt(each, [...trail, subject ? `${part.entity.name} (${subject})` : part.entity.name], roundLength)
    );
  }
  const scaled = value instanceof Formula;
  if (!FIELD_TYPES[field.type].numeric || (typeof value !== 'number' && !scaled)) return [];
  // Times are stored in seconds, which are rounds only if a round is one second long.
  const unit =
    roundLength && field.unit === 's' && !scaled
      ? roundLength === 1 && !hasId(field, 'length')
        ? ', in rounds'
        : ', in seconds'
      : '';
  const name =
    [...trail, mapKey === undefined ? field.name : `${field.name}: ${keyName(cursor.world, field, mapKey)}`].join(
      ' › '
    ) + unit;
  const { id: record } = cursor.subject;
  const level = levelLimits(at);
  // A multiple of a rolled level would not be whole.
  if (level && scaled) return [];
  const limits = scaled ? { min: 0 } : (level ?? { min: field.min, max: field.max });
  const parameter = {
    key: record + pointer(at.path),
    record,
    path: cursor.path,
    field: field.id,
    mapKey,
    name,
    scaled,
    value: scaled ? 1 : value,
    whole: field.type === 'integer' || !!level,
    ...limits
  };
  return [parameter, ...growthParameters(at, parameter)];
}

/** `roundLength` is given for a fight in rounds. */
export const parametersOf = (world: World, { id }: Entity, roundLength?: number): Parameter[] =>
  Cursor.at(world, { section: 'instances', id })?.slots.flatMap((at) => parametersAt(at, [], roundLength)) ?? [];

/** The nearest value that a parameter can take, rounded to three significant figures (six from 1000 up). */
export function nearestAllowed({ whole, min = -Infinity, max = Infinity }: Parameter, value: number): number {
  return Math.min(
    Math.max(whole ? round(value) : tidy(Number(value.toPrecision(Math.abs(value) >= 1000 ? 6 : 3))), min),
    max
  );
}

export function setParameter(
  draft: Draft,
  { record, path, field, mapKey, scaled, growth }: Parameter,
  value: number
): void {
  const whole = Cursor.at(draft.current, { section: 'instances', id: record })?.into(path)?.slot(field);
  const at = mapKey === undefined ? whole : whole?.entry(mapKey);
  if (!at) return;
  const old = at.value;
  const steady = growth && steadyGrowthAt(at);
  if (steady) setValue(draft, at, growthFormula({ ...steady, [growth]: value }, steady.level));
  else if (!scaled || !(old instanceof Formula)) setValue(draft, at, value);
  else if (value !== 1) setValue(draft, at, new Formula(`(${old.text}) * ${value}`, old.pack));
}

/** With its record, since "Base" or "Amount" alone could be anything's. */
export const parameterName = (world: World, { record, name }: Parameter): string => `${world.nameOf(record)} › ${name}`;

/** For an axis or a column of its values. */
export const parameterHeading = (world: World, parameter: Parameter): string =>
  parameterName(world, parameter) + (parameter.scaled ? ', multiplied by' : '');
