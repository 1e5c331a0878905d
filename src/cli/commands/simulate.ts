import { compileFight } from '../../lib/engine/compile';
import { setupOf } from '../../lib/engine/setup';
import { simulate as run, type Simulation } from '../../lib/lab/simulate';
import { formatNumber, plural } from '../../lib/model/words';
import type { World } from '../../lib/model/world';
import { Validator } from '../../lib/validation/validator';
import {
  Failure,
  FLAG,
  print,
  printJson,
  printTable,
  required,
  TEXT,
  warn,
  wholeNumber,
  type Command
} from '../command';
import { Packs } from '../packs';

function report(world: World, { runs, seed, actors }: Simulation): void {
  print(`${plural(runs, 'run')}, seed ${seed}. Each stat at the fight's end:`);
  for (const [id, { fallen, stats }] of Object.entries(actors)) {
    print('');
    printTable([
      [`${id} (fell in ${plural(Math.round(fallen * runs), 'run')})`, 'mean', 'sd', 'min', 'max'],
      ...Object.entries(stats).map(([stat, { mean, sd, min, max }]) => [
        `  ${world.nameOf(stat)}`,
        ...[mean, sd, min, max].map(formatNumber)
      ])
    ]);
  }
}

export const simulate: Command = {
  usage: 'simulate PACK... --scenario ID [--runs N] [--seed N] [--workers N] [--json]',
  summary: "Runs a scenario many times, and reports each actor's stats at the end.",
  options: { scenario: TEXT, runs: TEXT, seed: TEXT, workers: TEXT, json: FLAG },
  run(files, options) {
    const [runs, seed] = [wholeNumber(options, 'runs', 1000, 1), wholeNumber(options, 'seed', 1, 0)];
    // An upper bound, which one thread always keeps to.
    wholeNumber(options, 'workers', 1, 1);
    const packs = new Packs(files);
    const { world } = packs;
    const scenario = packs.find('core:Scenario', required(options, 'scenario'));
    const program = compileFight(world, setupOf(world, scenario));
    const errors = new Validator(world).errorsIn(program.reached);
    if (errors.length) {
      throw new Failure(
        [
          `${scenario.id} reaches ${plural(errors.length, 'error')}:`,
          ...errors.map((each) => packs.describe(each))
        ].join('\n'),
        1
      );
    }
    const result = run(program, runs, seed);
    if (options.json) printJson(result);
    else report(world, result);
    for (const stop of result.stops) warn(`${plural(stop.runs, 'run')} stopped early. ${stop.message}`);
    return result.truncated ? 1 : 0;
  }
};
