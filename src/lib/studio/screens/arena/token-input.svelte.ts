import { covers } from '$lib/engine/state/geometry';
import type { Point, Trace } from '$lib/engine/trace/types';
import { snapshotAt, type TokenState } from '../../parts/playback/scene';
import { moveActor, removeActor, snapped } from '../../parts/scenario/scenario-edits';
import type { Studio } from '../../state/studio.svelte';
import type { Arena } from './arena.svelte';

/** Pixels that the pointer must travel before a press becomes a drag. */
const DRAG_START = 5;

/** In metres. */
const STEPS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -0.5, y: 0 },
  ArrowRight: { x: 0.5, y: 0 },
  ArrowUp: { x: 0, y: -0.5 },
  ArrowDown: { x: 0, y: 0.5 }
};

/** Selecting, moving and aiming at the units on the battlefield, by pointer or by keyboard. */
export class TokenInput {
  /** The index of the unit that is pointed at, or has the focus. */
  hovered = $state<number>();
  private pressed?: { index: number; clientX: number; clientY: number };
  /** Where a unit has been dragged to. It is drawn there until the trace with its new place arrives. */
  private dragged = $state.raw<{ index: number; place: Point; trace: Trace }>();

  constructor(
    private readonly studio: Studio,
    private readonly arena: Arena,
    private readonly trace: () => Trace
  ) {}

  /** The hovered unit, at the moment shown. */
  readonly target = $derived.by(() =>
    this.hovered === undefined ? undefined : snapshotAt(this.trace(), this.arena.time)?.units.at(this.hovered)
  );

  draggedPlace({ index }: TokenState): Point | undefined {
    const { dragged } = this;
    return dragged?.trace === this.trace() && dragged.index === index ? dragged.place : undefined;
  }

  isInRange(token: TokenState): boolean {
    const { aimed, state: caster } = this.arena;
    if (aimed?.further.includes(token.index)) return true;
    if (aimed && this.arena.inRounds) return aimed.targets.includes(token.index);
    return !aimed || !caster || Math.hypot(token.x - caster.x, token.y - caster.y) <= aimed.range + 1e-9;
  }

  wouldBeHit(token: TokenState): boolean {
    const { aimed, state: caster, index } = this.arena;
    if (!aimed || !caster || !this.target) return false;
    const { area } = aimed;
    if (!area) return token.index === this.hovered;
    const isAlly = token.team === this.trace().units[index].team;
    return (
      (area.affects === 'all' || isAlly === (area.affects === 'allies')) &&
      covers(area, area.size, caster, this.target, token)
    );
  }

  press(event: PointerEvent & { currentTarget: Element }, { index }: TokenState): void {
    this.pressed = { index, clientX: event.clientX, clientY: event.clientY };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  drag(event: PointerEvent, metresAt: (event: PointerEvent) => Point): void {
    const { pressed, arena } = this;
    if (!pressed || arena.aimed || pressed.index >= arena.actors.length || arena.actors[pressed.index].reserve) return;
    if (!arena.isEditable) return;
    const trace = this.trace();
    const travelled = Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY);
    if (this.dragged?.trace !== trace && travelled < DRAG_START) return;
    // Dragging changes where the unit starts, so show the start of the fight.
    arena.playhead.seek(0);
    this.dragged = { index: pressed.index, place: snapped(metresAt(event)), trace };
  }

  release(token: TokenState): void {
    const place = this.draggedPlace(token);
    if (this.pressed && place) moveActor(this.studio, this.arena.cursor.entity, token.index, place);
    if (this.pressed) this.activate(token);
    this.pressed = undefined;
    this.studio.endGesture();
  }

  pressKey(event: KeyboardEvent, token: TokenState): void {
    const { studio, arena } = this;
    const actor = arena.isEditable ? arena.actors.at(token.index) : undefined;
    const step = STEPS[event.key];
    if (event.key === 'Enter' || event.key === ' ') this.activate(token);
    else if (actor && event.key === 'Delete') removeActor(studio, arena.cursor.entity, token.index);
    else if (actor && step) {
      arena.playhead.seek(0);
      moveActor(studio, arena.cursor.entity, token.index, { x: actor.x + step.x, y: actor.y + step.y });
    } else return;
    event.preventDefault();
  }

  private activate({ index }: TokenState): void {
    if (this.arena.aimed) return this.arena.castOn(index);
    const actor = this.arena.actors.at(index);
    if (actor) this.arena.select(actor.id);
  }
}
