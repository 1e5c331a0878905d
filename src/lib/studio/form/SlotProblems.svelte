<script lang="ts">
  import type { Slot } from '$lib/model/editing/cursor';
  import { useStudio } from '../state/studio.svelte';
  import { pick, problemsAt } from './edits';
  import ProblemNotes from './ProblemNotes.svelte';

  let { at }: { at: Slot } = $props();
  const studio = useStudio();
</script>

<ProblemNotes problems={problemsAt(studio, at.cursor, at.path)} onfix={(value) => pick(studio, at, () => value)} />
