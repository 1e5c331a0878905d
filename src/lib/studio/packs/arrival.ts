import type { ImportNote } from '$lib/formats/imported';
import type { Draft } from '$lib/model/draft';
import { packName, type Pack } from '$lib/model/pack';
import { projectOfPacks } from '$lib/model/project';
import { plural } from '$lib/model/words';
import type { Studio } from '../state/studio.svelte';
import { toasts } from '../state/toasts.svelte';
import { workspace } from '../state/workspace.svelte';
import { painted } from '../ui/painted';
import { withProgress } from '../ui/progress.svelte';

/** A pack that has been read, and not yet imported. */
export interface Arrival {
  pack: Pack;
  notes: ImportNote[];
  file: string;
  /** It came as a pack, and was not made from another format. */
  isPack: boolean;
}

/** From about this many records, saving takes long enough that its bar is worth waiting a frame for. */
const LARGE = 20_000;

function saving(arrivals: Arrival[], work: () => Promise<void>): Promise<void> {
  const count = arrivals.reduce((sum, { pack }) => sum + pack.instances.size, 0);
  return withProgress(`Saving ${plural(count, 'record')}`, async () => {
    if (count >= LARGE) await painted();
    await work();
  });
}

/** Makes an import one change, and keeps the packs as they came, to merge later versions against. */
export async function receive(
  studio: Studio,
  arrivals: Arrival[],
  label: string,
  make: (draft: Draft) => void
): Promise<void> {
  const { versions } = workspace.keeper.stored;
  const keep = ({ pack }: Arrival) => versions.add(pack, 'received');
  await saving(arrivals, async () => {
    const numbers = await Promise.all(arrivals.map(keep)).catch(() => []);
    studio.editAfterSnapshot(label, (draft) => {
      make(draft);
      draft.updateSettings({ received: [...(draft.settings.received ?? []), ...numbers] });
    });
    await workspace.keeper.flush();
  });
}

export async function openAsProject(arrivals: Arrival[]): Promise<void> {
  const packs = arrivals.map(({ pack }) => pack);
  await saving(arrivals, () => workspace.create(projectOfPacks(packName(packs[0].header), packs))).catch((error) =>
    toasts.fail(error)
  );
}
