export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];

export const median = (values) => quantile(values, 0.5);

export const shown = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

/** Prints a figure beside its target. A miss is reported, not thrown: speed depends on the machine. */
export function report(name, value, unit, { most, least, beside = '' } = {}) {
  const target = most !== undefined ? `at most ${most}` : least !== undefined ? `at least ${least}` : '';
  const verdict = !target ? '' : value <= (most ?? Infinity) && value >= (least ?? -Infinity) ? 'met' : 'MISSED';
  console.log(
    `  ${name.padEnd(52)} ${`${shown(value)} ${unit}`.padStart(10)}  ${target.padEnd(13)} ${verdict.padEnd(6)} ${beside}`.trimEnd()
  );
}
