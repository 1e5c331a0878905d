<script lang="ts">
  import { goto } from '$app/navigation';
  import { addPacks } from '$lib/model/editing/packs';
  import { packFromDocument, packName, packToDocument, requirementsOf, type Pack } from '$lib/model/data/pack';
  import { sharedKey } from '$lib/model/sharing/bundle';
  import { duplicatesOf, withoutDuplicates } from '$lib/model/sharing/duplicates';
  import { joinWords, plural } from '$lib/model/wording/words';
  import { World } from '$lib/model/resolve/world';
  import { untrack } from 'svelte';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Severity from '../../ui/Severity.svelte';
  import Tick from '../../ui/Tick.svelte';
  import { openAsProject, receivePacks, type IncomingPack } from './incoming';
  import Contents from '../packs/Contents.svelte';
  import ImportReport from './ImportReport.svelte';
  import { linkAfterImport } from './link-after-import';
  import { someOf } from '../../ui/some-of';

  interface Props {
    /** Packs that are new to the project. */
    incomingPacks: IncomingPack[];
    /** They and the other packs of their import, which a new project gets too. */
    together: IncomingPack[];
  }

  /** Closes with 'left' if they were opened as another project. */
  let { close, ...props }: DialogProps<'left'> & Props = $props();
  const studio = useStudio();
  const { world } = studio;
  const { incomingPacks, together } = untrack(() => props);
  const name = incomingPacks.length > 1 ? plural(incomingPacks.length, 'pack') : packName(incomingPacks[0].pack.header);
  const twins = incomingPacks.map(({ pack }) => (sharedKey(pack) ? duplicatesOf(world, packToDocument(pack)) : []));
  const twinNames = twins.flat().map((twin) => twin.name);
  let editable = $state(incomingPacks.every(({ isPack, pack }) => !isPack || sharedKey(pack)));
  let reuse = $state(true);

  const packs = $derived(
    incomingPacks.map(({ pack }, at) =>
      reuse && twins[at].length ? packFromDocument(withoutDuplicates(world, packToDocument(pack), twins[at])) : pack
    )
  );
  const withThem = $derived.by(() => {
    const { settings, packs: own } = world.project;
    const added = new Map(packs.map((pack) => [pack.header.id, pack]));
    const order = [...settings.order, ...added.keys()];
    return new World({ settings: { ...settings, order }, packs: new Map([...own, ...added]) });
  });
  const lacking = ({ header }: Pack) =>
    joinWords(
      Object.keys(requirementsOf(header))
        .filter((id) => id !== 'core' && !withThem.project.packs.has(id))
        .map((id) => `“${id}”`)
    );

  async function add() {
    const [added, locked] = [packs, !editable];
    await receivePacks(studio, incomingPacks, `Import ${name}`, (draft) => addPacks(draft, added, locked));
    studio.announce(`Imported ${name}.`);
    close();
    await goto(linkAfterImport(studio.world, added));
  }
</script>

<Dialog title="Import {name}" width={600} {close} action={{ label: 'Add to this project', run: add }}>
  {#each incomingPacks as { pack, file, notes } (pack.header.id)}
    <section class="stack" class:card={incomingPacks.length > 1}>
      {#if incomingPacks.length > 1}<h3>{packName(pack.header)}</h3>{/if}
      <p class="muted">Version {pack.header.version}, from {file}</p>
      <Contents world={withThem} pack={pack.header.id} />
      {#if lacking(pack)}
        <p class="notice warning">
          <Severity severity="warning" />It needs {lacking(pack)}, which this project does not have yet.
        </p>
      {/if}
      {#if notes.length}<ImportReport {notes} />{/if}
    </section>
  {/each}
  {#if twinNames.length}
    <Tick
      label="Use what this project already has, instead of copies"
      help={someOf(twinNames, 12)}
      bind:checked={reuse}
    />
  {/if}
  <Tick
    label="Open for editing"
    help={editable
      ? 'Your edits change the pack itself. Choose this to work on it with a teammate.'
      : 'It stays read-only. Your edits are kept in your own pack, and survive its updates.'}
    bind:checked={editable}
  />
  {#snippet buttons()}
    <button type="button" class="button" onclick={() => (close('left'), openAsProject(together))}>
      Open as a new project
    </button>
  {/snippet}
</Dialog>
