<script lang="ts">
  import { page } from '$app/state';
  import RulesScreen from '$lib/studio/rules/RulesScreen.svelte';
</script>

<RulesScreen id={page.params.id} />
