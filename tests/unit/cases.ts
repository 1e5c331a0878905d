/** A property test's settings. `FUZZ=50` plays fifty times as many cases, and `FUZZ_SEED` other ones. */
export const cases = (count: number, seed = 1) => ({
  numRuns: count * Number(process.env.FUZZ ?? 1),
  seed: Number(process.env.FUZZ_SEED ?? seed),
  endOnFailure: true
});
