<script lang="ts" generics="Item extends { id: string; name: string }">
  import type { Snippet } from 'svelte';
  import { dropTarget } from './dragging';
  import Grip from './Grip.svelte';

  interface Props {
    label: string;
    items: Item[];
    /** Moves the item at `from` to before `index`. */
    onmove: (from: number, index: number) => void;
    /** Draws an item, given its grip to place. */
    children: Snippet<[Item, Snippet, number]>;
  }

  let { label, items, onmove, children }: Props = $props();
  const list = $props.id();
  const isOwn = (payload: unknown): payload is Item => items.includes(payload as Item);
  const keyOf = (item: Item, index: number) =>
    items.findIndex(({ id }) => id === item.id) === index ? item.id : index;
</script>

<ul class="stack tight" aria-label={label}>
  {#each items as item, index (keyOf(item, index))}
    {#snippet grip()}<Grip
        name={item.name}
        {list}
        {index}
        count={items.length}
        payload={() => item}
        onmove={(to) => onmove(index, to)}
      />{/snippet}
    <li
      data-item
      aria-label={item.name}
      {@attach dropTarget(isOwn, (dropped, { after }) => onmove(items.indexOf(dropped), index + Number(after)))}
    >
      {@render children(item, grip, index)}
    </li>
  {/each}
</ul>
