<script lang="ts">
  /** A cell of a grid of fights. `heat` runs from −1 (red) through 0 (plain) to 1 (blue). */
  let { text, label, heat, href }: { text: string; label: string; heat: number; href: string } = $props();
</script>

<a
  class="figures"
  {href}
  aria-label="{text}, {label}"
  title={label}
  style:--heat="{45 * Math.abs(heat)}%"
  style:--tint={heat < 0 ? 'var(--team-1)' : 'var(--team-0)'}
>
  {text}
</a>

<style>
  a {
    display: block;
    padding: 0 3px;
    background: color-mix(in oklab, var(--tint) var(--heat), transparent);
    color: var(--text);
    font-size: 12px;
    font-weight: 600;
    line-height: 37px;
    text-align: center;
    text-decoration: none;
  }

  a:hover {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
