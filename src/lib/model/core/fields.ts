import type { EnumDefinition, FieldDefinition } from '../definitions';

type More = Partial<FieldDefinition>;

const typed =
  (base: FieldDefinition) =>
  (description: string, more?: More): FieldDefinition => ({ ...base, description, ...more });

const linked =
  (base: FieldDefinition) =>
  (of: string, description: string, more?: More): FieldDefinition => ({ ...base, of, description, ...more });

export const text = typed({ type: 'text' });
export const number = typed({ type: 'number' });
export const integer = typed({ type: 'integer' });
export const flag = typed({ type: 'boolean' });
export const formula = typed({ type: 'formula', gives: 'number' });
export const condition = typed({ type: 'formula', gives: 'condition' });
export const effects = typed({ type: 'object', of: 'Effect', list: true });

export const choice = linked({ type: 'enum' });
export const ref = linked({ type: 'ref' });
export const refs = linked({ type: 'ref', list: true });
export const part = linked({ type: 'object' });
export const parts = linked({ type: 'object', list: true });

export const SECONDS = { unit: 's', min: 0 };
export const METRES = { unit: 'm', min: 0 };
export const CHANCE = { min: 0, max: 1 };

export const values = (names: Record<string, string>): EnumDefinition => ({
  values: Object.entries(names).map(([id, name]) => ({ id, name }))
});
