<script lang="ts">
  import { WRITERS } from '$lib/formats/writers';
  import { subfolderPath } from '$lib/storage/browser-disk';
  import { gameOffer } from '../../parts/packs/export-offers';
  import LanguageChoice from '../../parts/packs/LanguageChoice.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import Labelled from '../../ui/Labelled.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import { toasts } from '../../ui/toasts.svelte';

  let { close }: DialogProps = $props();
  const studio = useStudio();
  const { folder } = workspace.saver;
  const groups = $state(
    gameOffer(studio.world.project).groups.map(({ heading, options }) => ({
      heading,
      rows: options.flatMap(({ value: format, label }) => {
        const { takes = [], subfolder: usual = 'exports' } = WRITERS[format];
        const chosen = folder.exports.chosen.find((each) => each.format === format);
        const row = { format, label, isOn: !!chosen, typed: chosen?.subfolder ?? usual, language: chosen?.language };
        return takes.includes('notes') ? [] : { ...row, hasLanguage: takes.includes('language') };
      })
    }))
  );
  const ticked = $derived(groups.flatMap(({ rows }) => rows).filter(({ isOn }) => isOn));

  function run() {
    const exports = ticked.map(({ format, typed, language }) => ({
      format,
      subfolder: subfolderPath(typed) ?? '',
      language
    }));
    folder.choose(exports).catch((error) => toasts.fail(error));
    close();
  }
</script>

<Dialog
  title="Exports in “{folder.handle?.name}”"
  width={520}
  tall
  {close}
  action={{ label: 'Save', run, disabled: ticked.some(({ typed }) => subfolderPath(typed) === undefined) }}
>
  <p class="muted">
    Each is written again within seconds of an edit. If this is your Godot or Unity project’s folder, the subfolder that
    is suggested is the right one.
  </p>
  {#each groups.filter(({ rows }) => rows.length) as { heading, rows } (heading)}
    <div class="stack tight">
      <h3 class="label">{heading}</h3>
      {#each rows as row (row.format)}
        <label class="row"><input type="checkbox" bind:checked={row.isOn} /><strong>{row.label}</strong></label>
        {#if row.isOn}
          <div class="stack tight more">
            <Labelled label="Subfolder">
              <TextInput
                label="Subfolder for {row.label}"
                placeholder="None: the folder itself"
                value={row.typed}
                onchange={(text) => (row.typed = text)}
              />
            </Labelled>
            {#if subfolderPath(row.typed) === undefined}
              <p class="warning-text" role="alert">
                Name a folder inside “{folder.handle?.name}”, such as Assets/Content.
              </p>
            {/if}
            {#if row.hasLanguage}<LanguageChoice bind:language={row.language} />{/if}
          </div>
        {/if}
      {/each}
    </div>
  {/each}
</Dialog>

<style>
  .more {
    padding: 0 0 6px 24px;
  }
</style>
