import { STUDIES } from '../screens/lab/studies';

export const LAB_TABS = STUDIES.map(({ route }) => route);

/** The main navigation. `routes` are the first parts of the addresses that belong to a screen. */
export const SCREENS = [
  { name: 'Content', routes: ['content', 'table', 'unused', 'languages'] },
  { name: 'Classes', routes: ['classes', 'choices'] },
  { name: 'Rules', routes: ['rules'] },
  { name: 'Arena', routes: ['arena'] },
  { name: 'Lab', routes: LAB_TABS },
  { name: 'Packs', routes: ['packs'] }
];
