import type { Draft } from '$lib/model/editing/draft';
import { Cursor, type Slot } from '$lib/model/editing/cursor';
import { setValue, slotIn } from '$lib/model/editing/values';
import type { Entity } from '$lib/model/resolve/entity';
import type { World } from '$lib/model/resolve/world';
import { hasId, isBuiltIn } from '$lib/model/schema/field';
import { partsOf } from '$lib/validation/reach';
import { isEnemy, receiverOf } from '$lib/validation/receivers';
import { isSetByDesigner } from './sources';

/**
 * Turns the heal that was just added to a list away from the enemy. As a spell's only effect it makes that a spell for
 * allies. Anywhere else, as after damage, it heals whoever casts it.
 */
export function aimNewHeal(draft: Draft, list: Slot): void {
  const { items, cursor } = slotIn(draft.current, list);
  const heal = items.at(-1)?.object;
  const receiver = heal?.entity.cls.is('core:Heal') ? receiverOf(heal.setting) : undefined;
  if (!receiver?.isDefault || !isEnemy(receiver)) return;
  const { cls, builtIn } = cursor.entity;
  const isAlone = cls.is('core:Spell') && items.length === 1 && !builtIn.child('area') && !builtIn.child('aim');
  const [target, to] = [cursor.slot('target'), heal?.slot('to')];
  if (isAlone && target && !isSetByDesigner(target)) setValue(draft, target, 'ally');
  else if (to) setValue(draft, to, 'caster');
}

/** Damage that follows a lone heal for an ally makes the spell an attack again, as if the two had come in the other order. */
export function aimNewDamage(draft: Draft, list: Slot): void {
  const { items, cursor } = slotIn(draft.current, list);
  const [heal, damage] = items.map(({ object }) => object);
  const [target, to] = [cursor.slot('target'), heal?.slot('to')];
  const isPair = items.length === 2 && heal?.entity.cls.is('core:Heal') && damage?.entity.cls.is('core:Damage');
  const receivers = [heal, damage].map((effect) => effect && receiverOf(effect.setting));
  if (!isPair || !to || target?.value !== 'ally' || !receivers.every((each) => each?.isDefault)) return;
  if (cursor.entity.builtIn.child('area') || cursor.entity.builtIn.child('aim')) return;
  setValue(draft, target, 'enemy');
  setValue(draft, to, 'caster');
}

const elementOf = (cursor: Cursor | undefined): Slot | undefined =>
  cursor?.slots.find(({ field }) => hasId(field, 'element') && isBuiltIn(field));

/** The status or zone that an effect puts down, if it has no element while the spell or status around the effect has. */
function lackingElement(world: World, effect: Cursor, id: string | undefined) {
  const { cls } = effect.entity;
  if (!id || !(cls.is('core:ApplyStatus') || cls.is('core:Place')) || effect.root.cls.is('core:Reaction')) return;
  const [slot, element] = [elementOf(Cursor.at(world, { section: 'instances', id })), elementOf(effect.top)?.value];
  if (!slot || slot.value !== undefined || typeof element !== 'string') return;
  return { slot, element };
}

/** A poison that is created from within a Nature spell is Nature too. */
export function passElementOn(draft: Draft, at: Slot, created: string): void {
  const lacking = hasId(at.field, 'status', 'zone') ? lackingElement(draft.current, at.cursor, created) : undefined;
  if (lacking) setValue(draft, lacking.slot, lacking.element);
}

/** The same for one that exists, and deals damage of no element. Other spells may use it, so it is only an offer. */
export function elementOffer(effect: Cursor): { slot: Slot; element: string } | undefined {
  const lacking = lackingElement(effect.world, effect, effect.entity.text('status') ?? effect.entity.text('zone'));
  const isPlain = (part: Entity) => part.cls.is('core:Damage') && !part.text('element');
  return lacking && partsOf(lacking.slot.cursor.entity).some(isPlain) ? lacking : undefined;
}
