<script lang="ts">
  import { page } from '$app/state';
  import ArenaScreen from '$lib/studio/arena/ArenaScreen.svelte';
  import ScenarioGate from '$lib/studio/arena/ScenarioGate.svelte';
</script>

<ScenarioGate screen="arena" id={page.params.id}>
  {#snippet children(cursor)}<ArenaScreen {cursor} />{/snippet}
</ScenarioGate>
