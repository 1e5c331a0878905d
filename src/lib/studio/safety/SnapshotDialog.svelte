<script lang="ts">
  import { nameOfPack, type Project } from '$lib/model/project';
  import { changeBetween } from '$lib/model/rebase';
  import { diffPacks, type Difference } from '$lib/model/sharing/diff';
  import { whereOf } from '$lib/model/sharing/parts';
  import type { SnapshotRow } from '$lib/storage/database';
  import Differences from '../packs/Differences.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { useStudio } from '../state/studio.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { becomeProject } from './recovery';
  import { when } from './words';

  let { row, older, close }: DialogProps & { row: SnapshotRow; older: Project } = $props();
  const studio = useStudio();
  const { project } = $derived(studio.world);
  const isSame = $derived(!changeBetween(project, older).edits.length);

  function differencesIn(key: string): Difference[] {
    const [now, then] = [project.packs.get(key), older.packs.get(key)];
    if (now && then) return diffPacks(now, then).map((each) => ({ ...each, key: `${key}:${each.key}` }));
    const name = nameOfPack(now ? project : older, key);
    return [{ ...whereOf({ section: 'pack', key }, { name }), before: now?.header, after: then?.header }];
  }

  const differences = $derived([...new Set([...project.packs.keys(), ...older.packs.keys()])].flatMap(differencesIn));

  function run() {
    studio.editAfterSnapshot(`Restore the snapshot of ${when(row.time)}`, (draft) => becomeProject(draft, older));
    studio.announce('Restored the snapshot.');
    close();
  }
</script>

<Dialog title={row.name} width={720} {close} action={{ label: 'Restore', run, disabled: isSame }}>
  <p class="muted">The project as it was on {when(row.time)}. Restoring it can be undone.</p>
  {#if differences.length}
    <Differences {differences} />
  {:else}
    <p class="notice">{isSame ? 'It is the same as the project is now.' : 'Only the project’s settings differ.'}</p>
  {/if}
</Dialog>
