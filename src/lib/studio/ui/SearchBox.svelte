<script lang="ts">
  import Search from '@lucide/svelte/icons/search';

  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<label class="control grow">
  <Search class="muted" />
  <input type="search" aria-label={label} placeholder={label} bind:value />
</label>
