<script lang="ts">
  import { distributionOf } from '$lib/formula/distribution';
  import { parse } from '$lib/formula/parse';
  import { FormulaError } from '$lib/formula/syntax';
  import type { Bounds } from '$lib/formula/term';
  import { percent } from '$lib/lab/measures/estimates';
  import { namesIn, type Vocabulary } from '$lib/model/scope/vocabulary';
  import { formatNumber } from '$lib/model/wording/words';
  import Histogram from '../../ui/Histogram.svelte';

  /** The exact chances of a roll. */
  let { text, vocabulary, bounds }: { text: string; vocabulary: Vocabulary; bounds: Bounds } = $props();
  const MAX_ROWS = 200;
  /** Exploding dice have no last result, so the list ends where no more than this chance is left. */
  const UNLISTED = 0.001;

  const distribution = $derived(
    distributionOf(parse(text, namesIn(vocabulary)), ({ from, to }) => {
      const term = vocabulary.checkPart(text.slice(from, to));
      return term instanceof FormulaError ? undefined : term.constant;
    })
  );
  const results = $derived.by(() => {
    let tail = 0;
    // Summed from the top, so that the rarest chances keep their precision. The least value is certain.
    return [...(distribution ?? [])]
      .reverse()
      .map(([value, chance], index, all) => ({
        value,
        chance,
        atLeast: index === all.length - 1 ? 1 : Math.min((tail += chance), 1 - 1e-12)
      }))
      .reverse();
  });
  const mean = $derived(results.reduce((sum, { value, chance }) => sum + value * chance, 0));
  const rows = $derived(
    results.filter(
      ({ chance, atLeast }) =>
        (bounds[1] < Infinity || atLeast > UNLISTED) && (bounds[0] > -Infinity || 1 - atLeast + chance > UNLISTED)
    )
  );
  const gap = $derived(
    rows.slice(1).reduce((least, { value }, index) => Math.min(least, value - rows[index].value), Infinity)
  );
  const stride = $derived(Math.ceil(rows.length / MAX_ROWS));
</script>

<div class="stack odds">
  {#if rows.length > 1}
    <p><strong>{text}</strong> averages exactly <strong>{formatNumber(mean)}</strong></p>
    <Histogram
      label={text}
      bins={rows.map(({ value, chance }) => ({ from: value - gap / 2, to: value + gap / 2, share: chance }))}
      {mean}
      height={100}
    />
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="rows" tabindex="0">
      <table class="figures-table">
        <thead>
          <tr>
            {#each ['Result', 'Exactly', 'At least'] as heading (heading)}<th scope="col" class="number">
                {heading}
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows.filter((_, index) => index % stride === 0) as { value, chance, atLeast } (value)}
            <tr>
              <th scope="row" class="number">{formatNumber(value)}</th><td class="number">
                {percent(chance || Number.MIN_VALUE)}
              </td><td class="number">{percent(atLeast || Number.MIN_VALUE)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    {#if rows.length < results.length}
      <p class="muted small">
        {bounds[1] < Infinity ? 'Lower' : 'Higher'} results come up in at most {percent(UNLISTED)} of rolls.
      </p>
    {/if}
  {:else}
    <p class="muted">
      Exact chances need a formula of plain dice and numbers, of a moderate size. The preview measures any other.
    </p>
  {/if}
</div>

<style>
  .odds {
    width: 320px;
    max-width: 100%;
    padding: 6px 8px;
    overflow-wrap: anywhere;
  }

  .rows {
    max-height: 190px;
    overflow-y: auto;
  }

  thead {
    position: sticky;
    top: 0;
    background: var(--overlay);
  }
</style>
