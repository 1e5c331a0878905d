import { CORE_DEFINITIONS } from '../../model/core';
import type { Choice } from '../../model/core/types';
import type { Entity, ValueMap } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { actorId } from '../../model/scope/setting';

/** Who fights, and what they are told to do: a scenario, or something made up for a preview. */
export interface Setup {
  /** The scenario that it comes from, whose expectations it carries. */
  scenario?: Entity<'core:Scenario'>;
  /** Unset in real time. */
  rounds?: Entity<'core:Rounds'>;
  terrain?: string;
  duration: number;
  /** Ends as soon as nothing but regeneration is left to happen. */
  untilQuiet?: boolean;
  /** A zone that the first actor places at the second as the fight begins. */
  zone?: string;
  actors: ActorSetup[];
  casts: CastSetup[];
}

export interface ActorSetup {
  /** The actor that it comes from, whose `stats` it has. */
  entity?: Entity<'core:Actor'>;
  id: string;
  name: string;
  /** Without one, it has each stat's base value. */
  unit?: string;
  team: string;
  x: number;
  y: number;
  start: Map<string, number>;
  reserve?: boolean;
  /** Decides in place of the lists. */
  player?: Choice<'Player'>;
  /** It lies on the field from the start, to be revived. */
  fallen?: boolean;
  /** Its own list, or else its unit's. */
  priority: Entity<'core:Priority'>[];
  /** Replace the unit's own. */
  stats?: Map<string, number>;
  /** In place of the unit's own spells, and of the cards in its deck. A unit with no deck is given a plain one. */
  spells?: string[];
  cards?: Map<string, number>;
  /** Worn in place of the unit's own. */
  equipment?: string[];
  /** Held from the start, besides the unit's own. */
  statuses?: string[];
  /** The share of its health that it starts with, unless `start` says. */
  healthShare?: number;
  /** It is taken to have whatever items its spells ask for. */
  supplied?: boolean;
}

export interface CastSetup {
  at: number;
  actor: string;
  spell: string;
  target?: string;
  /** The caster walks into range first. */
  approach?: boolean;
}

export const numbersIn = (values: ValueMap): Map<string, number> =>
  new Map([...values].filter((entry): entry is [string, number] => typeof entry[1] === 'number'));

/** Each actor's own name, or its unit's, numbered where several would share one. */
function actorNames(world: World, actors: Entity<'core:Actor'>[]): string[] {
  const names = actors.map((actor) => actor.text('name') || world.instance(actor.text('unit'))?.name || 'Combatant');
  return names.map((name, index) => {
    const alike = names.filter((other) => other === name).length;
    return alike > 1 ? `${name} ${names.slice(0, index + 1).filter((other) => other === name).length}` : name;
  });
}

export const PLAYERS = CORE_DEFINITIONS.enums.Player.values.map(({ id }) => id);

function priorityOf(world: World, actor: Entity<'core:Actor'>): Entity<'core:Priority'>[] {
  const own = actor.children('priority');
  return own.length ? own : (world.instanceOf('core:Unit', actor.text('unit'))?.builtIn.children('priority') ?? []);
}

export function setupOf(world: World, scenario: Entity<'core:Scenario'>): Setup {
  const actors = scenario.children('actors');
  const names = actorNames(world, actors);
  return {
    scenario,
    rounds: scenario.builtIn.child('rounds'),
    terrain: scenario.text('terrain'),
    duration: scenario.number('duration') ?? 30,
    actors: actors.map((actor, index) => ({
      entity: actor,
      id: actorId(actor, index),
      name: names[index],
      unit: actor.text('unit'),
      team: actor.text('team') ?? '',
      x: actor.number('x') ?? 0,
      y: actor.number('y') ?? 0,
      start: numbersIn(actor.map('start')),
      reserve: actor.builtIn.flag('reserve'),
      player: PLAYERS.find((id) => id === actor.builtIn.text('player')),
      priority: priorityOf(world, actor)
    })),
    casts: scenario.children('casts').map((cast) => ({
      at: cast.number('at') ?? 0,
      actor: cast.text('actor') ?? '',
      spell: cast.text('spell') ?? '',
      target: cast.text('target'),
      approach: cast.builtIn.flag('approach')
    }))
  };
}

/** In the order that they first appear, which is how the engine numbers them. */
export const teamsOf = (actors: ActorSetup[]): string[] => [...new Set(actors.map(({ team }) => team))];
