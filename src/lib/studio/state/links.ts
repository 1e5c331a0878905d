import type { Problem } from '$lib/validation/problem';

export type Place = Problem['section'];

const SCREENS: Record<Place, string> = {
  instances: 'content',
  classes: 'classes',
  enums: 'choices',
  rules: 'rules',
  packs: 'packs'
};

export const screenLink = (screen: string, id?: string): string =>
  id === undefined ? `#/${screen}` : `#/${screen}/${encodeURIComponent(id).replaceAll('%3A', ':')}`;

/** Every record has an address. */
export const linkTo = (id: string, place: Place = 'instances'): string => screenLink(SCREENS[place], id);
