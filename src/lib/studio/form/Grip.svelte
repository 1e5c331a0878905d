<script lang="ts">
  import type { Slot } from '$lib/model/editing/cursor';
  import { pointer } from '$lib/model/json';
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import { tick } from 'svelte';
  import { useStudio } from '../state/studio.svelte';
  import { dragSource, move } from './dragging';

  let { at, name }: { at: Slot; name: string } = $props();
  const studio = useStudio();

  async function onkeydown(event: KeyboardEvent) {
    const { index = 0, list } = at;
    const to = index + ({ ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 }[event.key] ?? 0);
    if (to === index || !list.items[to]) return;
    event.preventDefault();
    move(studio, at, list, to > index ? to + 1 : to);
    await tick();
    document.querySelector<HTMLElement>(`[data-grip="${CSS.escape(pointer(list.item(to).path))}"]`)?.focus();
  }
</script>

<!-- Not a button element: Firefox will not start a drag from one. -->
<span
  class="grip"
  role="button"
  tabindex="0"
  aria-label="Move {name}"
  title="Drag, or press the arrow keys"
  data-grip={pointer(at.path)}
  {onkeydown}
  {@attach dragSource(() => at)}
>
  <GripVertical />
</span>
