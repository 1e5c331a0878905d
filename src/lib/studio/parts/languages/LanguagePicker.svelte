<script lang="ts">
  import { languagesOf, originalLanguage } from '$lib/model/translation/stored';
  import { showLanguage, shownLanguage } from '../../state/shown-language.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import Select from '../../ui/Select.svelte';

  let { label }: { label: string } = $props();
  const studio = useStudio();
  const original = $derived(originalLanguage(studio.world));
  const languages = $derived(languagesOf(studio.world));
</script>

{#if languages.length}
  <Select
    {label}
    choices={[original, ...languages].map(({ code, name }) => ({ value: code, label: name }))}
    value={shownLanguage(studio.world) ?? original.code}
    onchange={showLanguage}
  />
{/if}
