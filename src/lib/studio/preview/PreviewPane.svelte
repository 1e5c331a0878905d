<script lang="ts">
  import type { Entity } from '$lib/model/entity';
  import { useStudio } from '../state/studio.svelte';
  import ScenarioPreview from './ScenarioPreview.svelte';
  import SpellPreview from './SpellPreview.svelte';
  import { subjectFor } from './subject';

  let { entity }: { entity: Entity } = $props();
  const studio = useStudio();
  const subject = $derived(subjectFor(studio.world, entity));
</script>

<aside class="scroll" aria-label="Preview">
  <div class="stack loose">
    {#if entity.cls.is('core:Scenario')}<ScenarioPreview id={entity.id} />{:else if subject}<SpellPreview
        {subject}
        borrowed={subject.spell !== entity.id}
      />{/if}
  </div>
</aside>

<style>
  div {
    padding: 10px 14px 40px;
  }
</style>
