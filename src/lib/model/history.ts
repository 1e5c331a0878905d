import { compose, invert, type Change } from './change';

/** Undo and redo. Immutable, like the project. */
export class History {
  constructor(
    readonly done: readonly Change[] = [],
    /** The next to redo comes first. */
    readonly undone: readonly Change[] = [],
    private readonly gesture?: string
  ) {}

  /** Changes in a row with the same `gesture`, such as keystrokes in one field, undo as one. */
  record(change: Change, gesture?: string): History {
    const last = gesture !== undefined && gesture === this.gesture ? this.done.at(-1) : undefined;
    const done = last ? [...this.done.slice(0, -1), compose(last, change)] : [...this.done, change];
    return new History(done, [], gesture);
  }

  endGesture(): History {
    return this.gesture === undefined ? this : new History(this.done, this.undone);
  }

  undo(): [Change, History] | undefined {
    const last = this.done.at(-1);
    return last && [invert(last), new History(this.done.slice(0, -1), [last, ...this.undone])];
  }

  redo(): [Change, History] | undefined {
    const next = this.undone.at(0);
    return next && [next, new History([...this.done, next], this.undone.slice(1))];
  }
}
