<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderSync from '@lucide/svelte/icons/folder-sync';
  import Upload from '@lucide/svelte/icons/upload';
  import { isLocked } from '$lib/model/change/project';
  import { backUp, restoreByPicker } from '../../parts/backups/backups';
  import { StorageQuery } from '../../parts/backups/storage-query.svelte';
  import { ago } from '../../ui/words';
  import { useStudio } from '../../state/studio.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { dialogs } from '../../ui/dialogs.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import Card from './Card.svelte';
  import FolderExportList from './FolderExportList.svelte';
  import FolderExportsDialog from './FolderExportsDialog.svelte';

  const studio = useStudio();
  const { stored, folder } = workspace.saver;
  const copied = new StorageQuery(async () => new Map((await stored.row()).copied));
  /** The oldest copy of any pack that can be edited, or 0 if one has none. */
  const last = $derived.by(() => {
    const { project } = studio.world;
    const own = [...project.packs.keys()].filter((id) => !isLocked(project, id));
    return Math.min(...own.map((id) => copied.value?.get(id) ?? 0));
  });
  const report = (error: unknown) => toasts.fail(error);
</script>

<Card title="On disk">
  {#snippet buttons()}
    <button type="button" class="button" onclick={restoreByPicker}><Upload />Restore a backup…</button>
    <button type="button" class="button primary" onclick={() => backUp(studio).catch(report)}>
      <Download />Back up now
    </button>
  {/snippet}
  <p class:warning-text={!last}>
    {last ? `The last copy on disk was made ${ago(last)}.` : 'This project has no whole copy on disk yet.'}
  </p>
  <div class="row wrap">
    {#if folder.handle}
      <FolderSync />
      <p class="grow">Packs are written to the folder <strong>{folder.handle.name}</strong> as they change.</p>
      <button type="button" class="button" onclick={() => dialogs.open(FolderExportsDialog, {})}>
        Choose exports…
      </button>
      <button type="button" class="button" onclick={() => folder.unlink().catch(report)}>Unlink</button>
    {:else if window.showDirectoryPicker && !workspace.whyNotStored}
      <p class="grow muted">
        Link a folder, and each pack is written there as it changes: for a shared drive or version control. It can keep
        your game’s exports up to date too.
      </p>
      <button type="button" class="button" onclick={() => folder.link().catch(report)}>
        <FolderSync />Link a folder…
      </button>
    {:else}
      <p class="muted">In Chrome or Edge, a project can also be linked to a folder that is kept up to date.</p>
    {/if}
  </div>
  {#if folder.handle}<FolderExportList />{/if}
</Card>

<style>
  .grow {
    flex-basis: 240px;
  }
</style>
