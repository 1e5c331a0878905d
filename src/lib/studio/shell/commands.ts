import { goto } from '$app/navigation';
import { packName } from '$lib/model/data/pack';
import { ROOT_CLASS } from '$lib/model/schema/schema';
import { rulesOf } from '$lib/model/scope/rules';
import { newClass, newEnum } from '../parts/definitions/actions';
import NewRuleDialog from '../parts/definitions/NewRuleDialog.svelte';
import { importByPicker } from '../parts/import/importing';
import { exportPack } from '../parts/packs/exporting';
import { isContentClass } from '../parts/records/content-classes';
import { newRecord } from '../parts/records/create';
import { classLook } from '../parts/records/looks';
import { lookOfPlace } from '../parts/records/places';
import { findRecipes, RECIPES } from '../screens/help/recipes/recipes';
import { STUDIES } from '../screens/lab/studies';
import { linkTo, screenLink, type Place } from '../state/links';
import type { Studio } from '../state/studio.svelte';
import { theme } from '../state/theme.svelte';
import { dialogs } from '../ui/dialogs.svelte';
import type { Look } from '../ui/look';
import HistoryDialog from './HistoryDialog.svelte';
import NewProjectDialog from '../parts/projects/NewProjectDialog.svelte';
import { SCREENS } from './screens';
import ShortcutsDialog from './ShortcutsDialog.svelte';
import { tour } from './tour/tour.svelte';

export interface Command extends Look {
  label: string;
  hint: string;
  run: () => unknown;
}

export const placeCommand = ({ world }: Studio, section: Place, id: string, label: string, hint: string): Command => ({
  ...lookOfPlace(world, section, id),
  label,
  hint,
  run: () => goto(linkTo(id, section))
});

/** Help's recipes answer to more words than their titles, so they have a search of their own. */
export const recipeCommands = (typed: string): Command[] =>
  (typed.trim().length > 2 ? findRecipes(typed) : []).map((id) => ({
    label: RECIPES[id].title,
    hint: 'Recipe',
    icon: RECIPES[id].icon,
    run: () => goto(screenLink('help', id))
  }));

/** The search box's commands, screens and definitions. Instances are searched for separately. */
export function commandsOf(studio: Studio): Command[] {
  const { world } = studio;
  const action = (label: string, run: () => unknown): Command => ({ label, hint: 'Command', icon: 'play-button', run });
  const screen = (label: string, link: string): Command => ({
    label,
    hint: 'Screen',
    icon: 'compass',
    run: () => goto(link)
  });
  const classes = world.schema.fitting(ROOT_CLASS);
  const content = classes.filter(isContentClass);
  return [
    ...SCREENS.map(({ name, routes }) => screen(name, screenLink(routes[0]))),
    action('History', () => dialogs.open(HistoryDialog, {})),
    action('Keyboard shortcuts', () => dialogs.open(ShortcutsDialog, {})),
    action('Take the tour', () => tour.start()),
    screen('Recipes', screenLink('help', 'recipes')),
    screen('Formula reference', screenLink('help', 'formulas')),
    screen('Field reference', screenLink('help', 'fields')),
    screen('All records', screenLink('table', ROOT_CLASS)),
    screen('Element chart', screenLink('rules')),
    ...STUDIES.flatMap(({ route, command }) =>
      command ? { ...screen(command.label, screenLink(route)), ...command } : []
    ),
    screen('Languages and translations', screenLink('languages')),
    screen('Unused', screenLink('unused')),
    screen('Backups and snapshots', screenLink('backups')),
    action('Undo', () => studio.undo()),
    action('Redo', () => studio.redo()),
    action('Import a file', () => importByPicker(studio)),
    ...world.packs
      .slice(1)
      .map(({ header }) => action(`Export ${packName(header)}`, () => exportPack(studio, header.id))),
    action('Switch between the dark and light theme', () => theme.toggle()),
    action('New project', () => dialogs.open(NewProjectDialog, {})),
    action('New class', () => newClass(studio)),
    action('New set of choices', () => newEnum(studio)),
    action('New rule', () => dialogs.open(NewRuleDialog, {})),
    ...content
      .filter((cls) => !cls.abstract)
      .map((cls) => action(`New ${cls.name.toLowerCase()}`, () => newRecord(studio, cls))),
    ...content.map((cls) => ({ ...screen(`${cls.name} table`, screenLink('table', cls.id)), ...classLook(cls) })),
    ...classes.map(({ id, name }) => placeCommand(studio, 'classes', id, name, 'Class')),
    ...[...world.schema.enums.values()].map(({ id, name }) => placeCommand(studio, 'enums', id, name, 'Choices')),
    ...rulesOf(world).map(({ id, name }) => placeCommand(studio, 'rules', id, name, 'Rule'))
  ];
}
