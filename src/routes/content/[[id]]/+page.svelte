<script lang="ts">
  import { page } from '$app/state';
  import ContentScreen from '$lib/studio/content/ContentScreen.svelte';
</script>

<ContentScreen id={page.params.id} />
