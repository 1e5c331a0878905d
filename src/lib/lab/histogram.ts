export interface Bin {
  from: number;
  to: number;
  share: number;
}

const MAX_BINS = 48;

/** Bins of equal width. Whole numbers get bins of whole numbers, so that no bin is short of one. */
export function histogram(values: Float64Array): Bin[] {
  if (!values.length) return [];
  const least = values.reduce((a, b) => Math.min(a, b));
  const spread = values.reduce((a, b) => Math.max(a, b)) - least;
  const whole = values.every(Number.isInteger);
  const width = whole ? Math.ceil((spread + 1) / MAX_BINS) : spread / MAX_BINS || 1;
  const counts = new Array<number>(whole || !spread ? Math.floor(spread / width) + 1 : MAX_BINS).fill(0);
  for (const value of values) counts[Math.min(Math.floor((value - least) / width), counts.length - 1)] += 1;
  const start = whole || !spread ? least - 0.5 : least;
  return counts.map((count, index) => ({
    from: start + index * width,
    to: start + (index + 1) * width,
    share: count / values.length
  }));
}
