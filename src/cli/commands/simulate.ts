import { landedBy } from '../../lib/lab/content/landed-spells';
import { percent } from '../../lib/lab/measures/estimates';
import { teamName } from '../../lib/lab/measures/measures';
import { keyOf } from '../../lib/lab/measures/probes';
import { suggestsRounds } from '../../lib/lab/measures/suggest-rounds';
import { runScenario } from '../../lib/lab/scenario/run-scenario';
import { simulationOf, type Simulation } from '../../lib/lab/simulate/simulate';
import type { World } from '../../lib/model/resolve/world';
import { formatNumber, plural } from '../../lib/model/wording/words';
import { print, printJson, printTable, required, TEXT, type Command } from '../command';
import { FIGHT_OPTIONS, fightOptions, prepare, warnOfStop } from '../fights';
import { Packs } from '../packs';
import { withWorkers } from '../threads';

function printEndings({ teams, draws, timeouts }: Simulation): void {
  if (Object.keys(teams).length < 2) return;
  const wins = Object.entries(teams).map(([team, { wins }]) => [`Won by ${teamName(team)}`, percent(wins)]);
  print('');
  printTable([...wins, ['Draw: everyone fell', percent(draws)], ['Timeout: several teams stood', percent(timeouts)]]);
}

/** `rounds` is how many were played on average, if the fight is in rounds. */
function report(world: World, simulation: Simulation, rounds: number | undefined): void {
  const { runs, seed, actors } = simulation;
  print(`${plural(runs, 'run')}, seed ${seed}. Each stat at the fight's end:`);
  for (const [id, { fallen, stats, casts }] of Object.entries(actors)) {
    print('');
    printTable([
      [`${id} (fell in ${plural(Math.round(fallen * runs), 'run')})`, 'mean', 'sd', 'min', 'max'],
      ...Object.entries(stats).map(([stat, { mean, sd, min, max }]) => [
        `  ${world.nameOf(stat)}`,
        ...[mean, sd, min, max].map(formatNumber)
      ])
    ]);
    const spells = Object.entries(casts).map(([spell, mean]) => ({ spell, name: world.nameOf(spell), mean }));
    const landed = landedBy(
      world,
      spells.flatMap(({ spell, mean }) => (mean ? spell : []))
    );
    const cast = spells.filter(({ mean }) => mean > 0).map(({ name, mean }) => `${name} ${formatNumber(mean)}`);
    const never = spells.filter(({ spell, mean }) => mean === 0 && !landed.has(spell)).map(({ name }) => name);
    if (cast.length) print(`  Casts in a run: ${cast.join(', ')}`);
    if (never.length) print(`  Never cast: ${never.join(', ')}`);
  }
  printEndings(simulation);
  if (rounds !== undefined) print(`Rounds, on average: ${formatNumber(rounds)}`);
  if (suggestsRounds(rounds !== undefined, simulation.draws))
    print('Both sides often fall at the same instant. If the game is in turns, give the scenario "rounds".');
}

export const simulate: Command = {
  usage: 'simulate PACK... --scenario ID [--runs N] [--seed N] [--workers N] [--json]',
  summary: "Runs a scenario many times, and reports who won, what was cast, and each actor's stats.",
  options: { ...FIGHT_OPTIONS, scenario: TEXT },
  async run(files, options) {
    const { threads, ...sampling } = fightOptions(options);
    const packs = new Packs(files);
    const scenario = packs.find('core:Scenario', required(options, 'scenario'));
    const { program, content } = prepare(packs, scenario);
    const batch = await withWorkers(content, threads, (workers) =>
      runScenario(workers, { scenario: scenario.id, probes: 'endState' }, sampling)
    );
    const result = simulationOf(program, batch, sampling.seed);
    if (options.json) printJson(result);
    else report(packs.world, result, batch.samples.get(keyOf('rounds', ''))?.mean);
    for (const stop of result.stops) warnOfStop(stop);
    return result.truncated ? 1 : 0;
  }
};
