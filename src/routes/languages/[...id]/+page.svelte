<script lang="ts">
  import { page } from '$app/state';
  import ContentTree from '$lib/studio/parts/content-tree/ContentTree.svelte';
  import LanguagesScreen from '$lib/studio/screens/languages/LanguagesScreen.svelte';
  import Panes from '$lib/studio/ui/Panes.svelte';
</script>

<Panes name="content" leftTitle="All content">
  {#snippet left()}<ContentTree current="languages" />{/snippet}
  <LanguagesScreen id={page.params.id} />
</Panes>
