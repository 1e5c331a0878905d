import { setupOf } from '../../lib/engine/state/setup';
import { matchupVariations, MOST_UNITS, runMatchups } from '../../lib/lab/matchups/matchups';
import { standingsOf } from '../../lib/lab/matchups/standings';
import { percent, shareText } from '../../lib/lab/measures/estimates';
import { joinWords } from '../../lib/model/wording/words';
import { Failure, printJson, printTable, required, TEXT, warn, type Command } from '../command';
import { FIGHT_OPTIONS, fightOptions, prepare, warnOfStop } from '../fights';
import { Packs } from '../packs';
import { withWorkers } from '../threads';

export const matchups: Command = {
  usage:
    'matchups PACK... --scenario ID --actor ID --against ID --units ID,ID,... [--runs N] [--seed N] [--workers N] [--json]',
  summary: 'Plays units against each other in the places of two actors, and finds the mix that none beats.',
  options: { ...FIGHT_OPTIONS, scenario: TEXT, actor: TEXT, against: TEXT, units: TEXT },
  async run(files, options) {
    const { threads, ...sampling } = fightOptions(options);
    const packs = new Packs(files);
    const scenario = packs.find('core:Scenario', required(options, 'scenario'));
    const { actors } = setupOf(packs.world, scenario);
    const [actor, against] = ['actor', 'against'].map((option) => {
      const id = required(options, option);
      const found = actors.find((each) => each.id === id);
      if (found) return found;
      throw new Failure(
        `${scenario.id} has no actor "${id}". It has ${joinWords(actors.map((each) => each.id)) || 'none'}.`
      );
    });
    if (actor.team === against.team) throw new Failure('--actor and --against must be on different teams.');
    const units = required(options, 'units')
      .split(',')
      .map((id) => packs.find('core:Unit', id.trim()).id);
    if (units.length > MOST_UNITS) throw new Failure(`--units takes at most ${MOST_UNITS} units, not ${units.length}.`);
    const question = { scenario: scenario.id, actor: actor.id, against: against.id, team: actor.team, units };
    const { content } = prepare(packs, scenario, undefined, matchupVariations(question));

    const found = await withWorkers(content, threads, (workers) => runMatchups(workers, question, sampling));
    const mix = standingsOf(found)?.map(({ share }) => share) ?? [];
    const names = units.map((id) => packs.world.nameOf(id));
    if (options.json) printJson({ units, wins: found.cells.map((row) => row.map(({ mean }) => mean)), mix });
    else
      printTable([
        ['', ...names, 'mix'],
        ...found.cells.map((row, i) => [names[i], ...row.map(shareText), percent(mix[i])])
      ]);
    found.cells.forEach((row, i) =>
      row.forEach(({ stops }, j) => stops.forEach((stop) => warnOfStop(stop, `${names[i]} against ${names[j]}: `)))
    );
    const stalled = found.cells.flatMap((row, i) =>
      row.flatMap(({ timeouts }, j) => (timeouts > 0.5 ? `${names[i]} against ${names[j]}` : []))
    );
    if (stalled.length) warn(`Most runs ran out of time, which is a win for neither side, in: ${stalled.join('; ')}.`);
    return found.cells.flat().some(({ stops }) => stops.length) ? 1 : 0;
  }
};
