export class OutdatedBuild extends Error {
  constructor() {
    super('A newer version of Spellwright has updated what this browser stores. Reload to use it.');
  }
}

export function isFull(error: unknown): boolean {
  const { name, inner } = error as Error & { inner?: Error };
  // A full disk can arrive wrapped in an AbortError.
  return [name, inner?.name].includes('QuotaExceededError');
}

export const explainStorageError = (error: unknown): string =>
  isFull(error) ? 'The browser’s storage is full.' : (error as Error).message;
