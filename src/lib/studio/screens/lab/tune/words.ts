import { marginOf, percent } from '$lib/lab/measures/estimates';
import { boundsText } from '$lib/lab/scenario/expectations';
import type { Parameter } from '$lib/lab/scenario/parameters';
import type { Goal, Reading } from '$lib/lab/tune/goals';
import { formatNumber } from '$lib/model/wording/words';
import { estimateText, signedBriefly } from '../common/figures';

export const parameterText = ({ scaled }: Parameter, value: number): string =>
  scaled && value === 1 ? 'as written' : `${scaled ? '×' : ''}${value}`;

export function wantedText(goal: Goal): string {
  const { min, max, isShare, isGap } = goal;
  if (isGap) return `within ${formatNumber(100 * (max ?? 0))} points`;
  if (!isShare) return boundsText(goal);
  return boundsText({ min: min && min * 100, max: max && max * 100 }).replace(/\d(?= |$)/g, '$&%');
}

export function readingText({ isShare, isGap }: Goal, reading: Reading): [value: string, interval: string] {
  if (reading.fault) return ['–', ''];
  if (!isShare) return estimateText(reading);
  const margin = marginOf(reading) ? `± ${formatNumber(Number((100 * marginOf(reading)).toPrecision(2)))}` : '';
  return [isGap ? `${signedBriefly(100 * reading.mean)} points` : percent(reading.mean), margin];
}
