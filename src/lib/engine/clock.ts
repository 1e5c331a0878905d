import { round } from '../formula/rounding';
import type { Frame } from './frame';
import type { Span } from './program';

/** About 30,000 years. Times up to this stay exact when they are added. */
const LONGEST = 1e15;

export const toMilliseconds = (seconds: number): number => (seconds > 0 ? Math.min(round(seconds * 1000), LONGEST) : 0);

export const lengthOf = (span: Span | undefined, frame: Frame): number =>
  span === undefined ? 0 : span.fixed >= 0 ? span.fixed : toMilliseconds(span.seconds(frame));

/** The order of things that are due at one instant. Regeneration is before them all, and new casts after. */
export const Phase = {
  /** Before expiries, so that a tick due as its status ends still happens. */
  tick: 0,
  /** Before landings, so that a status is gone for a spell that lands as it ends. */
  expiry: 1,
  /** Before any landing, so that equal duellists both get their spell off. */
  completion: 2,
  landing: 3
} as const;

/** Something that is due. Its owner keeps and reuses it, so scheduling allocates nothing. */
export class Timer {
  time = 0;
  previous: Timer | null = null;
  next: Timer | null = null;
  pending = false;

  constructor(
    readonly phase: number,
    readonly fire: () => void
  ) {}
}

/** Timers in the order in which they fire: by time, then phase, then first scheduled first. */
export class Clock {
  first: Timer | null = null;
  private last: Timer | null = null;

  schedule(timer: Timer, time: number): void {
    if (timer.pending) this.cancel(timer);
    let before = this.last;
    while (before !== null && (before.time > time || (before.time === time && before.phase > timer.phase))) {
      before = before.previous;
    }
    const after = before === null ? this.first : before.next;
    timer.time = time;
    timer.pending = true;
    timer.previous = before;
    timer.next = after;
    if (before === null) this.first = timer;
    else before.next = timer;
    if (after === null) this.last = timer;
    else after.previous = timer;
  }

  cancel(timer: Timer): void {
    if (!timer.pending) return;
    const { previous, next } = timer;
    timer.pending = false;
    if (previous === null) this.first = next;
    else previous.next = next;
    if (next === null) this.last = previous;
    else next.previous = previous;
  }

  clear(): void {
    while (this.first !== null) this.cancel(this.first);
  }
}
