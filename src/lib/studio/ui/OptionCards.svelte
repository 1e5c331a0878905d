<script lang="ts" generics="Value">
  let {
    label,
    options,
    value = $bindable()
  }: { label: string; options: { value: Value; label: string; help?: string }[]; value: Value } = $props();
  const name = $props.id();
</script>

<div class="stack tight" role="radiogroup" aria-label={label}>
  {#each options as option (option.label)}
    <label>
      <input type="radio" {name} checked={option.value === value} onchange={() => (value = option.value)} />
      <span>
        <strong>{option.label}</strong>
        {#if option.help}<span class="muted">{option.help}</span>{/if}
      </span>
    </label>
  {/each}
</div>

<style>
  label {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding: 8px 10px;
    border: 1px solid var(--line);
    border-radius: 8px;
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  input {
    flex: none;
    translate: 0 2px;
  }

  strong {
    display: block;
  }
</style>
