/**
 * The least time, in microseconds, that each piece of work took. They take many short turns, so that
 * each gets some while the machine is quiet, and the first rounds warm them up.
 */
export function bestTimes(works: (() => unknown)[], rounds = 100): number[] {
  const best = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    works.forEach((work, index) => {
      const start = performance.now();
      work();
      best[index] = Math.min(best[index], (performance.now() - start) * 1000);
    });
  }
  return best;
}
