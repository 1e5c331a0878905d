import { marginOf, percent, shareText, type Estimate } from '$lib/lab/measures/estimates';
import { formatNumber } from '$lib/model/wording/words';

/** To about three figures, and never fewer than all the whole ones. */
export const rough = (value: number): string =>
  value === Infinity ? '∞' : formatNumber(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

export const signed = (value: number): string => `${value > 0 ? '+' : value < 0 ? '−' : ''}${rough(Math.abs(value))}`;

/** To a tenth below ten, and whole above. */
export const signedBriefly = (value: number): string => signed(Number(value.toFixed(Math.abs(value) < 10 ? 1 : 0)));

/** What was typed, as a whole number within bounds. */
export const whole = (value: number | undefined, least: number, most = 1e9): number =>
  Math.min(Math.max(least, Math.floor(value ?? least)), most);

function marginText(estimate: Estimate): string {
  const margin = marginOf(estimate);
  return margin > 0 ? `± ${formatNumber(Math.max(0.001, Number(margin.toPrecision(2))))}` : '';
}

/** A mean with its uncertainty, as text: "70%" and "(67.2% to 72.8%)", or "12" and "± 0.3". */
export function estimateText(estimate: Estimate, isShare = false): [value: string, interval: string] {
  if (!isShare) return [rough(estimate.mean), marginText(estimate)];
  const { mean, low, high } = estimate;
  const interval = `(${percent(Math.max(low, 1e-9))} to ${percent(Math.min(high, 1 - 1e-9))})`;
  return [shareText(estimate), low < high && mean > 0 && mean < 1 ? interval : ''];
}

/** A change in a share is given in points. */
export const changeText = (change: number, isShare = false): string =>
  isShare ? `${signed(100 * change)} points` : signed(change);

/** The same within a sentence: "70% (likely 67.2% to 72.8%)", or "12 ± 0.3 s". */
export function estimateWords(estimate: Estimate, isShare = false, unit = ''): string {
  const [value, interval] = estimateText(estimate, isShare);
  return [value, interval.replace('(', '(likely '), unit].filter(Boolean).join(' ');
}
