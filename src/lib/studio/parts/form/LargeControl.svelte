<script lang="ts" module>
  import type { Component } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { largeEditorFor, loadEditor, type LargeEditor } from './large-editors';
  import type { EditorProps } from './slots/form-parts';

  const loaded = new SvelteMap<LargeEditor, Component<EditorProps>>();
</script>

<script lang="ts">
  import { pointer } from '$lib/model/data/json';
  import { isWithin } from '../../state/problems';
  import { revealPath } from '../../state/reveal';
  import { useStudio } from '../../state/studio.svelte';
  import { untrack } from 'svelte';
  import SlotMenu from './SlotMenu.svelte';
  import SlotProblems from './SlotProblems.svelte';
  import type { ControlProps } from './slots/edits';
  import { isInherited } from './slots/sources';
  import SourceTag from './SourceTag.svelte';

  /** Loads one of the large editors when it is first shown. */
  let { at, label }: ControlProps = $props();
  const studio = useStudio();
  const name = $derived(largeEditorFor(at));
  const Editor = $derived(name && loaded.get(name));

  $effect(() => {
    if (!name || Editor) return;
    // A problem that was clicked may lie in the editor, and can only get the focus once that is here.
    const [loading, wanted] = [name, studio.revealing?.path ?? ''];
    const paths = untrack(() => [at.path, [...at.cursor.path, 'growth']].map(pointer));
    void loadEditor(loading).then((editor) => {
      loaded.set(loading, editor);
      if (paths.some((path) => isWithin(wanted, path))) void revealPath(studio, wanted);
    });
  });
</script>

{#if Editor}
  {#key at.cursor.subject.id + pointer(at.path)}
    <Editor {at} {label} form={{ SourceTag, SlotMenu, SlotProblems, isInherited }} />
  {/key}
{/if}
