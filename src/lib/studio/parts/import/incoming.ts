import type { ImportNote } from '$lib/formats/files/imported';
import type { Draft } from '$lib/model/editing/draft';
import { packName, type Pack } from '$lib/model/data/pack';
import { projectOfPacks } from '$lib/model/change/project';
import { plural } from '$lib/model/wording/words';
import type { Studio } from '../../state/studio.svelte';
import { toasts } from '../../ui/toasts.svelte';
import { workspace } from '../../state/workspace.svelte';
import { painted } from '../../ui/painted';
import { withProgress } from '../../ui/progress.svelte';

/** A pack that has been read, and not yet imported. */
export interface IncomingPack {
  pack: Pack;
  notes: ImportNote[];
  file: string;
  /** It came as a pack, and was not made from another format. */
  isPack: boolean;
  /** If it is a Godot export coming back, the pack as it was exported. */
  exported?: Pack;
}

/** From about this many records, saving takes long enough that its bar is worth waiting a frame for. */
const LARGE = 20_000;

function saving(incomingPacks: IncomingPack[], work: () => Promise<void>): Promise<void> {
  const count = incomingPacks.reduce((sum, { pack }) => sum + pack.instances.size, 0);
  return withProgress(`Saving ${plural(count, 'record')}`, async () => {
    if (count >= LARGE) await painted();
    await work();
  });
}

/** Makes an import one change. The packs are first stored as they came, for later merges to start from. */
export function receivePacks(
  studio: Studio,
  incomingPacks: IncomingPack[],
  label: string,
  make: (draft: Draft) => void
): Promise<void> {
  const { saver } = workspace;
  // An export that comes back holds this project's own work. Taken for a teammate's, it could be replaced without a merge.
  const isFromOutside = ({ pack, exported }: IncomingPack) =>
    !exported || !studio.world.project.packs.has(pack.header.id);
  return saving(incomingPacks, async () => {
    const numbers: number[] = [];
    // Without its copy, a later merge asks about more differences but loses nothing, so the import goes on.
    for (const { pack } of incomingPacks.filter(isFromOutside))
      await saver.stored.versions.add(pack, 'received').then(
        (number) => numbers.push(number),
        () => undefined
      );
    studio.editAfterSnapshot(label, (draft) => {
      make(draft);
      draft.updateSettings({ received: [...(draft.settings.received ?? []), ...numbers] });
    });
    await saver.flush();
  });
}

export async function openAsProject(incomingPacks: IncomingPack[]): Promise<void> {
  const packs = incomingPacks.map(({ pack }) => pack);
  await saving(incomingPacks, () => workspace.create(projectOfPacks(packName(packs[0].header), packs))).catch((error) =>
    toasts.fail(error)
  );
}
