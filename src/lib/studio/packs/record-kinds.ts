import type { RecordKey } from '$lib/model/sharing/parts';

export const RECORD_KINDS: Record<RecordKey['section'], string> = {
  pack: 'Pack',
  instances: '',
  classes: 'Class',
  enums: 'Set of choices',
  rules: 'Rule',
  patches: 'Patch'
};

/** How many rows of a long list are added at a time. */
export const PAGE = 50;
