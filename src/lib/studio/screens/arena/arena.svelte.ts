import { untrack } from 'svelte';
import { goto } from '$app/navigation';
import { page } from '$app/state';
import { setupOf, type CastSetup } from '$lib/engine/state/setup';
import type { Trace, UnitState } from '$lib/engine/trace/types';
import { worldFrom } from '$lib/lab/content/content';
import { varied } from '$lib/lab/content/variation';
import { asWritten, type PlayedFight, type Playing } from '$lib/lab/preview/play';
import type { Readiness } from '$lib/lab/preview/readiness';
import type { Cursor } from '$lib/model/editing/cursor';
import type { World } from '$lib/model/resolve/world';
import { knownSpells } from '$lib/model/scope/unit-spells';
import { beatAt, paced, type Playback } from '../../parts/playback/pacing';
import { Playhead } from '../../parts/playback/playhead.svelte';
import { snapshotAt } from '../../parts/playback/scene';
import { replayIn } from '../../parts/scenario/replay-link';
import { sessionOf, type Session } from '../../parts/scenario/session.svelte';
import { screenLink } from '../../state/links';
import type { Studio } from '../../state/studio.svelte';
import { WorkerQuery } from '../../state/worker-query.svelte';
import { toasts } from '../../ui/toasts.svelte';
import { Turns } from './turns';

export type Tab = 'log' | 'unit' | 'rounds' | 'spell';

/** The state of the Arena screen. Must be made during its set-up. */
export class Arena {
  readonly session: Session;
  readonly playhead: Playhead = new Playhead(() => this.trace);
  readonly query: WorkerQuery<PlayedFight & { playing: Playing }>;
  readonly turns: Turns;
  private readonly spells: WorkerQuery<{ actor: string | undefined; spells: Readiness[] }>;
  /** The spell whose target is being chosen. */
  aiming = $state<string>();
  tab = $state<Tab>('log');
  /** The spell in the side pane. */
  editing = $state<string>();
  /** A cast made by hand, whose outcome the next trace will show. */
  private awaited?: { unit: number; spell: string; time: number; approach?: boolean; before: CastSetup[] };
  /** The moment that the action bar is about: it holds still while the fight plays. */
  private resting = $state(0);

  constructor(
    private readonly studio: Studio,
    private readonly read: () => Cursor
  ) {
    this.session = sessionOf(studio, read().subject.id);
    this.turns = new Turns(studio, this);
    this.followLink();
    this.query = new WorkerQuery(
      studio,
      () => {
        const { playing } = this.session;
        return async (api) => {
          const { errors, result } = await api.play(playing);
          return { errors, result: result && { ...result, playing } };
        };
      },
      (trace) => this.arrived(trace)
    );
    this.spells = new WorkerQuery(studio, () => {
      const [{ playing }, actor, time] = [this.session, this.inRounds ? undefined : this.actor?.id, this.resting];
      return async (api) => ({
        errors: [],
        result: { actor, spells: actor ? await api.readiness(playing, actor, time) : [] }
      });
    });
    $effect(() => {
      if (!this.playhead.playing) this.resting = this.time;
    });
    this.playhead.time = this.session.time || (this.session.playing.casts.at(-1)?.at ?? 0) * 1000;
    $effect(() => () => (this.session.time = this.playhead.time));
    $effect(() => {
      const { lastMove: last, madeAfter } = this.session;
      const isLatest = last && madeAfter.has(last) && madeAfter.get(last) === studio.history.done.at(-1);
      studio.screenUndo = isLatest
        ? {
            label: 'spell' in last ? `Cast ${studio.world.nameOf(last.spell)}` : 'End turn',
            run: () => this.takeBack()
          }
        : undefined;
      return () => (studio.screenUndo = undefined);
    });
  }

  /** Takes up the run that the address asks for. It then leaves the address, so that a reload keeps what was done since. */
  private followLink(): void {
    const { scenario } = this.session.playing;
    const take = () => {
      const asked = replayIn(location.hash);
      if (!asked) return;
      if (asked === 'damaged')
        toasts.show({ message: 'This link is damaged, so the run that it names cannot be shown.', tone: 'error' });
      else {
        this.session.update({ ...asWritten(scenario), ...asked });
        this.session.autoplay = true;
      }
      void goto(screenLink('arena', scenario), { replaceState: true });
    };
    $effect(() => {
      void page.url.hash;
      untrack(take);
    });
  }

