import type { Slot } from '$lib/model/editing/cursor';
import { isEditable } from '$lib/model/change/project';
import { resetValue, setValue } from '$lib/model/editing/values';
import { FIELD_TYPES } from '$lib/model/data/field-types';
import { packOf } from '$lib/model/data/ids';
import { isAdjustment } from '$lib/model/resolve/merge';
import { shorten, valueText } from '$lib/model/wording/words';
import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
import Diff from '@lucide/svelte/icons/diff';
import Eraser from '@lucide/svelte/icons/eraser';
import PenLine from '@lucide/svelte/icons/pen-line';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import { dialogs } from '../../ui/dialogs.svelte';
import type { Studio } from '../../state/studio.svelte';
import type { MenuEntry } from '../../ui/menu';
import { labelFor, pick } from './slots/edits';
import { isInherited } from './slots/sources';

/** A field's menu, with the ways to override, adjust or go back to its inherited value. */
export function slotMenu(studio: Studio, at: Slot): MenuEntry[] {
  const { field, value, inherited, written } = at;
  if (field.computed !== undefined) return [];
  const canAdjust =
    at.shape === 'single' && FIELD_TYPES[field.type].numeric && field.gives !== 'condition' && inherited !== undefined;
  return [
    written !== undefined &&
      (inherited !== undefined || written === null) && {
        label: 'Reset to inherited',
        icon: RotateCcw,
        hint: shorten(valueText(at.cursor.world, field, inherited), 20),
        run: () => studio.edit(labelFor('Reset', at), (draft) => resetValue(draft, at))
      },
    value !== undefined &&
      (isInherited(at) || isAdjustment(written)) && {
        label: 'Override: keep this value',
        icon: PenLine,
        run: () => studio.edit(labelFor('Override', at), (draft) => setValue(draft, at, value))
      },
    canAdjust && {
      label: 'Adjust: add or multiply…',
      icon: Diff,
      run: async () => dialogs.open((await import('./AdjustDialog.svelte')).default, { at })
    },
    value !== undefined && { label: 'Clear', icon: Eraser, run: () => pick(studio, at, undefined) },
    'rule',
    (field.type === 'ref' || field.type === 'object') &&
      at.key === undefined &&
      isEditable(studio.world.project, packOf(field.owner)) && {
        label: field.type === 'ref' ? 'Own these instead of referring…' : 'Refer to these instead of owning…',
        icon: ArrowLeftRight,
        run: async () =>
          dialogs.open((await import('../refactor/RetypeDialog.svelte')).default, {
            field,
            start: { ...field, type: field.type === 'ref' ? 'object' : 'ref' }
          })
      }
  ];
}
