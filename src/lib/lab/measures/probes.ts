import type { Fight } from '../../engine/state/fight';
import { MEASURE_READERS } from '../../engine/state/measures';
import { Tally } from '../../engine/state/tally';
import { measureIdsFor, MEASURES, type MeasureId } from '../../model/scope/measures';
import { subjectsOf } from './measures';

/** Reads one number from each finished run, into a batch's sample under `key`. NaN leaves that run out. */
export interface Probe {
  key: string;
  /** Whether its histogram is wanted. */
  histogram?: boolean;
  read(): number;
}

/** A probe's key, such as `keyOf('wins', team)`. */
export const keyOf = (...parts: (string | number)[]): string => parts.join('\n');

const perActor = (fight: Fight, probes: (index: number, id: string) => Probe[]) =>
  fight.program.actors.flatMap(({ setup }, index) => probes(index, setup.id));

/** A probe for each of these measures and each team or actor that it applies to. */
const measures = (fight: Fight, ids: MeasureId[]): Probe[] =>
  ids.flatMap((id) => {
    const actors = fight.program.actors.map(({ setup }) => setup);
    const { isShare, of } = MEASURES[id];
    const read = MEASURE_READERS[id];
    return subjectsOf(id, actors).map((subject, index) => ({
      key: keyOf(id, subject.id),
      histogram: !isShare && of !== 'actor',
      read: () => read(fight, index)
    }));
  });

/** How often each actor started each spell that it has or is told to cast. */
const casts = (fight: Fight): Probe[] =>
  perActor(fight, (index, id) => {
    const { actors, script, spells } = fight.program;
    const told = script.filter(({ actor }) => actor === index);
    const ids = new Set([...actors[index].spells, ...told.map(({ spell }) => spell.id)]);
    return Array.from(ids, (spell) => {
      const slot = spells.find((each) => each.id === spell)?.slot;
      return {
        key: keyOf('casts', id, spell),
        read: () => (slot === undefined ? 0 : fight.units[index].started[slot])
      };
    });
  });

/** Who won, what was cast, and each stat of each actor at the end. */
const endState = (fight: Fight): Probe[] => [
  ...measures(fight, ['wins', 'losses', 'draws', 'timeouts', 'falls']),
  ...measures(fight, fight.program.rounds ? ['rounds'] : []),
  ...casts(fight),
  ...perActor(fight, (index, id) =>
    fight.program.stats.map(({ id: stat, slot }) => ({
      key: keyOf('stat', id, stat),
      read: () => fight.units[index].stats[slot]
    }))
  )
];

const expectations = (fight: Fight): Probe[] =>
  fight.program.expectations.map(({ value }, index) => ({
    key: keyOf('expect', index),
    read: () => value(fight.anyFrame())
  }));

/** How often each team rolled each check, and passed and failed it. A record's checks are told apart by name, or else by number. */
function checks({ program }: Fight, { checksMade, checksPassed }: Tally): Probe[] {
  return program.checks.flatMap((check) => {
    const { record, name, slot } = check;
    const alike = program.checks.filter((other) => other.record === record && other.name === name);
    const label = alike.length > 1 ? `${name || 'check'} ${alike.indexOf(check) + 1}` : name;
    return program.teams.flatMap((team, index) => {
      const at = index * program.checks.length + slot;
      return [
        { key: keyOf('rolled', team, record, label), read: () => checksMade[at] },
        { key: keyOf('passed', team, record, label), read: () => checksPassed[at] },
        { key: keyOf('failed', team, record, label), read: () => checksMade[at] - checksPassed[at] }
      ];
    });
  });
}

/** What the lab shows of a fight. */
function balance(fight: Fight): Probe[] {
  const { program } = fight;
  const tally = (fight.tally = new Tally(fight));
  const count = program.sources.length;
  const share = (index: number, time: number) => time / tally.timeOf(fight.units[index]);
  return [
    ...measures(fight, measureIdsFor(!!program.rounds)),
    ...casts(fight),
    ...program.teams.flatMap((team, index) =>
      program.sources.map(({ id, slot }) => ({
        key: keyOf('source', team, id),
        read: () => tally.damage[index * count + slot]
      }))
    ),
    ...checks(fight, tally),
    ...program.items.map(({ id, slot }) => ({ key: keyOf('used', id), read: () => tally.used[slot] })),
    ...program.drops.map(({ id, slot }) => ({ key: keyOf('dropped', id), read: () => tally.dropped[slot] })),
    ...perActor(fight, (index, id) => [
      { key: keyOf('starved', id), read: () => share(index, tally.starved[index]) },
      ...program.statuses.map((status) => ({
        key: keyOf('uptime', id, status.id),
        read: () => share(index, tally.uptime[index * count + status.slot])
      }))
    ])
  ];
}

/** The damage and healing that one unit receives, and that its whole team receives. */
export function receivingProbes(fight: Fight, focus: number): Probe[] {
  const { actors } = fight.program;
  const side = actors.flatMap(({ team }, index) => (team === actors[focus].team ? fight.units[index] : []));
  const unit = fight.units[focus];
  return [
    { key: 'damage', histogram: true, read: () => unit.lost },
    { key: 'healing', histogram: true, read: () => unit.healed },
    { key: keyOf('damage', 'all'), read: () => side.reduce((sum, { lost }) => sum + lost, 0) },
    { key: keyOf('healing', 'all'), read: () => side.reduce((sum, { healed }) => sum + healed, 0) }
  ];
}

const outcome = (fight: Fight): Probe[] => measures(fight, ['wins', 'timeouts']);

export const PROBES = { outcome, endState, expectations, balance };

export type ProbeSet = keyof typeof PROBES;

/** All the health that the actors began with, or 1 if they had none. */
export function healthAtStart({ program, units }: Fight): number {
  let sum = 0;
  for (let index = 0; index < program.actors.length; index++) sum += units[index].firstVitality;
  return sum || 1;
}
