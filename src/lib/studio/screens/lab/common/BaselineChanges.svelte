<script lang="ts" generics="Result">
  import { differenceOf, isClear, type Estimate } from '$lib/lab/measures/estimates';
  import { plural } from '$lib/model/wording/words';
  import { useStudio } from '../../../state/studio.svelte';
  import { baselineOf } from './baseline.svelte';
  import BaselineBar from './BaselineBar.svelte';
  import Difference from './Difference.svelte';
  import EstimateCell from './EstimateCell.svelte';
  import FiguresTable from './FiguresTable.svelte';
  import type { Job } from './job.svelte';
  import Panel from './Panel.svelte';

  interface Figure {
    /** Finds it again in the baseline. It is made of ids, since a record's name can change, or be another's too. */
    id: string;
    name: string;
    estimate: Estimate;
    isShare?: boolean;
  }

  /** For a result with too many figures to mark each: lists those that differ from the baseline's, largest first. */
  let { key, job, figures }: { key: string; job: Job<Result>; figures: (result: Result) => Figure[] } = $props();
  const studio = useStudio();
  const baseline = $derived(baselineOf<Result>(studio, key));
  const shared = $derived.by(() => {
    const older = baseline.against(job);
    if (!older || !job.result || job.isRunning) return undefined;
    const befores = new Map(figures(older).map(({ id, estimate }) => [id, estimate]));
    return figures(job.result).flatMap((figure) => {
      const before = befores.get(figure.id);
      return before ? { ...figure, before, change: differenceOf(figure.estimate, before) } : [];
    });
  });
  const changed = $derived(
    (shared ?? [])
      .filter(({ change }) => change.mean)
      .sort(
        (a, b) =>
          Number(isClear(b.change)) - Number(isClear(a.change)) || Math.abs(b.change.mean) - Math.abs(a.change.mean)
      )
  );
  const headings = [{ name: 'Figure', isWords: true }, { name: 'Now' }, { name: 'Change' }];
</script>

{#if job.result}<BaselineBar {baseline} {job} />{/if}
{#if changed.length}
  <Panel
    title="Since the baseline"
    help="Changed: {changed.length} of the {plural(
      shared?.length ?? 0,
      'figure'
    )} in both results, largest change first."
  >
    <FiguresTable label="Changes since the baseline" {headings} rows={changed} page={6}>
      {#snippet cells({ name, estimate, before, isShare })}
        <th scope="row">{name}</th>
        <EstimateCell {estimate} {isShare} />
        <td class="number"><Difference {before} after={estimate} {isShare} /></td>
      {/snippet}
    </FiguresTable>
  </Panel>
{:else if shared}
  <p class="notice">
    {shared.length
      ? 'No figure that both results have differs from the baseline.'
      : 'This result and the baseline have no figure in common.'}
  </p>
{/if}
