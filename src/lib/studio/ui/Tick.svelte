<script lang="ts">
  let { label, help, checked = $bindable() }: { label: string; help: string; checked: boolean } = $props();
</script>

<label>
  <input type="checkbox" bind:checked />
  <span><strong>{label}</strong><span class="muted">{help}</span></span>
</label>

<style>
  label {
    display: flex;
    align-items: baseline;
    gap: 10px;
    cursor: pointer;
  }

  input {
    flex: none;
    translate: 0 2px;
  }

  strong {
    display: block;
  }
</style>
