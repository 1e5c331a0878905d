<script lang="ts">
  import { differenceOf, isClear, type Estimate } from '$lib/lab/measures/estimates';
  import { estimateText, changeText } from './figures';

  /** How a figure differs from the baseline's. Nothing shows if there is no `before`. */
  let { before, after, isShare }: { before?: Estimate; after: Estimate; isShare?: boolean } = $props();
</script>

{#if before}
  {@const change = differenceOf(after, before)}
  {@const isDoubtful = !isClear(change)}
  <span class="small figures" class:muted={isDoubtful} data-testid="difference">
    {#if change.mean}
      <strong>{changeText(change.mean, isShare)}</strong>
      from {estimateText(before, isShare)[0]}{isDoubtful ? ', may be luck' : ''}
    {:else}
      no change
    {/if}
  </span>
{/if}

<style>
  span {
    display: block;
  }

  strong {
    white-space: nowrap;
  }

  @media (max-width: 760px) {
    span {
      white-space: normal;
    }
  }

  span:not(.muted) strong {
    color: var(--accent);
  }
</style>
