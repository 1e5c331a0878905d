import type { CastSetup } from '$lib/engine/state/setup';
import type { Pass } from '$lib/lab/preview/hand-turns';
import { asWritten, type Playing } from '$lib/lab/preview/play';
import type { Change } from '$lib/model/change/change';
import type { Studio } from '../../state/studio.svelte';
import { readPreference, writePreference } from '../../ui/preferences';

/**
 * What is being played in one scenario. It outlives the screen, so a spell can be edited elsewhere and the same fight
 * come back to.
 */
export class Session {
  playing: Playing;
  /** The id of the selected actor. */
  selected = $state<string>();
  /** Set to have the next trace play from the start. */
  autoplay = false;

  /** Where the playhead was left, in milliseconds. */
  time = 0;
  /** For each move made in this visit, the change to the project that came just before it. */
  readonly madeAfter = new Map<CastSetup | Pass, Change | undefined>();

  constructor(
    scenario: string,
    private readonly memory: string
  ) {
    this.playing = $state.raw({ ...asWritten(scenario), ...JSON.parse(readPreference(memory) ?? '{}') });
  }

  get hasHandPlay(): boolean {
    return this.lastMove !== undefined;
  }

  /** The cast, or the end of a turn, that was made last. */
  get lastMove(): CastSetup | Pass | undefined {
    const { casts, passes } = this.playing;
    const pass = passes.at(-1);
    return pass && pass.after >= casts.length ? pass : casts.at(-1);
  }

  /** A cast at a time, in milliseconds, replaces what that actor was going to do by hand after it. */
  cast(move: Omit<CastSetup, 'at'>, time: number, after: Change | undefined): void {
    const [{ actor }, at] = [move, time / 1000];
    const kept = this.playing.casts.filter((cast) => cast.actor !== actor || cast.at <= at);
    const cast = { at, ...move };
    this.madeAfter.set(cast, after);
    const passes = this.playing.passes.filter((pass) => pass.actor !== actor || pass.at < at);
    this.update({ casts: [...kept, cast], passes });
  }

  endTurn(actor: string, time: number, after: Change | undefined): void {
    const { casts, passes } = this.playing;
    const pass = { at: time / 1000, actor, after: casts.length };
    this.madeAfter.set(pass, after);
    this.update({ passes: [...passes, pass] });
  }

  takeBack(): void {
    const { lastMove } = this;
    this.keepMoves((move) => move !== lastMove);
  }

  /** Drops all that was played by hand. */
  clear(): void {
    this.update({ casts: [], passes: [], byHand: [] });
  }

  keepMoves(keeps: (move: CastSetup | Pass) => boolean): void {
    const { casts, passes } = this.playing;
    this.update({
      casts: casts.filter(keeps),
      passes: passes
        .filter(keeps)
        .map((pass) => Object.assign(pass, { after: casts.slice(0, pass.after).filter(keeps).length }))
    });
  }

  setByHand(actor: string, byHand: boolean): void {
    const others = this.playing.byHand.filter((id) => id !== actor);
    this.update({ byHand: byHand ? [...others, actor] : others });
    if (!byHand) this.keepMoves((move) => move.actor !== actor);
  }

  update(patch: Partial<Playing>): void {
    this.playing = { ...this.playing, ...patch };
    // Another version is too large to store, so a reload goes back to the scenario as written.
    const { version, scenario } = this.playing;
    writePreference(this.memory, JSON.stringify(version ? asWritten(scenario) : this.playing));
  }
}

const sessions = new WeakMap<Studio, Map<string, Session>>();

export function sessionOf(studio: Studio, scenario: string): Session {
  const known = sessions.get(studio) ?? new Map<string, Session>();
  const session = known.get(scenario) ?? new Session(scenario, `played.${studio.id}.${scenario}`);
  sessions.set(studio, known.set(scenario, session));
  return session;
}
