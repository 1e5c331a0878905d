import { compose, type Change } from '../model/change';

export type SaveState = { kind: 'saved' | 'saving' } | { kind: 'failed'; cause: string };

const RETRY_MS = 5000;

export function explainStorageError(error: unknown): string {
  const { name, message, inner } = error as Error & { inner?: Error };
  // A full disk can arrive wrapped in an AbortError.
  return [name, inner?.name].includes('QuotaExceededError') ? 'The browser’s storage is full.' : message;
}

/** Writes changes at once and in order. Those made during a write go together in the next, and a failed one is kept. */
export class Autosave {
  private unsaved?: Change;
  private writing?: Promise<void>;
  private retry?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly write: (change: Change) => Promise<void>,
    private readonly report: (state: SaveState) => void
  ) {}

  add(change: Change): void {
    this.unsaved = this.unsaved ? compose(this.unsaved, change) : change;
    void this.flush();
  }

  /** Settles once all is written or a write has failed. */
  flush(): Promise<void> {
    return (this.writing ??= this.drain().finally(() => (this.writing = undefined)));
  }

  stop(): void {
    clearTimeout(this.retry);
  }

  private async drain(): Promise<void> {
    this.stop();
    while (this.unsaved) {
      const change: Change = this.unsaved;
      this.unsaved = undefined;
      this.report({ kind: 'saving' });
      try {
        await this.write(change);
      } catch (error) {
        this.unsaved = this.unsaved ? compose(change, this.unsaved) : change;
        this.retry = setTimeout(() => void this.flush(), RETRY_MS);
        return this.report({ kind: 'failed', cause: explainStorageError(error) });
      }
    }
    this.report({ kind: 'saved' });
  }
}
