import type { Attachment } from 'svelte/attachments';
import { keepNames } from '$lib/model/description/keep-names';
import { Slot } from '$lib/model/editing/cursor';
import { canMove, moveItem } from '$lib/model/editing/values';
import type { Studio } from '../../state/studio.svelte';
import { dropTarget } from '../../ui/dragging';
import { labelFor } from './slots/edits';

export function move(studio: Studio, item: Slot, list: Slot, index: number): void {
  studio.edit(labelFor('Reorder', list), (draft) => {
    moveItem(draft, item, list, index);
    keepNames(draft, list.cursor.subject);
  });
}

/** Takes an item before or after the one at `index`, or without one at the end of the list. */
export const itemTarget = (studio: Studio, list: () => Slot, index?: () => number): Attachment<HTMLElement> =>
  dropTarget(
    (item): item is Slot =>
      item instanceof Slot && item.cursor.subject.id === list().cursor.subject.id && canMove(item, list()),
    (item, { after }) => move(studio, item, list(), index ? index() + Number(after) : list().items.length)
  );
