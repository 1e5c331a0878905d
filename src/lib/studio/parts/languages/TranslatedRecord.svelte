<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import { textsOf } from '$lib/model/languages/texts';
  import { finishedIn, translatedName, translationOf } from '$lib/model/languages/translate';
  import type { Entity } from '$lib/model/resolve/entity';
  import { languagesOf } from '$lib/model/translation/stored';
  import { plural } from '$lib/model/wording/words';
  import { screenLink } from '../../state/links';
  import { shownLanguage } from '../../state/shown-language.svelte';
  import { useStudio } from '../../state/studio.svelte';
  import LanguagePicker from './LanguagePicker.svelte';

  /** A record's name and description, as a player in the chosen language reads them. */
  let { entity }: { entity: Entity } = $props();
  const studio = useStudio();
  const { world } = $derived(studio);
  const language = $derived(shownLanguage(world));
  const description = $derived(finishedIn(world, entity, 'description', language));
  const left = $derived(
    textsOf(world, { section: 'instances', id: entity.id }).filter(
      (text) => language && translationOf(world, text, language).state !== 'done'
    ).length
  );
  const link = $derived(screenLink('languages', `${language ?? languagesOf(world)[0]?.code}/instances/${entity.id}`));
</script>

<section class="stack tight" aria-label="In each language">
  <div class="row wrap">
    <LanguagePicker label="Read it in" />
    <a class="button quiet" href={link}><Languages />Translate</a>
    {#if left}<span class="small warning-text">{plural(left, 'text')} missing or out of date</span>{/if}
  </div>
  {#if language}
    <div class="card stack tight" lang={language} data-testid="translated">
      <strong dir="auto">{translatedName(world, entity, language)}</strong>
      {#if description}<p dir="auto">{description}</p>{/if}
    </div>
  {/if}
</section>

<style>
  .card {
    padding: 9px 12px;
  }

  p {
    white-space: pre-wrap;
  }
</style>
