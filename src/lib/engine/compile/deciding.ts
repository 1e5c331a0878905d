import type { Entity } from '../../model/resolve/entity';
import { Setting } from '../../model/scope/setting';
import { listPlayer } from '../players/priority-list';
import type { Player } from '../state/decisions';
import type { Frame } from '../state/frame';
import { FIGHT_LIMITS } from '../state/limits';
import type { Named } from '../state/program';
import { combine } from '../state/random';
import { numbersIn } from '../state/setup';
import type { DeckSpec, RoundsSpec, SelectSpec, SpellSpec } from '../state/specs';
import { Block } from './block';
import type { Compiler } from './compiler';

export function compileSelect(block: Block<'core:Select'>, isAim = false): SelectSpec {
  return {
    isAim,
    among: block.choice('among'),
    around: block.choice('around'),
    within: block.amount('within'),
    where: block.test('where'),
    by: block.amount('by'),
    count: block.amount('count'),
    random: block.entity.flag('random'),
    stream: block.stream('random')
  };
}

export function compileAim(block: Block<'core:Select'> | undefined): SelectSpec | undefined {
  return block && compileSelect(block, true);
}

/** Dice in a condition fall once for each whole second, round and cast, however often the unit looks. */
const moment = ({ fight, caster }: Frame): number =>
  combine(combine(Math.floor(fight.time / 1000), fight.round), caster.casts);

/** `key` names the list's random streams. */
export function compilePriority(
  compiler: Compiler,
  entries: Entity<'core:Priority'>[],
  record: Named,
  key = 'priority'
): Player | null {
  return listPlayer(
    entries.flatMap((entry, index) => {
      const spell = compiler.spell(entry.text('spell'));
      const around = { record, key: `${key}.${index}`, toCaster: false, depth: 0 };
      const block = new Block<'core:Priority'>(compiler, Setting.of(entry), around);
      const value = block.amount('weight');
      const aim = compileAim(block.child('aim'));
      const when = block.withFixedDice('when', moment, () => block.test('when'));
      return spell ? { spell, aim, when, weight: value && { value, stream: block.stream('weight?') } } : [];
    })
  );
}

export function compileRounds(block: Block<'core:Rounds'>): RoundsSpec {
  const turn = ({ caster }: Frame) => caster.turn.count;
  return {
    length: Math.max(block.entity.number('length') ?? 1, 0.001),
    order: block.amount('order'),
    lots: block.stream('order?'),
    reorder: block.entity.flag('reorder'),
    addsPrecedence: block.entity.flag('addsPrecedence'),
    together: block.choice('choose') === 'together',
    actions: block.withFixedDice('actions', turn, () => block.amount('actions')) ?? (() => 1)
  };
}

export function compileDeck(block: Block<'core:Deck'>, counts = numbersIn(block.entity.map('cards'))): DeckSpec {
  const { entity, compiler } = block;
  return {
    // By id, so that the order in which a deck is written does not change how it is shuffled.
    cards: [...counts.keys()].sort().flatMap((id) => {
      const card = compiler.spell(id);
      return card
        ? Array<SpellSpec>(Math.min(Math.max(Math.floor(counts.get(id) ?? 0), 0), FIGHT_LIMITS.copies)).fill(card)
        : [];
    }),
    draws: block.amountOr('draws', 5),
    handLimit: entity.number('handLimit') ?? 10,
    keepsHand: entity.flag('keepsHand'),
    reshuffles: entity.flag('reshuffles'),
    stream: block.stream('cards')
  };
}
