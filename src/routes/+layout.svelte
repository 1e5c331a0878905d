<script lang="ts">
  import App from '$lib/studio/shell/App.svelte';

  let { children } = $props();
</script>

<App>{@render children()}</App>
