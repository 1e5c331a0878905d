<script lang="ts">
  import { emptyPack } from '$lib/model/editing/records';
  import Plus from '@lucide/svelte/icons/plus';
  import Upload from '@lucide/svelte/icons/upload';
  import { dialogs } from '../state/dialogs.svelte';
  import { useStudio } from '../state/studio.svelte';
  import NameDialog from '../ui/NameDialog.svelte';
  import PackCard from './PackCard.svelte';
  import { importByPicker } from './transfer';

  const studio = useStudio();

  async function create() {
    const name = await dialogs.open(NameDialog, {
      title: 'New pack',
      help: 'New records will go into it, and it can be shared by itself.'
    });
    if (!name) return;
    studio.edit(`Create ${name}`, (draft) => {
      const pack = emptyPack(name, (id) => !!draft.header(id));
      draft.putPack(pack);
      draft.updateSettings({ home: pack.id });
    });
  }
</script>

<svelte:head><title>Packs · Spellwright</title></svelte:head>

<div class="scroll screen">
  <div class="page stack loose">
    <div class="stack tight">
      <div class="row wrap">
        <h1 class="grow">Packs</h1>
        <button type="button" class="button" onclick={create}><Plus />New pack</button>
        <button type="button" class="button primary" onclick={() => importByPicker(studio)}><Upload />Import…</button>
      </div>
      <p class="muted">
        A pack is one file of content, for a teammate or your game. To import one, drop it anywhere on this window.
      </p>
    </div>
    {#each studio.world.packs.slice(1) as { header } (header.id)}<PackCard {header} />{/each}
  </div>
</div>
