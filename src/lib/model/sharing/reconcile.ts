import { Refusal } from '../editing/draft';
import type { Pack } from '../data/pack';
import type { World } from '../resolve/world';
import { align, type Alignment } from './align';
import { packAfterRenames } from './apply-renames';
import type { MergeInputs } from './bases';
import { stampMerge, withHistoryOf } from './history';
import type { Rename } from '../data/renames';
import { mergePacks, type Choices, type Conflict } from './three-way';

/** The versions to merge, rewritten so that each thing has the same id in all of them. */
export interface Aligned {
  inputs: MergeInputs;
  alignment: Alignment;
  ours: Pack;
  theirs: Pack;
  /** Empty if it is unknown what both grew from. */
  bases: Pack[];
  /** Why the renames could not be applied, if they could not. Every difference is then a conflict. */
  refusal?: string;
}

export function alignVersions(world: World, inputs: MergeInputs, choices: Choices = new Map()): Aligned {
  const renamed = (pack: Pack, renames: Rename[]) => packAfterRenames(world.project, pack, renames);
  const alignment = align(world, inputs, choices);
  const bases = inputs.certainty === 'missing' ? [] : inputs.bases;
  try {
    return {
      inputs,
      alignment,
      ours: renamed(inputs.ours, alignment.ours),
      theirs: renamed(inputs.theirs, alignment.theirs),
      bases: bases.map(({ pack }, at) => renamed(pack, alignment.bases[at]))
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const none = { ...alignment, ours: [], theirs: [], questions: [], keptBoth: [] };
    return { inputs, alignment: none, ours: inputs.ours, theirs: inputs.theirs, bases: [], refusal: error.message };
  }
}

/** The merged pack, with a history that says it grew from both sides. Questions about ids come first. */
export function mergeVersions(aligned: Aligned, choices: Choices = new Map()): { pack: Pack; conflicts: Conflict[] } {
  const { inputs, alignment, bases, ours, theirs } = aligned;
  const { pack, conflicts } = mergePacks(bases, ours, theirs, choices);
  // A possible base may hold our version of something that each side made separately. Their file lacks it, but they did
  // not remove it.
  const isSettled = ({ section, key, path, theirs }: Conflict) =>
    theirs === undefined &&
    alignment.keptBoth.some((kept) => kept.section === section && kept.key === key && kept.path.at(-1) === path.at(-1));
  return {
    pack: inputs.isOwnExport
      ? withHistoryOf(pack, inputs.ours)
      : stampMerge(pack, [
          [inputs.ours, alignment.ours],
          [inputs.theirs, alignment.theirs]
        ]),
    conflicts: [...alignment.questions, ...conflicts.filter((conflict) => !isSettled(conflict))]
  };
}
