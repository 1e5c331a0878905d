<script lang="ts" generics="Value extends string">
  let {
    label,
    options,
    value,
    onchange
  }: { label: string; options: Record<Value, string>; value: Value; onchange: (value: Value) => void } = $props();
</script>

<div role="group" aria-label={label}>
  {#each Object.entries<string>(options) as [key, text] (key)}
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
    gap: 2px;
    padding: 1px;
    border: 1px solid var(--line-strong);
    border-radius: calc(var(--radius) + 1px);
  }
</style>
