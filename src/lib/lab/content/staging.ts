import type { ActorSetup } from '../../engine/state/setup';
import type { CoreClass } from '../../model/core/types';
import type { Entity } from '../../model/resolve/entity';
import type { World } from '../../model/resolve/world';
import { HEALTH_STAT } from '../../model/schema/schema';
import { walk } from '../../model/scope/setting';

// Who and what must be there, besides a caster and a target, for a spell to show what it does.

export const DUMMY_HEALTH = 1000;
const DECK_SIZE = 10;
/** Unlike shares of health, so that "the weakest" means someone. */
const SHARES = [0.6, 1, 0.8];

export const plainActor = (id: string, name: string, team: string, x: number, y: number): ActorSetup => ({
  id,
  name,
  team,
  x,
  y,
  start: new Map(),
  priority: []
});

export interface Needs {
  /** The groups that its selections choose from. */
  among: Set<string>;
  /** Whom it is for, where its `target` does not say. */
  meantFor?: 'enemy' | 'ally';
  /** It is cast on a unit that has fallen. */
  onFallen: boolean;
  healsCaster: boolean;
  /** A selection sorts or filters its units. */
  compares: boolean;
  /** It swaps its target, and not its caster. */
  swapsTarget: boolean;
  /** Cards for a deck to hold, and whether the targets need one too. */
  cards: string[];
  targetsCards: boolean;
  discards: boolean;
}

/** Every part of these records, and of the spells that they cast and the statuses that they apply. */
function partsOf(world: World, ids: (string | undefined)[]): Entity[] {
  const parts: Entity[] = [];
  const reached = new Set(ids);
  for (const id of reached) {
    const record = world.instance(id);
    if (!record) continue;
    walk(record, (part) => {
      parts.push(part.builtIn);
      if (part.cls.is('core:Cast')) reached.add(part.text('spell'));
      if (part.cls.is('core:ApplyStatus')) reached.add(part.text('status'));
    });
  }
  return parts;
}

export function needsOf(world: World, spell: Entity | undefined, statuses: (string | undefined)[]): Needs {
  const parts = partsOf(world, [spell?.id, ...statuses]);
  const all = (kind: CoreClass) => parts.filter(({ cls }) => cls.is(kind));
  const [selects, swaps, moves] = [all('core:Select'), all('core:Swap'), all('core:MoveCards')];
  // A swap's own selection is always of reserves.
  const choosing = selects.filter((select) => !swaps.some((swap) => swap.child('with') === select));
  const among = new Set(choosing.map((select) => select.text('among') ?? 'enemies'));
  if (among.has('all')) among.add('enemies').add('allies');
  if (swaps.length) among.add('reserves');
  const target = spell?.text('target') ?? 'enemy';
  const aim = spell?.builtIn.child('aim')?.text('among');
  const onFallen =
    aim === 'fallen' || (!aim && target === 'ally' && !among.has('fallen') && all('core:Revive').length > 0);
  const reach = aim ?? (target === 'self' ? all('core:Each').at(0)?.child('who')?.text('among') : undefined);
  const reachesTarget = (effect: Entity) =>
    target === 'enemy' && !aim?.includes('reserves') && effect.text('to') !== 'caster';
  const tagged = (tag: string) => world.instancesOf('core:Spell').find((card) => world.tagsOf(card).has(tag))?.id;
  const named = moves.flatMap((move) => {
    const tag = move.text('tag');
    return (move.text('from') && (move.text('card') ?? (tag && tagged(tag)))) || [];
  });
  return {
    among,
    meantFor: reach === 'enemies' || reach === 'all' ? 'enemy' : reach === 'allies' || onFallen ? 'ally' : undefined,
    onFallen,
    healsCaster: all('core:Heal').some(
      (heal) => heal.text('to') === 'caster' && (heal.text('pool') ?? HEALTH_STAT) === HEALTH_STAT
    ),
    compares: choosing.some((select) => select.get('by') !== undefined || select.get('where') !== undefined),
    swapsTarget: swaps.some(reachesTarget),
    cards: moves.length ? [...new Set([...named, ...(spell ? [spell.id] : [])])] : [],
    targetsCards: moves.some(reachesTarget),
    discards: moves.some((move) => move.text('from') === 'discard')
  };
}

/** The caster and its targets, with the state and the company that the spell needs. `alone` adds no one who stands. */
export function staged(world: World, [caster, ...targets]: ActorSetup[], needs: Needs, alone = false): ActorSetup[] {
  const { among, cards } = needs;
  const extra = (name: string, team: string, x: number, y: number, more: Partial<ActorSetup>): ActorSetup => ({
    ...plainActor(`$${name}`, name, team, x, y),
    stats: new Map([[HEALTH_STAT, DUMMY_HEALTH]]),
    ...more
  });
  const withDeck = (actor: ActorSetup): ActorSetup =>
    !cards.length || world.instance(actor.unit)?.builtIn.child('deck')
      ? actor
      : { ...actor, cards: new Map(cards.map((card) => [card, Math.ceil(DECK_SIZE / cards.length)])) };
  const others = targets.map((target, index) => ({
    ...(needs.targetsCards ? withDeck(target) : target),
    ...(needs.compares && { healthShare: (target.healthShare ?? 1) * SHARES[index % SHARES.length] }),
    ...(needs.onFallen && index === 0 && { fallen: true, name: target.unit ? target.name : 'Fallen ally' })
  }));
  const has = (team: string) => targets.some((target) => target.team === team);
  const pair = (group: string, name: string, team: string, x: number) =>
    among.has(group) && !has(team) && !alone
      ? [-1, 1].map((side, index) =>
          extra(`${name} ${index + 1}`, team, x, side * 2.4, { healthShare: SHARES[index] / 2 })
        )
      : [];
  return [
    withDeck(caster),
    ...others,
    ...pair('allies', 'Ally', 'a', -2.4),
    ...pair('enemies', 'Enemy', 'b', 4),
    ...(among.has('fallen') && !needs.onFallen ? [extra('Fallen ally', 'a', -4, 0, { fallen: true })] : []),
    ...(among.has('reserves') ? [extra('Reserve', needs.swapsTarget ? 'b' : 'a', 0, 0, { reserve: true })] : [])
  ];
}
