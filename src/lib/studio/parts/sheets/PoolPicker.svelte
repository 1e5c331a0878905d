<script lang="ts">
  import type { World } from '$lib/model/resolve/world';
  import Picker from '../../ui/Picker.svelte';
  import { recordChoices } from '../records/record-choices';

  /** A pool goes by its name, since the import may have to create it. */
  let { world, label, name, onpick }: { world: World; label: string; name: string; onpick: (name: string) => void } =
    $props();
  const pools = $derived(
    recordChoices(world, 'core:Stat', (id) => !!world.instance(id)?.flag('pool')).map((choice) => ({
      ...choice,
      value: choice.label
    }))
  );
</script>

<Picker
  {label}
  choices={() => pools}
  chosen={pools.find(({ value }) => value === name) ?? { value: name, label: `${name} (new)` }}
  creators={(typed) => (typed ? [{ label: `Create a resource “${typed}”`, run: () => onpick(typed) }] : [])}
  onpick={(picked) => picked && onpick(picked)}
/>
