import type { Choice } from '../model/core/types';
import type { Entity } from '../model/resolve/entity';
import type { Setting } from '../model/scope/setting';
import type { Findings } from './findings';
import { within, type Fix } from './problem';

/** Who receives an effect, as far as can be told without a fight. */
export interface Receiver {
  /** `party` is a trigger's other party, and `watched` the unit that its event happened to. */
  who: Choice<'Among'> | 'caster' | 'party' | 'watched';
  /** Whether no effect on the way names a receiver. */
  isDefault: boolean;
  /** The spell, trigger or Each that decides it, unless an effect names the caster. */
  by?: Entity;
}

/** An object and those that hold it, innermost first, as the engine reads them. */
export const holdersOf = (setting: Setting): Entity[] =>
  [...setting.chain()].flatMap(({ variable, holder }) => (variable ? [] : holder.builtIn));

const amongOf = (select: Entity | undefined): Choice<'Among'> | undefined =>
  select?.text('among') as Choice<'Among'> | undefined;

function targetOf(holder: Entity): Receiver['who'] | undefined {
  if (holder.cls.is('core:Each')) return amongOf(holder.child('who'));
  if (holder.cls.is('core:Trigger')) return (holder.text('watches') ?? 'self') === 'self' ? 'party' : 'watched';
  if (!holder.cls.is('core:Spell')) return undefined;
  const affects = holder.child('area')?.text('affects') as Choice<'Affected'> | undefined;
  const target = holder.text('target');
  return (
    affects ?? amongOf(holder.child('aim')) ?? (target === 'self' ? 'caster' : target === 'ally' ? 'allies' : 'enemies')
  );
}

/** Nothing if it is the bearer of a status, or cannot be told. */
export function receiverOf(setting: Setting): Receiver | undefined {
  let to: string | undefined;
  for (const [depth, holder] of holdersOf(setting).entries()) {
    const who = depth > 0 ? targetOf(holder) : undefined;
    if (who) return { who, by: holder, isDefault: to === undefined && !holder.cls.is('core:Each') };
    if (holder.cls.is('core:Effect')) to ??= holder.text('to');
    if (to === 'caster') return { who: 'caster', isDefault: false };
  }
  return undefined;
}

/**
 * Warns of an effect that does nothing where it stands. One that is written in a class may suit that class's other
 * uses, so the warning goes on this use, with no fix.
 */
export function warnInPlace(found: Findings, setting: Setting, message: string, field?: string, ...fixes: Fix[]): void {
  const { site } = setting.holder.layer;
  const use = holdersOf(setting).find(({ layer }) => layer.site.section === 'instances')?.layer.site ?? site;
  if (use !== site || !field) found.warn(use, message);
  else found.warn(within(site, field), message, ...fixes);
}

export const TO_CASTER = { label: 'Make the caster its receiver', value: 'caster' };

/** The events whose other party is usually an enemy. */
const HOSTILE: Choice<'Event'>[] = ['damaged', 'dealt_damage', 'hit', 'killed', 'fell', 'cast', 'landed'];

export const isEnemy = ({ who, by }: Receiver): boolean =>
  who === 'enemies' ||
  (who === 'watched' && by?.text('watches') === 'enemies') ||
  (who === 'party' && HOSTILE.some((event) => event === by?.text('on')));
