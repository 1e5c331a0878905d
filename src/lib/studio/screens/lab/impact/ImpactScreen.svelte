<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import { onMount } from 'svelte';
  import type { CsvCell } from '$lib/formats/delimited/csv';
  import { impactOf, type Impact } from '$lib/lab/impact/impact';
  import type { Version } from '$lib/lab/impact/version';
  import type { SnapshotRow } from '$lib/storage/database';
  import { takeSnapshotToCompare } from '../../../parts/backups/compared-snapshot';
  import { StorageQuery } from '../../../parts/backups/storage-query.svelte';
  import { when } from '../../../ui/words';
  import { changedSince } from '../../../parts/packs/changed-records';
  import Differences from '../../../parts/packs/Differences.svelte';
  import { openPatchNotes } from '../../../parts/packs/exporting';
  import { fromFile, fromSnapshot, type Older } from '../../../parts/packs/older';
  import { workspace } from '../../../state/workspace.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import { chooseFiles } from '../../../ui/files';
  import Labelled from '../../../ui/Labelled.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import { toasts } from '../../../ui/toasts.svelte';
  import { RunChoices } from '../common/choices.svelte';
  import { Job, retained, type Plan } from '../common/job.svelte';
  import RunBar from '../common/RunBar.svelte';
  import RunsChoice from '../common/RunsChoice.svelte';
  import ScenarioShifts from './ScenarioShifts.svelte';
  import { useStudio } from '../../../state/studio.svelte';
  import { joinWords, plural } from '$lib/model/wording/words';

  class ImpactChoices extends RunChoices {
    older = $state.raw<Older>();
  }

  const studio = useStudio();
  const { snapshots } = workspace.saver.stored;
  const [chosen, job] = retained(studio, 'impact', () => [new ImpactChoices(), new Job<Impact>(studio)] as const);
  const rows = new StorageQuery(() => snapshots.list());
  const { older } = $derived(chosen);
  const records = $derived(older ? changedSince(studio.world, older.project) : []);
  const edited = $derived(
    job.result?.scenarios.filter((each) => each.isEdited || each.shifts.some(({ change }) => change?.mean)) ?? []
  );
  const untouched = $derived(job.result?.scenarios.filter((each) => !edited.includes(each)) ?? []);
  const report = (error: unknown) => toasts.fail(error as Error);

  function planFor({ key, version }: Older): Plan<Impact, Version> {
    const sampling = { seed: chosen.seed, runs: chosen.runs };
    return {
      seed: sampling.seed,
      choices: [key, sampling],
      content: (api) => api.version(),
      work: (workers, now, progress) => impactOf(workers, version, now, sampling, progress)
    };
  }

  function compareWith(next: Older) {
    [chosen.older, job.result] = [next, undefined];
    void job.start(planFor(next));
  }

  async function openSnapshot(fits: (row: SnapshotRow) => boolean) {
    const row = (await snapshots.list()).find(fits);
    if (row) compareWith(await fromSnapshot(studio, snapshots, row));
  }

  async function openFile() {
    const file = (await chooseFiles('.json', false)).at(0);
    if (file) compareWith(await fromFile(studio, file));
  }

  async function startFromNow() {
    await snapshots.take(studio.world.project, 'Baseline', true);
    await openSnapshot(() => true);
  }

  onMount(() => {
    const asked = takeSnapshotToCompare(studio);
    if (asked !== undefined || !older) openSnapshot(({ number }) => number === (asked ?? number)).catch(report);
  });

  const choices = () =>
    (rows.value ?? []).map(({ number, name, time }) => ({ value: String(number), label: name, hint: when(time) }));

  const csvRows = ({ scenarios }: Impact): CsvCell[][] => [
    ['Scenario', 'Figure', 'Before', 'Now', 'Change', '95% low', '95% high', 'Runs'],
    ...scenarios.flatMap(({ name, runs, shifts }) =>
      shifts.map(({ name: figure, before, after, change }) => [
        name,
        figure,
        before?.mean,
        after?.mean,
        change?.mean,
        change?.low,
        change?.high,
        runs
      ])
    )
  ];
</script>

{#snippet sources()}
  <button type="button" class="button" onclick={() => openFile().catch(report)}>Open an older pack…</button>
  <button
    type="button"
    class="button"
    title="Takes a snapshot, to compare later edits with"
    onclick={() => startFromNow().catch(report)}
  >
    <Camera />Start from now
  </button>
{/snippet}

{#if older}
  <RunBar
    {job}
    plan={planFor(older)}
    summary={({ scenarios }) => `${plural(scenarios.length, 'scenario')}, both versions on the same luck`}
    csv={{ name: 'before-and-after', rows: csvRows }}
  >
    <Labelled label="Before">
      <Picker
        label="Before"
        chosen={{ value: older.key, label: older.time ? when(older.time) : older.name }}
        {choices}
        onpick={(key) => openSnapshot(({ number }) => String(number) === key).catch(report)}
      />
    </Labelled>
    {@render sources()}
    <RunsChoice label="Runs each" bind:runs={chosen.runs} bind:seed={chosen.seed} />
    <button
      type="button"
      class="button"
      onclick={() => openPatchNotes(older, { seed: chosen.seed, runs: chosen.runs }).catch(report)}
    >
      Patch notes…
    </button>
  </RunBar>
  <div class="panels">
    {#if records.length}
      <Differences {records} title="What changed since then" />
    {:else}
      <p class="muted">No record has changed since then. Make an edit, and come back to see what it did.</p>
    {/if}
    {#if job.result && job.from}
      <section class="stack" aria-label="What that did">
        <h2 class="heading">What that did</h2>
        {#each edited as impact (impact.scenario)}<ScenarioShifts {impact} {older} seed={job.from.seed} />{/each}
        {#if untouched.length}
          <p class="muted">
            No change reaches {joinWords(
              untouched.map(({ name }) => name),
              'or'
            )}.
          </p>
        {/if}
        {#each job.result.skipped as { scenario, name, reason, isError } (scenario)}
          <p class="notice" class:warning={isError}><span><strong>{name}</strong> is left out. {reason}</span></p>
        {/each}
        {#if !job.result.scenarios.length}<p class="muted">No scenario can be played in both versions.</p>{/if}
      </section>
    {/if}
  </div>
{:else if rows.value?.length === 0}
  <EmptyState
    icon="chart"
    title="Nothing older to compare with"
    text="Snapshots are taken as you work. Make an edit and come back, or open an older copy of a pack."
  >
    {@render sources()}
  </EmptyState>
{/if}

<style>
  .heading {
    font-size: inherit;
  }
</style>
