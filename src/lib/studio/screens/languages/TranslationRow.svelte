<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { fillerOf } from '$lib/formats/strings/rows';
  import { filledText } from '$lib/model/description/finished';
  import { setTranslation } from '$lib/model/languages/edit';
  import type { TranslatableText } from '$lib/model/languages/texts';
  import { translationOf, wordingIn } from '$lib/model/languages/translate';
  import { textKey } from '$lib/model/translation/keys';
  import type { Language } from '$lib/model/translation/stored';
  import { linkTo } from '../../state/links';
  import { useStudio } from '../../state/studio.svelte';
  import { InputText } from '../../ui/input-text.svelte';
  import { faultOf, MARKS, type TranslationTable } from './translation-table.svelte';

  let { text, language, table }: { text: TranslatableText; language: Language; table: TranslationTable } = $props();
  const studio = useStudio();
  const translation = $derived(translationOf(studio.world, text, language.code));
  const fault = $derived(faultOf(text, translation));
  const suggestion = $derived(translation.state === 'missing' ? table.known.get(text.source) : undefined);
  const isInherited = $derived(translation.address && textKey(translation.address) !== text.key);
  const isLong = $derived(text.written?.field.multiline || text.isGenerated || text.source.includes('\n'));
  /** Shows a name in a placeholder that is still to be translated. */
  const finished = $derived.by(() => {
    const [{ world }, filler] = [studio, fillerOf(text)];
    if (!filler || fault || !translation.text) return undefined;
    const filled = filledText(world, filler, translation.text, wordingIn(world, language.code));
    return filled === translation.text ? undefined : filled;
  });
  const typed = new InputText(
    () => translation.text ?? '',
    (value) => write(value, `translate ${language.code} ${text.key}`)
  );
  let box = $state<HTMLTextAreaElement>();

  function write(value: string, gesture?: string) {
    table.edited.add(text.key);
    studio.edit(`Translate ${text.owner}`, (draft) => setTranslation(draft, text, language.code, value), gesture);
  }

  /** The button goes once it is pressed, so the focus moves to the box. */
  function accept(value = '') {
    write(value);
    box?.focus();
  }

  /** Enter goes to the next row, unless the text may have several lines. */
  function onkeydown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.isComposing || event.shiftKey) return;
    if (isLong && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const boxes = [...(box?.closest('section')?.querySelectorAll('textarea') ?? [])];
    boxes[boxes.findIndex((each) => each === box) + 1]?.focus();
  }
</script>

<div class="line" role="group" aria-label="{text.owner} › {text.where}">
  <div class="stack place">
    <a class="truncate" href={linkTo(text.address.id, text.address.section)} tabindex="-1">{text.owner}</a>
    <span class="muted small">{text.where}</span>
  </div>
  <div class="stack tight">
    <p dir="auto">{text.source}</p>
    {#if translation.state === 'outdated' && translation.source}
      <p class="muted small">Was: <del dir="auto">{translation.source}</del></p>
    {/if}
  </div>
  <div class="stack tight">
    <textarea
      bind:this={box}
      class={['control', { invalid: fault }]}
      rows="1"
      dir="auto"
      lang={language.code}
      aria-label="{text.source} in {language.name}"
      aria-invalid={!!fault}
      placeholder={suggestion}
      bind:value={() => typed.text, (value) => typed.type(value)}
      onblur={() => typed.settle()}
      {onkeydown}></textarea>
    {#if fault}<p class="error-text small">{fault}</p>{/if}
    {#if finished}<p class="muted small">Players read: <bdi lang={language.code}>{finished}</bdi></p>{/if}
    {#if isInherited}<p class="muted small">From the record that it is a variant of.</p>{/if}
  </div>
  <div class="row wrap state">
    {#if translation.state !== 'done'}
      <span class={['chip', translation.state]}>{MARKS[translation.state]}</span>
    {:else if fault}
      <span class="chip faulty">Problem</span>
    {:else}
      <span class="row small success-text"><Check />Done</span>
    {/if}
    {#if translation.state === 'outdated'}
      <button type="button" class="button small" onclick={() => accept(translation.text)}>Still right</button>
    {:else if suggestion}
      <button
        type="button"
        class="button small"
        title="The same text has this translation elsewhere"
        onclick={() => accept(suggestion)}
      >
        Use this
      </button>
    {/if}
  </div>
</div>

<style>
  .line {
    display: grid;
    grid-template-columns: var(--columns);
    align-items: start;
    gap: 4px 14px;
    padding: 7px 2px;
    border-bottom: 1px solid var(--line);
  }

  .place {
    gap: 0;
    overflow-wrap: anywhere;
  }

  p[dir] {
    padding-top: 4px;
    white-space: pre-wrap;
  }

  textarea {
    resize: none;
  }

  .state {
    min-height: var(--control);
  }

  .outdated {
    background: var(--warning-soft);
    color: var(--warning);
  }

  .faulty {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
