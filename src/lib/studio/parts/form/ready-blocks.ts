import type { Writer } from '$lib/model/editing/writer';
import type { EffectKind } from '$lib/model/core/effects';
import { bareId } from '$lib/model/data/ids';
import { compact, type JsonObject } from '$lib/model/data/json';
import { roundLengthAt } from '$lib/model/description/scales';
import { enclosing, selfWithin } from '$lib/model/description/surroundings';
import type { Cursor } from '$lib/model/editing/cursor';
import { addRecord } from '$lib/model/editing/records';
import type { Entity, Formula } from '$lib/model/resolve/entity';
import type { World } from '$lib/model/resolve/world';
import { gameRounds } from '$lib/model/scope/game';

/** A built-in effect that is filled in for a usual case. */
interface ReadyBlock {
  kind: EffectKind;
  label: string;
  help: string;
  icon?: string;
  /** It acts on the target, where most of these act on oneself. */
  isAimed?: boolean;
  fields: (writer: Writer, cursor: Cursor) => JsonObject;
}

/** The pool that "Gain energy" starts with: one called that, or that each turn refills, or any that is not vital. */
function energyOf(world: World): Entity | undefined {
  const pools = world.instancesOf('core:Stat').filter((stat) => stat.flag('pool') && !stat.flag('vital'));
  return (
    pools.find(({ name }) => /energy/i.test(name)) ?? pools.find(({ builtIn }) => builtIn.get('resets')) ?? pools.at(0)
  );
}

/** A shield whose size is given as it is applied. The first use makes one. */
function blockStatus({ draft, pack }: Writer): string {
  const found = draft.world
    .instancesOf('core:Status')
    .find((status) => (status.get('absorbs') as Partial<Formula> | undefined)?.text === 'magnitude');
  const lasts = gameRounds(draft.world) ? { turns: 1, endsAt: 'start' } : { duration: 5 };
  const block = { $class: 'core:Status', icon: 'shield', absorbs: 'magnitude', absorbMode: 'add', ...lasts };
  return found?.id ?? addRecord(draft, 'instances', 'Block', () => compact(block), pack);
}

function energyPool({ draft, pack }: Writer): string {
  const refills = gameRounds(draft.world) ? { resets: 'start' } : { regen: 1 };
  // With room above its 3, so that gaining energy early in a turn is not wasted.
  const energy = { $class: 'core:Stat', pool: true, base: 10, start: 3, ...refills };
  return energyOf(draft.world)?.id ?? addRecord(draft, 'instances', 'Energy', () => compact(energy), pack);
}

const CARD_BLOCKS = [
  {
    label: 'Draw cards',
    help: 'From the draw pile into the hand.',
    icon: 'card-draw',
    move: { from: 'draw', count: 2 }
  },
  {
    label: 'Discard cards',
    help: 'From the hand, at random.',
    icon: 'card-discard',
    move: { from: 'hand', into: 'discard', random: true }
  },
  {
    label: 'Exhaust cards',
    help: 'From the hand, for the rest of the fight.',
    icon: 'card-burn',
    move: { from: 'hand', into: 'exhausted', random: true }
  },
  { label: 'Add a card', help: 'Makes new copies of a card.', icon: 'card-pick', move: {} }
].map(({ move, ...look }): ReadyBlock => ({ kind: 'MoveCards', ...look, fields: () => compact(move) }));

const damage = (amount: string | number) => [{ $class: 'core:Damage', $id: 'damage', amount }];

/** What an attack must reach: the target's armour class, if the game has such a stat. */
function defenceOf(world: World): string | number {
  const stat = world.instancesOf('core:Stat').find(({ name }) => /^(ac|armou?r class|defen[cs]e)$/i.test(name));
  return stat ? `target.${bareId(stat.id)}` : 12;
}

/** Each use makes a zone of its own, named after the record that places it. */
function newZone({ draft, pack }: Writer, cursor: Cursor, noun: string): string {
  const { root } = cursor;
  const [period, element] = [roundLengthAt(cursor) ?? 1, root.cls.is('core:Spell') ? root.text('element') : undefined];
  const zone = { $class: 'core:Zone', radius: 3, duration: 5 * period, period, onTick: damage(2) };
  const write = (writer: Writer) => compact({ ...zone, element: element && writer.id(element) });
  return addRecord(draft, 'instances', `${root.name} ${noun}`, write, pack);
}

const AIMED_BLOCKS: ReadyBlock[] = [
  {
    kind: 'Check',
    label: 'Attack roll',
    help: 'The caster rolls to hit. A 20 doubles the dice, and a 1 misses.',
    icon: 'crossed-swords',
    fields: (_, { world }) => ({
      name: 'Attack roll',
      bonus: 5,
      against: defenceOf(world),
      critFrom: 20,
      fumbleTo: 1,
      success: damage('if(crit, 2d8, 1d8)')
    })
  },
  {
    kind: 'Check',
    label: 'Saving throw',
    help: 'The target rolls to take half the damage.',
    icon: 'dodging',
    fields: () => ({
      name: 'Saving throw',
      by: 'target',
      against: 13,
      success: damage('2d6 / 2'),
      failure: damage('2d6')
    })
  },
  {
    kind: 'Place',
    label: 'Ground zone',
    help: 'Makes a new zone, which stays where the target stood.',
    icon: 'fire-ring',
    fields: (writer, cursor) => ({ zone: writer.id(newZone(writer, cursor, 'zone')) })
  },
  {
    kind: 'Place',
    label: 'Aura',
    help: 'Makes a new zone, which moves with oneself.',
    icon: 'aura',
    fields: (writer, cursor) => ({
      zone: writer.id(newZone(writer, cursor, 'aura')),
      at: selfWithin([cursor.entity, ...enclosing(cursor)]),
      follows: true
    })
  }
];

export const readyBlocks = (world: World): ReadyBlock[] => [
  {
    kind: 'Adjust',
    label: `Gain ${energyOf(world)?.name.toLowerCase() ?? 'energy'}`,
    help: 'Adds to one’s own resource, up to its maximum.',
    icon: 'power-lightning',
    fields: (writer) => ({ pool: writer.id(energyPool(writer)), value: 1 })
  },
  {
    kind: 'ApplyStatus',
    label: 'Gain block',
    help: 'A shield of the size that you give, on oneself.',
    icon: 'shield',
    fields: (writer) => ({ status: writer.id(blockStatus(writer)), magnitude: 5 })
  },
  ...CARD_BLOCKS,
  ...AIMED_BLOCKS.map((block) => ({ ...block, isAimed: true }))
];
