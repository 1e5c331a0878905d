import { SvelteSet } from 'svelte/reactivity';
import { placeholderFault } from '$lib/model/languages/placeholders';
import { translatableTexts, type TranslatableText } from '$lib/model/languages/texts';
import { translationOf, type Translation, type TranslationState } from '$lib/model/languages/translate';
import type { World } from '$lib/model/resolve/world';
import { hasPlace } from '$lib/model/translation/places';
import { storedIn } from '$lib/model/translation/stored';
import type { Studio } from '../../state/studio.svelte';

export type Mark = TranslationState | 'faulty';

export const MARKS: Record<Mark, string> = {
  missing: 'Missing',
  outdated: 'Out of date',
  faulty: 'Placeholder problems',
  done: 'Done'
};

export const faultOf = ({ source }: TranslatableText, { text }: Translation): string | undefined =>
  text ? placeholderFault(source, text) : undefined;

const markOf = (text: TranslatableText, translation: Translation): Mark =>
  translation.state === 'done' && faultOf(text, translation) ? 'faulty' : translation.state;

/** How long typing pauses before every row is counted again. */
const PAUSE_MS = 250;

/** The rows of one language. Must be made during a component's set-up. */
export class TranslationTable {
  filter = $state<Mark | 'all'>('all');
  search = $state('');
  /** The rows edited since the filter was chosen. They stay, so that none vanishes while it is typed in. */
  readonly edited = new SvelteSet<string>();
  private texts: TranslatableText[];
  private world: World;

  constructor(
    studio: Studio,
    private readonly place: () => { language: string; only?: string }
  ) {
    this.world = $state.raw(studio.world);
    this.texts = $state.raw(translatableTexts(studio.world));
    $effect(() => {
      let timer: ReturnType<typeof setTimeout>;
      const stop = studio.listen(({ edits }) => {
        clearTimeout(timer);
        timer = setTimeout(() => (this.world = studio.world), PAUSE_MS);
        if (edits.every((edit) => edit.kind === 'record' && edit.section === '$translations')) return;
        this.world = studio.world;
        this.texts = translatableTexts(studio.world);
      });
      return () => (stop(), clearTimeout(timer));
    });
    $effect(() => {
      void [this.filter, this.search, place()];
      this.edited.clear();
    });
  }

  private readonly all = $derived.by(() => {
    const { language } = this.place();
    return this.texts.map((text) => {
      const translation = translationOf(this.world, text, language);
      return { text, translation, mark: markOf(text, translation) };
    });
  });

  private readonly inScope = $derived.by(() => {
    const { only } = this.place();
    return only ? this.all.filter(({ text }) => `${text.key}/`.startsWith(`${only}/`)) : this.all;
  });

  readonly counts = $derived.by(() => {
    const counts = { all: this.inScope.length, missing: 0, outdated: 0, faulty: 0, done: 0 };
    for (const { mark } of this.inScope) counts[mark]++;
    return counts;
  });

  readonly rows = $derived.by(() => {
    const search = this.search.trim().toLowerCase();
    const found = this.inScope.filter(({ text, translation, mark }) => {
      const isFound = !search || [text.owner, text.source, translation.text].join('\n').toLowerCase().includes(search);
      return (isFound && (this.filter === 'all' || this.filter === mark)) || this.edited.has(text.key);
    });
    return found.map(({ text }) => text);
  });

  /** For each text that is translated somewhere, that translation, to offer wherever the text comes again. */
  readonly known: ReadonlyMap<string, string | undefined> = $derived.by(
    () =>
      new Map(
        this.all.flatMap(({ text, translation, mark }) => (mark === 'done' ? [[text.source, translation.text]] : []))
      )
  );

  /** Translations of what is no longer there, as a merge can leave. Those of a pack that is not loaded are not. */
  readonly leftOver = $derived.by(() => {
    const { world } = this;
    const isLoaded = (id: string) => world.packs.some(({ header }) => id.startsWith(`${header.id}:`));
    return storedIn(world.packs).filter(
      ({ language, address }) => language === this.place().language && isLoaded(address.id) && !hasPlace(world, address)
    );
  });
}
