import type { Conversion } from './conversion';
import type { Usable } from './database';

/** A skill or an item that is being converted. */
export interface Using {
  game: Conversion;
  usable: Usable;
  id: string;
  name: string;
  isItem: boolean;
  /** Whether some enemy has it among its actions. */
  isEnemys: boolean;
  reaches: 'standing' | 'fallen too';
}
