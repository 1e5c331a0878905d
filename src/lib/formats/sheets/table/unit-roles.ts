// The roles that a column can have in a sheet of units, items or statuses, with their labels.

export const UNIT_ROLES = {
  name: 'Name',
  health: 'Health',
  attack: 'Basic attack',
  weak: 'Weak to',
  resists: 'Resists',
  immune: 'Immune to',
  side: 'Side'
};

export const ITEM_ROLES = { name: 'Name', slot: 'Slot', bonuses: 'Stat changes', price: 'Price' };

export const STATUS_ROLES = {
  name: 'Name',
  lasts: 'Duration',
  period: 'Ticks every',
  tickDamage: 'Damage each tick',
  tickHealing: 'Healing each tick',
  element: 'Element',
  stun: 'Stuns',
  maxStacks: 'Most stacks',
  bonuses: 'Stat changes'
};

/** A list may be spread over columns, as in "Skill 1" and "Skill 2". Its detail only tells those apart. */
export const UNIT_FAMILIES = {
  stat: (name: string) => `Stat: ${name}`,
  pool: (name: string) => `Resource: ${name}`,
  resistance: (element: string) => `Resistance to ${element}`,
  bonus: (stat: string) => `Change to ${stat}`,
  elements: () => 'Element',
  spells: () => 'Spells',
  equipment: () => 'Equipment'
};

export type UnitFamily = keyof typeof UNIT_FAMILIES;
