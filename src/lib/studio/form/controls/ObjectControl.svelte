<script lang="ts">
  import { pointer } from '$lib/model/json';
  import { revealPath } from '../../state/reveal';
  import { useStudio } from '../../state/studio.svelte';
  import AddObject from '../AddObject.svelte';
  import Block from '../Block.svelte';
  import { pick, type ControlProps } from '../edits';

  let { at, label }: ControlProps = $props();
  const studio = useStudio();
  const cursor = $derived(at.object);
</script>

{#if cursor}
  <Block {at} {cursor} />
{:else}
  <AddObject
    {at}
    label="Add {label.toLowerCase()}"
    onadd={(input) => {
      const path = pointer(at.path);
      pick(studio, at, input);
      void revealPath(studio, path);
    }}
  />
{/if}
