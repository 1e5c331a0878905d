import { compact, unlessEmpty, type JsonObject } from '../../../model/data/json';
import { EX_PARAMETERS, GUARD_FLAG, PARAMETERS, SP_PARAMETERS, TRAITS } from './codes';
import { roundedRate, type Conversion } from './conversion';
import type { Trait } from './database';

/** A trait that changes a stat. Rates multiply from 1, and the others add up from 0. */
interface StatTrait {
  key: string;
  name: string;
  isRate: boolean;
  value: number;
}

function statOf(game: Conversion, { code, dataId, value }: Trait): StatTrait | undefined {
  const rate = (key: string, name: string) => ({ key, name, isRate: true, value });
  const sum = (key: string, name: string, added = value) => ({ key, name, isRate: false, value: added });
  const [element, state] = [game.typeName('elements', dataId), game.nameOf('States', dataId)];
  switch (code) {
    case TRAITS.elementRate:
      return rate(`element ${dataId}`, `${element} rate`);
    case TRAITS.debuffRate:
      return PARAMETERS[dataId] && rate(`debuff ${dataId}`, `${PARAMETERS[dataId][1]} debuff rate`);
    case TRAITS.stateRate:
      return rate(`state ${dataId}`, `${state} rate`);
    case TRAITS.stateResist:
      return sum(`resist ${dataId}`, `Resists ${state}`, 1);
    case TRAITS.exParameter:
      return EX_PARAMETERS[dataId] && sum(...EX_PARAMETERS[dataId]);
    case TRAITS.spParameter:
      return SP_PARAMETERS[dataId] && rate(...SP_PARAMETERS[dataId]);
    case TRAITS.attackElement:
      return sum(`attack element ${dataId}`, `Attacks with ${element}`, 1);
    case TRAITS.attackState:
      return sum(`attack state ${dataId}`, `${state} on attack`);
    case TRAITS.attackTimes:
      return sum('attack times', 'Extra attacks');
    case TRAITS.actionTimes:
      return sum('action times', 'Extra actions');
  }
  return undefined;
}

const changes = ({ isRate, value }: StatTrait) => value !== (isRate ? 1 : 0);

/** The numbers that the game's traits of one kind name. */
export const namedByTraits = ({ traits }: Conversion, code: number): number[] => [
  ...new Set(traits.filter((trait) => trait.code === code).map(({ dataId }) => dataId))
];

/** Makes a stat for each thing that some trait changes, so that a game has no more stats than it uses. */
export function defineTraitStats(game: Conversion): void {
  const always = EX_PARAMETERS.slice(0, 3).map(([key, name]) => ({ key, name, isRate: false }));
  const hasRates = namedByTraits(game, TRAITS.attackElement).some((element) =>
    namedByTraits(game, TRAITS.elementRate).includes(element)
  );
  const changed = game.traits
    .filter(({ code }) => hasRates || code !== TRAITS.attackElement)
    .flatMap((trait) => statOf(game, trait) ?? [])
    .filter(changes);
  for (const { key, name, isRate } of [...always, ...changed])
    game.traitStats.set(
      key,
      game.shared(key, name, () => ({ $class: 'core:Stat', base: isRate ? 1 : 0 }))
    );
}

function unplayed({ code, dataId, value }: Trait): string | undefined {
  if (code === TRAITS.attackSpeed && value) return 'Attack Speed';
  if (code === TRAITS.exParameter && EX_PARAMETERS[dataId]?.[0] === 'mrf' && value) return 'Magic Reflection';
  if (code === TRAITS.partyAbility) return 'Party Ability';
  if (code === TRAITS.specialFlag) return ['Auto Battle', undefined, 'Substitute', 'Preserve TP'][dataId];
  return Object.values(TRAITS).includes(code) ? undefined : `number ${code}`;
}

/** The tag of the skills that a seal stops, and that of the statuses that bear the seal. */
export function sealOf(game: Conversion, code: number, number: number): { skills: string; seal: string } {
  const isType = code === TRAITS.sealSkillType;
  const name = isType ? game.typeName('skillTypes', number) : game.nameOf('Skills', number);
  return {
    skills: isType ? skillTypeTag(game, number) : game.tag(`skill ${number}`, `${name} skill`),
    seal: game.tag(`seal ${code} ${number}`, `Seals ${name}`)
  };
}

export const skillTypeTag = (game: Conversion, number: number): string =>
  game.tag(`skill type ${number}`, game.typeName('skillTypes', number));

interface Modifier extends JsonObject {
  stat: string;
  op: 'add' | 'multiply';
  value: number;
}

export interface Played {
  /** Changes to the stats that only traits set. */
  modifiers: Modifier[];
  /** Multipliers of the eight parameters, which count after equipment. */
  rates: Modifier[];
  /** What only a status can hold. */
  tags: string[];
  blocks: string[];
}

/** What a record's traits do in a fight. Reports those that do nothing. */
export function playTraits(game: Conversion, traits: Trait[], subject: string): Played {
  const played: Played = { modifiers: [], rates: [], tags: [], blocks: [] };
  for (const trait of traits) {
    const { code, dataId, value } = trait;
    const [changed, left] = [statOf(game, trait), unplayed(trait)];
    const stat = changed && changes(changed) && game.traitStats.get(changed.key);
    if (left) game.note('unplayed', subject, `Its trait ${left}.`);
    if (stat) played.modifiers.push({ stat, op: changed.isRate ? 'multiply' : 'add', value: changed.value });
    else if (code === TRAITS.parameter && PARAMETERS[dataId] && value !== 1)
      played.rates.push({ stat: PARAMETERS[dataId][0], op: 'multiply', value });
    else if (code === TRAITS.specialFlag && dataId === GUARD_FLAG) played.tags.push('guarding');
    else if (code === TRAITS.sealSkillType || code === TRAITS.sealSkill) {
      const { skills, seal } = sealOf(game, code, dataId);
      played.blocks.push(skills);
      played.tags.push(seal);
    }
  }
  return { ...played, tags: [...new Set(played.tags)], blocks: [...new Set(played.blocks)] };
}

/** A unit's own values of the stats that these change. */
export function statsFrom(modifiers: Modifier[]): Record<string, number> {
  const stats = new Map<string, number>();
  for (const { stat, op, value } of modifiers)
    stats.set(stat, roundedRate(op === 'add' ? (stats.get(stat) ?? 0) + value : (stats.get(stat) ?? 1) * value));
  return Object.fromEntries(stats);
}

/** A lasting status for the traits that a unit or an item cannot hold itself. Empty if there are none. */
export function traitStatuses(
  game: Conversion,
  owner: string,
  name: string,
  { rates, tags, blocks }: Played
): string[] {
  if (!rates.length && !tags.length) return [];
  const fields = compact({ modifiers: unlessEmpty(rates), tags: unlessEmpty(tags), blocks: unlessEmpty(blocks) });
  return [game.shared(`traits ${owner}`, `${name} traits`, () => ({ $class: 'core:Status', ...fields }))];
}
