<script lang="ts">
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import { GAME_KINDS, projectFrom, STARTERS, type Starter } from '../../state/starters';
  import { toasts } from '../../ui/toasts.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Labelled from '../../ui/Labelled.svelte';
  import OptionCards from '../../ui/OptionCards.svelte';
  import TextInput from '../../ui/TextInput.svelte';

  let { close }: DialogProps = $props();
  let name = $state('');
  let starter = $state.raw(GAME_KINDS[0]);
  const fallback = $derived(STARTERS.includes(starter) ? starter.name : 'My game');
  const optionsOf = (list: Starter[]) => list.map((value) => ({ value, label: value.name, help: value.description }));

  async function run() {
    const project = projectFrom(starter, name.trim() || fallback);
    close();
    await project.then((made) => workspace.create(made)).catch((error) => toasts.fail(error));
  }
</script>

<Dialog title="New project" width={720} {close} action={{ label: 'Create', run }}>
  <Labelled label="Name">
    <TextInput label="Name" value={name} placeholder={fallback} onchange={(text) => (name = text)} />
  </Labelled>
  <div class="columns">
    <Labelled label="What kind of game is it?">
      <OptionCards label="Kind of game" options={optionsOf(GAME_KINDS)} bind:value={starter} />
    </Labelled>
    <Labelled label="Or explore a finished starter game">
      <OptionCards label="Starter game" options={optionsOf(STARTERS)} bind:value={starter} />
    </Labelled>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    align-items: start;
    gap: 12px 16px;
  }
</style>
