import type { Entity } from '../../model/resolve/entity';
import type { ClassInfo } from '../../model/schema/schema';
import { knownSpells } from '../../model/scope/unit-spells';
import { listPlayer, StatusListsFirst } from '../players/priority-list';
import type { Entrant } from '../state/program';
import { numbersIn, type ActorSetup } from '../state/setup';
import type { Base, UnitSpec } from '../state/specs';
import { Block } from './block';
import type { Compiler } from './compiler';
import { compileDeck, compilePriority } from './deciding';
import { compileDrops, compileHoldings } from './items';
import { inOrderOfReads, withReads } from './stats';
import { compileModifiers, compileSpellModifiers } from './status';

/** By stat slot, with NaN where there is no value. */
export const bySlot = (compiler: Compiler, values: Map<string, number>): Float64Array =>
  Float64Array.from(compiler.stats.keys(), (id) => values.get(id) ?? NaN);

type Extras = Partial<
  Pick<ActorSetup, 'entity' | 'equipment' | 'stats' | 'statuses' | 'supplied' | 'spells' | 'cards' | 'priority'>
>;

/** Each stat's base is the first that there is of: the setup's, the actor's, the unit's growth, its number, the stat's own. */
function compileBases(compiler: Compiler, unit: Block<'core:Unit'>, { entity, stats }: Extras) {
  const actor = entity && Block.root(compiler, entity);
  const numbers = numbersIn(unit.entity.map('stats'));
  // A base that is replaced reads nothing, and growth may then read the other way round.
  const reads = compiler.statReads.map(({ base, start }) => [...base, ...start]);
  const bases = Array.from(compiler.stats.values(), (stat): Base => {
    const { id, slot } = stat;
    const given = stats?.get(id);
    const { start } = compiler.statReads[slot];
    const byActor = actor?.entity.map('stats').has(id);
    if (given !== undefined || (!byActor && !unit.entity.map('growth').has(id))) {
      if (given !== undefined || numbers.has(id)) reads[slot] = start;
      return {
        value: given ?? numbers.get(id) ?? NaN,
        formula: stat.base,
        source: numbers.has(id) ? unit.entity.id : id
      };
    }
    const [formula, read] = withReads(compiler, () =>
      actor && byActor ? actor.onceARun('stats', id) : unit.onceARun('growth', id)
    );
    reads[slot] = [...read, ...start];
    return { value: NaN, formula: formula ?? stat.base, source: (actor && byActor ? actor : unit).entity.id };
  });
  return { bases, statOrder: inOrderOfReads(compiler, reads) };
}

function plainDeck(compiler: Compiler): Block<'core:Deck'> {
  const { world } = compiler;
  const deck: Entity<'core:Deck'> = world.defaults(world.schema.classes.get('core:Deck') as ClassInfo);
  return Block.root(compiler, deck);
}

export function compileUnit(compiler: Compiler, unit: Entity<'core:Unit'>, extras: Extras = {}): UnitSpec {
  const block = Block.root(compiler, unit);
  const { entity } = block;
  const items = (extras.equipment ?? entity.texts('equipment'))
    .flatMap((id) => compiler.find('core:Item', id) ?? [])
    .map((item) => Block.root(compiler, item));
  const statuses = [
    ...entity.texts('statuses'),
    ...items.flatMap((item) => item.entity.texts('statuses')),
    ...(extras.statuses ?? [])
  ];
  const deck = block.child('deck') ?? (extras.cards && plainDeck(compiler));
  const { bases, statOrder } = compileBases(compiler, block, extras);
  const spec: UnitSpec = {
    id: entity.id,
    name: entity.name,
    entity: unit,
    bases,
    statOrder,
    elements: entity.texts('elements').flatMap((id) => compiler.find('core:Element', id) ?? []),
    takes: numbersIn(entity.map('takes')),
    weaknesses: [],
    tags: compiler.world.tagsOf(unit),
    immune: entity.texts('immune'),
    statuses: statuses.flatMap((id) => compiler.status(id) ?? []),
    spells: [],
    repertoire: [],
    deck: deck ? compileDeck(deck, extras.cards) : null,
    moveSpeed: entity.get('moveSpeed') === 0 ? undefined : block.onceARun('moveSpeed'),
    gear: items.flatMap((item) => compileModifiers(item.children('modifiers'))),
    spellGear: items.flatMap((item) => compileSpellModifiers(item.children('spellModifiers'))),
    holdings: compileHoldings(compiler, unit, extras.equipment),
    supplied: extras.supplied ?? false,
    drops: compileDrops(block.children('drops'))
  };
  compiler.afterwards(() => {
    spec.spells = knownSpells(compiler.world, entity, extras).flatMap((id) => compiler.spells.get(id) ?? []);
    const named = (extras.priority ?? entity.children('priority')).flatMap(
      (entry) => compiler.spells.get(entry.text('spell') ?? '') ?? []
    );
    spec.repertoire = [...new Set([...spec.spells, ...(spec.deck?.cards ?? []), ...named])];
  });
  return spec;
}

/** Whether the lists of statuses must be tried first is known only once all that the fight reaches is compiled. */
export function withStatusLists<T extends Entrant>(compiler: Compiler, entrant: T): T {
  compiler.afterwards(() => {
    if ([...compiler.statuses.values()].some(({ player }) => player))
      entrant.player = new StatusListsFirst(entrant.player);
  });
  return entrant;
}

/** A summoned unit follows its priority list, or else casts its spells in their order. */
export function compileSummon(compiler: Compiler, entity: Entity<'core:Unit'>): Entrant {
  const unit = compileUnit(compiler, entity);
  const entries = entity.builtIn.children('priority');
  const player = entries.length
    ? compilePriority(compiler, entries, unit)
    : listPlayer(
        entity
          .texts('spells')
          .flatMap((id) => compiler.spell(id) ?? [])
          .map((spell) => ({ spell }))
      );
  return withStatusLists(compiler, { unit, player });
}
