import type { World } from '../../model/resolve/world';
import { plural } from '../../model/wording/words';
import { addStops, type EarlyStop } from '../measures/batch';
import type { Progress, Sampling, Workers } from '../tasks/workers';
import type { BuildsTask } from './builds-task';
import { playBuilds, rated, type Rated } from './measure';
import { fightsInRace, FINALISTS, race, type Entrant, type PlayRuns } from './race';
import { SEARCH, search } from './search';
import { allBuilds, copiesIn, countBuilds, type Build, type Space } from './space';
import type { Subject } from './subject';
import { findWorth, type Worth } from './worth';

const MOST_RACED = 10_000;

/** Added to the seed for each race, so that no run which chose a build is among those that rate it. */
const OTHER_LUCK = 4294967296;

export interface Builds {
  /** In the order that the race gave. Each `change` is against the first. */
  ranking: Rated[];
  /** Until then, the figures are those that put these builds ahead, which flatter them. */
  isRated: boolean;
  /** The unit as it is. */
  own?: Rated;
  worthInBest?: Worth[];
  worthInOwn?: Worth[];
  possible: number;
  tried: number;
  searched: boolean;
  /** Every fight that was asked for, the rating and the bans included. */
  fights: number;
}

/** Races the builds, rates the best ten on fresh luck, and finds what each part is worth. `own` is what the unit has now. */
export async function findBuilds(
  workers: Workers<BuildsTask>,
  subject: Subject,
  space: Space,
  own: Build,
  { seed, runs }: Sampling,
  progress?: Progress<Builds>
): Promise<Builds> {
  const possible = countBuilds(space);
  const searched = possible > MOST_RACED;
  let found: Builds = { ranking: [], isRated: false, possible, tried: searched ? 0 : possible, searched, fights: 0 };
  const searchRuns = Math.min(runs, SEARCH.runs);
  const toRace = searched ? SEARCH.generations * fightsInRace(SEARCH.field, searchRuns) : fightsInRace(possible, runs);
  const toRate = 1.25 * runs * (FINALISTS + new Set(own).size + Math.min(space.size, space.options.length));
  const seats = subject.seats.length;
  const update = (more: Partial<Builds>) => {
    found = { ...found, ...more };
    progress?.(found, Math.min(1, found.fights / seats / (toRace + toRate)));
  };
  const onTask = (played: number) => update({ fights: found.fights + played * seats });

  async function leadersOf(field: Build[], luck: number, most: number): Promise<Build[]> {
    const play: PlayRuns = (builds, from, to) =>
      playBuilds(workers, { subject, builds }, { seed: seed + luck * OTHER_LUCK, from, to }, onTask);
    const show = (leaders: Entrant[]) => update({ ranking: leaders.map(({ build, batch }) => rated(build, batch)) });
    return (await race(play, field, most, show)).map(({ build }) => build);
  }

  // This needs no race, so the quickest answer comes first.
  update({ worthInOwn: await findWorth(workers, subject, own, { seed, runs }, onTask) });

  const start = searched && (await search(space, own, seed, (field, step) => leadersOf(field, 2 + step, searchRuns)));
  if (start) update({ tried: start.tried });
  const finalists = await leadersOf(start ? start.leaders : allBuilds(space), 1, runs);

  // Sorting by these figures would flatter the first again, so the race's order stands.
  const [builds, best] = [[...finalists, own], finalists[0]];
  const batches = await playBuilds(workers, { subject, builds, against: best }, { seed, from: 0, to: runs }, onTask);
  const ratings = builds.map((build, index) => rated(build, batches[index]));
  update({ ranking: ratings.slice(0, -1), own: ratings.at(-1), isRated: true });
  update({ worthInBest: await findWorth(workers, subject, best, { seed, runs }, onTask) });
  return found;
}

/** The runs that were cut short among those that the figures rest on, by cause. */
export function stopsIn({ ranking, own, worthInBest = [], worthInOwn = [] }: Builds): EarlyStop[] {
  const stops: EarlyStop[] = [];
  const bans = [...worthInBest, ...worthInOwn].map(({ without }) => without);
  for (const each of [...ranking, own, ...bans]) for (const stop of each?.stops ?? []) addStops(stops, stop, stop.runs);
  return stops;
}

/** "Strike ×4, Guard" */
export const buildText = (world: World, build: Build): string =>
  Array.from(copiesIn(build), ([id, count]) => world.nameOf(id) + (count > 1 ? ` ×${count}` : '')).join(', ') ||
  'Nothing';

/** What a reader must know before trusting the order of a finished ranking. */
export function caveatOf({ ranking, isRated }: Builds): string | undefined {
  if (!isRated || ranking.length < 2) return undefined;
  const all = (share: number) => ranking.every(({ wins }) => wins.mean === share);
  if (all(0) || all(1)) {
    const isLevel = ranking.every(({ lead }) => lead.mean === ranking[0].lead.mean);
    const order = isLevel ? 'Their lead is the same too, so nothing can be told.' : 'They are in order of lead.';
    return `${all(1) ? 'These builds all win every run' : 'None of these builds ever wins'}. ${order} Try ${all(1) ? 'a harder' : 'an easier'} fight.`;
  }
  const close = ranking.slice(1).filter(({ change }) => change && change.wins.high >= 0).length;
  if (close) return `${plural(close, 'other build')} may win as often as the first.`;
}
