import { inHeadingOrder, type ImportNote } from '../../files/imported';

/** In the order of the report: what needs a designer's attention comes first. */
export const HEADINGS = {
  unreadable: 'Could not be read',
  assumed: 'Assumed for every spell',
  assumedOfMonsters: 'Assumed for every monster',
  unusedDice: 'Dice that did not become effects',
  fromText: 'Read from the text',
  partial: 'Effects that are simplified',
  reach: 'Ranges and areas that are approximate',
  noEffects: 'Spells without effects',
  harmless: 'Monsters without attacks',
  textOnly: 'Abilities that play no part in a fight'
};

/** Reports something about the spell or monster being imported. */
export type Note = (heading: keyof typeof HEADINGS, message: string) => void;

export const ASSUMPTIONS: ImportNote[] = [
  '5 feet are 1.5 m, and Touch reaches 1.5 m. The original wording is kept on each spell.',
  'A turn holds one action and one bonus action, and of two spells in it one is a cantrip. A reaction is cast ahead, in its caster’s own turn.',
  'A unit that sets no stats is a level 1 humanoid, with a spellcasting modifier of +3, save DC 13, +5 to hit, armour class 13 and +2 on saves.',
  'A spell is cast with a slot of its own level until you change its Slot level. Slots are not spent.',
  'A caster concentrates on one spell, and loses it by failing a Constitution save after damage. Resistance from a spell halves damage that is already resisted.',
  'An attack is critical on a natural 20 and misses on a 1. An area rolls its damage once, and half is rounded down.',
  'Areas that harm spare the caster and its allies. Areas that heal reach only them, and healing does not raise the fallen. Height, light and line of sight are ignored.',
  'A spell aims at an enemy, unless it heals, helps, names a willing creature, or has a range of Self and harms nobody.'
].map((message) => ({ heading: HEADINGS.assumed, message }));

export const MONSTER_ASSUMPTIONS: ImportNote[] = [
  '5 feet are 1.5 m. Fights run in rounds of 6 s, in an order of initiative that is rolled once. A monster has its average hit points and the first armour class listed.',
  'It uses a breath or the like when that is ready, and otherwise the action with the most average damage, on the nearest enemy. It walks into range first, and uses a weaker attack from afar only if it cannot get there.',
  'An attack is critical on a natural 20 and misses on a 1. A ranged attack reaches its normal range, and has disadvantage beside an enemy. An area rolls its damage once, and spares allies.',
  'No one dashes, dodges, flees, makes opportunity attacks or tries to escape a grapple. Units take up no room, and a frightened one still approaches.',
  'A condition that lasts until the monster’s next turn ends after its victim’s next turn.',
  'Resistance halves damage, immunity stops it, and vulnerability doubles it. Where that is only against nonmagical weapons it is a stat, which the weapon attacks of imported monsters read and spells do not.',
  'Of its traits, Pack Tactics, Regeneration and Magic Weapons are played. The others, reactions, legendary actions and spellcasting stay as text and data.'
].map((message) => ({ heading: HEADINGS.assumedOfMonsters, message }));

export const inReportOrder = (notes: ImportNote[]): ImportNote[] => inHeadingOrder(notes, HEADINGS);
