<script lang="ts">
  import { linkTo } from '../../state/links';
  import { useNames } from '../../state/shown-language.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import { lookOfId } from './looks';

  let { id }: { id: string } = $props();
  const studio = useStudio();
  const nameOf = useNames();
</script>

<a href={linkTo(id)} style:--tint={lookOfId(studio.world, id).color}>{nameOf(id)}</a>

<style>
  a {
    color: var(--ink);
  }
</style>
