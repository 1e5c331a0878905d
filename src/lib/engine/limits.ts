export const FIGHT_LIMITS = {
  depth: 64,
  eventsPerInstant: 20_000,
  eventsPerRun: 1_000_000,
  /** Spells in flight, delays and repeats, at one time. */
  waiting: 10_000,
  summons: 500
};

/** Ends a run early. */
export class Stop extends Error {
  constructor(
    readonly kind: 'loop' | 'formula',
    message: string,
    /** The record at fault. */
    readonly record?: string,
    cause?: Error
  ) {
    super(message, { cause });
  }
}
