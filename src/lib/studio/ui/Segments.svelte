<script lang="ts" generics="Value extends string">
  let {
    label,
    options,
    value,
    onchange
  }: { label: string; options: Partial<Record<Value, string>>; value: Value; onchange: (value: Value) => void } =
    $props();
</script>

<div role="group" aria-label={label}>
  {#each Object.entries(options) as [key, text] (key)}
    <button
      type="button"
      class="button quiet small"
      aria-pressed={key === value}
      onclick={() => onchange(key as Value)}
    >
      {text}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    flex-wrap: wrap;
    gap: 2px;
    max-width: 100%;
    padding: 1px;
    border: 1px solid var(--line-strong);
    border-radius: calc(var(--radius) + 1px);
  }
</style>
