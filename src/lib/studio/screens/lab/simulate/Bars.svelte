<script lang="ts">
  import ChoiceMark from '../../../ui/ChoiceMark.svelte';
  import Difference from '../common/Difference.svelte';
  import { estimateText } from '../common/figures';
  import type { Finding } from './findings';

  /** A bar for each mean, with a whisker over its 95% interval. */
  let { findings, none }: { findings: Finding[]; none?: string } = $props();
  const MOST = 16;
  const full = $derived(findings.some(({ isShare }) => isShare) ? 1 : Math.max(...findings.map(({ high }) => high)));
  const width = (value: number) => `${(100 * value) / full}%`;
</script>

<ul>
  {#each findings.slice(0, MOST) as finding, index (index)}
    {@const [value, interval] = estimateText(finding, finding.isShare)}
    <li style:--tint={finding.color}>
      <span class="row name">
        <ChoiceMark icon={finding.icon} color={finding.color} />{finding.name}
      </span>
      <span class="track" aria-hidden="true">
        <span class="bar" style:width={width(finding.mean)}></span>
        {#if finding.high > finding.low}<span
            class="whisker"
            style:left={width(finding.low)}
            style:width={width(finding.high - finding.low)}
          ></span>{/if}
      </span>
      <strong class="figures">{value}</strong>
      <span class="muted small figures">{interval}</span>
      {#if finding.before && finding.before.mean !== finding.mean}
        <span class="difference"><Difference before={finding.before} after={finding} isShare={finding.isShare} /></span>
      {/if}
    </li>
  {/each}
</ul>
{#if !findings.length}<p class="muted">{none}</p>{:else if findings.length > MOST}<p class="muted small">
    The CSV has {findings.length - MOST} more.
  </p>{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(30px, 1fr) auto auto;
    gap: 7px 10px;
  }

  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }

  .name {
    line-height: 1.2;
    overflow-wrap: anywhere;
  }

  strong {
    text-align: right;
  }

  .difference {
    grid-column: 1 / -1;
    text-align: right;
  }

  .track {
    position: relative;
    height: 14px;
    border-radius: 3px;
    background: var(--hover);
  }

  .bar {
    position: absolute;
    height: 100%;
    border-radius: 3px;
    background: var(--tint, var(--accent));
  }

  .whisker {
    position: absolute;
    top: 3px;
    min-width: 2px;
    height: 8px;
    border-inline: 1px solid var(--text);
    background: linear-gradient(var(--text), var(--text)) center / 100% 1px no-repeat;
  }

  @media (max-width: 480px) {
    ul {
      grid-template-columns: minmax(30px, 1fr) auto auto;
    }

    .name {
      grid-column: 1 / -1;
    }
  }
</style>
