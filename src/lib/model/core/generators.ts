import type { ClassDefinition } from '../definitions';

export const GENERATOR_CLASSES: Record<string, ClassDefinition> = {
  Generator: { icon: 'rolling-dices', description: 'A way to roll a thing by chance: a loot table, a random spell.' }
};
