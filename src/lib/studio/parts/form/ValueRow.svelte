<script lang="ts">
  import { pointer } from '$lib/model/data/json';
  import { isError } from '$lib/validation/problem';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { useStudio } from '../../state/studio.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Control from './Control.svelte';
  import { problemsAt, remove, type ControlProps } from './slots/edits';
  import SlotMenu from './SlotMenu.svelte';
  import SlotProblems from './SlotProblems.svelte';
  import { isInherited } from './slots/sources';
  import SourceTag from './SourceTag.svelte';

  /** One item of a list, or one entry of a map. */
  let { at, label, onremove, children }: ControlProps & { onremove?: () => void; children?: Snippet } = $props();
  const studio = useStudio();
  const isEntry = $derived(at.index === undefined);
  const isLarge = $derived(at.field.type === 'object' || at.shape === 'list');
</script>

<div class="stack tight" data-path={pointer(at.path)}>
  <div class="row hover-area">
    {@render children?.()}
    <div
      class="value stack"
      class:grow={isLarge}
      class:inherited={!isLarge && isInherited(at)}
      class:invalid={problemsAt(studio, at.cursor, at.path).some(isError)}
    >
      <Control {at} {label} />
    </div>
    {#if isEntry}<SourceTag {at} />{/if}
    {#if isEntry && at.inherited !== undefined}<SlotMenu {at} {label} />{/if}
    <IconButton
      small
      icon={X}
      label="Remove {label}"
      onclick={() => (at.value === undefined ? onremove?.() : remove(studio, at))}
    />
  </div>
  {#if !at.object}<SlotProblems {at} />{/if}
</div>

<style>
  .value {
    min-width: 90px;
  }
</style>