  get cursor(): Cursor {
    return this.read();
  }

  private readonly otherPacks = $derived.by(() => this.session.playing.version?.packs);
  private readonly otherWorld = $derived.by(() => (this.otherPacks ? worldFrom(this.otherPacks) : undefined));

  /** What is being played: the project, or another version of it. */
  get world(): World {
    return this.otherWorld ?? this.studio.world;
  }

  /** Another version's actors need not be the scenario's, so an edit made through one could change the wrong actor. */
  get isEditable(): boolean {
    return !this.otherWorld;
  }

  /** Whether a study's fight is on screen, and not the scenario as written. */
  get isVaried(): boolean {
    return !this.isEditable || !!this.session.playing.variation?.length;
  }

  /** The setup before any variation. */
  readonly written = $derived.by(() =>
    setupOf(this.world, this.otherWorld?.instanceOf('core:Scenario', this.cursor.subject.id) ?? this.cursor.entity)
  );

  readonly actors = $derived.by(() => varied(this.world, this.written, this.session.playing.variation).actors);

  backToWritten(): void {
    this.session.update({ variation: undefined, version: undefined, casts: [], passes: [], byHand: [] });
    this.playhead.seek(0);
  }

  readonly trace: Playback | undefined = $derived.by(() => this.query.result && paced(this.query.result));

  get inRounds(): boolean {
    return !!this.trace?.beats;
  }

  /** The index of the selected actor. */
  get index(): number {
    return Math.max(
      0,
      this.actors.findIndex(({ id }) => id === this.session.selected)
    );
  }

  get actor() {
    return this.actors.at(this.index);
  }

  /** In whole milliseconds. */
  get time(): number {
    return Math.round(Math.min(this.playhead.time, this.playhead.end));
  }

  /** The selected actor, at the moment shown. */
  get state(): UnitState | undefined {
    return this.trace && snapshotAt(this.trace, this.time)?.units[this.index];
  }

  /** The fight's own time at the moment shown, which cooldowns and statuses go by. */
  get fightTime(): number {
    return this.trace ? beatAt(this.trace, this.time).at : 0;
  }

  /** The selected actor's spells. In rounds, they are known only when it is waiting for a move. */
  get bar(): Readiness[] {
    if (this.inRounds) return this.turns.current?.spells ?? [];
    const { actor, spells = [] } = this.spells.result ?? {};
    return actor === this.actor?.id ? spells : [];
  }

  /** The buttons of the action bar: its own spells, then each card in its hand. */
  get slots(): { spell: string; isCard: boolean }[] {
    const own = knownSpells(this.world, this.world.instance(this.actor?.unit));
    const cards = this.state?.piles?.hand ?? [];
    return [...own, ...cards].map((spell) => ({ spell, isCard: !own.includes(spell) }));
  }

  get aimed(): Readiness | undefined {
    return this.bar.find(({ spell }) => spell === this.aiming);
  }

  /** Whether the selected actor is left to itself. In rounds even one with no list is, until it is taken over. */
  get isAutomatic(): boolean {
    const { actor } = this;
    return (
      !!actor &&
      (this.inRounds || actor.priority.length > 0 || !!actor.player) &&
      !this.session.playing.byHand.includes(actor.id)
    );
  }

  select(id: string): void {
    this.session.selected = id;
    this.aiming = undefined;
  }

  /** This changes the actor's whole fight, so playback goes back to the start. */
  setByHand(byHand: boolean): void {
    if (this.actor) this.session.setByHand(this.actor.id, byHand);
    this.playhead.seek(0);
  }

  press(spell: string): void {
    if (this.inRounds) return this.turns.press(spell);
    const ready = this.bar.find((each) => each.spell === spell);
    if (!ready) return;
    if (this.isAutomatic) this.setByHand(true);
    this.playhead.seek(this.time);
    this.aiming = this.aiming === spell ? undefined : spell;
    if (ready.target === 'self') this.castOn(this.index);
  }

