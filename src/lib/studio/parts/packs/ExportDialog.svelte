<script lang="ts">
  import { untrack } from 'svelte';
  import { WRITERS, type ExportFormat } from '$lib/formats/writers';
  import { plural } from '$lib/model/wording/words';
  import { screenLink } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import Severity from '../../ui/Severity.svelte';
  import { someOf } from '../../ui/some-of';
  import type { ExportOffer } from './export-offers';
  import { exportPack, openPatchNotes } from './exporting';
  import LanguageChoice from './LanguageChoice.svelte';

  let { title, pack, groups, close }: DialogProps & ExportOffer = $props();
  const studio = useStudio();
  const name = $props.id();
  let format = $state<ExportFormat>(untrack(() => groups[0].options[0].value));
  let language = $state<string>();
  let isBusy = $state(false);
  const { covers, takes = [] } = $derived(WRITERS[format]);
  const isForGame = $derived(covers === 'game');
  const errors = $derived(studio.problems.report.errors - studio.expectations.problems.length);
  const unfilled = $derived(
    studio.problems.report.problems.flatMap(({ code, path, record }) =>
      code === 'reference' && path.endsWith('/description') ? studio.world.nameOf(record) : []
    )
  );

  async function run() {
    isBusy = true;
    if (takes.includes('notes')) void openPatchNotes();
    else await exportPack(studio, pack, format, takes.includes('language') ? { language } : {});
    close();
  }
</script>

<Dialog
  {title}
  width={groups.length > 1 ? 920 : 520}
  tall={groups.length > 1}
  {close}
  action={{ label: takes.includes('notes') ? 'Next…' : 'Export', run, disabled: isBusy }}
>
  {#if isForGame && errors > 0}
    <p class="notice error" role="alert">
      <Severity severity="error" />
      <span>
        <strong>The content has {plural(errors, 'error')}.</strong>
        You can export it, but the game may get wrong or missing values.
      </span>
    </p>
  {/if}
  {#if isForGame && unfilled.length}
    <p class="notice warning">
      <Severity severity="warning" />Braces in the description of {someOf([...new Set(unfilled)], 3)} name no value, and are
      exported as they are written.
    </p>
  {/if}
  <div class="groups" role="radiogroup" aria-label="Format">
    {#each groups as { heading, options } (heading)}
      <div class="stack tight" role="group" aria-label={heading}>
        {#if heading}<h3 class="label">{heading}</h3>{/if}
        {#each options as { value, label, help } (value)}
          <div class="option" class:brief={heading}>
            <label>
              <input type="radio" {name} {value} bind:group={format} />
              <span><strong>{label}</strong> <span class="muted help">{help}</span></span>
            </label>
            {#if value === format && takes.includes('language')}<div class="more">
                <LanguageChoice bind:language />
              </div>{/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
  {#if isForGame}
    <p class="muted">
      These cover every pack that is turned on.
      {#if window.showDirectoryPicker}
        A <a href={screenLink('backups')} onclick={() => close()}>linked folder</a> can keep them up to date as you work.
      {/if}
    </p>
  {/if}
</Dialog>

<style>
  .groups {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    align-items: start;
    gap: 14px;
  }

  .option {
    border: 1px solid var(--line);
    border-radius: 8px;
  }

  .option:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  label {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding: 8px 10px;
    cursor: pointer;
  }

  input {
    flex: none;
    translate: 0 2px;
  }

  strong {
    display: block;
  }

  .more:has(:global(*)) {
    padding: 0 10px 10px 33px;
  }

  @media (max-width: 760px) {
    .groups {
      grid-auto-flow: row;
    }

    /* So that every choice fits on a phone's screen. */
    .brief:not(:has(:checked)) .help {
      display: none;
    }
  }
</style>
