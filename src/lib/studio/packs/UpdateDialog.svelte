<script lang="ts">
  import { packName, packToDocument, type Pack } from '$lib/model/pack';
  import { isLocked } from '$lib/model/project';
  import { diffPacks } from '$lib/model/sharing/diff';
  import { mergePacks, type Side } from '$lib/model/sharing/three-way';
  import { Wording } from '$lib/model/sharing/wording';
  import { plural } from '$lib/model/words';
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { useStudio } from '../state/studio.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import OptionCards from '../ui/OptionCards.svelte';
  import { openAsProject, receiveVersion, type Arrival } from './arrival';
  import { changedInPack } from './changed-records';
  import Conflicts from './Conflicts.svelte';
  import Differences from './Differences.svelte';
  import ImportReport from './ImportReport.svelte';

  /** Another version of a pack that the project has. `base` is the version that both grew from. */
  let { close, ...props }: DialogProps<'left'> & { arrival: Arrival; base: Pack | undefined } = $props();
  const studio = useStudio();
  const { arrival, base } = untrack(() => props);
  const theirs = arrival.pack;
  const { world } = studio;
  const { project } = world;
  const ours = project.packs.get(theirs.header.id) as Pack;
  const name = packName(ours.header);
  const [mine, other] = [ours.header.version, theirs.header.version];
  const origin =
    mine === other
      ? `From ${arrival.file}. It and yours are both version ${mine}.`
      : `From ${arrival.file}. It is version ${other}, and yours is ${mine}.`;
  const wording = new Wording(world, [ours, theirs]);

  const first = mergePacks(base, ours, theirs);
  const { conflicts } = first;
  const ownEdits = diffPacks(theirs, first.pack).length;
  const choices = new SvelteMap<string, Side>();
  let merging = $state(ownEdits > 0 && (!!base || !isLocked(project, ours.header.id)));
  const result = $derived(merging ? mergePacks(base, ours, theirs, choices).pack : theirs);
  const records = $derived(changedInPack(world, ours, result));
  const undecided = $derived(merging ? conflicts.length - choices.size : 0);

  const options = [
    {
      value: true,
      label: 'Merge',
      help: base
        ? `Takes their changes, and keeps your ${plural(ownEdits, 'change')}.`
        : 'No earlier version was shared from here, so nothing is deleted, and you choose wherever the two differ.'
    },
    { value: false, label: 'Replace', help: 'Takes their file as it is, and drops your changes to this pack.' }
  ];

  async function update() {
    const [document, done] = [packToDocument(result), merging ? 'Merged' : 'Updated'];
    await receiveVersion(studio, arrival, `Import ${name} ${theirs.header.version}`, (draft) =>
      draft.putPack(document)
    );
    studio.announce(`${done} ${name}.`);
    close();
  }

  const label = $derived(merging ? 'Merge' : ownEdits ? 'Replace' : 'Update');
  const isIdle = $derived(!records.length && !(merging && conflicts.length));
</script>

<Dialog
  title="Another version of {name}"
  width={720}
  {close}
  action={{ label, run: update, disabled: undecided > 0 || isIdle }}
>
  <p class="muted">{origin}</p>
  {#if ownEdits}<OptionCards label="How to import it" {options} bind:value={merging} />{/if}
  {#if merging && conflicts.length}<Conflicts {conflicts} {choices} {wording} />{/if}
  {#if records.length}
    <Differences {records} />
  {:else if isIdle}
    <p class="notice">It holds nothing that you do not have.</p>
  {/if}
  {#if arrival.notes.length}<ImportReport notes={arrival.notes} />{/if}
  {#snippet buttons()}
    {#if undecided}<span class="undecided warning-text">{plural(undecided, 'choice')} left to make</span>{/if}
    <button type="button" class="button" onclick={() => (close('left'), openAsProject([arrival]))}>
      Open as a new project
    </button>
  {/snippet}
</Dialog>

<style>
  .undecided {
    order: -1;
    margin-right: auto;
  }
</style>
