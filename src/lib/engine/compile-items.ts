import type { Entity } from '../model/entity';
import type { Block } from './block';
import type { Compiler } from './compiler';
import type { DropSpec, Holding, SpellSpec } from './specs';

/** An item, and each base that it is a variant of. */
const kindsOf = (item: Entity): Set<string> =>
  new Set([...item.stack()].filter(({ layer }) => !layer.defaults).map(({ id }) => id));

export function compileHoldings(compiler: Compiler, unit: Entity): Holding[] {
  const holding = (id: string | undefined, count: number, worn: boolean): Holding[] => {
    const item = compiler.find('core:Item', id);
    return item ? [{ item: item.id, kinds: kindsOf(item), count, worn }] : [];
  };
  const inside = (stack: Entity): Holding[] => [
    ...holding(stack.text('item'), stack.number('count') ?? 1, false),
    ...stack.children('contents').flatMap(inside)
  ];
  return [
    ...unit.texts('equipment').flatMap((id) => holding(id, 1, true)),
    ...unit.children('inventory').flatMap(inside)
  ];
}

export function compileItemCosts(block: Block): Pick<SpellSpec, 'needs' | 'uses'> {
  const { entity, compiler } = block;
  const depthOf = (id: string) => {
    const item = compiler.world.instance(id);
    return item ? kindsOf(item).size : 0;
  };
  return {
    needs: entity.texts('needsItems').flatMap((id) => compiler.item(id) ?? []),
    // Variants come first, so that "an arrow" does not take the fire arrow that is needed as well.
    uses: [...entity.map('usesItems').keys()]
      .sort()
      .sort((a, b) => depthOf(b) - depthOf(a))
      .flatMap((id) => {
        const [item, amount] = [compiler.item(id), block.amount('usesItems', id)];
        return item && amount ? { item, amount } : [];
      })
  };
}

export function compileDrops(holder: Block): DropSpec[] {
  return holder.children('drops').flatMap((block) => {
    const { entity, compiler } = block;
    const item = compiler.dropped('core:Item', entity.text('item'));
    const thing = item ?? compiler.dropped('core:Generator', entity.text('generator'));
    if (!thing) return [];
    const passes = entity.get('chance') === 1 ? undefined : block.roll('chance');
    return { thing, passes, count: block.amountOr('count', 1), seeds: item ? -1 : block.stream('generator') };
  });
}
