import { compileFight } from '../engine/compile';
import type { Validator } from '../validation/validator';
import type { Matchup } from './compare';
import { contentOf, type Content } from './content';
import { blockers, type Played } from './preview';
import { stage } from './staging';

/** The content for casting just these spells. */
export function pairContent(validator: Validator, matchup: Matchup, spells: string[]): Played<Content> {
  const { world } = validator;
  const reads = new Set(spells);
  const program = world.watching(reads, () =>
    compileFight(world, stage(world, { ...matchup, assume: {} }).setup, { spells })
  );
  const errors = blockers(validator, program);
  return errors.length ? { errors } : { errors, result: contentOf(world, reads) };
}
