import type { LucideIcon } from '@lucide/svelte';

interface MenuAction {
  label: string;
  icon?: LucideIcon;
  hint?: string;
  danger?: boolean;
  run: () => unknown;
}

/** Falsy entries are left out, so that a list can be written with conditions in it. */
export type MenuEntry = MenuAction | 'rule' | { heading: string } | false | undefined;

/** Without the falsy entries, and without rules that would have nothing on one side. */
export function tidyMenu(entries: MenuEntry[]): Exclude<MenuEntry, false | undefined>[] {
  const present = entries.filter((entry) => !!entry);
  return present.filter((entry, index) => entry !== 'rule' || (index > 0 && (present[index + 1] ?? 'rule') !== 'rule'));
}
