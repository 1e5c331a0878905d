<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { SnapshotRow } from '$lib/storage/database';
  import { explainStorageError } from '$lib/storage/errors';
  import { migrateProject } from '$lib/storage/projects';
  import { StorageQuery } from '../../parts/backups/storage-query.svelte';
  import { sizeWords, when } from '../../ui/words';
  import { useStudio } from '../../state/studio.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import ConfirmDialog from '../../ui/ConfirmDialog.svelte';
  import { dialogs } from '../../ui/dialogs.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import Card from './Card.svelte';
  import KeptRow from './KeptRow.svelte';
  import SnapshotDialog from './SnapshotDialog.svelte';

  const studio = useStudio();
  const { snapshots } = workspace.saver.stored;
  const rows = new StorageQuery(() => snapshots.list());
  const report = (error: unknown) => toasts.fail(explainStorageError(error));

  async function take() {
    const help = 'A named snapshot is kept until you delete it.';
    const name = await dialogs.open(NameDialog, { title: 'Take a snapshot', help, action: 'Take snapshot' });
    if (name) await snapshots.take(studio.world.project, name, true).catch(report);
  }

  async function compare(row: SnapshotRow) {
    await dialogs.open(SnapshotDialog, { row, older: migrateProject(await snapshots.read(row)) });
  }

  async function remove(row: SnapshotRow) {
    const question = { title: `Delete ${row.name}?`, message: 'This cannot be undone.', action: 'Delete snapshot' };
    if (await dialogs.open(ConfirmDialog, question)) await snapshots.remove([row]).catch(report);
  }
</script>

<Card title="Snapshots">
  {#snippet buttons()}
    <button type="button" class="button" onclick={take}><Camera />Take a snapshot…</button>
  {/snippet}
  <p class="muted">One is taken every ten minutes of work, and before each import or sweeping change.</p>
  <ul class="stack tight">
    {#each rows.value ?? [] as row (row.number)}
      <KeptRow name={row.name} note="{when(row.time)} · {sizeWords(row.size)}" bold={row.named}>
        <button type="button" class="button small" onclick={() => compare(row).catch(report)}>
          Compare and restore…
        </button>
        <IconButton small icon={Trash} label="Delete {row.name}" onclick={() => remove(row)} />
      </KeptRow>
    {/each}
  </ul>
</Card>
