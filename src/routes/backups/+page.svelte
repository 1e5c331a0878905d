<script lang="ts">
  import BackupsScreen from '$lib/studio/safety/BackupsScreen.svelte';
</script>

<BackupsScreen />
