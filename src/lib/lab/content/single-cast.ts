import { setupOf, type ActorSetup, type Setup } from '../../engine/state/setup';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { HEALTH_STAT } from '../../model/schema/schema';
import { gameRounds } from '../../model/scope/game';
import { walk } from '../../model/scope/setting';
import { DUMMY_HEALTH, needsOf, plainActor, staged } from './staging';

/** A small fight for the preview and for Compare: one cast of a spell, a status left to run, or both. */
export interface SingleCast {
  spell?: string;
  /** A unit. Without one, the caster has each stat's base value, and any item that it needs. */
  caster?: string;
  /** A unit, or a scenario, whose first actor's enemies become the targets. Without one, training dummies. */
  against?: string;
  /** A status that the targets bear from the start. */
  status?: string;
  /** A status that the caster bears from the start. */
  casterStatus?: string;
  /** A zone that lies at the target from the start. */
  zone?: string;
  /** The targets start with next to no health, so that they fall. */
  frail?: boolean;
  /** A status, zone, reaction or element that must be at work in the run shown. */
  showing?: string;
  /** One target, though the spell could hit more. */
  alone?: boolean;
  /** Values to assume for what the spell reads, by an `Input`'s key. */
  assume: Record<string, number>;
}

/** Who casts each spell, and on whom. */
export type Participants = Pick<SingleCast, 'caster' | 'against'>;

const USUAL_DISTANCE = 8;
/** The share of its health that a unit starts with if it is to be healed, since healing shows only on the wounded. */
const WOUNDED = 0.25;
/** How long a preview watches after the cast completes. */
const AFTERMATH = 60;
const ROUNDS_WATCHED = 20;

/** The ground that a spell or zone covers. */
interface Coverage {
  size: number;
  shape?: string;
  affects?: string;
  fromCaster: boolean;
}

/** A spell's area, or else the first zone that it places. */
function coverageOf(world: World, spell: Entity | undefined, lying: string | undefined): Coverage | undefined {
  const [area, isOnSelf] = [spell?.child('area'), spell?.text('target') === 'self'];
  if (area) {
    const [size, shape, affects] = [area.number('size') ?? 4, area.text('shape'), area.text('affects')];
    return { size, shape, affects, fromCaster: shape !== 'circle' || isOnSelf };
  }
  const places: Entity[] = [];
  if (spell) walk(spell, (part) => part.cls.is('core:Place') && places.push(part));
  const zone = world.instanceOf('core:Zone', lying ?? places.at(0)?.text('zone'));
  const fromCaster = isOnSelf || places.at(0)?.text('at') === 'caster';
  return zone && { size: zone.number('radius') ?? 4, affects: zone.text('affects'), fromCaster };
}

/** Where targets stand so that the spell shows what it can do. The first is the one aimed at. */
function formation(spell: Entity | undefined, area: Coverage | undefined, needsSeveral: boolean): [number, number][] {
  const { size = 4, shape, fromCaster } = area ?? {};
  const x = Math.min(USUAL_DISTANCE, spell?.number('range') ?? Infinity, fromCaster ? size * 0.5 : Infinity);
  const chain = spell?.child('chain');
  if (!area && !chain && !needsSeveral) return [[x, 0]];
  if (shape === 'line') return [0, 0.4, 0.8].map((share) => [x + share * x, 0]);
  const gap = Math.min(2.4, fromCaster ? x * 0.6 : area ? size * 0.65 : (chain?.number('range') ?? 4) * 0.45);
  return [
    [x, 0],
    [x + gap, -gap],
    [x + gap * 0.8, gap]
  ];
}

function targetsOf(world: World, { against, alone }: SingleCast, spots: [number, number][]): ActorSetup[] {
  const opponent = world.instance(against);
  const places = spots.slice(0, alone ? 1 : undefined);
  if (opponent?.cls.is('core:Scenario')) {
    const [first, ...rest] = setupOf(world, opponent).actors;
    const others = rest.filter(({ team }) => team !== first.team);
    const [[x, y]] = places;
    if (others.length)
      return others.map((each) => ({
        ...each,
        x: each.x - others[0].x + x,
        y: each.y - others[0].y + y,
        reserve: false,
        player: undefined,
        priority: []
      }));
  }
  const unit = opponent?.cls.is('core:Unit') ? opponent : undefined;
  return places.map(([x, y], index) => ({
    ...plainActor(`target${index}`, `${unit?.name ?? 'Dummy'}${places.length > 1 ? ` ${index + 1}` : ''}`, 'b', x, y),
    unit: unit?.id,
    stats: unit ? undefined : new Map([[HEALTH_STAT, DUMMY_HEALTH]])
  }));
}

/** The fight that plays a single cast. The caster is actor 0; `focus` is the actor whom the spell is meant for. */
export function setupOfCast(world: World, singleCast: SingleCast): { setup: Setup; focus: number } {
  const spell = world.instanceOf('core:Spell', singleCast.spell);
  const unit = world.instanceOf('core:Unit', singleCast.caster);
  const needs = needsOf(world, spell, [singleCast.status, singleCast.casterStatus]);
  const area = coverageOf(world, spell, singleCast.zone);
  const harmsAround = area && area.affects !== 'allies';
  const aim = needs.meantFor ?? spell?.text('target') ?? (area && !harmsAround ? 'ally' : 'enemy');
  const focus = aim === 'self' && !harmsAround ? 0 : 1;
  const helps = aim === 'ally' || focus === 0;
  const assumed = (who: string) =>
    Object.entries(singleCast.assume).flatMap(([key, value]) =>
      key.startsWith(`${who}.`) ? [[key.slice(who.length + 1), value] as const] : []
    );
  const asTarget = (target: ActorSetup): ActorSetup => ({
    ...target,
    stats: new Map([...(target.stats ?? []), ...assumed('target')]),
    statuses: [...(target === caster ? caster.statuses : []), ...(singleCast.status ? [singleCast.status] : [])],
    healthShare: singleCast.frail ? Number.MIN_VALUE : helps ? WOUNDED : undefined
  });
  const caster = {
    ...plainActor('$caster', unit?.name ?? 'Caster', 'a', 0, 0),
    unit: unit?.id,
    supplied: !unit,
    healthShare: needs.healsCaster ? WOUNDED : undefined,
    // A card need not be in the hand.
    spells: spell && [spell.id],
    stats: new Map(assumed('caster')),
    statuses: singleCast.casterStatus ? [singleCast.casterStatus] : []
  };
  const spots = formation(spell, area, needs.among.has(helps ? 'allies' : 'enemies'));
  const targets = targetsOf(world, singleCast, spots).map((target) => asTarget({ ...target, team: helps ? 'a' : 'b' }));
  const actors =
    focus === 0
      ? [asTarget(caster), ...(area ? targets : [{ ...targets[0], team: 'b', statuses: [], healthShare: 1 }])]
      : [caster, ...targets];
  const rounds = gameRounds(world);
  // The discard pile is empty until a turn has ended.
  const at = needs.discards ? (rounds?.number('length') ?? 0) : 0;
  const target = spell?.builtIn.child('aim') ? undefined : targets[0].id;
  const casts = spell ? [{ at, actor: caster.id, spell: spell.id, target }] : [];
  const duration = rounds
    ? ROUNDS_WATCHED * (rounds.number('length') ?? 1)
    : (spell?.number('castTime') ?? 0) + AFTERMATH;
  return {
    setup: {
      rounds,
      duration,
      untilQuiet: true,
      zone: singleCast.zone,
      actors: staged(world, actors, needs, singleCast.alone),
      casts
    },
    focus
  };
}
