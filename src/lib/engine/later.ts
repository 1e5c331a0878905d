import { Phase, Timer } from './clock';
import type { Fight } from './fight';
import { Frame } from './frame';
import type { Action } from './program';

/** Effects that wait: a spell in flight, a delay, or the rest of a repeat. */
export class Later {
  readonly frame: Frame;
  action!: Action;
  remaining = 0;
  interval = 0;
  readonly timer = new Timer(Phase.landing, () => this.fire());

  constructor(private readonly fight: Fight) {
    this.frame = new Frame(fight);
  }

  private fire(): void {
    const { fight } = this;
    if (--this.remaining > 0) fight.clock.schedule(this.timer, fight.time + this.interval);
    fight.count(this.frame.source);
    this.action(this.frame);
    if (this.remaining <= 0) fight.release(this);
  }
}

/** Runs `action` with a copy of the frame, `times` times, `interval` milliseconds apart. */
export function runLater(frame: Frame, action: Action, interval: number, times = 1): void {
  const { fight } = frame;
  const later = fight.newLater(frame.source);
  later.frame.copy(frame);
  later.action = action;
  later.remaining = times;
  later.interval = interval;
  fight.clock.schedule(later.timer, fight.time + interval);
}
