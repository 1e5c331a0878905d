import { sampleIn } from '../measures/batch';
import type { Estimate } from '../measures/estimates';
import type { Sampling, Workers } from '../tasks/workers';
import type { BuildsTask } from './builds-task';
import { playBuilds, rated, type Rated } from './measure';
import type { Build } from './space';
import type { Subject } from './subject';

/** What happens when one spell, card or item is banned: every copy goes, and nothing takes its place. */
export interface Worth {
  id: string;
  /** The change in win rate. Below 0, the thing was helping. */
  change: Estimate;
  /** The change in lead, which still tells something when the win rate is 0% or 100% either way. */
  leadChange: Estimate;
  /** The mean change in lead as a share of all the health in a fight, so that large and small fights count alike. */
  leadShare: number;
  without: Rated;
}

/**
 * Bans each part of a build in turn, on the same luck. The most missed comes first.
 * For a unit as it is, the build is `ownBuild(kind, unit)`, and the workers need `buildContent`.
 */
export async function findWorth(
  workers: Workers<BuildsTask>,
  subject: Subject,
  build: Build,
  { seed, runs }: Sampling,
  onTask?: (runs: number) => void
): Promise<Worth[]> {
  const ids = [...new Set(build)];
  const builds = ids.map((banned) => build.filter((id) => id !== banned));
  const batches = await playBuilds(workers, { subject, builds, against: build }, { seed, from: 0, to: runs }, onTask);
  return ids
    .flatMap((id, index) => {
      const without = rated(builds[index], batches[index]);
      const leadShare = sampleIn(batches[index], 'shareChange').mean;
      return without.change
        ? { id, change: without.change.wins, leadChange: without.change.lead, leadShare, without }
        : [];
    })
    .sort((a, b) => a.change.mean - b.change.mean || a.leadChange.mean - b.leadChange.mean);
}
