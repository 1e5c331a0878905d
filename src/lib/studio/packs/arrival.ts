import type { Imported } from '$lib/formats/imported';
import type { Draft } from '$lib/model/draft';
import { packFromDocument, packName } from '$lib/model/pack';
import { projectOf } from '$lib/model/project';
import type { Studio } from '../state/studio.svelte';
import { toasts } from '../state/toasts.svelte';
import { workspace } from '../state/workspace.svelte';

/** A pack that has been read, and not yet imported. */
export interface Arrival extends Imported {
  file: string;
  /** It came as a pack, and was not made from another format. */
  isPack: boolean;
}

/** Makes an import one change, and keeps the packs as they came, to merge later versions against. */
export async function receive(
  studio: Studio,
  arrivals: Arrival[],
  label: string,
  make: (draft: Draft) => void
): Promise<void> {
  const versions = workspace.versionsOf(studio);
  const keep = ({ document }: Arrival) => versions.add(packFromDocument(document), 'received');
  const numbers = await Promise.all(arrivals.map(keep)).catch(() => []);
  studio.edit(label, (draft) => {
    make(draft);
    draft.updateSettings({ received: [...(draft.settings.received ?? []), ...numbers] });
  });
}

export async function openAsProject(arrivals: Arrival[]): Promise<void> {
  const documents = arrivals.map(({ document }) => document);
  await workspace.create(projectOf(packName(documents[0]), documents)).catch((error) => toasts.fail(error));
}
