/** The main navigation. `routes` are the first parts of the addresses that belong to a screen. */
export const SCREENS = [
  { name: 'Content', routes: ['content'] },
  { name: 'Packs', routes: ['packs'] }
];
