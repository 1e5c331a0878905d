<script lang="ts">
  import { page } from '$app/state';
  import EmptyState from '$lib/studio/ui/EmptyState.svelte';

  const text = $derived(page.status === 404 ? 'There is no screen at this address.' : (page.error?.message ?? ''));
</script>

<EmptyState icon="magic-broom" title="This page cannot be shown" {text}>
  <a class="button primary" href="#/">Back to your content</a>
</EmptyState>
