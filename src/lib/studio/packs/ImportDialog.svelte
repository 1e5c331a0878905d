<script lang="ts">
  import { goto } from '$app/navigation';
  import type { Imported } from '$lib/formats/imported';
  import { packOf } from '$lib/model/ids';
  import { packName } from '$lib/model/pack';
  import { projectOf } from '$lib/model/project';
  import { ROOT_CLASS } from '$lib/model/schema';
  import { World } from '$lib/model/world';
  import { untrack } from 'svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { linkTo } from '../state/links';
  import { useStudio } from '../state/studio.svelte';
  import { toasts } from '../state/toasts.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Severity from '../ui/Severity.svelte';
  import Contents from './Contents.svelte';
  import ImportReport from './ImportReport.svelte';

  /** Closes with 'left' if the pack was opened as another project. */
  let { file, imported, close }: DialogProps<'left'> & { file: string; imported: Imported } = $props();
  const studio = useStudio();
  const { document, notes } = untrack(() => imported);
  const name = packName(document);
  const alone = projectOf(name, [document]);
  const { project } = studio.world;
  const existing = project.packs.get(document.id);
  const together = new World({
    settings: { ...project.settings, order: [...new Set([...project.settings.order, document.id])] },
    packs: new Map([...project.packs, ...alone.packs])
  });

  async function add() {
    studio.edit(`Import ${name}`, (draft) => draft.putPack(document));
    const own = (classId: string) =>
      studio.world
        .idsOf(classId)
        .filter((id) => packOf(id) === document.id)
        .sort()
        .at(0);
    const first = own('core:Spell') ?? own(ROOT_CLASS);
    studio.announce(`Imported ${name}.`);
    close();
    await goto(first ? linkTo(first) : linkTo(document.id, 'packs'));
  }

  async function openAlone() {
    close('left');
    await workspace.create(alone).catch((error) => toasts.fail(error));
  }
</script>

<Dialog
  title="Import {name}"
  width={600}
  {close}
  action={{ label: existing ? 'Replace in this project' : 'Add to this project', run: add }}
>
  <p class="muted">Version {document.version}, from {file}</p>
  <Contents world={together} pack={document.id} />
  {#if existing}
    <p class="notice warning">
      <Severity severity="warning" />
      This project has {packName(existing.header)}
      {existing.header.version} already. Replacing it can be undone.
    </p>
  {/if}
  {#if notes.length}<ImportReport {notes} />{/if}
  {#snippet buttons()}<button type="button" class="button" onclick={openAlone}>Open as a new project</button>{/snippet}
</Dialog>
