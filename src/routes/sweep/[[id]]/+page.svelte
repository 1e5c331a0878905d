<script lang="ts">
  import { page } from '$app/state';
  import ScenarioGate from '$lib/studio/arena/ScenarioGate.svelte';
  import LabPage from '$lib/studio/lab/LabPage.svelte';
  import SweepScreen from '$lib/studio/lab/SweepScreen.svelte';
</script>

<LabPage scenario={page.params.id}>
  <ScenarioGate screen="sweep" id={page.params.id}>
    {#snippet children(cursor)}<SweepScreen {cursor} />{/snippet}
  </ScenarioGate>
</LabPage>
