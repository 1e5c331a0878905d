import { goto } from '$app/navigation';
import { setupOf, type ActorSetup } from '$lib/engine/state/setup';
import type { Point } from '$lib/engine/trace/types';
import type { Playing } from '$lib/lab/preview/play';
import { compact } from '$lib/model/data/json';
import type { Slot } from '$lib/model/editing/cursor';
import type { Draft } from '$lib/model/editing/draft';
import { createInstance, createVariant, duplicateInstance } from '$lib/model/editing/records';
import { appendItem, clearValue, setValue } from '$lib/model/editing/values';
import type { Entity } from '$lib/model/resolve/entity';
import type { World } from '$lib/model/resolve/world';
import { actorId } from '$lib/model/scope/setting';
import { screenLink } from '../../state/links';
import type { Studio } from '../../state/studio.svelte';
import { dialogs } from '../../ui/dialogs.svelte';
import NameDialog from '../../ui/NameDialog.svelte';
import { TerrainHistory } from '../playback/terrain-history';
import { ensurePlayer, leaveToScript } from './list-edits';
import { slotOf } from './slot-of';

export async function newScenario(studio: Studio, typed = ''): Promise<void> {
  const name = await dialogs.open(NameDialog, { title: 'New scenario', name: typed });
  const id = name && studio.edit(`Create ${name}`, (draft) => createInstance(draft, 'core:Scenario', name));
  if (id) await goto(screenLink('arena', id));
}

/** Rounds a place to the nearest half metre. */
export const snapped = ({ x, y }: Point): Point => ({ x: Math.round(x * 2) / 2 + 0, y: Math.round(y * 2) / 2 + 0 });

const FIRST_TEAMS = ['Heroes', 'Monsters'];
const OPPOSITE_SIDE = 10;
const ABREAST = 2.5;

/**
 * Where a unit goes that was not dropped anywhere: the first on the left, the second facing it, and the rest beside
 * that.
 */
function nextPlace(world: World, scenario: Entity, first: Point | undefined, others: Point[]): Point {
  const last = others.at(-1);
  if (last) return { x: last.x, y: Math.max(...others.map(({ y }) => y)) + ABREAST };
  if (first) return { x: first.x + OPPOSITE_SIDE, y: first.y };
  const map = TerrainHistory.of(world, { terrain: scenario.text('terrain'), events: [] })?.bounds;
  if (!map) return { x: 0, y: 0 };
  return { x: Math.max(0, (map.left + map.right - OPPOSITE_SIDE) / 2), y: (map.top + map.bottom) / 2 };
}

const enemiesOfFirst = (actors: ActorSetup[]) => actors.filter(({ team }) => team !== actors[0].team);

/**
 * Adds an actor, and returns its id. The second is the first one's enemy. Later ones join whoever is nearest to where
 * they were dropped, or else the last of the enemies.
 */
export function addActor(
  studio: Studio,
  scenario: Entity,
  unit: Entity,
  place?: Point,
  side?: string
): string | undefined {
  const { actors } = setupOf(studio.world, scenario);
  const others = enemiesOfFirst(actors);
  const { x, y } = snapped(place ?? nextPlace(studio.world, scenario, actors.at(0), others));
  const nearest = actors.toSorted((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y)).at(0);
  const ally = place ? nearest : others.at(-1);
  const team = side ?? (others.length ? ally?.team : FIRST_TEAMS.find((name) => name !== nearest?.team));
  return studio.edit(`Add ${unit.name} to ${scenario.name}`, (draft) => {
    appendItem(draft, slotOf(draft, scenario.id, 'actors'), (writer) =>
      compact({ $id: unit.name, unit: writer.id(unit.id), team, x, y })
    );
    ensurePlayer(draft, scenario.id, actors.length);
    return draft.current.instance(scenario.id)?.children('actors').at(-1)?.key;
  });
}

