import type { Slot } from '$lib/model/editing/cursor';
import { canMove, moveItem } from '$lib/model/editing/values';
import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import type { Attachment } from 'svelte/attachments';
import type { Studio } from '../state/studio.svelte';
import { labelFor } from './edits';

let dragged: Slot | undefined;

export function move(studio: Studio, item: Slot, list: Slot, index: number): void {
  studio.edit(labelFor('Reorder', list), (draft) => moveItem(draft, item, list, index));
}

/** Goes on a grip, and drags the nearest `data-item` around it. Only the grip is draggable, so text in the item can be selected. */
export const dragSource =
  (item: () => Slot): Attachment<HTMLElement> =>
  (grip) => {
    const whole = () => grip.closest<HTMLElement>('[data-item]');
    return draggable({
      element: grip,
      onGenerateDragPreview: ({ nativeSetDragImage }) => {
        dragged = item();
        nativeSetDragImage?.(whole() ?? grip, 12, 16);
      },
      onDragStart: () => whole()?.setAttribute('data-dragged', ''),
      onDrop: () => whole()?.removeAttribute('data-dragged')
    });
  };

/** Takes a drop before or after the item at `index`, or without one at the end of the list. */
export const dropTarget =
  (studio: Studio, list: () => Slot, index?: () => number): Attachment<HTMLElement> =>
  (element) => {
    const sideAt = ({ clientX, clientY }: { clientX: number; clientY: number }) => {
      const { left, width, top, height } = element.getBoundingClientRect();
      const isPast = element.dataset.item === 'inline' ? clientX > left + width / 2 : clientY > top + height / 2;
      return index && isPast ? 'after' : 'before';
    };
    return dropTargetForElements({
      element,
      canDrop: () => !!dragged && canMove(dragged, list()),
      onDrag: ({ location: { current } }) => {
        if (current.dropTargets[0]?.element === element) element.dataset.drop = sideAt(current.input);
        else delete element.dataset.drop;
      },
      onDragLeave: () => delete element.dataset.drop,
      onDrop: ({ location: { current } }) => {
        delete element.dataset.drop;
        if (!dragged || current.dropTargets[0]?.element !== element) return;
        move(
          studio,
          dragged,
          list(),
          index ? index() + Number(sideAt(current.input) === 'after') : list().items.length
        );
      }
    });
  };
