import { formatNumber } from '$lib/model/wording/words';

const relative = new Intl.RelativeTimeFormat('en', { numeric: 'always' });
const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000]
] as const;

export function ago(time: number, now = Date.now()): string {
  const unit = UNITS.find(([, ms]) => now - time >= ms);
  return unit ? relative.format(-Math.floor((now - time) / unit[1]), unit[0]) : 'just now';
}

export const when = (time: number): string =>
  new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function sizeWords(bytes: number): string {
  const [unit, size] = bytes >= 1e9 ? ['GB', 1e9] : bytes >= 1e6 ? ['MB', 1e6] : ['KB', 1e3];
  return `${formatNumber(Math.max(1, Math.round(bytes / size)))} ${unit}`;
}