/** Adds an actor beside the others of a team. */
export function joinTeam(studio: Studio, scenario: Entity, unit: Entity, team: string): string | undefined {
  const mates = setupOf(studio.world, scenario).actors.filter((actor) => actor.team === team);
  return addActor(studio, scenario, unit, nextPlace(studio.world, scenario, undefined, mates), team);
}

/** The newest actor goes over to its new allies, unless the designer has chosen where it stands. */
export function changeTeam(studio: Studio, scenario: Entity, index: number, team: string): void {
  const { actors } = setupOf(studio.world, scenario);
  const [actor, earlier] = [actors[index], actors.slice(0, index)];
  if (actor.team === team) return;
  const given = snapped(nextPlace(studio.world, scenario, earlier.at(0), enemiesOfFirst(earlier)));
  const mates = earlier.filter((each) => each.team === team);
  const moves = mates.length > 0 && index === actors.length - 1 && actor.x === given.x && actor.y === given.y;
  studio.edit(`Change the team of ${actor.name}`, (draft) => {
    const slot = (field: string) => slotOf(draft, scenario.id, field, ['actors', index]);
    if (team) setValue(draft, slot('team'), team);
    else clearValue(draft, slot('team'));
    if (!moves) return;
    const place = snapped(nextPlace(studio.world, scenario, undefined, mates));
    for (const axis of ['x', 'y'] as const) setValue(draft, slot(axis), place[axis]);
  });
}

export function moveActor(studio: Studio, scenario: Entity, index: number, place: Point): void {
  const label = `Move a unit in ${scenario.name}`;
  const move = (draft: Draft) => {
    for (const axis of ['x', 'y'] as const)
      setValue(draft, slotOf(draft, scenario.id, axis, ['actors', index]), snapped(place)[axis]);
  };
  studio.edit(label, move, `${scenario.id} place ${index}`);
}

function removeCasts(draft: Draft, id: string, isGoing: (cast: Entity) => boolean): void {
  const going = slotOf(draft, id, 'casts').items.filter(({ object }) => object && isGoing(object.entity));
  for (const { index = 0 } of going.reverse()) clearValue(draft, slotOf(draft, id, 'casts').item(index));
}

/** Also removes the scripted casts that it makes or is the target of. */
export function removeActor(studio: Studio, scenario: Entity, index: number): void {
  const id = actorId(scenario.children('actors')[index], index);
  studio.edit(`Remove a unit from ${scenario.name}`, (draft) => {
    removeCasts(draft, scenario.id, (cast) => cast.text('actor') === id || cast.text('target') === id);
    clearValue(draft, slotOf(draft, scenario.id, 'actors').item(index));
  });
}

/** Gives an actor a variant of its unit, so that it can differ from the others. */
export async function ownUnit(studio: Studio, at: Slot, unit: Entity): Promise<void> {
  const name = await dialogs.open(NameDialog, {
    title: `Make a variant of ${unit.name}`,
    name: `${unit.name} variant`,
    help: 'Only this one, in this fight, will use it.'
  });
  if (name) studio.edit(`Create ${name}`, (draft) => setValue(draft, at, createVariant(draft, unit, name)));
}

/** Writes what was played by hand into the scenario, or into a copy with this name. Returns the scenario's id. */
export function savePlaying(draft: Draft, scenario: Entity, { byHand, casts }: Playing, name?: string): string {
  const id = name ? duplicateInstance(draft, scenario, name) : scenario.id;
  const actors = scenario.children('actors').map(actorId);
  removeCasts(draft, id, (cast) => byHand.includes(cast.text('actor') ?? ''));
  actors.forEach((actor, index) => byHand.includes(actor) && leaveToScript(draft, id, index));
  for (const { spell, ...rest } of casts.filter(({ actor }) => actors.includes(actor))) {
    appendItem(draft, slotOf(draft, id, 'casts'), (writer) => compact({ ...rest, spell: writer.id(spell) }));
  }
  return id;
}
