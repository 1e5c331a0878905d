<script lang="ts">
  import { languageCode, languageName } from '$lib/model/languages/edit';
  import type { DialogProps } from '../../ui/dialogs.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Labelled from '../../ui/Labelled.svelte';
  import Select from '../../ui/Select.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import Tick from '../../ui/Tick.svelte';

  interface Props extends DialogProps<{ code: string; ownPack: boolean }> {
    /** It asks what the game is written in, and not for a language to add. */
    isOriginal?: boolean;
    /** The codes that cannot be chosen. */
    taken: string[];
  }

  const COMMON =
    'ar bg cs da de el en es es-419 fi fr he hi hu id it ja ko nb nl pl pt pt-BR ro ru sv th tr uk vi zh-Hans zh-Hant';

  let { isOriginal, taken, close }: Props = $props();
  let typed = $state('');
  let ownPack = $state(false);
  const code = $derived(languageCode(typed));
  const isTaken = $derived(!!code && taken.includes(code));
  const choices = $derived(
    COMMON.split(' ')
      .filter((each) => !taken.includes(each))
      .map((value) => ({ value, label: languageName(value), hint: value }))
      .sort((a, b) => a.label.localeCompare(b.label))
  );
</script>

<Dialog
  title={isOriginal ? 'The language that the game is written in' : 'Add a language'}
  {close}
  action={{
    label: isOriginal ? 'Set' : 'Add',
    disabled: !code || isTaken,
    run: () => code && close({ code, ownPack })
  }}
>
  <Labelled label="Language">
    <Select label="Language" placeholder="Choose…" {choices} value={code} onchange={(value) => (typed = value)} />
  </Labelled>
  <Labelled label="Or any language’s code">
    <TextInput label="Code" placeholder="fr-CA" value={typed} onchange={(text) => (typed = text)} />
    {#if isTaken}
      <p class="small error-text">The project has this language already.</p>
    {:else if typed.trim()}
      <p class="small muted">{code ? languageName(code) : 'A code looks like fr, pt-BR or zh-Hans.'}</p>
    {/if}
  </Labelled>
  {#if !isOriginal}
    <Tick
      label="Keep it in a pack of its own"
      help="A translator can then send back just that pack, and the game can ship without it."
      bind:checked={ownPack}
    />
  {/if}
</Dialog>
