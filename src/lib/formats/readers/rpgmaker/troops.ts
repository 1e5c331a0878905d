import { idFromName } from '../../../model/data/ids';
import { asText, asTexts, compact, type JsonObject } from '../../../model/data/json';
import { joinWords } from '../../../model/wording/words';
import type { Conversion } from './conversion';
import type { Row } from './database';
import { roundsOf } from './rules';

const [BATTLE_MEMBERS, MOST_ROUNDS] = [4, 100];
const COMMENTS_AND_ENDS = [0, 108, 408];

/** Stands a side in a column. Places have no bearing on these battles. */
function lineUp(units: string[], fields: JsonObject, taken: Set<string>): JsonObject[] {
  return units.map((unit, index) => {
    const $id = idFromName(unit, (id) => taken.has(id));
    taken.add($id);
    return { $id, unit, ...fields, y: (index - (units.length - 1) / 2) * 2 };
  });
}

export function startingParty(game: Conversion): string[] {
  const members = game.data.system.partyMembers.filter((number) => game.find('Actors', number, 'The starting party'));
  return members.slice(0, BATTLE_MEMBERS).map((number) => game.id('Actors', number));
}

/** A troop against the starting party. It needs their units to have been converted. */
export function convertTroop(game: Conversion, troop: Row<'Troops'>): JsonObject {
  const name = game.nameOf('Troops', troop.id);
  const members = troop.members.filter(({ enemyId }) => game.find('Enemies', enemyId, name));
  const hidden = members.filter((each) => each.hidden).map(({ enemyId }) => game.nameOf('Enemies', enemyId));
  const hasEvents = troop.pages.some(({ list }) => list.some(({ code }) => !COMMENTS_AND_ENDS.includes(code)));
  const left = [
    ...(hasEvents ? ['Its battle events.'] : []),
    ...(hidden.length ? [`${joinWords(hidden)}, which an event would have to bring on.`] : [])
  ];
  for (const message of left) game.note('unplayed', name, message);

  const party = startingParty(game);
  const enemies = members.filter((each) => !each.hidden).map(({ enemyId }) => game.id('Enemies', enemyId));
  const spellsOf = (unit: string | undefined): string[] => {
    const { spells, $base } = game.instances.get(unit ?? '') ?? {};
    return spells || !$base ? asTexts(spells) : spellsOf(asText($base));
  };
  const skills = new Set([...party, ...enemies].flatMap(spellsOf).flatMap((id) => game.untranslated.get(id) ?? []));
  if (skills.size) left.push(`The formula of ${joinWords([...skills])}, which could not be translated.`);
  const taken = new Set<string>();
  return compact({
    $class: 'core:Scenario',
    description: left.length ? ['These play no part here:', ...left].join('\n') : undefined,
    duration: MOST_ROUNDS,
    rounds: roundsOf(game),
    actors: [
      ...lineUp(party, { team: 'Party', player: 'greedy', x: 0 }, taken),
      ...lineUp(enemies, { team: 'Enemies', x: 6 }, taken)
    ]
  });
}
