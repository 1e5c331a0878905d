import type { Cursor, Slot } from '$lib/model/editing/cursor';
import { canMove, insertItem, isEditedItem, resetItem } from '$lib/model/editing/values';
import ArrowDown from '@lucide/svelte/icons/arrow-down';
import ArrowUp from '@lucide/svelte/icons/arrow-up';
import Copy from '@lucide/svelte/icons/copy';
import IndentDecrease from '@lucide/svelte/icons/list-indent-decrease';
import IndentIncrease from '@lucide/svelte/icons/list-indent-increase';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import Trash from '@lucide/svelte/icons/trash-2';
import type { Studio } from '../state/studio.svelte';
import type { MenuEntry } from '../ui/menu';
import { move } from './dragging';
import { labelFor, remove } from './edits';
import { blockLayout } from './layout';

/** Every move that dragging can make, for the keyboard. */
function moves(studio: Studio, at: Slot, index: number): MenuEntry[] {
  const { list } = at;
  const above = index > 0 ? list.item(index - 1).object : undefined;
  const inner = (above ? blockLayout(above).body : []).filter((slot) => slot.shape === 'list' && canMove(at, slot));
  const parent = at.cursor.holder;
  return [
    index > 0 && { label: 'Move up', icon: ArrowUp, run: () => move(studio, at, list, index - 1) },
    index < list.items.length - 1 && {
      label: 'Move down',
      icon: ArrowDown,
      run: () => move(studio, at, list, index + 2)
    },
    ...inner.map((slot) => ({
      label: `Move into ${inner.length > 1 ? `“${slot.field.name}” of ` : ''}the block above`,
      icon: IndentIncrease,
      run: () => move(studio, at, slot, slot.items.length)
    })),
    parent?.index !== undefined &&
      canMove(at, parent.list) && {
        label: 'Move out',
        icon: IndentDecrease,
        run: () => move(studio, at, parent.list, (parent.index ?? 0) + 1)
      }
  ];
}

export function blockMenu(studio: Studio, at: Slot, { entity }: Cursor): MenuEntry[] {
  const { index } = at;
  return [
    ...(index === undefined ? [] : moves(studio, at, index)),
    'rule',
    index !== undefined && {
      label: 'Duplicate',
      icon: Copy,
      run: () => studio.edit(labelFor('Duplicate in', at), (draft) => insertItem(draft, at.list, index + 1, entity))
    },
    isEditedItem(at) && {
      label: 'Reset to inherited',
      icon: RotateCcw,
      run: () => studio.edit(labelFor('Reset', at), (draft) => resetItem(draft, at))
    },
    'rule',
    { label: 'Remove', icon: Trash, danger: true, run: () => remove(studio, at) }
  ];
}
