import type { Choice } from '../model/core/types';
import { Formula } from '../model/resolve/entity';
import type { World } from '../model/resolve/world';
import type { ClassInfo } from '../model/schema/schema';
import { knownSpells } from '../model/scope/unit-spells';
import { Block } from './compile/block';
import { Compiler, type CompileOptions } from './compile/compiler';
import { compilePriority, compileRounds } from './compile/deciding';
import type { Input } from './compile/inputs';
import { compileStats } from './compile/stats';
import { compileTerrain } from './compile/terrain';
import { bySlot, compileUnit, withStatusLists } from './compile/unit';
import { compileEffect } from './effects';
import { compileWorth } from './effects/worth';
import { GREEDY } from './players/greedy';
import { RandomPlayer } from './players/random';
import { scriptOf } from './players/script';
import { SmartPlayer } from './players/search';
import { RealTime } from './schedule/real-time';
import { Rounds } from './schedule/rounds';
import { toMilliseconds } from './state/clock';
import type { Player } from './state/decisions';
import type { ActorSpec, ExpectationSpec, Program } from './state/program';
import { teamsOf, type ActorSetup, type Setup } from './state/setup';

function newPlayer(compiler: Compiler, kind: Choice<'Player'>): Player {
  if (kind === 'random') return new RandomPlayer(compiler.stream('player'));
  return kind === 'greedy' ? GREEDY : new SmartPlayer();
}

function compileActor(compiler: Compiler, setup: ActorSetup, teams: string[]): ActorSpec {
  const {
    world,
    setup: { scenario }
  } = compiler;
  const entity =
    compiler.find('core:Unit', setup.unit) ?? world.defaults(world.schema.classes.get('core:Unit') as ClassInfo);
  const record = { id: scenario?.id ?? entity.id, name: scenario?.name ?? setup.name };
  const unit = compileUnit(compiler, entity, setup);
  const named = (setup.player ? [] : setup.priority).flatMap((entry) => compiler.spell(entry.text('spell'))?.id ?? []);
  const cards = unit.deck?.cards.map(({ id }) => id) ?? [];
  const actor = {
    setup,
    unit,
    team: teams.indexOf(setup.team),
    start: bySlot(compiler, setup.start),
    spells: [...new Set([...knownSpells(world, entity, setup), ...cards, ...named])],
    player: setup.player ? newPlayer(compiler, setup.player) : compilePriority(compiler, setup.priority, record)
  };
  if (setup.player) for (const id of actor.spells) compiler.spell(id);
  return setup.player ? actor : withStatusLists(compiler, actor);
}

function compileExpectations(compiler: Compiler): ExpectationSpec[] {
  const { scenario } = compiler.setup;
  if (!scenario) return [];
  return Block.root(compiler, scenario)
    .children('expect')
    .map((block) => {
      const value = block.entity.get('value');
      const text = value instanceof Formula ? value.text : String(value);
      return {
        text,
        value: block.amountOr('value', 0),
        min: block.entity.number('min'),
        max: block.entity.number('max')
      };
    });
}

/** Compiles a fight and all that it reaches. `inputs` is what its formulas read. */
export function compileFight(world: World, setup: Setup, options: CompileOptions = {}): Program & { inputs: Input[] } {
  const compiler = new Compiler(world, setup, options, { action: compileEffect, worth: compileWorth });
  if (setup.scenario) compiler.reach(setup.scenario.id);
  const stats = compileStats(compiler);
  const teams = teamsOf(setup.actors);
  const script = scriptOf(setup.casts, setup.actors, (id) => compiler.spell(id));
  const actors = setup.actors.map((actor) => compileActor(compiler, actor, teams));
  const expectations = compileExpectations(compiler);
  const rounds = setup.rounds && compileRounds(Block.root(compiler, setup.rounds));
  // The rounds of a preview may be the Game's, whose errors must then hold it up.
  compiler.find('core:Game', setup.rounds?.id);
  const terrain = compileTerrain(compiler);
  for (const id of options.spells ?? []) compiler.spell(id);
  const startingZone = compiler.zone(setup.zone);
  compiler.finish();
  const statuses = [...compiler.statuses.values()];
  return {
    ...stats,
    volatileStats: compiler.volatileStats,
    rounds,
    hasReserves: setup.actors.some(({ reserve }) => reserve),
    hasTaunts: statuses.some(({ taunts }) => taunts),
    hasBackground: [...compiler.spells.values()].some(({ background }) => background),
    hasGrants: [...compiler.zones.values()].some(({ grants }) => grants),
    charges: compiler.charges,
    checks: compiler.checks,
    startingZone,
    mostTriggers: statuses.reduce((most, { triggers }) => Math.max(most, triggers.length), 0),
    duration: toMilliseconds(setup.duration),
    untilQuiet: setup.untilQuiet ?? false,
    traced: options.traced ?? false,
    health: compiler.stat('core:health'),
    damageDealt: compiler.stat('core:damage_dealt').slot,
    damageTaken: compiler.stat('core:damage_taken').slot,
    spells: [...compiler.spells.values()],
    statuses,
    elements: [...compiler.elements.values()],
    terrain,
    tiles: [...compiler.tiles.values()],
    items: [...compiler.items.values()],
    drops: [...compiler.drops.values()],
    sources: compiler.sources,
    actors,
    teams,
    script,
    newSchedule: (fight) => (rounds ? new Rounds(fight, rounds) : new RealTime(fight)),
    expectations,
    streams: compiler.streams,
    variables: compiler.variables,
    reached: compiler.reached,
    inputs: [...compiler.inputs.found.values()]
  };
}
