import type { EffectKind } from '$lib/model/core/effects';
import { bareId, packOf } from '$lib/model/data/ids';
import { compact } from '$lib/model/data/json';
import { enclosing, isInside, receiverWithin, selfWithin } from '$lib/model/description/surroundings';
import type { Slot } from '$lib/model/editing/cursor';
import { newObject, type Input } from '$lib/model/editing/values';
import type { ClassInfo } from '$lib/model/schema/schema';
import { gameRounds } from '$lib/model/scope/game';
import type { Choice } from '../../ui/choices';
import { classChoice } from '../records/record-choices';
import { readyBlocks } from './ready-blocks';
import { eventRules } from './slots/word-choices';

/** The built-in effects by group. Any that is not named here goes under "More". */
const GROUPS: Record<string, EffectKind[]> = {
  'This event': ['Change', 'Favour', 'Cancel'],
  'Damage and resources': ['Damage', 'Heal', 'Adjust'],
  Statuses: ['ApplyStatus', 'RemoveStatus'],
  Rolls: ['Check'],
  Zones: ['Place'],
  Cards: ['MoveCards'],
  'Who, when and how often': ['Each', 'If', 'Repeat', 'Delay', 'Pick', 'Let', 'Group'],
  'Units and casts': ['Move', 'Interrupt', 'Cast', 'Summon', 'Revive', 'Swap', 'Leave'],
  More: []
};

const aroundList = ({ cursor }: Slot) => [cursor.entity, ...enclosing(cursor)];

/** Whether Change, Favour or Cancel works in this list. If it would once its trigger ran before the event, says so. */
function eventUse(at: Slot, kind: string): { forbidden?: string } | undefined {
  const around = aroundList(at);
  const trigger = around.find(({ cls }) => cls.is('core:Trigger'));
  if (isInside(around, 'core:Delay')) return undefined;
  // A kind of effect, or a shared one, may yet be used in a trigger.
  if (!trigger) return at.cursor.root.cls.is('core:Effect') ? {} : undefined;
  const { before } = eventRules(trigger.text('on'));
  if (!before || (kind === 'Change' && before !== 'change')) return undefined;
  if (kind === 'Favour' && !['check', 'checked'].includes(trigger.text('on') ?? '')) return undefined;
  return trigger.builtIn.flag('before') ? {} : { forbidden: 'First change the trigger’s When to Before.' };
}

const READY = '+';

/** The effects that can be added to a list, in groups. */
export function effectPalette(at: Slot, classes: ClassInfo[]): Choice[] {
  const { world } = at.cursor;
  const ready = readyBlocks(world);
  const builtIn = classes.filter(({ id }) => packOf(id) === 'core');
  const listed: string[] = Object.values(GROUPS).flat();
  const more = builtIn.map(({ id }) => bareId(id)).filter((kind) => !listed.includes(kind));
  const choices = Object.entries({ ...GROUPS, More: more }).flatMap(([group, kinds]) =>
    kinds.flatMap((kind): Choice[] => {
      const cls = builtIn.find(({ id }) => bareId(id) === kind);
      const use = group === 'This event' ? eventUse(at, kind) : {};
      if (!cls || !use) return [];
      const plain = { ...classChoice(cls), group, ...use };
      const filled = ready
        .filter((block) => block.kind === kind)
        .map(({ label, help, icon }) => ({ value: READY + label, label, help, icon, group }));
      return ['MoveCards', 'Check', 'Place'].includes(kind) ? [...filled, plain] : [plain, ...filled];
    })
  );
  const hasCards = !!gameRounds(world);
  const isLate = ({ group, forbidden }: Choice) => !!forbidden || (group === 'Cards' && !hasCards);
  return [
    ...classes.filter((cls) => !builtIn.includes(cls)).map((cls) => ({ ...classChoice(cls), group: 'Your effects' })),
    ...choices.filter((choice) => !isLate(choice)),
    ...choices.filter(isLate)
  ];
}

/** Effects that a newcomer expects to act on whoever casts them. */
const ON_ONESELF = ['core:MoveCards', 'core:Swap'];

/** The effect that a choice of the palette stands for, if it is more than a plain new object. */
export function paletteEffect(at: Slot, value: string): Input | undefined {
  const block = readyBlocks(at.cursor.world).find(({ label }) => READY + label === value);
  if (!block && !ON_ONESELF.includes(value)) return undefined;
  const around = aroundList(at);
  const self = selfWithin(around);
  const to = block?.isAimed || isInside(around, 'core:Each') || receiverWithin(around) === self ? undefined : self;
  const fields = block?.fields ?? (() => (value === 'core:MoveCards' ? { from: 'discard' } : {}));
  return newObject(at, block ? `core:${block.kind}` : value, (writer) => compact({ ...fields(writer, at.cursor), to }));
}
