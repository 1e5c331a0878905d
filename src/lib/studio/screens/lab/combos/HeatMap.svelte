<script lang="ts">
  import type { Combo } from '$lib/lab/combos/combos';
  import { chosenRecord } from '../../../parts/records/record-choices';
  import { useStudio } from '../../../state/studio.svelte';
  import Matrix from '../../../ui/Matrix.svelte';
  import { signedBriefly } from '../common/figures';

  let { singles, pairs, onplay }: { singles: Combo[]; pairs: Combo[]; onplay: (combo: Combo) => void } = $props();
  const studio = useStudio();
  const spells = $derived(singles.flatMap(({ spells: [id] }) => chosenRecord(studio.world, id) ?? []));
  const byKey = $derived(new Map(pairs.map((pair) => [pair.spells.join(' '), pair])));
  /** A synergy small enough to be chance is shown as none. */
  const clear = ({ synergy, damage }: Combo) => (Math.abs(synergy) > (damage.high - damage.low) * 0.75 ? synergy : 0);
  const strongest = $derived(pairs.reduce((most, pair) => Math.max(most, Math.abs(clear(pair))), 1e-9));
</script>

<Matrix rowTitle="First" columnTitle="Then" rows={spells} columns={spells} compact>
  {#snippet cell(row, column)}
    {@const pair = byKey.get(`${row.value} ${column.value}`)}
    {#if pair}
      {@const synergy = clear(pair)}
      {@const label = `${row.label}, then ${column.label}: ${pair.stop ? 'stopped early' : `synergy ${signedBriefly(synergy)}`}`}
      <button
        type="button"
        class="figures"
        aria-label={label}
        title={label}
        style:--heat="{(45 * Math.abs(synergy)) / strongest}%"
        style:--tint={synergy < 0 ? 'var(--team-0)' : '#f2703a'}
        onclick={() => onplay(pair)}
      >
        {#if pair.stop}∞{:else if synergy}{signedBriefly(synergy)}{/if}
      </button>
    {/if}
  {/snippet}
</Matrix>

<style>
  button {
    display: block;
    width: 100%;
    height: 37px;
    background: color-mix(in oklab, var(--tint) var(--heat), transparent);
    font-size: 12px;
    font-weight: 600;
    text-align: center;
  }

  button:hover {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