  /** A summoned unit has no name in a scenario, so it can only be the usual target. */
  castOn(index: number): void {
    const { actor, aiming: spell, time } = this;
    if (!actor || !spell) return;
    if (this.inRounds) return this.turns.cast(spell, index);
    const approach = this.aimed?.further.includes(index) || undefined;
    this.aiming = undefined;
    if (time >= this.playhead.end) return toasts.show({ message: 'The fight is over. Go back in time to cast.' });
    this.awaited = { unit: this.index, spell, time, approach, before: this.session.playing.casts };
    this.session.cast(
      { actor: actor.id, spell, target: this.actors.at(index)?.id, approach },
      time,
      this.studio.history.done.at(-1)
    );
    this.tab = this.tab === 'unit' ? 'log' : this.tab;
  }

  takeBack(): void {
    if (!this.inRounds) this.playhead.seek((this.session.lastMove?.at ?? 0) * 1000);
    this.aiming = undefined;
    this.session.takeBack();
  }

  reroll(): void {
    this.session.update({ seed: this.session.playing.seed + 1, run: 0 });
  }

  /** Plays a hand-made cast as far as its landing, or says why it did not happen. */
  private arrived({ events, units, playing }: Trace & { playing: Playing }): void {
    const { sequence } = playing;
    if (sequence) {
      // From here on a combo is as if it had been cast by hand, so it can be changed and saved.
      const own = events
        .filter((event) => event.kind === 'cast')
        .filter(({ unit }) => units[unit].id === sequence.actor);
      const casts = own.map(({ time, source, target }) => ({
        at: time / 1000,
        actor: sequence.actor,
        spell: source,
        target: this.actors.at(target)?.id
      }));
      const passes = events
        .filter((event) => event.kind === 'turnEnd' && units[event.unit].id === sequence.actor)
        .map(({ time }) => ({
          at: time / 1000,
          actor: sequence.actor,
          after: own.filter((cast) => cast.time <= time).length
        }))
        .filter(({ after }) => after < casts.length);
      this.session.update({ sequence: undefined, casts, passes });
    }
    if (this.inRounds) this.turns.arrived();
    if (this.session.autoplay) this.playhead.replay();
    this.session.autoplay = false;
    if (!this.awaited) return;
    const { unit, spell, time, approach, before } = this.awaited;
    const own = events.filter(
      (event) =>
        event.time >= time && 'unit' in event && event.unit === unit && 'source' in event && event.source === spell
    );
    const tries = own.filter(({ kind }) => kind === 'cast' || kind === 'skip');
    const start = approach ? tries.at(0) : tries.findLast((event) => event.time === time);
    if (!start && (!approach || playing !== this.session.playing)) return;
    this.awaited = undefined;
    if (!start) {
      this.playhead.playTo(events.findLast((event) => event.kind === 'walk' && event.unit === unit)?.time ?? time);
      return toasts.show({
        message: `${units[unit].name} never gets in range for ${this.world.nameOf(spell)}.`
      });
    }
    if (start.kind === 'skip') {
      const wait = start.obstacle === 'busy' || start.obstacle === 'cooldown' ? ' Press play to let time pass.' : '';
      this.session.update({ casts: before });
      return toasts.show({
        message: `${this.world.nameOf(spell)} was not cast: ${start.reason}.${wait}`,
        tone: 'error'
      });
    }
    const begun = own.slice(own.indexOf(start) + 1).at(0);
    if (begun?.kind === 'channel') {
      const cut = own.find((event) => event.kind === 'interrupt' && event.time >= begun.time);
      return this.playhead.playTo(Math.min(begun.until, cut?.time ?? Infinity));
    }
    const finish = own.slice(own.indexOf(start)).find(({ kind }) => kind === 'launch' || kind === 'interrupt');
    this.playhead.playTo(finish?.kind === 'launch' ? finish.until : (finish?.time ?? this.playhead.end));
  }
}
