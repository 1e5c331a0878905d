import { SpellwrightError } from '../error';

/** A formula that cannot be worked out. It fails a generator's try. */
export class Failure extends SpellwrightError {}

/** A formula read a value that is not set. A rule is then skipped, and a step's condition does not hold. */
export class Unset extends Failure {
  constructor(name: string) {
    super(`"${name}" is not set.`);
  }
}

/** The result of `work`, or `otherwise` if it throws that kind of error. */
export function unless<T>(kind: typeof Failure, otherwise: T, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof kind) return otherwise;
    throw error;
  }
}
