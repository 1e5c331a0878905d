<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { pointer } from '$lib/model/data/json';
  import type { Draft } from '$lib/model/editing/draft';
  import { setGrowth, statMaps, statSlots } from '$lib/model/editing/growth';
  import { Formula } from '$lib/model/resolve/entity';
  import { setValue } from '$lib/model/editing/values';
  import { revealAdded } from '../../../state/reveal';
  import { useStudio } from '../../../state/studio.svelte';
  import Picker from '../../../ui/Picker.svelte';
  import { labelFor, type ControlProps } from '../slots/edits';
  import { creators, keyChoices } from '../slots/options';

  let { at, label, listed }: ControlProps & { listed: string[] } = $props();
  const studio = useStudio();

  function add(draft: Draft, stat: string) {
    const record = studio.world.instanceOf('core:Stat', stat);
    const [base, maps] = [record?.get('base'), statMaps(at.cursor)];
    // It starts as what the unit has already, so a stat that grows goes on growing.
    const isFormula = maps && base instanceof Formula;
    if (isFormula) setGrowth(draft, statSlots(maps, stat), base);
    else setValue(draft, at.entry(stat), record?.number('base') ?? 0);
    void revealAdded(studio, pointer((isFormula ? maps.growth : at).entry(stat).path));
  }
</script>

<Picker
  label="Add to {label}"
  class="button quiet small add"
  leavesFocus
  choices={() => keyChoices(at).filter(({ value }) => !listed.includes(value))}
  creators={creators(studio, at, 'core:Stat', add)}
  onpick={(stat) => stat !== undefined && studio.edit(labelFor('Add to', at), (draft) => add(draft, stat))}
>
  <Plus />Add
</Picker>
