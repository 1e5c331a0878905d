<script lang="ts">
  import { byDamage, type Combo, type Combos } from '$lib/lab/combos';
  import { beaten } from '$lib/lab/effort';
  import { formatNumber } from '$lib/model/words';
  import Play from '@lucide/svelte/icons/play';
  import { useStudio } from '../state/studio.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Segments from '../ui/Segments.svelte';
  import Severity from '../ui/Severity.svelte';
  import Beaten from './Beaten.svelte';
  import { marginText, rough, signed } from './figures';
  import HeatMap from './HeatMap.svelte';
  import Panel from './Panel.svelte';
  import SpellNames from './SpellNames.svelte';

  let { combos, onplay }: { combos: Combos; onplay: (combo: Combo) => void } = $props();
  const studio = useStudio();
  const PAGE = 12;
  const MAX_FLAGS = 8;
  const per = (price: 'seconds' | 'cost') => (combo: Combo) =>
    combo.damage.mean > 0 ? combo.damage.mean / combo[price] : 0;
  const SCORES = {
    damage: ({ damage }: Combo) => damage.mean,
    synergy: ({ synergy }: Combo) => synergy,
    second: per('seconds'),
    cost: per('cost')
  };
  let by = $state<keyof typeof SCORES>('damage');
  let limit = $state(PAGE);
  const score = $derived(SCORES[by]);
  const ranking = $derived(
    combos.ranking.toSorted((a, b) => (by === 'damage' ? 0 : score(b) - score(a)) || byDamage(a, b))
  );
  /** A spell that never ends by itself is named once, not in each of its combos. */
  const stopped = $derived.by(() => {
    const alone = combos.singles.filter(({ stop }) => stop);
    return [
      ...alone,
      ...ranking.filter(({ stop, spells }) => stop && !alone.some((single) => spells.includes(single.spells[0])))
    ].slice(0, MAX_FLAGS);
  });
  const losers = $derived([...beaten(combos.singles)]);
  const ratio = (value: number) => (Number.isFinite(value) ? rough(value) : '∞');
</script>

{#if combos.searched}
  <p class="notice">
    This is a search. There are {formatNumber(combos.possible)} sequences, too many to try, so it followed the most promising
    and may have missed the best.
  </p>
{/if}
{#if stopped.length || losers.length}
  <ul class="card stack tight" aria-label="Flags">
    {#each stopped as { spells, stop }, index (index)}
      <li class="row">
        <Severity severity="error" /><span>
          <strong>{stop?.kind === 'loop' ? 'Endless loop' : 'Stopped'}:</strong>
          <SpellNames {spells} />. {stop?.message}
        </span>
      </li>
    {/each}
    {#each losers.slice(0, MAX_FLAGS) as [loser, winner] (loser)}<Beaten
        loser={loser.spells[0]}
        winner={winner.spells[0]}
      />{/each}
    {#if losers.length > MAX_FLAGS}<li class="muted">And {losers.length - MAX_FLAGS} more spells are beaten.</li>{/if}
  </ul>
{/if}
<div class={combos.singles.length > 9 ? 'stack loose' : 'panels'}>
  <Panel title="Ranking" help="Damage is the health that its enemies have lost by the end of the fight.">
    {#snippet tools()}
      <Segments
        label="Rank by"
        options={{ damage: 'Damage', synergy: 'Synergy', second: 'Per second', cost: 'Per cost' }}
        value={by}
        onchange={(value) => (by = value)}
      />
    {/snippet}
    <div class="sideways">
      <table class="figures-table">
        <thead>
          <tr>
            <th scope="col">Spells</th>
            {#each ['Damage', 'Synergy', by === 'cost' ? 'Per cost' : by === 'second' ? 'Per second' : 'Seconds'] as heading (heading)}<th
                scope="col"
                class="number"
              >
                {heading}
              </th>{/each}
            <td></td>
          </tr>
        </thead>
        <tbody>
          {#each ranking.slice(0, limit) as combo (combo.spells.join(' '))}
            <tr>
              <th scope="row">
                <SpellNames spells={combo.spells} />
                {#if combo.finished < 1}<span
                    class="chip"
                    title="The fight ends first, or a spell can never be paid for or reach"
                  >
                    not all cast
                  </span>{/if}
              </th>
              <td class="number">
                <strong>{rough(combo.damage.mean)}</strong> <span class="muted small">{marginText(combo.damage)}</span>
              </td>
              <td class="number">{signed(Number(combo.synergy.toFixed(1)))}</td>
              <td class="number">{ratio(by === 'cost' || by === 'second' ? score(combo) : combo.seconds)}</td>
              <td class="number">
                <IconButton
                  small
                  icon={Play}
                  label="Play {combo.spells.map((id) => studio.world.nameOf(id)).join(', ')}"
                  onclick={() => onplay(combo)}
                />
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    {#if ranking.length > limit}<button type="button" class="button small start" onclick={() => (limit += 4 * PAGE)}>
        Show more of {formatNumber(ranking.length)}
      </button>{/if}
  </Panel>
  {#if combos.pairs.length}
    <Panel
      title="Synergy between pairs"
      help="What a pair deals beyond its two spells cast alone. Click one to watch it."
    >
      <HeatMap singles={combos.singles} pairs={combos.pairs} {onplay} />
    </Panel>
  {/if}
</div>
