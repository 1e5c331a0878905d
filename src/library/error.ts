import type { Problem } from './types.js';

/** An unusable pack or call. If a fight was refused, `problems` holds the errors that it reaches. */
export class SpellwrightError extends Error {
  override readonly name: string = 'SpellwrightError';
  readonly problems: Problem[];

  constructor(message: string, problems: Problem[] = []) {
    super(message);
    this.problems = problems;
  }
}
