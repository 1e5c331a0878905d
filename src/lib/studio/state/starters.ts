import { projectOf, type Project } from '$lib/model/change/project';
import type { PackDocument } from '$lib/model/data/pack';
import { emptyPack } from '$lib/model/editing/records';

export interface Starter {
  name: string;
  description: string;
  /** A starter game's kind, in a word or two. */
  kind?: string;
  /** In static. */
  file?: string;
}

export const DATA_ONLY: Starter = {
  name: 'Data only',
  description: 'Empty, for your own tables and rules.'
};

/** What a game of one's own starts with: the stats of its kind, and one close fight. */
export const GAME_KINDS: Starter[] = [
  { name: 'Real time', file: 'kinds/real-time.json', description: 'Cast times, cooldowns and mana.' },
  { name: 'Party RPG', file: 'kinds/party-rpg.json', description: 'Turns, a party, and stats that grow by level.' },
  { name: 'Cards', file: 'kinds/cards.json', description: 'A deck, a hand, energy and block.' },
  { name: 'Tabletop', file: 'kinds/tabletop.json', description: 'Initiative, d20 attacks and saving throws.' },
  DATA_ONLY
];

/** Finished games to look through. */
export const STARTERS: Starter[] = [
  { name: 'Emberfall', file: 'packs/emberfall.json', description: 'Real time, with elements that react.' },
  {
    name: 'Hollow road',
    kind: 'party RPG',
    file: 'packs/hollow-road.json',
    description: 'A party RPG with a healer and a reserve.'
  },
  {
    name: 'Lantern deck',
    kind: 'cards',
    file: 'packs/lantern-deck.json',
    description: 'A deck-builder with relics and four decks.'
  }
];

async function fetchPack(file: string): Promise<PackDocument> {
  const response = await fetch(`./${file}`);
  if (!response.ok) throw new Error('The starter game could not be loaded.');
  return (await response.json()) as PackDocument;
}

/** A starter's pack keeps its id. A kind's pack becomes the designer's own, and is named after the project. */
export async function projectFrom(starter: Starter, name: string): Promise<Project> {
  const pack = starter.file ? await fetchPack(starter.file) : undefined;
  return projectOf(name, [pack && STARTERS.includes(starter) ? pack : { ...pack, ...emptyPack(name) }]);
}
