import type { Block } from '../block';
import { interrupt as endCast } from '../casting';
import type { Action } from '../program';

export function interrupt({ receiver }: Block): Action {
  return (frame) => endCast(frame.fight, receiver(frame), frame.source);
}
