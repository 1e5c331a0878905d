<script lang="ts">
  import type { Cursor } from '$lib/model/editing/cursor';
  import { gameRounds } from '$lib/model/scope/game';
  import Fields from '../../parts/form/Fields.svelte';
  import { pick } from '../../parts/form/slots/edits';
  import Labelled from '../../ui/Labelled.svelte';
  import Switch from '../../ui/Switch.svelte';
  import { useStudio } from '../../state/studio.svelte';

  /** Whether the scenario is played in rounds, and how those go. */
  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const slot = $derived(
    cursor.entity.cls.replaced.some(({ id }) => id === 'rounds') ? undefined : cursor.slot('rounds')
  );
  const rounds = $derived(slot?.object);

  function change(isOn: boolean) {
    const usual = gameRounds(studio.world);
    if (slot) pick(studio, slot, isOn ? (writer) => (usual ? writer.detached(usual) : {}) : undefined);
  }
</script>

{#if slot}
  <Labelled label="Played in rounds"><Switch label="Played in rounds" checked={!!rounds} onchange={change} /></Labelled>
  {#if rounds}
    <Fields
      slots={(['order', 'actions', 'choose', 'reorder', 'addsPrecedence', 'length'] as const).flatMap(
        (id) => rounds.slot(id) ?? []
      )}
    />
  {:else}
    <p class="muted">It is played in real time. In rounds, units take turns, and cast times do not count.</p>
  {/if}
{:else}
  <p class="muted">This scenario’s class has a field of its own named rounds, so it is played in real time.</p>
{/if}
<Fields slots={[cursor.slot('duration') ?? []].flat()} />
