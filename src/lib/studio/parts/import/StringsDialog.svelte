<script lang="ts">
  import { importStrings } from '$lib/formats/strings/import-strings';
  import type { StringsSource } from '$lib/formats/strings/strings-file';
  import { Refusal, tryOut } from '$lib/model/editing/draft';
  import { joinWords, plural } from '$lib/model/wording/words';
  import { useStudio } from '../../state/studio.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import Tick from '../../ui/Tick.svelte';
  import NoteGroups from '../packs/NoteGroups.svelte';

  let { files, close }: DialogProps & { files: StringsSource[] } = $props();
  const studio = useStudio();
  let overwrite = $state(false);

  const names = $derived(
    files.length > 3 ? plural(files.length, 'file') : joinWords(files.map(({ file }) => file.replace(/^.*\//, '')))
  );
  const report = $derived(tryOut(studio.world, (draft) => importStrings(draft, files, overwrite)));
  const changed = $derived(report instanceof Refusal ? 0 : report.changed);

  function run() {
    const label = `Import ${plural(changed, 'translation')}`;
    if (studio.editAfterSnapshot(label, (draft) => importStrings(draft, files, overwrite))) close();
  }
</script>

<Dialog title="Translations from {names}" width={620} {close} action={{ label: 'Import', run, disabled: !changed }}>
  {#if report instanceof Refusal}
    <p class="notice error" role="alert">{report.message}</p>
  {:else}
    <p role="status">
      {changed ? `${plural(changed, 'translation')} will change. One undo takes it back.` : 'Nothing will change.'}
    </p>
    {#if report.conflicts}
      <Tick
        label="Let the file replace {plural(report.conflicts, 'translation')} of the studio’s"
        help="Otherwise yours stay. Both versions are listed below."
        bind:checked={overwrite}
      />
    {/if}
    <div><NoteGroups notes={report.notes} openUpTo={8} /></div>
  {/if}
</Dialog>
