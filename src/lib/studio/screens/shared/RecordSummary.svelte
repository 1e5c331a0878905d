<script lang="ts">
  import { describe, withUnit } from '$lib/model/description/describe';
  import { finishedText } from '$lib/model/description/finished';
  import { briefWords } from '$lib/model/description/part-words';
  import type { Cursor } from '$lib/model/editing/cursor';
  import { isCommon } from '../../parts/form/layout';
  import { isSetByDesigner } from '../../parts/form/slots/sources';
  import { lookOf } from '../../parts/records/looks';
  import Glyph from '../../ui/Glyph.svelte';
  import Heading from '../../ui/Heading.svelte';

  /** A record to read, not to edit. */
  let { cursor }: { cursor: Cursor } = $props();
  const { world, entity } = $derived(cursor);
  const sentence = $derived(describe(cursor));
  const facts = $derived(
    cursor.slots.filter((at) => isSetByDesigner(at) && !isCommon(at) && !(sentence && at.field.type === 'object'))
  );
</script>

<article class="page stack loose" aria-label={entity.name}>
  <Heading name={entity.name} fallback={entity.name}>
    {#snippet picture()}<Glyph {...lookOf(world, entity)} size={44} />{/snippet}
    <span class="chip">{entity.cls.name}</span>
  </Heading>
  {#if sentence}<p class="notice">{sentence}</p>{/if}
  <dl class="field-grid">
    {#each facts as fact (fact.field.id)}
      <div>
        <dt class="label">{fact.field.name}</dt>
        <dd>{withUnit(briefWords(fact), fact.field.unit)}</dd>
      </div>
    {/each}
  </dl>
  {#if entity.text('description')}<p class="muted">{finishedText(world, entity, 'description')}</p>{/if}
</article>

<style>
  dl,
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
</style>
