<script lang="ts">
  import { goto } from '$app/navigation';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { plural } from '$lib/model/wording/words';
  import { savePlaying } from '../../parts/scenario/scenario-edits';
  import { sessionOf } from '../../parts/scenario/session.svelte';
  import { screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import { dialogs } from '../../ui/dialogs.svelte';
  import Menu from '../../ui/Menu.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import type { Arena } from './arena.svelte';

  /** What has been cast by hand, and the ways to keep it or take it back. */
  let { arena }: { arena: Arena } = $props();
  const studio = useStudio();
  const { session } = $derived(arena);
  const { entity } = $derived(arena.cursor);

  function startOver() {
    // In rounds the same units stay in the designer's hands, and the fight waits at their first turn.
    if (arena.inRounds) session.keepMoves(() => false);
    else session.clear();
    arena.playhead.seek(0);
  }

  async function save(name?: string) {
    const { seed, run } = session.playing;
    const id = studio.edit(`Save what was played in ${name ?? entity.name}`, (draft) =>
      savePlaying(draft, entity, session.playing, name)
    );
    if (!id) return;
    session.clear();
    sessionOf(studio, id).update({ seed, run });
    studio.announce(`Saved in ${name ?? entity.name}.`);
    await goto(screenLink('arena', id));
  }

  async function saveAsNew() {
    const name = await dialogs.open(NameDialog, {
      title: 'Save as a new scenario',
      name: `${entity.name}, by hand`,
      action: 'Save'
    });
    if (name) await save(name);
  }

  const entries = () => [
    { label: 'As a new scenario…', run: saveAsNew },
    { label: `Into ${entity.name}`, run: () => save() }
  ];
</script>

<span class="muted small note">{plural(session.playing.casts.length, 'cast')} by hand, not in the scenario yet</span>
{#if !arena.inRounds}<button type="button" class="button quiet small" onclick={() => arena.takeBack()}>
    Take back
  </button>{/if}
<button type="button" class="button quiet small" onclick={startOver}>Start over</button>
<!-- Casts made in a variation would be saved for actors that are not the same. -->
{#if !arena.isVaried}<Menu label="Save" class="button primary small" {entries}>
    Save<ChevronDown />
  </Menu>{/if}

<style>
  .note {
    margin-right: auto;
  }
</style>
