<script lang="ts">
  import { untrack } from 'svelte';
  import { changeIn, type Outcome } from '$lib/lab/preview/outcome';
  import type { Preview } from '$lib/lab/preview/preview';
  import { capitalise } from '$lib/model/data/ids';
  import { rangeText } from '$lib/model/description/describe';
  import { formatNumber, plural } from '$lib/model/wording/words';
  import { useStudio } from '../../state/studio.svelte';
  import Histogram from '../../ui/Histogram.svelte';

  /** `question` says what is cast, by whom and on whom. Only answers to the same question are compared. */
  let { preview, name, question, color }: { preview: Preview; name: string; question: string; color?: string } =
    $props();
  const studio = useStudio();
  let outcome = $state.raw<Outcome>();

  /** The outcome before the last edit, if all its runs were in. Keystrokes in one field count as one edit. */
  let earlier = $state.raw<Outcome>();
  let settled: { question: string; edits: number; outcome?: Outcome } | undefined;
  const change = $derived(
    earlier && outcome?.final && earlier.measure === outcome.measure ? changeIn(earlier, outcome) : 0
  );

  async function refine(isWanted: () => boolean) {
    const now: typeof settled = untrack(() => ({ question, edits: studio.history.done.length }));
    if (settled?.question !== now.question) earlier = undefined;
    else if (settled.edits !== now.edits)
      earlier = Math.abs(now.edits - settled.edits) === 1 ? settled.outcome : undefined;
    settled = now;
    // The outcome on show is of the content as it was.
    untrack(() => (outcome &&= { ...outcome, final: false }));
    for (let slice = 0, final = false; !final && isWanted(); slice++) {
      // Ignored here, since the preview already reports a lost worker.
      const latest = await studio.analyst.call(async (api) => api.measure()).catch(() => undefined);
      if (!latest || !isWanted()) return;
      final = latest.final;
      if (final) now.outcome = latest;
      // Drawing costs more than a slice of runs, so most slices are not drawn.
      if (final || slice % 16 === 0) outcome = latest;
    }
  }

  $effect(() => {
    let wanted = true;
    if (preview) void refine(() => wanted);
    return () => (wanted = false);
  });

  /** A mean over random runs is not known to more digits than these. */
  const rough = (value: number) =>
    formatNumber(outcome?.min === outcome?.max ? value : Number(value.toFixed(value >= 100 ? 0 : 1)));
</script>

<section class="stack tight" aria-label="Outcome" aria-busy={!outcome?.final}>
  {#if outcome && (outcome.max > 0 || outcome.total > 0)}
    {@const { measure, mean, min, max, total, runs, bins } = outcome}
    <p class="truncate"><strong>{capitalise(measure)} to {name}</strong></p>
    <dl>
      <div>
        <dt class="label">Average</dt>
        <dd data-testid="mean">{rough(mean)}</dd>
      </div>
      <div>
        <dt class="label">Lowest–highest</dt>
        <dd data-testid="range">{rangeText([min, max])}</dd>
      </div>
      {#if Math.abs(total - mean) > 1e-6}
        <div>
          <dt class="label">All targets</dt>
          <dd data-testid="total">{rough(total)}</dd>
        </div>
      {/if}
    </dl>
    {#if min < max}
      <Histogram label="{measure} over {plural(runs, 'cast')}" {bins} {mean} {color} height={96} />
      <p class="muted small">Over {plural(runs, 'cast')}, with their statuses and reactions.</p>
    {:else}
      <p class="muted small">The same every time.</p>
    {/if}
  {:else if outcome}
    <p class="muted">It deals no damage and heals nothing.</p>
  {/if}
  {#if earlier && change}
    <p class="small figures" data-testid="last-edit">
      The last edit {change > 0 ? 'raised' : 'lowered'} the average by
      <strong>{rough(Math.abs(change))}</strong>, from {rough(earlier.mean)}.
    </p>
  {/if}
</section>

<style>
  section {
    margin: 4px 0;
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 22px;
  }

  dd {
    font-size: 20px;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
    line-height: 1.2;
  }
</style>
