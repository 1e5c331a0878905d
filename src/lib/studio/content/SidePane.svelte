<script lang="ts" module>
  /** The tab last chosen, kept from record to record. */
  let chosen = $state<'preview' | 'tagged' | 'outline' | 'uses'>('preview');
</script>

<script lang="ts">
  import type { Cursor } from '$lib/model/editing/cursor';
  import ScenarioPreview from '../preview/ScenarioPreview.svelte';
  import SpellPreview from '../preview/SpellPreview.svelte';
  import { subjectFor } from '../preview/subject';
  import UsedBy from '../refactor/UsedBy.svelte';
  import { useStudio } from '../state/studio.svelte';
  import Aside from '../ui/Aside.svelte';
  import Segments from '../ui/Segments.svelte';
  import Outline from './Outline.svelte';
  import Tagged from './Tagged.svelte';

  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const { entity } = $derived(cursor);
  const isScenario = $derived(entity.cls.is('core:Scenario'));
  const subject = $derived(subjectFor(studio.world, entity));
  const hasParts = $derived(cursor.slots.some(({ field }) => field.type === 'object'));
  const tabs = $derived({
    ...((subject || isScenario) && { preview: 'Preview' }),
    ...(entity.cls.is('core:Tag') && { tagged: 'Tagged' }),
    ...(hasParts && { outline: 'Outline' }),
    uses: 'Used by'
  });
  const tab = $derived(chosen in tabs ? chosen : (Object.keys(tabs)[0] as typeof chosen));
</script>

<Aside label={tabs[tab] ?? ''}>
  <div><Segments label="Show" options={tabs} value={tab} onchange={(value) => (chosen = value)} /></div>
  {#if tab === 'outline'}
    <Outline {cursor} />
  {:else if tab === 'tagged'}
    <Tagged tag={entity.id} />
  {:else if tab === 'uses'}
    <UsedBy target={{ kind: 'instance', id: entity.id }} />
  {:else if subject}
    <SpellPreview {subject} borrowed={subject.spell !== entity.id} />
  {:else}
    <ScenarioPreview id={entity.id} />
  {/if}
</Aside>
