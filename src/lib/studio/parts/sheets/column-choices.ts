import { fieldOf } from '$lib/formats/sheets/build/build-class';
import { columnCells } from '$lib/formats/sheets/guess/guess-column';
import { guessUnit } from '$lib/formats/sheets/guess/guess-unit';
import { intoField, planParts } from '$lib/formats/sheets/guess/plan-columns';
import { misfitsIn } from '$lib/formats/sheets/marks';
import { gridColumn } from '$lib/formats/sheets/roles/chart-grid';
import { baseOfKind } from '$lib/formats/sheets/roles/kinds';
import { feedClasses, feedFields, feedRole } from '$lib/formats/sheets/roles/spells/feeds';
import { poolFor } from '$lib/formats/sheets/roles/spells/guess';
import { familyRole, isStatSheet, type StatSheetKind } from '$lib/formats/sheets/roles/units/guess';
import { dataRows } from '$lib/formats/sheets/table/cells';
import { KINDS, roleAt, roleLabel, type Role } from '$lib/formats/sheets/table/mapping';
import { fieldId } from '$lib/formats/sheets/table/names';
import type { ColumnPlan, ColumnType, RefTarget } from '$lib/formats/sheets/table/plan';
import type { UnitFamily } from '$lib/formats/sheets/table/unit-roles';
import { isNumeric, itemType, namingColumn } from '$lib/formats/sheets/table/values';
import { packOf } from '$lib/model/data/ids';
import { hasId, type Field } from '$lib/model/schema/field';
import { ROOT_CLASS } from '$lib/model/schema/schema';
import { article } from '$lib/model/wording/words';
import type { Choice } from '../../ui/choices';
import { classLook } from '../records/looks';
import { retyped, TYPES } from './column-options';
import type { SheetJob } from './job.svelte';

/** A choice for a column, with what picking it does. */
export interface ColumnChoice extends Choice {
  role?: Role;
  change: () => Partial<ColumnPlan>;
}

const ROLE_HELP: Partial<Record<Role, string>> = {
  kind: 'Says of each row whether its amount is damage or healing.',
  damage: 'An amount, or the least that it can be.',
  maxDamage: 'Damage is rolled between its own column and this.',
  hitChance: 'A miss deals nothing and gives no status.',
  status: 'By name. One that the project lacks is created.',
  block: 'A shield that lasts until the next turn.',
  copies: 'Makes a unit with these cards as its deck.',
  exhaust: 'The card is out of the fight once it is played.',
  attack: 'The damage of a unit that lists no spells. Formulas can read it as a stat.',
  side: 'Which team it is on in the fight that is offered after the import.',
  area: 'A radius, or a cone or line with its length.'
};

const refValue = (ref: RefTarget) => ('sheet' in ref ? `sheet ${ref.sheet}` : `class ${ref.classId}`);

/** The fields that a column can go to. Built-in fields are offered as roles instead. */
function fieldsOf({ sheetSet, plan, mapping }: SheetJob): Field[] {
  const cls = plan.target.kind === 'existing' ? sheetSet.world.schema.classes.get(plan.target.classId) : undefined;
  const base = baseOfKind(mapping.as);
  const isHidden = (field: Field) =>
    field.computed !== undefined ||
    (!!base && (field.owner === base || hasId(field, 'name'))) ||
    (!cls && !hasId(field, 'name', 'description', 'tags'));
  return [...(cls ?? sheetSet.world.schema.root).fields.values()].filter((field) => !isHidden(field));
}

/** The sheets and classes that a column can refer to. It is matched by id or by name, whichever finds more. */
export function refChoices(job: SheetJob, at: number): ColumnChoice[] {
  const { world, sheets } = job.sheetSet;
  const classes = world.schema
    .fitting(ROOT_CLASS)
    .filter(({ id }) => id !== ROOT_CLASS && (packOf(id) !== 'core' || world.countOf(id)));
  const targets = [
    ...sheets.map(({ name }, sheet) => ({
      to: { sheet },
      label: `Link to a row of ${name}`,
      group: 'In this file'
    })),
    ...classes.map((cls) => ({
      to: { classId: cls.id },
      label: `Link to ${article(cls.name.toLowerCase())}`,
      group: 'In the project',
      ...classLook(cls)
    }))
  ];
  return targets.map(({ to, ...look }) => ({
    ...look,
    value: refValue({ ...to, by: 'id' }),
    change() {
      const [byId, byName] = (['id', 'name'] as const).map((by) => ({
        ...job.plan.columns[at],
        ...retyped(job.plan.columns[at], 'ref'),
        ref: { ...to, by }
      }));
      const { ref } = misfitsIn(job, at, byName) < misfitsIn(job, at, byId) ? byName : byId;
      return { ...retyped(job.plan.columns[at], 'ref'), ref };
    }
  }));
}

export const chosenRef = (column: ColumnPlan): string | undefined =>
  itemType(column) === 'ref' && column.ref ? refValue(column.ref) : undefined;

/** Gives a column a new type, with the unit or the fields that its cells then have. */
function asType({ sheet, plan, sheetSet }: SheetJob, at: number, type: ColumnType): Partial<ColumnPlan> {
  const [column, rows] = [plan.columns[at], dataRows(sheet, plan)];
  const unit = isNumeric(type)
    ? (column.unit ?? guessUnit(columnCells(rows, at), column.header, column.decimal))
    : undefined;
  const scope = { sheet, schema: sheetSet.world.schema, depth: 0 };
  return { ...retyped(column, type), unit, parts: type === 'part' ? planParts(scope, rows, at, column) : undefined };
}

