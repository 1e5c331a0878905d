<script lang="ts">
  import { packName, packToDocument } from '$lib/model/data/pack';
  import { isLocked } from '$lib/model/change/project';
  import type { MergeInputs } from '$lib/model/sharing/bases';
  import { impactOfUpdate, writeImpact } from '$lib/model/sharing/dependants';
  import { diffPacks } from '$lib/model/sharing/diff';
  import { alignVersions, mergeVersions } from '$lib/model/sharing/reconcile';
  import type { Choice } from '$lib/model/sharing/three-way';
  import { Wording } from '$lib/model/sharing/wording';
  import { plural } from '$lib/model/wording/words';
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import OptionCards from '../../ui/OptionCards.svelte';
  import Severity from '../../ui/Severity.svelte';
  import { openAsProject, receivePacks, type IncomingPack } from './incoming';
  import { changedInUpdate } from '../packs/changed-records';
  import Conflicts from './Conflicts.svelte';
  import Differences from '../packs/Differences.svelte';
  import ImportReport from './ImportReport.svelte';
  import { someOf } from '../../ui/some-of';
  import StrandedPatches from './StrandedPatches.svelte';

  interface Props {
    /** Another version of a pack that the project has. */
    incoming: IncomingPack;
    /** It and the other packs of its import, which a new project gets too. */
    together: IncomingPack[];
    meeting: MergeInputs;
  }

  let { close, ...props }: DialogProps<'left'> & Props = $props();
  const studio = useStudio();
  const { incoming, together, meeting } = untrack(() => props);
  const { ours, theirs, certainty, isUnedited } = meeting;
  const { world } = studio;
  const name = packName(ours.header);
  const [mine, other] = [ours.header.version, theirs.header.version];
  const origin =
    mine === other
      ? `From ${incoming.file}. It and yours are both version ${mine}.`
      : `From ${incoming.file}. It is version ${other}, and yours is ${mine}.`;

  const choices = new SvelteMap<string, Choice>();
  const aligned = $derived(alignVersions(world, meeting, choices));
  const merged = $derived(mergeVersions(aligned, choices));
  const wording = $derived(new Wording(world, [aligned.ours, aligned.theirs]));

  const first = untrack(() => ({ ...aligned, ...merged }));
  const ownEdits = diffPacks(first.theirs, first.pack).length + first.alignment.theirs.length;
  const hasChoice = !isUnedited && (ownEdits > 0 || first.conflicts.length > 0);
  // With no base, what only one side has is kept unless the designer says otherwise.
  for (const conflict of first.bases.length ? [] : first.conflicts) {
    if (conflict.ours === undefined) choices.set(conflict.id, 'theirs');
    if (conflict.theirs === undefined) choices.set(conflict.id, 'ours');
  }

  let merging = $state(!isUnedited && (certainty !== 'missing' || !isLocked(world.project, ours.header.id)));
  let following = $state(true);
  const conflicts = $derived(merging ? merged.conflicts : []);
  const result = $derived(merging ? merged.pack : theirs);
  const renames = $derived(merging ? aligned.alignment.ours : aligned.alignment.oursToTheirs);
  const records = $derived(changedInUpdate(world, ours, result, renames));
  const fallout = $derived(impactOfUpdate(world.project, result, renames));
  const keptBoth = $derived(aligned.alignment.keptBoth.map(({ name, words }) => [name, ...words].join(' › ')));
  const undecided = $derived(conflicts.filter(({ id }) => !choices.has(id)).length);

  const help = {
    recorded: `Takes ${incoming.exported ? 'what was changed in Godot' : 'their changes'}, and keeps the ${plural(ownEdits, 'change')} that only your version has.`,
    possible:
      'The file does not say which version it grew from, so you choose wherever it is unclear who changed what.',
    missing: 'The version that both grew from is not kept here, so you choose wherever the two differ.'
  };
  const options = [
    { value: true, label: 'Merge', help: help[certainty] },
    { value: false, label: 'Replace', help: 'Takes their file as it is, and drops what only your version has.' }
  ];

  async function update() {
    const [document, done] = [packToDocument(result), merging && hasChoice ? 'Merged' : 'Updated'];
    const [followed, inOtherPacks] = [fallout, following];
    await receivePacks(studio, [incoming], `Import ${name} ${other}`, (draft) => {
      draft.putPack(document);
      writeImpact(draft, followed, inOtherPacks);
    });
    studio.announce(`${done} ${name}.`);
    close();
  }

  const label = $derived(!hasChoice ? 'Update' : merging ? 'Merge' : 'Replace');
  const isIdle = $derived(!records.length && !conflicts.length);
</script>

<Dialog
  title="Another version of {name}"
  width={720}
  {close}
  action={{ label, run: update, disabled: undecided > 0 || isIdle }}
>
  <p class="muted">{origin}</p>
  {#if hasChoice}<OptionCards label="How to import it" {options} bind:value={merging} />{/if}
  {#if merging && aligned.refusal}
    <p class="notice warning">
      <Severity severity="warning" />A rename cannot be followed, so you choose wherever the two differ. {aligned.refusal}
    </p>
  {/if}
  {#if conflicts.length}<Conflicts {conflicts} {choices} {wording} />{/if}
  {#if merging && keptBoth.length}
    <p class="notice">You each made your own {someOf(keptBoth, 8)}. Both are kept.</p>
  {/if}
  {#if fallout.patches.length || fallout.edits.length}<StrandedPatches {fallout} bind:following />{/if}
  {#if records.length}
    <Differences {records} />
  {:else if isIdle}
    <p class="notice">
      {incoming.exported && merging ? 'Nothing new was changed in Godot.' : 'It holds nothing that you do not have.'}
    </p>
  {/if}
  {#if incoming.notes.length}<ImportReport notes={incoming.notes} />{/if}
  {#snippet buttons()}
    {#if undecided}<span class="undecided warning-text">{plural(undecided, 'choice')} left to make</span>{/if}
    <button type="button" class="button" onclick={() => (close('left'), openAsProject(together))}>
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
