import type { Fight } from '../engine/fight';
import type { Program } from '../engine/program';
import { Tally } from '../engine/tally';

/** Reads one number off a finished run. NaN leaves that run out. */
export interface Probe {
  key: string;
  /** Whether its histogram is wanted. */
  shaped?: boolean;
  read(): number;
}

export const keyOf = (...parts: (string | number)[]): string => parts.join('\n');

const perActor = (fight: Fight, probes: (index: number, id: string) => Probe[]) =>
  fight.program.actors.flatMap(({ setup }, index) => probes(index, setup.id));

/** Each stat of each actor at the end. */
const endState = (fight: Fight): Probe[] =>
  perActor(fight, (index, id) => [
    { key: keyOf('fallen', id), read: () => Number(!fight.units[index].standing) },
    ...fight.program.stats.map(({ id: stat, slot }) => ({
      key: keyOf('stat', id, stat),
      read: () => fight.units[index].stats[slot]
    }))
  ]);

const expectations = (fight: Fight): Probe[] =>
  fight.program.expectations.map(({ value }, index) => ({
    key: keyOf('expect', index),
    read: () => value(fight.anyFrame())
  }));

const teamsOf = ({ actors }: Program): string[] => [...new Set(actors.map(({ setup }) => setup.team))];

/** What the lab shows of a fight. */
function balance(fight: Fight): Probe[] {
  const { program } = fight;
  const tally = (fight.tally = new Tally(fight));
  const count = program.sources.length;
  const seconds = () => fight.time / 1000;
  const share = (time: number) => (fight.time ? time / fight.time : NaN);
  const perTeam = teamsOf(program).flatMap((team, index): Probe[] => {
    const wins = () => program.teams > 1 && fight.teamsStanding === 1 && fight.standing[index] > 0;
    const damage = () => {
      let sum = 0;
      for (let slot = 0; slot < count; slot++) sum += tally.damage[index * count + slot];
      return sum;
    };
    const lead = () => {
      let sum = 0;
      for (let each = 0; each < program.actors.length; each++)
        sum += (fight.units[each].team === index ? 1 : -1) * fight.units[each].stats[program.health.slot];
      return sum;
    };
    return [
      { key: keyOf('win', team), read: () => Number(wins()) },
      { key: keyOf('kill', team), shaped: true, read: () => (wins() ? seconds() : NaN) },
      { key: keyOf('damage', team), shaped: true, read: damage },
      { key: keyOf('dps', team), shaped: true, read: () => (fight.time ? damage() / seconds() : NaN) },
      { key: keyOf('lead', team), shaped: true, read: lead },
      ...program.sources.map(({ id, slot }) => ({
        key: keyOf('source', team, id),
        read: () => tally.damage[index * count + slot]
      }))
    ];
  });
  return [
    { key: 'time', shaped: true, read: seconds },
    ...perTeam,
    ...program.items.map(({ id, slot }) => ({ key: keyOf('used', id), read: () => tally.used[slot] })),
    ...program.drops.map(({ id, slot }) => ({ key: keyOf('dropped', id), read: () => tally.dropped[slot] })),
    ...perActor(fight, (index, id) => [
      { key: keyOf('fallen', id), read: () => Number(!fight.units[index].standing) },
      { key: keyOf('health', id), read: () => fight.units[index].stats[program.health.slot] },
      { key: keyOf('starved', id), read: () => share(tally.starved[index]) },
      ...program.statuses.map((status) => ({
        key: keyOf('uptime', id, status.id),
        read: () => share(tally.uptime[index * count + status.slot])
      }))
    ])
  ];
}

export const PROBES = { endState, expectations, balance };

export type ProbeSet = keyof typeof PROBES;
