import { floor } from '../formula/rounding';
import type { Frame } from './frame';
import type { Slotted } from './program';
import type { SpellSpec } from './specs';
import type { Unit } from './unit';

// What `lacksItems` worked out, so that a rolled amount is used up as it was checked.
const left: number[] = [];
const wanted: number[] = [];

/** How many of an item a unit still wears or carries. A variant counts as its base. */
export function carried({ spec, held }: Unit, item: Slotted): number {
  let count = 0;
  for (let index = 0; index < held.length; index++) if (spec.holdings[index].kinds.has(item.id)) count += held[index];
  return count;
}

/** Takes from `left`: the item itself first, and its variants only once that has run out. Returns how many it took. */
function take({ spec: { holdings } }: Unit, { id }: Slotted, count: number): number {
  let taken = 0;
  for (let pass = 0; pass < 2; pass++) {
    for (let index = 0; index < holdings.length && taken < count; index++) {
      const { item, kinds, worn } = holdings[index];
      if (worn || (pass === 0 ? item !== id : !kinds.has(id))) continue;
      const some = Math.min(left[index], count - taken);
      left[index] -= some;
      taken += some;
    }
  }
  return taken;
}

export function lacksItems(frame: Frame, spell: SpellSpec): boolean {
  const { caster, fight } = frame;
  const { supplied } = caster.spec;
  for (const item of supplied ? [] : spell.needs) {
    if (carried(caster, item) > 0) continue;
    fight.trace?.noteShortfall(item, 1, 0);
    return true;
  }
  for (let index = 0; index < caster.held.length; index++) left[index] = caster.held[index];
  for (let index = 0; index < spell.uses.length; index++) {
    const { item, amount } = spell.uses[index];
    const count = (wanted[index] = Math.max(0, floor(amount(frame))));
    const taken = take(caster, item, count);
    if (taken === count || supplied) continue;
    fight.trace?.noteShortfall(item, count, taken);
    return true;
  }
  return false;
}

/** What the cast that `lacksItems` has just allowed will use up, by item. */
export const itemCosts = ({ uses }: SpellSpec): [string, number][] =>
  uses.map(({ item }, index) => [item.id, wanted[index]]);

export function useItems({ fight, caster }: Frame, { uses }: SpellSpec): void {
  for (let index = 0; index < caster.held.length; index++) caster.held[index] = left[index];
  for (let index = 0; index < uses.length; index++) fight.tally?.use(uses[index].item, wanted[index]);
}
