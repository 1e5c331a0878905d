<script lang="ts">
  import { appendItem } from '$lib/model/editing/values';
  import { asText, pointer } from '$lib/model/json';
  import { valueText } from '$lib/model/words';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { linkTo } from '../state/links';
  import { useStudio } from '../state/studio.svelte';
  import ChoiceMark from '../ui/ChoiceMark.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { lookOf } from '../ui/look';
  import Picker from '../ui/Picker.svelte';
  import { dropTarget } from './dragging';
  import { append, remove, type ControlProps } from './edits';
  import Grip from './Grip.svelte';
  import { creators, valueChoices } from './options';
  import SlotProblems from './SlotProblems.svelte';

  let { at, label }: ControlProps = $props();
  const studio = useStudio();
  const { field, items } = $derived(at);
  /** Lists where neither order nor a repeat means anything. */
  const isSet = $derived(field.type === 'enum' || field.of === 'core:Tag' || field.of === 'core:Element');
  const choices = () => valueChoices(at).filter(({ value }) => !isSet || !items.some((item) => item.value === value));
</script>

<div class="row wrap">
  {#each items as item, index (index)}
    {@const name = valueText(studio.world, field, item.value)}
    {@const target = field.type === 'ref' ? studio.world.instance(asText(item.value)) : undefined}
    <span
      class="pill"
      data-item="inline"
      data-path={pointer(item.path)}
      {@attach dropTarget(
        studio,
        () => at,
        () => index
      )}
    >
      {#if !isSet && items.length > 1}<Grip at={item} {name} />{/if}
      {#if target}
        <ChoiceMark {...lookOf(studio.world, target)} />
        <a class="truncate" href={linkTo(target.id)}>{name}</a>
      {:else}
        <span class="truncate">{name}</span>
      {/if}
      <IconButton small icon={X} label="Remove {name} from {label}" onclick={() => remove(studio, item)} />
    </span>
  {/each}
  {#if items.length < (field.maxItems ?? Infinity)}
    <Picker
      label="Add to {label}"
      class="button quiet small add"
      {choices}
      creators={field.type === 'ref'
        ? creators(studio, at, field.of, (draft, id) => appendItem(draft, at, id))
        : undefined}
      onpick={(value) => value !== undefined && append(studio, at, value)}
    >
      <Plus />{field.id === 'tags' ? 'Tag' : 'Add'}
    </Picker>
  {/if}
</div>
{#each items as item, index (index)}<SlotProblems at={item} />{/each}

<style>
  .pill {
    --control: 24px;
    display: inline-flex;
    align-items: center;
    gap: 5px;
    max-width: 100%;
    padding-left: 9px;
    border: 1px solid var(--line-strong);
    border-radius: 99px;
  }

  .pill > :global(.grip) {
    margin: 0 -4px 0 -6px;
  }

  .pill > :global(button) {
    margin-left: -4px;
    border-radius: 99px;
  }

  a {
    color: inherit;
    text-decoration: none;
  }

  a:hover {
    text-decoration: underline;
  }
</style>
