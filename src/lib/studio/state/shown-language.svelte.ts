import type { World } from '$lib/model/resolve/world';
import { languagesOf } from '$lib/model/translation/stored';
import { getContext, setContext } from 'svelte';
import { useStudio } from './studio.svelte';

let chosen = $state<string>();

/** The language that records and previews are shown in, kept from screen to screen. Undefined is the original. */
export const shownLanguage = (world: World): string | undefined =>
  chosen && languagesOf(world).find(({ code }) => code === chosen)?.code;

export function showLanguage(code: string | undefined): void {
  chosen = code;
}

type NameOf = (id: string) => string;

/** Makes the components within this one call records by other names. */
export const provideNames = (nameOf: NameOf): NameOf => setContext(provideNames, nameOf);

export function useNames(): NameOf {
  const studio = useStudio();
  return getContext<NameOf | undefined>(provideNames) ?? ((id) => studio.world.nameOf(id));
}
