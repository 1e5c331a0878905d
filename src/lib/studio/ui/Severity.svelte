<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';

  let { severity }: { severity: 'error' | 'warning' } = $props();
  const Icon = $derived(severity === 'error' ? CircleAlert : TriangleAlert);
</script>

<Icon class="{severity}-text" role="img" aria-label={severity} />
