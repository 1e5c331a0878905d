<script lang="ts">
  import { toJson } from '$lib/model/plain';
  import type { Json } from '$lib/model/json';
  import { useStudio } from '../../state/studio.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import { type, type ControlProps } from '../edits';

  let { at, label }: ControlProps = $props();
  const studio = useStudio();
  const json = $derived(at.value === undefined ? undefined : toJson(at.value, () => null));

  /** What does not read as data is kept as the text that it is. */
  function read(text: string): Json {
    try {
      return JSON.parse(text, (_, value: Json) =>
        typeof value === 'number' && !Number.isFinite(value) ? null : value
      ) as Json;
    } catch {
      return text;
    }
  }

  const shown = $derived(typeof json === 'string' && read(json) === json ? json : JSON.stringify(json));
</script>

<TextInput {label} multiline value={shown} onchange={(text) => type(studio, at, text ? () => read(text) : undefined)} />
