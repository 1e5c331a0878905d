<script lang="ts">
  import type { SweepPoint } from '$lib/lab/sweep/sweep';
  import { formatNumber } from '$lib/model/wording/words';
  import Chart from '../../../ui/Chart.svelte';

  let {
    points,
    x,
    y,
    isShare,
    now,
    goal,
    answer
  }: {
    points: SweepPoint[];
    x: string;
    y: string;
    isShare?: boolean;
    now?: number;
    goal?: number;
    answer?: SweepPoint;
  } = $props();
  const sound = $derived(points.filter(({ fault }) => !fault));
  const listed = (value?: number) => (value === undefined ? [] : [value]);
</script>

<Chart
  label="{y} against {x}"
  height={320}
  options={(plot) => ({
    marginLeft: 52,
    marginRight: 24,
    marginTop: 28,
    marginBottom: 38,
    x: { label: x, tickFormat: formatNumber },
    y: { label: y, grid: true, tickFormat: isShare ? '~%' : formatNumber, nice: true },
    marks: [
      plot.areaY(sound, { x: 'value', y1: 'low', y2: 'high', fill: 'var(--accent)', fillOpacity: 0.25 }),
      plot.lineY(sound, { x: 'value', y: 'mean', stroke: 'var(--accent)', strokeWidth: 2 }),
      plot.dot(sound, {
        x: 'value',
        y: 'mean',
        fill: 'var(--accent)',
        r: 3,
        title: ({ value, mean }: SweepPoint) => `${formatNumber(value)}: ${formatNumber(mean)}`
      }),
      plot.ruleX(listed(now), { strokeDasharray: '3 3' }),
      plot.text(listed(now), { x: (value: number) => value, text: () => 'now', frameAnchor: 'top', dy: -14 }),
      plot.ruleY(listed(goal), { stroke: 'var(--success)' }),
      plot.dot(answer ? [answer] : [], { x: 'value', y: 'mean', r: 7, stroke: 'var(--success)', strokeWidth: 2.5 })
    ]
  })}
/>
