<script lang="ts">
  import { createPack } from '$lib/model/editing/packs';
  import { packOrder } from '$lib/model/change/project';
  import Gamepad from '@lucide/svelte/icons/gamepad-2';
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { dialogs } from '../../ui/dialogs.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import PackCard from './PackCard.svelte';
  import { openGameExport } from '../../parts/packs/exporting';
  import { importByPicker } from '../../parts/import/importing';

  const studio = useStudio();
  const { project } = $derived(studio.world);
  const headers = $derived(packOrder(project).flatMap((id) => project.packs.get(id)?.header ?? []));

  async function create() {
    const name = await dialogs.open(NameDialog, {
      title: 'New pack',
      help: 'New records will go into it, and it can be shared by itself.'
    });
    if (!name) return;
    studio.edit(`Create ${name}`, (draft) => draft.updateSettings({ home: createPack(draft, name) }));
  }
</script>

<svelte:head><title>Packs · Spellwright</title></svelte:head>

<div class="scroll screen">
  <div class="page stack loose">
    <div class="stack tight">
      <div class="row wrap head">
        <h1>Packs</h1>
        <span class="row wrap">
          <button type="button" class="button" onclick={create}><Plus />New pack</button>
          <button type="button" class="button" onclick={() => openGameExport(studio)}>
            <Gamepad />Export for the game…
          </button>
          <button type="button" class="button primary" onclick={() => importByPicker(studio)}><Upload />Import…</button>
        </span>
      </div>
      <p class="muted">
        A pack is one file of content, for a teammate or your game. Drop packs or spreadsheets anywhere to import them.
        {#if headers.length > 1}Packs load in this order, and where two change the same value, the later one wins.{/if}
      </p>
    </div>
    {#each headers as header (header.id)}<PackCard {header} />{/each}
  </div>
</div>

<style>
  .head {
    justify-content: space-between;
  }
</style>
