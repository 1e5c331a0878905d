<script lang="ts">
  import { onDestroy, onMount } from 'svelte';
  import { FEWEST_RUNS, notesText, type Markup, type PatchNotes } from '$lib/formats/writers/notes/document';
  import { impactOf } from '$lib/lab/impact/impact';
  import type { Sampling } from '$lib/lab/tasks/workers';
  import { projectToText } from '$lib/model/change/page-text';
  import { capitalise } from '$lib/model/data/ids';
  import { Pool, workerCount } from '$lib/workers/pool';
  import { useStudio } from '../../state/studio.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import { chooseFiles } from '../../ui/files';
  import Labelled from '../../ui/Labelled.svelte';
  import Picker from '../../ui/Picker.svelte';
  import Segments from '../../ui/Segments.svelte';
  import { toasts } from '../../ui/toasts.svelte';
  import { when } from '../../ui/words';
  import { exportPack } from './exporting';
  import NotesPreview from './NotesPreview.svelte';
  import { firstChanged, fromFile, keptVersions, olderOf, type Kept, type Older } from './older';

  let {
    start,
    sampling = { seed: 1, runs: 1000 },
    close
  }: DialogProps & { start?: Older; sampling?: Sampling } = $props();
  const studio = useStudio();
  const { home } = studio.world.project.settings;
  const pool = new Pool(workerCount());
  let kept = $state.raw<Kept[]>([]);
  let older = $state.raw<Older>();
  let notes = $state.raw<PatchNotes>();
  let markup = $state<Markup>('markdown');
  /** From 0 to 1 while the fights are played. */
  let progress = $state<number | undefined>(0);
  let failure = $state<string>();
  let latest = 0;

  const nameOf = ({ name, time }: Older) => (time ? when(time) : name);
  const choices = () =>
    kept.map(({ key, name, time }) => ({ value: key, label: capitalise(name), hint: time ? when(time) : undefined }));

  async function compare(open: () => Promise<Older | undefined>) {
    const turn = ++latest;
    const isCurrent = () => turn === latest;
    pool.stop();
    [older, notes, failure, progress] = [undefined, undefined, undefined, 0];
    try {
      const next = await open();
      const { result: now } = await studio.analyst.ask((api) => api.version());
      if (!next || !now || !isCurrent()) return;
      older = next;
      const report = (_: unknown, done: number) => void (isCurrent() && (progress = done));
      const impact = await impactOf(
        pool.workersFor(now),
        next.version,
        now,
        { ...sampling, runs: Math.max(sampling.runs, FEWEST_RUNS) },
        report
      );
      const text = projectToText(next.project);
      const made = await studio.analyst.ask((api) => api.patchNotes(home, nameOf(next), text, impact));
      if (isCurrent()) notes = made;
    } catch (error) {
      if (isCurrent()) failure = (error as Error).message;
    } finally {
      if (isCurrent()) progress = undefined;
    }
  }

  function pick(key: string | undefined) {
    const choice = kept.find((each) => each.key === key);
    if (choice) void compare(async () => olderOf(studio, await choice.read()));
  }

  async function openFile() {
    const file = (await chooseFiles('.json', false)).at(0);
    if (file) await compare(() => fromFile(studio, file));
  }

  async function copy() {
    if (!notes) return;
    await navigator.clipboard.writeText(notesText(notes, markup));
    toasts.show({ message: 'Copied the patch notes.' });
  }

  async function run() {
    await exportPack(studio, home, 'notes', { notes, markup });
    close();
  }

  onMount(() => {
    void compare(async () => {
      const { all, likely } = await keptVersions(studio, workspace.saver.stored);
      kept = all;
      const source = start ? undefined : await firstChanged(studio, likely);
      return source ? olderOf(studio, source) : start;
    });
  });
  onDestroy(() => {
    latest++;
    pool.stop();
  });
</script>

<Dialog title="Patch notes" width={720} tall {close} action={{ label: 'Export', run, disabled: !notes }}>
  {#snippet buttons()}
    <button type="button" class="button" disabled={!notes} onclick={() => copy().catch((error) => toasts.fail(error))}>
      Copy
    </button>
  {/snippet}
  <div class="row wrap choices">
    <Labelled label="Changes since">
      <Picker
        label="Changes since"
        placeholder="Choose…"
        chosen={older && { value: older.key, label: capitalise(nameOf(older)) }}
        {choices}
        onpick={pick}
      />
    </Labelled>
    <button type="button" class="button" onclick={openFile}>Open an older pack…</button>
    <span class="grow"></span>
    <Segments
      label="Written as"
      options={{ markdown: 'Markdown', html: 'HTML' }}
      value={markup}
      onchange={(next) => (markup = next)}
    />
  </div>
  {#if notes}
    <NotesPreview {notes} />
  {:else if failure}
    <p class="notice error" role="alert">{failure}</p>
  {:else if progress !== undefined}
    <label class="stack tight muted">Playing the fights in both versions… <progress value={progress}></progress></label>
  {:else}
    <p class="muted">
      There is nothing older to compare with yet. The project is kept as it was before your first edit, so make one and
      come back, or open an older copy of a pack.
    </p>
  {/if}
</Dialog>

<style>
  .choices {
    align-items: flex-end;
  }

  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
