import { compact, unlessEmpty, type JsonObject } from '../../../model/data/json';
import { PARAMETERS, TRAITS } from './codes';
import type { Conversion } from './conversion';
import type { Row, Trait } from './database';
import { wieldsStat } from './skills';
import { playTraits, traitStatuses } from './traits';

export type Gear = Row<'Weapons'> | Row<'Armors'>;

export const tableOf = (gear: Gear): 'Weapons' | 'Armors' => ('wtypeId' in gear ? 'Weapons' : 'Armors');

const WEAPON_SLOT = 1;

export function convertGear(game: Conversion, gear: Gear): JsonObject {
  const [id, name] = [game.id(tableOf(gear), gear.id), game.nameOf(tableOf(gear), gear.id)];
  const played = playTraits(game, gear.traits, name);
  const type = 'wtypeId' in gear ? gear.wtypeId : 0;
  const isRequired = [...game.data.Skills.values()].some((skill) =>
    [skill.requiredWtypeId1, skill.requiredWtypeId2].includes(type)
  );
  const modifiers = [
    ...PARAMETERS.flatMap(([stat], index) => (gear.params[index] ? [{ stat, value: gear.params[index] }] : [])),
    ...played.rates,
    ...played.modifiers,
    ...(type && isRequired ? [{ stat: wieldsStat(game, type), value: 1 }] : [])
  ];
  return compact({
    $class: 'wtypeId' in gear ? 'Weapon' : 'Armor',
    description: gear.description || undefined,
    price: gear.price,
    slot: game.typeName('equipTypes', gear.etypeId),
    modifiers: unlessEmpty(modifiers),
    statuses: unlessEmpty(traitStatuses(game, id, name, { ...played, rates: [] }))
  });
}

const hasTrait = (traits: Trait[], code: number, number: number) =>
  traits.some((trait) => trait.code === code && trait.dataId === number);

/** The type of each slot. With Dual Wield, the second holds a weapon too. */
export function slotsOf(game: Conversion, traits: Trait[]): number[] {
  const isDual = hasTrait(traits, TRAITS.slotType, 1);
  return game.data.system.equipTypes.slice(1).map((_, index) => (isDual && index === 1 ? WEAPON_SLOT : index + 1));
}

/** What an actor starts with. As in RPG Maker, it takes off what it cannot equip. `traits` are its own and its class's. */
export function startingGear(game: Conversion, actor: Row<'Actors'>, traits: Trait[]): Gear[] {
  const name = game.nameOf('Actors', actor.id);
  let worn = slotsOf(game, traits).flatMap((slot, index) => {
    const number = actor.equips[index];
    const gear = number > 0 && game.find(slot === WEAPON_SLOT ? 'Weapons' : 'Armors', number, name);
    return gear ? [{ slot, gear: gear as Gear }] : [];
  });
  for (;;) {
    const all = [...traits, ...worn.flatMap(({ gear }) => gear.traits)];
    const misfit = worn.find(({ slot, gear }) => {
      const isAllowed =
        'wtypeId' in gear
          ? hasTrait(all, TRAITS.equipWeapon, gear.wtypeId)
          : hasTrait(all, TRAITS.equipArmor, gear.atypeId);
      return !isAllowed || gear.etypeId !== slot || hasTrait(all, TRAITS.sealEquip, slot);
    });
    if (!misfit) return worn.map(({ gear }) => gear);
    const item = game.nameOf(tableOf(misfit.gear), misfit.gear.id);
    game.note('unplayed', name, `It cannot equip ${item}, and starts without it, as it does in RPG Maker.`);
    worn = worn.filter((each) => each !== misfit);
  }
}
