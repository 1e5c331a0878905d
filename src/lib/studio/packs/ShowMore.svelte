<script lang="ts" module>
  /** How many rows of a long list are shown at first. */
  export const FIRST_SHOWN = 50;
</script>

<script lang="ts">
  import { formatNumber } from '$lib/model/words';

  let { shown = $bindable(), total }: { shown: number; total: number } = $props();
</script>

{#if total > shown}
  <button type="button" class="button start" onclick={() => (shown *= 4)}>Show more of {formatNumber(total)}</button>
{/if}
