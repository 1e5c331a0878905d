<script lang="ts">
  import PacksScreen from '$lib/studio/packs/PacksScreen.svelte';
</script>

<PacksScreen />
