import type { Block } from '../block';
import type { Action } from '../program';

export const group = (block: Block): Action | undefined => block.effects('effects');
