import { asWritten, type Playing } from '$lib/lab/play';
import type { Studio } from '../state/studio.svelte';

/** What is being played in one scenario. It outlives the screen, so a spell can be edited elsewhere and the same fight come back to. */
export class Session {
  playing: Playing;
  /** The id of the selected actor. */
  selected = $state<string>();
  /** Set to have the next trace play from the start. */
  autoplay = false;

  constructor(scenario: string) {
    this.playing = $state.raw(asWritten(scenario));
  }

  get hasHandPlay(): boolean {
    return this.playing.casts.length > 0;
  }

  /** A cast at a time, in milliseconds, replaces what that actor was going to do by hand after it. */
  cast(actor: string, spell: string, target: string | undefined, time: number): void {
    const at = time / 1000;
    const kept = this.playing.casts.filter((cast) => cast.actor !== actor || cast.at <= at);
    this.update({ casts: [...kept, { at, actor, spell, target }] });
  }

  setByHand(actor: string, byHand: boolean): void {
    const { playing } = this;
    const others = playing.byHand.filter((id) => id !== actor);
    this.update(
      byHand
        ? { byHand: [...others, actor] }
        : { byHand: others, casts: playing.casts.filter((cast) => cast.actor !== actor) }
    );
  }

  update(patch: Partial<Playing>): void {
    this.playing = { ...this.playing, ...patch };
  }
}

const sessions = new WeakMap<Studio, Map<string, Session>>();

export function sessionOf(studio: Studio, scenario: string): Session {
  const known = sessions.get(studio) ?? new Map<string, Session>();
  const session = known.get(scenario) ?? new Session(scenario);
  sessions.set(studio, known.set(scenario, session));
  return session;
}
