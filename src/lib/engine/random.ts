/** A 32-bit mixer with full avalanche. It is a bijection, so no two inputs collide. */
export function mix(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

export const combine = (a: number, b: number): number => mix(mix(a) ^ Math.imul(b | 0, 0x9e3779b1));

/** What all of one run's luck comes from. Hashed, so that seed 2's first run is not seed 1's second. */
export const runKey = (seed: number, run: number): number =>
  combine(combine(seed | 0, Math.floor(seed / 2 ** 32)), run);

/** The next number of one stream, from 0 up to but not including 1. */
export function draw(states: Int32Array, stream: number): number {
  const state = (states[stream] + 0x9e3779b9) | 0;
  states[stream] = state;
  return (mix(state) >>> 0) / 4294967296;
}
