/** What a number format shows its number as, if not as a number. */
export type TimeKind = 'date' | 'time' | 'duration';

export const DAY_SECONDS = 86_400;

/** The formats that a workbook uses by number alone. Those from 27 to 36 and 50 to 58 are East Asian. */
export function builtInKind(id: number): TimeKind | undefined {
  if (id >= 45 && id <= 47) return 'duration';
  if ((id >= 18 && id <= 21) || id === 32 || id === 33) return 'time';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : undefined;
}

/** `[h]:mm` and `mm:ss` are durations, `h:mm` is a time of day, and `0.0 "days"` is just a number. */
export function formatKind(code: string): TimeKind | undefined {
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|General/gi, '');
  if (/\[(h+|m+|s+)\]/i.test(bare)) return 'duration';
  const letters = bare.replace(/\[[^\]]*\]|AM\/PM/gi, '').split(';')[0];
  if (/[#?]|(?<![.,0])0/.test(letters)) return undefined;
  if (/[dy]/i.test(letters)) return 'date';
  if (/h/i.test(letters)) return 'time';
  if (/s/i.test(letters)) return 'duration';
  return /m/i.test(letters) ? 'date' : undefined;
}

export const toMilliseconds = (seconds: number): number => Math.round(seconds * 1000) / 1000;

/** "10:10", or "10:10:30". */
export function timeText(seconds: number): string {
  const whole = Math.round(Math.abs(seconds));
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const text = parts.map((part) => String(part).padStart(2, '0')).join(':');
  return (seconds < 0 ? '-' : '') + text.replace(/:00$/, '');
}

/** An ISO date without a time of midnight. */
export const shortDate = (iso: string): string => iso.replace(/(T00:00:00)?(\.0+)?Z?$/, '');

/** A date is kept as a count of days, from 1900 or from 1904. Nothing, if it is beyond the calendar. */
export function dateText(days: number, from1904: boolean): string | undefined {
  // Excel counts a 29 February 1900, which never was.
  const start = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  const iso: string | null = new Date(start + Math.round(days * DAY_SECONDS) * 1000).toJSON();
  return iso ? shortDate(iso) : undefined;
}
