<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { teamsOf } from '$lib/engine/state/setup';
  import { bareId } from '$lib/model/data/ids';
  import { Cursor } from '$lib/model/editing/cursor';
  import { Formula } from '$lib/model/resolve/entity';
  import Fields from '../../parts/form/Fields.svelte';
  import { pick, type } from '../../parts/form/slots/edits';
  import Zoomable from '../../parts/form/Zoomable.svelte';
  import { Inventory } from '../../parts/inventory';
  import { when } from '../../parts/playback/log-lines';
  import { chosenRecord, recordChoices } from '../../parts/records/record-choices';
  import RecordLink from '../../parts/records/RecordLink.svelte';
  import { swapUnit } from '../../parts/scenario/list-edits';
  import { changeTeam, ownUnit, removeActor } from '../../parts/scenario/scenario-edits';
  import { useStudio } from '../../state/studio.svelte';
  import Fold from '../../ui/Fold.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Labelled from '../../ui/Labelled.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';
  import Picker from '../../ui/Picker.svelte';
  import type { Arena } from './arena.svelte';
  import Behaviour from './Behaviour.svelte';
  import LiveStats from './LiveStats.svelte';
  import TeamPicker from './TeamPicker.svelte';

  let { arena }: { arena: Arena } = $props();
  const studio = useStudio();
  const { actor, index, cursor, state: unitState } = $derived(arena);
  const part = $derived(cursor.into(['actors', index]));
  const unit = $derived(actor?.unit ? Cursor.at(studio.world, { section: 'instances', id: actor.unit }) : undefined);
  const unitSlot = $derived(part?.slot('unit'));
  const levelStat = $derived(studio.world.idsOf('core:Stat').find((id) => bareId(id) === 'level'));
  const level = $derived(
    levelStat && part?.entity.builtIn === part?.entity ? part?.slot('stats')?.entry(levelStat) : undefined
  );
  const slotsOf = (of: Cursor, ...ids: string[]) => ids.flatMap((id) => of.slot(id) ?? []);
</script>

{#snippet liveStats()}
  {#if arena.trace && unitState}<LiveStats
      world={arena.world}
      trace={arena.trace}
      unit={unitState}
      time={arena.fightTime}
    />{/if}
{/snippet}

{#if actor && !arena.isEditable}
  <h2 class="truncate"><bdi>{actor.name}</bdi></h2>
  {@render liveStats()}
{:else if actor && part}
  <div class="row">
    <h2 class="grow truncate">
      <bdi>{actor.name}</bdi> <span class="muted small">{arena.trace && when(arena.trace, arena.time)}</span>
    </h2>
    <TeamPicker
      team={actor.team}
      teams={teamsOf(arena.actors)}
      onpick={(team) => changeTeam(studio, cursor.entity, index, team)}
    />
    <IconButton
      small
      icon={Trash}
      label="Remove {actor.name}"
      onclick={() => removeActor(studio, cursor.entity, index)}
    />
  </div>
  {@render liveStats()}
  {#key actor.id}
    <Zoomable {cursor}>
      {#if unit && unitSlot}
        <section class="stack" aria-label="Its unit">
          <h3>Every <RecordLink id={unit.subject.id} /></h3>
          <p class="muted small">
            These belong to the unit, wherever it fights. <button
              type="button"
              class="link"
              onclick={() => ownUnit(studio, unitSlot, unit.entity)}
            >
              Change only this one…
            </button>
          </p>
          <Fields slots={slotsOf(unit, 'stats', 'spells', ...(unitState?.piles ? ['deck'] : []))} />
        </section>
      {/if}
      {#if unit}<section class="stack tight" aria-label="What it casts">
          <Behaviour actor={part} {unit} {index} />
        </section>{/if}
      {#if unit}
        <section class="stack" aria-label="What it carries">
          <h3>What every {unit.entity.name} carries</h3>
          <Inventory cursor={unit} brief />
          <Fields slots={slotsOf(unit, 'drops')} />
        </section>
      {/if}
      <section class="stack tight" aria-label="In this fight">
        <h3>In this fight</h3>
        <div class="field-grid">
          <Labelled label="Unit">
            <Picker
              label="Unit"
              chosen={chosenRecord(studio.world, actor.unit)}
              choices={() => recordChoices(studio.world, 'core:Unit')}
              onpick={(id) => id && swapUnit(studio, cursor.entity, index, id)}
            />
          </Labelled>
          {#if level && !(level.value instanceof Formula)}
            <Labelled label="Level">
              <NumberInput
                label="Level"
                value={typeof level.value === 'number' ? level.value : undefined}
                placeholder="Its unit’s"
                onchange={(value) =>
                  value === undefined ? pick(studio, level, undefined) : type(studio, level, value)}
              />
            </Labelled>
          {/if}
        </div>
        <Fields slots={slotsOf(part, 'reserve', 'start')} />
        <Fold
          title="Other stats"
          note="for this one, in this fight"
          open={[...part.entity.map('stats')].some(([id, value]) => id !== levelStat || value instanceof Formula)}
        >
          <Fields slots={slotsOf(part, 'stats')} />
        </Fold>
      </section>
    </Zoomable>
  {/key}
{:else}
  <p class="muted">Put a unit on the field to see its stats.</p>
{/if}

<style>
  h2 + :global(.control) {
    max-width: 45%;
  }

  section {
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
</style>
