<script lang="ts">
  import CompareScreen from '$lib/studio/lab/CompareScreen.svelte';
  import LabPage from '$lib/studio/lab/LabPage.svelte';
</script>

<LabPage><CompareScreen /></LabPage>
