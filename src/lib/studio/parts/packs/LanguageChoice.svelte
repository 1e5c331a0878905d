<script lang="ts">
  import { languagesOf, originalLanguage } from '$lib/model/translation/stored';
  import { useStudio } from '../../state/studio.svelte';
  import Labelled from '../../ui/Labelled.svelte';
  import Select from '../../ui/Select.svelte';

  /** With no `language`, it is the one that the project is written in. */
  let { language = $bindable() }: { language: string | undefined } = $props();
  const studio = useStudio();
  const original = $derived(originalLanguage(studio.world));
  const choices = $derived(
    [original, ...languagesOf(studio.world)].map(({ code, name }) => ({ value: code, label: name }))
  );
</script>

{#if choices.length > 1 || language}
  <Labelled label="Language">
    <Select
      label="Language"
      {choices}
      value={language ?? original.code}
      onchange={(code) => (language = code === original.code ? undefined : code)}
    />
  </Labelled>
{/if}
