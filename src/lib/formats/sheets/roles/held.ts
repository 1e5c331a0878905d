import type { Json } from '../../../model/data/json';
import type { Slot } from '../../../model/editing/cursor';
import { toJson } from '../../../model/scope/plain';

/** A slot's value, whether it is written there or inherited. */
export const resolved = (slot: Slot | undefined): Json | undefined =>
  slot?.value === undefined ? undefined : toJson(slot.value, ({ layer }) => layer.raw);

/** The forms in which a sheet could give what the studio has: as it is resolved, and as it is written. */
export const heldIn = (slot: Slot | undefined): (Json | undefined)[] => [resolved(slot), slot?.written];
