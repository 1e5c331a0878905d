import { expect } from 'vitest';
import { compileFight } from '../../../../src/lib/engine/compile-fight';
import { Fight } from '../../../../src/lib/engine/state/fight';
import { traceOf } from '../../../../src/lib/engine/state/snapshot';
import { setupOf } from '../../../../src/lib/engine/state/setup';
import { textFile } from '../../../../src/lib/formats/files/source-file';
import { readSource } from '../../../../src/lib/formats/import-file';
import { importPack } from '../../../../src/lib/formats/import-pack';
import { companionsAmong } from '../../../../src/lib/formats/readers';
import { entityOf, problemsOf, worldOf } from '../../kit';

export async function imported(folder) {
  const files = Object.entries(folder).map(([name, text]) => textFile(`data/${name}`, text));
  const companions = companionsAmong(files);
  return importPack(await Promise.all(files.map((file) => readSource(file, { companions }))));
}

/** The first troop's fight, in which the party casts one spell in every round. */
export async function battle(folder, spell, { rounds = 100, traced = true } = {}) {
  const { document } = await imported(folder);
  expect(problemsOf(document)).toEqual([]);
  const scenario = document.instances.lone_imp;
  scenario.duration = rounds;
  for (const actor of scenario.actors.filter(({ player }) => player && spell)) {
    delete actor.player;
    actor.priority = [{ spell }];
  }
  const world = worldOf(document);
  return compileFight(world, setupOf(world, entityOf(world, 'ash_vale:lone_imp')), { traced });
}

/** The events of each of many runs. */
export function runsOf(program, count) {
  const fight = new Fight(program);
  return Array.from({ length: count }, (_, run) => {
    fight.run(1, run);
    if (fight.stop) throw fight.stop;
    return [...traceOf(fight).events];
  });
}
