import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Fight } from '../../../src/lib/engine/state/fight';
import { PILES } from '../../../src/lib/engine/state/piles';
import { traceOf } from '../../../src/lib/engine/state/snapshot';
import type { Step } from '../../../src/lib/engine/trace/types';
import { cases } from '../cases';
import { action } from './generated-action';
import { fights } from './generated-fights';
import { games } from './generated-games';
import { endState, eventsOf, programOf, trace, type Arena } from './kit';

function forAllFights(seed: number, check: (setup: Arena) => void, kinds = [fights, games, action]): void {
  for (const kind of kinds)
    fc.assert(
      fc.property(kind, (setup) => void check(setup)),
      cases(25, seed)
    );
}

function outcome(fight: Fight, run: number) {
  fight.run(9, run);
  return {
    state: endState(fight),
    time: fight.time,
    stop: fight.stop?.message,
    piles: fight.units.map(({ spec, piles }) => spec.deck && PILES.map((pile) => piles[pile].map(({ id }) => id))),
    places: fight.units.map(({ x, standing }) => [x, standing])
  };
}

it('ends every run in time, with each pool within its bounds and nothing left on the fallen', () => {
  forAllFights(1, (setup) => {
    const fight = new Fight(programOf(setup, { traced: true }));
    fight.run(1, 0);
    const { end, snapshots, stats, stop } = traceOf(fight);
    expect(end).toBeLessThanOrEqual(5000);
    for (const { levels, breakdowns, standing, reserve, statuses } of snapshots.flatMap(({ units }) => units)) {
      const within = (level: number, slot: number) =>
        stats[slot].pool ? level >= 0 && level <= breakdowns[slot].value : Number.isFinite(level);
      if (!levels.every(within)) expect.fail(`Out of bounds: ${levels.join()}`);
      if (!standing && !reserve && !stop && statuses.length) expect.fail('A fallen unit has a status.');
    }
    expect(fight.standing.reduce((sum, count) => sum + count)).toBe(
      fight.units.filter(({ standing, reserve }) => standing || reserve).length
    );
  });
});

it('plays the same traced and untraced', () => {
  forAllFights(2, (setup) =>
    expect(outcome(new Fight(programOf(setup, { traced: true })), 0)).toEqual(outcome(new Fight(programOf(setup)), 0))
  );
});

it('plays a run the same whatever ran before it', () => {
  forAllFights(3, (setup) => {
    const program = programOf(setup);
    const [fresh, used] = [outcome(new Fight(program), 2), new Fight(program)];
    for (const run of [0, 1]) used.run(9, run);
    expect(outcome(used, 2)).toEqual(fresh);
  });
});

it('records steps that multiply out to each result', () => {
  function follows(step: Step, before: number): boolean {
    if (step.kind === 'round') return Math.abs(step.value - Math.max(before, 0)) < 1;
    if (step.kind === 'change')
      return (
        Math.abs(
          step.value - Math.max({ add: before + step.by, multiply: before * step.by, set: step.by }[step.op], 0)
        ) < 1e-6
      );
    const expected = 'factor' in step ? before * step.factor : 'taken' in step ? before - step.taken : step.value;
    return Math.abs(step.value - expected) <= 1e-6 * Math.max(1, Math.abs(expected));
  }
  forAllFights(4, (setup) => {
    const run = trace(setup);
    for (const event of run.stop ? [] : [...eventsOf(run, 'damage'), ...eventsOf(run, 'heal')]) {
      const { steps } = event;
      const taken = steps.reduce((sum, step) => sum + (step.kind === 'pool' ? step.taken : 0), 0);
      const sound =
        steps[0].kind === 'amount' &&
        steps.at(-1)?.kind === 'pool' &&
        steps.every((step, index) => follows(step, steps[index - 1]?.value));
      if (!sound || taken !== (event.kind === 'damage' ? event.dealt : event.gained))
        expect.fail(JSON.stringify(event));
    }
  });
});

it('makes no card but those that an effect makes, and loses none', () => {
  let played = 0;
  function check(setup: Arena) {
    const fight = new Fight(programOf(setup, { traced: true }));
    fight.run(1, 0);
    const run = traceOf(fight);
    if (run.stop || run.cutAt !== undefined) return;
    const moves = eventsOf(run, 'card');
    played += moves.filter(({ from }) => from === 'play').length;
    for (const { spec, piles, index } of fight.units) {
      if (!spec.deck) continue;
      const made = moves.filter(({ unit, from }) => unit === index && from === 'new').map(({ source }) => source);
      const inPlay = fight.casts.items
        .slice(0, fight.casts.used)
        .filter(({ caster, isCard }) => caster.index === index && isCard);
      const held = [...PILES.flatMap((pile) => piles[pile]), ...inPlay.map(({ spell }) => spell)];
      expect(held.map(({ id }) => id).sort()).toEqual([...spec.deck.cards.map(({ id }) => id), ...made].sort());
      expect(piles.hand.length).toBeLessThanOrEqual(spec.deck.handLimit);
    }
  }
  forAllFights(5, check, [games]);
  expect(played).toBeGreaterThan(50);
});
