<script lang="ts">
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import type { Point } from '$lib/engine/trace/types';
  import { Cursor } from '$lib/model/editing/cursor';
  import Blocked from '../../parts/playback/Blocked.svelte';
  import Log from '../../parts/playback/Log.svelte';
  import Timeline from '../../parts/playback/Timeline.svelte';
  import Transport from '../../parts/playback/Transport.svelte';
  import TurnOrder from '../../parts/playback/TurnOrder.svelte';
  import RecordEditor from '../../parts/record-editor/RecordEditor.svelte';
  import { addActor } from '../../parts/scenario/scenario-edits';
  import ScenarioPicker from '../../parts/scenario/ScenarioPicker.svelte';
  import { linkTo } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import Aside from '../../ui/Aside.svelte';
  import Panes from '../../ui/Panes.svelte';
  import Segments from '../../ui/Segments.svelte';
  import ActionBar from './ActionBar.svelte';
  import ActorPanel from './ActorPanel.svelte';
  import { Arena } from './arena.svelte';
  import Battlefield from './Battlefield.svelte';
  import HandPlay from './HandPlay.svelte';
  import RoundsPanel from './RoundsPanel.svelte';
  import TerrainPicker from './TerrainPicker.svelte';
  import UnitPalette from './UnitPalette.svelte';
  import VariationNote from './VariationNote.svelte';
  import { verdictOf } from './verdict';

  let { cursor }: { cursor: Cursor } = $props();
  const studio = useStudio();
  const arena = new Arena(studio, () => cursor);
  const { query, playhead, session } = arena;
  const { trace } = $derived(arena);
  const spell = $derived(
    arena.editing && arena.isEditable ? Cursor.at(studio.world, { section: 'instances', id: arena.editing }) : undefined
  );
  const tabs = $derived({
    log: 'Log',
    unit: 'Unit',
    ...(arena.isEditable && { rounds: 'Rounds' }),
    ...(spell && { spell: spell.entity.name })
  });
  const verdict = $derived(trace && arena.actors.length && !arena.turns.waiting ? verdictOf(trace, arena.actors) : '');

  function add(id: string, place?: Point) {
    if (!arena.isEditable) arena.backToWritten();
    const unit = studio.world.instance(id);
    const actor = unit && addActor(studio, cursor.entity, unit, place);
    if (!actor) return;
    arena.select(actor);
    // The new unit's team was guessed, so show the tab where it can be changed.
    arena.tab = 'unit';
    playhead.seek(0);
  }
</script>

<svelte:head><title>{cursor.entity.name} · Arena · Spellwright</title></svelte:head>

<Panes name="arena" leftTitle="Units" leftSize={16} rightSize={30}>
  {#snippet left()}<UnitPalette onadd={add} />{/snippet}
  <div class="arena">
    <div class="row wrap head">
      <h1 class="visually-hidden">{cursor.entity.name}</h1>
      <ScenarioPicker screen="arena" id={cursor.subject.id} />
      <a
        class="button quiet icon"
        href={linkTo(cursor.subject.id)}
        aria-label="Open the scenario’s form"
        title="Its duration, scripted casts and expectations"
      >
        <Settings2 />
      </a>
      {#if arena.isEditable}<TerrainPicker {cursor} />{/if}
      <span class="verdict muted truncate" title={verdict} data-testid="verdict">{verdict}</span>
    </div>
    {#if arena.isVaried}<div class="head"><VariationNote {arena} /></div>{/if}
    {#if session.hasHandPlay}<div class="row wrap head"><HandPlay {arena} /></div>{/if}
    {#if query.isStale}<div class="head"><Blocked source={query} /></div>{/if}
    {#if trace}
      {#if trace.beats}<div class="head">
          <TurnOrder {trace} time={playhead.time} picking={arena.turns.picking} />
        </div>{/if}
      <Battlefield {arena} {trace} onadd={add} />
      <ActionBar {arena} />
      <div class="time stack tight" class:stale={query.isStale}>
        <div class="row">
          <div class="grow"><Transport {playhead} onreroll={() => arena.reroll()} /></div>
          <span title="The same seed always gives the same rolls" class="muted small figures">
            Seed {session.playing.seed}{session.playing.run ? `, run ${session.playing.run + 1}` : ''}
          </span>
        </div>
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <div class="lanes" tabindex="0"><Timeline {trace} {playhead} /></div>
      </div>
    {/if}
  </div>
  {#snippet right()}
    <Aside label="Details">
      <div>
        <Segments
          label="Show"
          options={tabs}
          value={arena.tab in tabs ? arena.tab : 'log'}
          onchange={(tab) => (arena.tab = tab)}
        />
      </div>
      {#if arena.tab === 'unit'}
        <ActorPanel {arena} />
      {:else if arena.tab === 'rounds' && arena.isEditable}
        <RoundsPanel {cursor} />
      {:else if arena.tab === 'spell' && spell}
        {#key arena.editing}<div class="spell"><RecordEditor cursor={spell} /></div>{/key}
      {:else if !arena.actors.length}
        <p class="muted">Put a unit on each side, and the fight is told here.</p>
      {:else if trace}
        <Log {trace} {playhead} follows={arena.turns.isByHand} />
      {/if}
    </Aside>
  {/snippet}
</Panes>

<style>
  .arena {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow-y: auto;
  }

  .head {
    flex: none;
    padding: 8px 12px;
    border-bottom: 1px solid var(--line);
  }

  .head > :global(.control) {
    max-width: 220px;
  }

  .verdict {
    flex: 1 1 160px;
  }

  .time {
    flex: none;
    padding: 6px 12px 0;
    border-top: 1px solid var(--line);
  }

  .lanes {
    height: min(22vh, 200px);
    padding-bottom: 8px;
    overflow-y: auto;
  }

  .spell :global(.page) {
    padding: 4px 0;
  }
</style>