/** The roles that several columns of a spell can have. Each starts with a pool or field that no other column has. */
function sharedRoles({ sheetSet, index, mapping }: SheetJob, at: number) {
  const isFree = (role: Role) => (mapping.columns[role] ?? at) === at;
  const feeds = feedClasses(sheetSet.world).flatMap((cls) => feedFields(cls).map(({ id }) => feedRole(cls.id, id)));
  const pools = [poolFor(sheetSet, index, mapping, at), sheetSet.plans[index].columns[at].header];
  const cost = pools.map((pool): Role => `cost:${pool}`).find(isFree);
  return [
    { value: 'cost:', role: cost, label: 'Another cost', help: 'Paid as well, from a resource that you choose.' },
    {
      value: 'feeds:',
      role: [feedRole('core:Move', 'distance'), ...feeds].find((role) => role.startsWith('feeds:') && isFree(role)),
      label: 'A field of an effect',
      help: 'Any other: how far it pushes, what it summons, its charges.'
    }
  ];
}

const FAMILIES: Record<StatSheetKind, UnitFamily[]> = {
  units: ['stat', 'pool', 'elements', 'resistance', 'spells', 'equipment'],
  items: ['bonus', 'spells'],
  statuses: ['bonus']
};

/** The roles that take their name from the column's title, such as “Stat: Defence”. */
function familyRoles({ plan, mapping }: SheetJob, at: number): [Role, string][] {
  if (!isStatSheet(mapping.as)) return [];
  return FAMILIES[mapping.as].map((family) => {
    const role = familyRole(family, plan.columns[at].header);
    return [role, roleLabel(role) ?? role];
  });
}

/** All that a column can be. */
export function columnChoices(job: SheetJob, at: number): ColumnChoice[] {
  const { plan, mapping, sheetSet } = job;
  const roles = [...(Object.entries(KINDS[mapping.as].roles) as [Role, string][]), ...familyRoles(job, at)];
  const base = baseOfKind(mapping.as);
  const group = base && `Part of the ${sheetSet.world.schema.className(base).toLowerCase()}`;
  const forRoles: ColumnChoice[] = roles.map(([role, label]) => ({
    value: role,
    role,
    label,
    group,
    help: ROLE_HELP[role],
    change: () => ({ skip: false })
  }));
  if (mapping.as === 'spells')
    forRoles.push(...sharedRoles(job, at).map((choice) => ({ ...choice, group, change: () => ({ skip: false }) })));
  if (gridColumn(mapping) !== undefined && gridColumn(mapping) !== at)
    return [
      {
        value: 'across',
        label: 'attackers' in mapping.columns ? 'A defender' : 'An attacker',
        change: () => ({ skip: false })
      },
      { value: 'skip', label: 'Skip', change: () => ({ skip: true }) }
    ];
  if (mapping.as === 'chart') return [...forRoles, { value: 'skip', label: 'Skip', change: () => ({}) }];

  const fields = fieldsOf(job);
  const forFields = fields.map((field) => ({
    value: `field ${field.id}`,
    label: field.name,
    group: 'Existing field',
    change: () => ({ skip: false, ...intoField(field, plan.columns[at]) })
  }));
  const isTaken = (id: string) =>
    sheetSet.world.schema.root.fields.has(id) ||
    fields.some((field) => field.id === id) ||
    plan.columns.some(({ field }, other) => other !== at && field === id);
  const fresh = () => ({ skip: false, names: false, field: fieldId(plan.columns[at].header, isTaken) });
  const forTypes = Object.entries(TYPES).map(([type, label]) => ({
    value: `type ${type}`,
    label,
    group: 'New field',
    change: () => ({ ...fresh(), ...asType(job, at, type as ColumnType) })
  }));
  const asName = {
    value: 'names',
    label: 'Text, and the record’s name',
    group: 'New field',
    change: () => ({ ...fresh(), type: 'text' as const, names: true })
  };
  const isNamed = plan.columns.some(({ type, skip }) => type === 'name' && !skip);
  const unimported = sheetSet.plans.flatMap(({ skip }, sheet) =>
    skip || job.mappings[sheet].as === 'chart' ? refValue({ sheet, by: 'id' }) : []
  );
  const refs = refChoices(job, at).map((choice) => ({
    ...choice,
    forbidden: unimported.includes(choice.value) ? 'That sheet gives no records.' : undefined,
    change: () => ({ ...fresh(), ...choice.change() })
  }));
  return [
    { value: 'skip', label: 'Skip', change: () => ({ skip: true }) },
    ...forRoles,
    ...forTypes,
    ...(isNamed ? [] : [asName]),
    ...forFields,
    ...refs
  ];
}

/** The value of the choice that a column now has. */
export function chosenValue(job: SheetJob, at: number): string {
  const column = job.plan.columns[at];
  const role = roleAt(job.mapping, at);
  if (role) return /^(cost|feeds):/.exec(role)?.[0] ?? role;
  if (!column.skip && gridColumn(job.mapping) !== undefined) return 'across';
  if (column.skip || job.mapping.as === 'chart') return 'skip';
  const id = fieldOf(column);
  if (fieldsOf(job).some((field) => field.id === id)) return `field ${id}`;
  const type = itemType(column);
  if (namingColumn(job.plan) === at && type !== 'part') return 'names';
  return chosenRef(column) ?? `type ${type in TYPES ? type : 'text'}`;
}
