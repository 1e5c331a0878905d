<script lang="ts">
  import { changeBetween } from '$lib/model/change/between';
  import type { Project } from '$lib/model/change/project';
  import type { SnapshotRow } from '$lib/storage/database';
  import { compareSnapshot } from '../../parts/backups/compared-snapshot';
  import { when } from '../../ui/words';
  import { changedSince } from '../../parts/packs/changed-records';
  import Differences from '../../parts/packs/Differences.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import { becomeProject } from './recovery';

  let { row, older, close }: DialogProps & { row: SnapshotRow; older: Project } = $props();
  const studio = useStudio();
  const { project } = $derived(studio.world);
  const isSame = $derived(!changeBetween(project, older).edits.length);
  const records = $derived(changedSince(studio.world, older));

  function seeImpact() {
    void compareSnapshot(studio, row.number);
    close();
  }

  function run() {
    studio.editAfterSnapshot(`Restore the snapshot of ${when(row.time)}`, (draft) => becomeProject(draft, older));
    studio.announce('Restored the snapshot.');
    close();
  }
</script>

<Dialog title={row.name} width={720} {close} action={{ label: 'Restore', run, disabled: isSame }}>
  <p class="muted">
    The project as it was on {when(row.time)}. Restoring it takes back what has changed since, and can be undone.
  </p>
  {#if records.length}
    <Differences {records} title="What changed since then" />
    <p><button type="button" class="link" onclick={seeImpact}>See what that did to each scenario</button></p>
  {:else}
    <p class="notice">{isSame ? 'It is the same as the project is now.' : 'Only the project’s settings differ.'}</p>
  {/if}
</Dialog>
