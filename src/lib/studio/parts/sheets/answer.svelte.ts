import { WorkerLost } from '$lib/workers/supervisor';

const isSame = (a: unknown[], b: unknown[]) => a.every((each, at) => each === b[at]);

/**
 * A worker's answer to a question that keeps changing. One question is out at a time, and an answer counts only while
 * the inputs are the very ones that it was asked about.
 */
export class Answer<T> {
  private last = $state.raw<{ inputs: unknown[]; value?: T; fault?: string }>();
  private asking?: Promise<void>;

  constructor(
    private readonly inputs: () => unknown[],
    private readonly ask: () => Promise<T>
  ) {}

  get isCurrent(): boolean {
    return !!this.last && isSame(this.inputs(), this.last.inputs);
  }

  get current(): T | undefined {
    return this.isCurrent ? this.last?.value : undefined;
  }

  /** Why the present question has no answer. */
  get fault(): string | undefined {
    return this.isCurrent ? this.last?.fault : undefined;
  }

  /** The last answer, however old, if the first of its inputs is still the same. */
  get latest(): T | undefined {
    return this.last && this.last.inputs[0] === this.inputs()[0] ? this.last.value : undefined;
  }

  /** Asks until the answer is current. */
  refresh(): Promise<void> {
    return (this.asking ??= this.catchUp().finally(() => (this.asking = undefined)));
  }

  private async catchUp(): Promise<void> {
    while (!this.isCurrent) {
      const inputs = this.inputs();
      try {
        this.last = { inputs, value: await this.ask() };
      } catch (error) {
        if (error instanceof WorkerLost && error.cancelled) return;
        this.last = { inputs, fault: (error as Error).message };
      }
    }
  }
}
