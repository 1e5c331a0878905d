<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import { packOf } from '$lib/model/data/ids';
  import { pointer } from '$lib/model/data/json';
  import { phrase } from '$lib/model/description/describe';
  import type { Cursor, Slot } from '$lib/model/editing/cursor';
  import { baseOf } from '$lib/model/editing/writer';
  import { formatNumber } from '$lib/model/wording/words';
  import { linkTo } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import Glyph from '../../ui/Glyph.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Menu from '../../ui/Menu.svelte';
  import { lookOf } from '../records/looks';
  import ProblemNotes from '../records/ProblemNotes.svelte';
  import { blockMenu } from './block-menu';
  import Control from './Control.svelte';
  import ElementOffer from './ElementOffer.svelte';
  import Fields from './Fields.svelte';
  import { FoldedFields } from './folded-fields.svelte';
  import ItemGrip from './ItemGrip.svelte';
  import { blockLayout, needsHeading, shareOf } from './layout';
  import { isSaid } from './sentence-words';
  import Sentence from './Sentence.svelte';
  import SlotProblems from './SlotProblems.svelte';
  import { problemsAt } from './slots/edits';
  import { isSetByDesigner } from './slots/sources';
  import { depthOf, useZoom, VISIBLE_DEPTH } from './zoom';

  /** An owned object, and the slot that holds it. */
  let { at, cursor }: { at: Slot; cursor: Cursor } = $props();
  const studio = useStudio();
  const folded = new FoldedFields(
    studio,
    (slot) => isSetByDesigner(slot) && slot.source.kind !== 'class' && !isSaid(slot)
  );

  const zoom = useZoom();
  const isTooDeep = $derived(depthOf(cursor) - zoom.depth > VISIBLE_DEPTH);

  const { entity } = $derived(cursor);
  const { sentence, body, options } = $derived(blockLayout(cursor));
  const look = $derived(lookOf(studio.world, entity));
  const tint = $derived(
    look.color ??
      lookOf(studio.world, studio.world.instance(entity.text('status') ?? entity.text('spell')) ?? cursor.root).color
  );
  const share = $derived(shareOf(at));
  const percent = (part: number) => formatNumber(Math.round(part * 1000) / 10);
  const base = $derived(baseOf(entity));
  const isOwnEffect = $derived(packOf(entity.cls.id) !== 'core' && entity.cls.is('core:Effect'));
  /** Lists of effects are indented under the sentence. */
  const branches = $derived(sentence.length ? body.filter(({ field }) => field.type === 'object' && field.list) : []);
  const fields = $derived([...body.filter((slot) => !branches.includes(slot)), ...folded.showing(options)]);
</script>

<div
  class="block"
  role="group"
  aria-label="{entity.cls.name} block"
  data-path={pointer(cursor.path)}
  style:--edge={tint}
>
  <div class="head" class:loose={at.index === undefined}>
    {#if at.index !== undefined}<ItemGrip {at} name={entity.name} />{/if}
    <span class="mark"><Glyph icon={look.icon} color={tint} /></span>
    <div class="sentence grow">
      {#if isTooDeep}
        <button type="button" class="button small" onclick={() => zoom.open(cursor.path)}>
          Open {entity.name}
        </button>{#if sentence.length}<span class="muted">{phrase(cursor)}</span>{/if}
      {:else if sentence.length}
        <Sentence parts={sentence} />
      {:else}
        <strong>{entity.name}</strong>
        {#if entity.name !== entity.cls.name}<span class="muted">{entity.cls.name}</span>{/if}
      {/if}
      {#if share !== undefined}<span class="muted">
          {percent(share)}% of the time{entity.cls.is('core:Priority') ? ', if all can be cast' : ''}
        </span>{/if}
      {#if base}<a class="chip" href={linkTo(base.id)} title="It follows this shared record">
          <Link />{base.name}
        </a>{/if}
      {#if isOwnEffect}
        <a class="chip" href={linkTo(entity.cls.id, 'classes')}>Edit {entity.cls.name}</a>
      {/if}
    </div>
    <span class="tools">
      <IconButton
        small
        icon={SlidersHorizontal}
        label="More fields of {entity.name}"
        aria-pressed={folded.open}
        onclick={() => folded.toggle()}
      />
      <Menu label="Actions for {entity.name}" entries={() => blockMenu(studio, at, cursor, zoom)} />
    </span>
  </div>
  {#if !isTooDeep}<div class="body stack">
      <ProblemNotes problems={problemsAt(studio, cursor, cursor.path)} />
      {#each sentence as part, index (index)}
        {#if typeof part !== 'string'}<SlotProblems at={part} />{/if}
      {/each}
      <ElementOffer effect={cursor} />
      <Fields slots={fields} />
      {#each branches as branch (branch.field.id)}
        <div class="branch stack tight" data-path={pointer(branch.path)}>
          {#if needsHeading(branch, branches)}<span class="label">{branch.field.name}</span>{/if}
          <Control at={branch} label={branch.field.name} />
          <SlotProblems at={branch} />
        </div>
      {/each}
    </div>{/if}
</div>

<style>
  .block {
    border: 1px solid var(--line);
    border-left: 3px solid var(--edge, var(--line-strong));
    border-radius: 8px;
    background: var(--raised);
  }

  :global(.block) .block {
    background: var(--surface);
  }

  :global(.block .block) .block {
    background: var(--raised);
  }

  .head {
    display: flex;
    align-items: flex-start;
    gap: 4px;
    padding: 6px 4px 6px 2px;
  }

  .head.loose {
    padding-left: 8px;
  }

  .mark,
  .tools {
    display: flex;
    flex: none;
    align-items: center;
    height: var(--control);
  }

  .mark {
    margin-right: 3px;
    color: var(--muted);
  }

  .sentence {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: 4px 6px;
    min-height: var(--control);
  }

  .sentence > :is(strong, .muted, .chip) {
    align-self: center;
  }

  .body {
    padding: 0 10px 8px 22px;
  }

  .body:not(:has(> :global(*))) {
    display: none;
  }
</style>
