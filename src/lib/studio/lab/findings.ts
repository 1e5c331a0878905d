import type { Setup } from '$lib/engine/setup';
import type { CsvCell } from '$lib/formats/csv';
import { sampleIn, type Batch } from '$lib/lab/batch';
import { meanOf, shareOf, type Estimate } from '$lib/lab/estimates';
import { FIGHT_LENGTH, healthLeft, teamMeasures, teamName, teamsOf, type Measure } from '$lib/lab/measures';
import { keyOf } from '$lib/lab/probes';
import type { Sample } from '$lib/lab/sample';
import type { World } from '$lib/model/world';
import { lookOfId, type Look } from '../ui/look';

export interface Finding extends Estimate, Look {
  name: string;
  sample: Sample;
  unit?: string;
  isShare?: boolean;
  /** How it can be pinned as an expectation. */
  measure?: Measure;
}

/** A study's results, from one team's side. */
export function findingsOf(world: World, setup: Setup, batch: Batch, team: string) {
  const mean = (name: string, key: string, more?: Partial<Finding>): Finding => ({
    name,
    sample: sampleIn(batch, key),
    ...meanOf(sampleIn(batch, key)),
    ...more
  });
  const share = (name: string, key: string, more?: Partial<Finding>): Finding =>
    mean(name, key, { isShare: true, ...shareOf(sampleIn(batch, key), batch.certain), ...more });
  const timeShare = (name: string, key: string, more?: Partial<Finding>): Finding => {
    const finding = mean(name, key, { isShare: true, ...more });
    return { ...finding, low: Math.max(0, finding.low), high: Math.min(1, finding.high) };
  };
  /** The last parts of the keys that start so. */
  const under = (...start: string[]) =>
    [...batch.samples.keys()]
      .filter((key) => key.startsWith(keyOf(...start, '')))
      .map((key) => key.slice(keyOf(...start, '').length));
  const present = (findings: Finding[]) => findings.filter(({ mean }) => mean > 0).sort((a, b) => b.mean - a.mean);
  const actors = setup.actors.filter(({ id }) => batch.samples.has(keyOf('health', id)));
  return {
    headlines: [
      share('Win rate', keyOf('win', team), { measure: teamMeasures(setup, team).win }),
      mean('Damage', keyOf('damage', team)),
      mean('Damage per second', keyOf('dps', team)),
      mean('Time to kill', keyOf('kill', team), { unit: 's' }),
      mean('Fight length', 'time', { unit: 's', measure: FIGHT_LENGTH })
    ],
    lead: sampleIn(batch, keyOf('lead', team)),
    sources: present(
      under('source', team).map((id) => mean(world.nameOf(id), keyOf('source', team, id), lookOfId(world, id)))
    ),
    uptimes: present(
      actors.flatMap((actor) =>
        under('uptime', actor.id).map((id) =>
          timeShare(`${world.nameOf(id)} on ${actor.name}`, keyOf('uptime', actor.id, id), lookOfId(world, id))
        )
      )
    ),
    items: ['used', 'dropped'].flatMap((how) =>
      present(under(how).map((id) => mean(`${world.nameOf(id)} ${how}`, keyOf(how, id), lookOfId(world, id))))
    ),
    starvation: present(
      actors.map(({ id, name, unit }) => timeShare(name, keyOf('starved', id), lookOfId(world, unit)))
    ),
    actors: actors.map((actor) => ({
      fell: share(actor.name, keyOf('fallen', actor.id), lookOfId(world, actor.unit)),
      health: mean(actor.name, keyOf('health', actor.id), { measure: healthLeft(actor) })
    }))
  };
}

export function studyRows(world: World, setup: Setup, batch: Batch): CsvCell[][] {
  const row = (what: string, of: string, { mean, low, high, sample }: Finding): CsvCell[] =>
    sample.count
      ? [what, of, mean, low, high, sample.min, sample.max, sample.count]
      : [what, of, '', '', '', '', '', 0];
  const teams = teamsOf(setup.actors).map((team) => ({
    name: teamName(team),
    ...findingsOf(world, setup, batch, team)
  }));
  const { uptimes = [], starvation = [], items = [], actors = [] } = teams.at(0) ?? {};
  return [
    ['Measure', 'Of', 'Mean', '95% low', '95% high', 'Least', 'Most', 'Runs'],
    ...teams.flatMap(({ name, headlines, sources }) => [
      ...headlines.map((each) => row(each.name, name, each)),
      ...sources.map((each) => row(`Damage by ${each.name}`, name, each))
    ]),
    ...uptimes.map((each) => row('Uptime', each.name, each)),
    ...starvation.map((each) => row('Starved', each.name, each)),
    ...items.map((each) => row('Items', each.name, each)),
    ...actors.flatMap(({ fell, health }) => [row('Falls', fell.name, fell), row('Health left', health.name, health)])
  ];
}
