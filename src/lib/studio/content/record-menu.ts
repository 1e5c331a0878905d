import { isEditable } from '$lib/model/editing/rewrite';
import type { Entity } from '$lib/model/entity';
import { packOf } from '$lib/model/ids';
import Copy from '@lucide/svelte/icons/copy';
import GitBranch from '@lucide/svelte/icons/git-branch';
import Trash from '@lucide/svelte/icons/trash-2';
import type { Studio } from '../state/studio.svelte';
import type { MenuEntry } from '../ui/menu';
import { deleteRecord, duplicate, makeVariant } from './actions';

export function recordMenu(studio: Studio, entity: Entity): MenuEntry[] {
  const editable = isEditable(packOf(entity.id));
  return [
    { label: 'Duplicate…', icon: Copy, run: () => duplicate(studio, entity) },
    { label: 'Make a variant…', icon: GitBranch, run: () => makeVariant(studio, entity) },
    'rule',
    editable && { label: 'Delete', icon: Trash, danger: true, run: () => deleteRecord(studio, entity) }
  ];
}
