<script lang="ts">
  import type { ProjectSummary } from '$lib/storage/projects';
  import { ago } from '../../ui/words';
  import { workspace } from '../../state/workspace.svelte';
  import ConfirmDialog from '../../ui/ConfirmDialog.svelte';
  import { dialogs } from '../../ui/dialogs.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import Card from './Card.svelte';
  import KeptRow from './KeptRow.svelte';

  const report = (error: unknown) => toasts.fail(error);

  async function erase({ id, name }: ProjectSummary) {
    const message = 'The project and its snapshots will be erased from this browser. This cannot be undone.';
    if (await dialogs.open(ConfirmDialog, { title: `Erase ${name}?`, message, action: 'Erase for good' }))
      await workspace.erase(id).catch(report);
  }
</script>

<Card title="Deleted projects">
  <ul class="stack tight">
    {#each workspace.deleted as project (project.id)}
      <KeptRow name={project.name} note="Deleted {ago(project.deleted ?? 0)}">
        <button type="button" class="button small" onclick={() => workspace.bringBack(project.id).catch(report)}>
          Bring back
        </button>
        <button type="button" class="button quiet small" onclick={() => erase(project)}>Erase…</button>
      </KeptRow>
    {/each}
  </ul>
</Card>
