<script lang="ts">
  import { goto } from '$app/navigation';
  import { screenLink } from '$lib/studio/state/links';

  $effect(() => void goto(screenLink('content'), { replaceState: true }));
</script>
