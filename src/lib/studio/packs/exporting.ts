import type { ExportFormat } from '$lib/formats/exports';
import { dependsOn } from '$lib/model/project';
import type { Studio } from '../state/studio.svelte';
import { toasts } from '../state/toasts.svelte';
import { workspace } from '../state/workspace.svelte';
import { download } from '../ui/files';

export async function exportPack(studio: Studio, id: string, format: ExportFormat = 'pack'): Promise<void> {
  const { project } = studio.world;
  const { stored } = workspace.keeper;
  try {
    const { name, bytes } = await studio.analyst.ask((api) => api.exportFile(id, format));
    download(name, bytes as Uint8Array<ArrayBuffer>, 'application/octet-stream');
  } catch (error) {
    return toasts.fail(error);
  }
  const isSent = (other: string) =>
    other === id ? format === 'pack' || format === 'packs' : format === 'packs' && dependsOn(project, id, other);
  // An export must work when storage does not. A later merge then asks more questions.
  for (const [other, pack] of project.packs)
    if (isSent(other)) await Promise.allSettled([stored.noteCopied([other]), stored.versions.add(pack, 'sent')]);
}
