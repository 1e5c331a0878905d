<script lang="ts">
  import type { ImportNote } from '$lib/formats/files/imported';
  import { groupBy } from '$lib/model/change/change';
  import Download from '@lucide/svelte/icons/download';
  import { download } from '../../ui/files';
  import NoteGroups from '../packs/NoteGroups.svelte';

  let { notes }: { notes: ImportNote[] } = $props();
  /** So few notes are shown unfolded. */
  const FEW = 5;
  const groups = $derived([...groupBy(notes, ({ heading }) => heading)]);
  const line = ({ subject, message }: ImportNote) => `- ${subject ? `${subject}: ` : ''}${message}`;
  const save = () =>
    download(
      'import-report.txt',
      groups.map(([heading, list]) => `${heading}\n${list.map(line).join('\n')}\n`).join('\n'),
      'text/plain'
    );
</script>

<section class="card stack tight" aria-label="Import report">
  <div class="row">
    <h3 class="grow">What could not be carried over exactly</h3>
    <button type="button" class="button quiet small" onclick={save}><Download />Save report</button>
  </div>
  <NoteGroups {notes} openUpTo={notes.length <= FEW ? FEW : 0} />
</section>
