<script lang="ts">
  import { goto } from '$app/navigation';
  import Plus from '@lucide/svelte/icons/plus';
  import { nameOfPack } from '$lib/model/change/project';
  import { addLanguage, removeLanguage, setOriginalLanguage } from '$lib/model/languages/edit';
  import { languagesOf, originalLanguage, type Language } from '$lib/model/translation/stored';
  import { screenLink } from '../../state/links';
  import { shownLanguage } from '../../state/shown-language.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import { dialogs } from '../../ui/dialogs.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Select from '../../ui/Select.svelte';
  import LanguageDialog from './LanguageDialog.svelte';
  import Translations from './Translations.svelte';

  /** A language's code, and perhaps the start of a key: `fr`, or `fr/instances/game:fireball`. */
  let { id = '' }: { id?: string } = $props();
  const studio = useStudio();
  const languages = $derived(languagesOf(studio.world));
  const original = $derived(originalLanguage(studio.world));
  const [wanted, ...steps] = $derived(id.split('/'));
  const only = $derived(steps.join('/'));
  const language = $derived(
    languages.find(({ code }) => code === (wanted || shownLanguage(studio.world))) ?? languages.at(0)
  );
  const codes = $derived(languages.map(({ code }) => code));
  const open = (code: string) => goto(screenLink('languages', only ? `${code}/${only}` : code), { keepFocus: true });

  async function add() {
    const answer = await dialogs.open(LanguageDialog, { taken: [original.code, ...codes] });
    const code = answer && studio.edit('Add a language', (draft) => addLanguage(draft, answer.code, answer));
    if (code) await open(code);
  }

  async function changeOriginal() {
    const answer = await dialogs.open(LanguageDialog, { taken: codes, isOriginal: true });
    if (answer) studio.edit('Set the original language', (draft) => setOriginalLanguage(draft, answer.code));
  }

  function remove({ code, name }: Language) {
    const isDone = studio.editAfterSnapshot(`Remove ${name}`, (draft) => (removeLanguage(draft, code), true));
    if (isDone) studio.announce(`Removed ${name} and its translations.`);
  }
</script>

<svelte:head><title>Languages · Spellwright</title></svelte:head>

<div class="page stack">
  <div class="row wrap">
    <h1>Languages</h1>
    {#if language}
      <Select
        label="Language"
        choices={languages.map(({ code, name }) => ({ value: code, label: name, hint: code }))}
        value={language.code}
        onchange={open}
      />
      <span class="pack muted small truncate">Kept in the pack {nameOfPack(studio.world.project, language.pack)}</span>
      <button type="button" class="button" onclick={add}><Plus />Add a language</button>
      <Menu
        label="Actions for {language.name}"
        class="button quiet icon"
        entries={() => [
          { label: 'Change the original language…', hint: original.name, run: changeOriginal },
          { label: `Remove ${language.name}`, danger: true, run: () => remove(language) }
        ]}
      />
    {/if}
  </div>
  {#if language}
    {#key language.code}<Translations {language} {only} />{/key}
  {:else}
    <EmptyState
      icon="scroll-unfurled"
      title="The game is only in {original.name}"
      text="Add a language to translate its names, descriptions and other texts."
    >
      <button type="button" class="button primary" onclick={add}>Add a language</button>
      <button type="button" class="button" onclick={changeOriginal}>It is not in {original.name}</button>
    </EmptyState>
  {/if}
</div>

<style>
  .page {
    max-width: 1400px;
    height: 100%;
    padding-bottom: 0;
  }

  h1 {
    margin-right: 8px;
  }

  .pack {
    flex: 1 1 160px;
  }

  /* The panes have no height of their own here, and the list needs one. */
  @media (max-width: 760px) {
    .page {
      height: 85dvh;
    }
  }
</style>
