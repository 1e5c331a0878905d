import { goto } from '$app/navigation';
import { stepsOf } from '$lib/model/data/json';
import { readStoredKey, textKey } from '$lib/model/translation/keys';
import type { Problem } from '$lib/validation/problem';
import { tick } from 'svelte';
import { linkTo, screenLink } from './links';
import type { Studio } from './studio.svelte';

const CONTROLS = ['input', 'textarea', '[role="textbox"]', 'button.control', '[role="switch"]', 'button:not(.grip)'];

/** Focuses the control marked with this `data-path`, or else with the nearest path around it. */
function focusPath(path: string): void {
  for (let at = path; ; at = at.slice(0, at.lastIndexOf('/'))) {
    const marked = document.querySelector(`main [data-path="${CSS.escape(at)}"]`);
    const control =
      marked?.querySelector<HTMLElement>(CONTROLS.slice(0, -1).join()) ??
      marked?.querySelector<HTMLElement>(CONTROLS.join());
    if (marked) {
      marked.scrollIntoView({ block: 'center' });
      control?.focus({ preventScroll: true });
    }
    if (marked || !at) return;
  }
}

/** Opens whatever folds a field of the current record away, and focuses it. */
export async function revealPath(studio: Studio, path: string): Promise<void> {
  studio.revealing = { path };
  await tick();
  // Formula editors attach a moment after their fields.
  await new Promise(requestAnimationFrame);
  focusPath(path);
  studio.revealing = undefined;
}

/** Focuses a value that was just added and selects it, so that typing replaces what it starts with. */
export async function revealAdded(studio: Studio, path: string): Promise<void> {
  await revealPath(studio, path);
  const control = document.activeElement;
  if (control instanceof HTMLInputElement) control.select();
  else if (control instanceof HTMLElement && control.isContentEditable) getSelection()?.selectAllChildren(control);
}

export async function reveal(
  studio: Studio,
  { section, record, path }: Pick<Problem, 'section' | 'record' | 'path'>
): Promise<void> {
  const [first, key] = stepsOf(path).map(String);
  if (section === 'packs' && first === '$translations') {
    const { language, address } = readStoredKey(key, record);
    return goto(screenLink('languages', address ? `${language}/${textKey(address)}` : language));
  }
  await goto(linkTo(record, section), { keepFocus: true });
  await revealPath(studio, path);
}
