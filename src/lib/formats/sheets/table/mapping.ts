import { humanise } from '../../../model/data/ids';
import { own } from '../../../model/data/json';
import { ITEM_ROLES, STATUS_ROLES, UNIT_FAMILIES, UNIT_ROLES } from './unit-roles';

/** The roles that a column can have in a spell, with their labels. */
const SPELL_ROLES = {
  name: 'Name',
  damage: 'Damage',
  maxDamage: 'Maximum damage',
  damageGrowth: 'Damage per level',
  healing: 'Healing',
  maxHealing: 'Maximum healing',
  healingGrowth: 'Healing per level',
  hitChance: 'Hit chance',
  critChance: 'Crit chance',
  critMultiplier: 'Crit multiplier',
  hits: 'Number of hits',
  status: 'Status',
  statusChance: 'Status chance',
  statusDuration: 'Status duration',
  statusStacks: 'Status stacks',
  element: 'Element',
  cost: 'Cost',
  cooldown: 'Cooldown',
  castTime: 'Cast time',
  range: 'Range',
  area: 'Area',
  target: 'Target',
  targets: 'Number of targets',
  block: 'Block',
  draw: 'Cards drawn',
  copies: 'Copies in the deck',
  exhaust: 'Exhaust',
  kind: 'Damage or healing?'
};

export const CHART_ROLES = { attacker: 'Attacker', defender: 'Defender', factor: 'Factor' };

/** The side of a chart that is a grid. */
const GRID_ROLES = { attackers: 'Attackers of a grid', defenders: 'Defenders of a grid' };

const ROLES = { ...UNIT_ROLES, ...ITEM_ROLES, ...STATUS_ROLES, ...SPELL_ROLES, ...CHART_ROLES, ...GRID_ROLES };

/** Roles that several columns can have, each with a detail after a colon: `cost:Stamina`. Each gives its label. */
const FAMILIES = {
  ...UNIT_FAMILIES,
  cost: (pool: string) => `Cost in ${pool}`,
  feeds: (field: string) => field.split('.').map(humanise).join(': ')
};

export type Role = keyof typeof ROLES | `${keyof typeof FAMILIES}:${string}`;

/** What a sheet can become, with the roles that its columns can then have. */
export const KINDS = {
  records: { label: 'Records', roles: {} },
  spells: { label: 'Spells', roles: SPELL_ROLES },
  units: { label: 'Units', roles: UNIT_ROLES },
  items: { label: 'Items', roles: ITEM_ROLES },
  statuses: { label: 'Statuses', roles: STATUS_ROLES },
  chart: { label: 'Element chart', roles: { ...CHART_ROLES, ...GRID_ROLES } }
};

export type Kind = keyof typeof KINDS;

/** `cost:Stamina` is of the family `cost`, with the detail `Stamina`. */
export function splitRole(role: string): [family: string, detail?: string] {
  const at = role.indexOf(':');
  return at < 0 ? [role] : [role.slice(0, at), role.slice(at + 1)];
}

/** Undefined for text that is not a role. */
export function roleLabel(role: string): string | undefined {
  const [family, detail] = splitRole(role);
  return detail === undefined ? own<string>(ROLES, role) : own(FAMILIES, family)?.(detail);
}

/** What a row's amount is, in a sheet that keeps damage, healing and other figures in one column. */
export type Meaning = 'damage' | 'healing' | 'block' | 'neither';

/** What a sheet becomes, on top of its SheetPlan. Plain data, which is corrected by editing it. */
export interface Mapping {
  as: Kind;
  /** The column that has each role. */
  columns: Partial<Record<Role, number>>;
  /** The name of the pool that costs are paid from. It is created if it is missing. */
  pool: string;
  /** Corrections to what each word of the `kind` column means, by the word in lower case. */
  meanings: Record<string, Meaning>;
  /** Whether a chart's factor of 200 doubles the damage. */
  percent: boolean;
}

export const rolesOf = ({ columns }: Mapping): [Role, number][] => Object.entries(columns) as [Role, number][];

export const roleAt = (mapping: Mapping, column: number): Role | undefined =>
  rolesOf(mapping).find(([, at]) => at === column)?.[0];

/** Gives a column a role, or none. Any other column that had the role loses it. */
export function withRole(mapping: Mapping, column: number, role: Role | undefined): Mapping {
  const others = Object.fromEntries(rolesOf(mapping).filter(([, at]) => at !== column));
  return { ...mapping, columns: role ? { ...others, [role]: column } : others };
}

/** Whether a column with this role is also kept whole, as an ordinary field. */
export const isPlainRole = (role: Role): boolean => role === 'kind' || role === 'side' || role === 'price';

export const namesElements = (role: Role | undefined): boolean =>
  role === 'element' || role === 'attacker' || role === 'defender';

/** A title as lower-case words: "ManaCost" and "mana_cost" are both "mana cost". */
export const wordsOf = (title: string): string =>
  (title.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{N}]+/gu) ?? []).join(' ').toLowerCase();
