<script lang="ts">
  import type { ProjectSummary } from '$lib/storage/projects';
  import { dialogs } from '../state/dialogs.svelte';
  import { toasts } from '../state/toasts.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ConfirmDialog from '../ui/ConfirmDialog.svelte';
  import { ago } from './words';

  const report = (error: unknown) => toasts.fail(error);

  async function erase({ id, name }: ProjectSummary) {
    const message = 'The project and its snapshots will be erased from this browser. This cannot be undone.';
    if (await dialogs.open(ConfirmDialog, { title: `Erase ${name}?`, message, action: 'Erase for good' }))
      await workspace.erase(id).catch(report);
  }
</script>

<section class="card stack" aria-label="Deleted projects">
  <h2>Deleted projects</h2>
  <ul class="stack tight">
    {#each workspace.deleted as project (project.id)}
      <li class="row wrap">
        <span class="grow truncate">{project.name}</span>
        <span class="muted small">deleted {ago(project.deleted ?? 0)}</span>
        <button type="button" class="button small" onclick={() => workspace.bringBack(project.id).catch(report)}>
          Bring back
        </button>
        <button type="button" class="button quiet small" onclick={() => erase(project)}>Erase…</button>
      </li>
    {/each}
  </ul>
</section>
