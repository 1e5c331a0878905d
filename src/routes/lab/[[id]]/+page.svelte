<script lang="ts">
  import { page } from '$app/state';
  import ScenarioGate from '$lib/studio/arena/ScenarioGate.svelte';
  import LabPage from '$lib/studio/lab/LabPage.svelte';
  import SimulateScreen from '$lib/studio/lab/SimulateScreen.svelte';
</script>

<LabPage scenario={page.params.id}>
  <ScenarioGate screen="lab" id={page.params.id}>
    {#snippet children(cursor)}<SimulateScreen {cursor} />{/snippet}
  </ScenarioGate>
</LabPage>
