import type { ImportNote } from '$lib/formats/files/imported';
import { GONE, NEW_ROWS } from '$lib/formats/sheets/memory/recognise-rows';
import { CREATED } from '$lib/formats/sheets/roles/elements';
import { baseOfKind } from '$lib/formats/sheets/roles/kinds';
import { givesEffects } from '$lib/formats/sheets/roles/spells/effects';
import { SPELL } from '$lib/formats/sheets/roles/spells/feeds';
import { cellText, dataRows, folded } from '$lib/formats/sheets/table/cells';
import { KINDS, roleAt } from '$lib/formats/sheets/table/mapping';
import type { SheetResult } from '$lib/formats/sheets/table/plan';
import { formatNumber, joinWords } from '$lib/model/wording/words';
import { someOf } from '../../ui/some-of';
import type { SheetJob } from './job.svelte';

// What is said under a sheet, before it is imported.

/** "Spells: 5 new and 1 updated." */
export function countsText({ mapping }: SheetJob, { added, updated, unchanged }: SheetResult): string {
  const counts = Object.entries({ new: added, updated, unchanged })
    .filter(([, count]) => count)
    .map(([word, count]) => `${formatNumber(count)} ${word}`);
  return counts.length ? `${mapping.as === 'chart' ? 'Factors' : KINDS[mapping.as].label}: ${joinWords(counts)}.` : '';
}

export function createdText({ notes }: SheetResult): string {
  const names = notes.filter(({ heading }) => heading === CREATED).map(({ message }) => message);
  return names.length ? `Creates the ${names.length > 1 ? 'elements' : 'element'} ${someOf(names)}.` : '';
}

/** Names the columns that a designer might expect a fight to read, such as a chance to crit. */
export function inertText({ sheetSet, plan, mapping }: SheetJob): string {
  if (!baseOfKind(mapping.as)) return '';
  // A field that the class already has may be read by its formulas.
  const cls = plan.target.kind === 'existing' ? sheetSet.world.schema.classes.get(plan.target.classId) : undefined;
  const inert = plan.columns.filter(({ skip, field }, at) => !skip && !roleAt(mapping, at) && !cls?.fields.has(field));
  return inert.length ? `Kept, but not used in fights: ${someOf(inert.map(({ header }) => header))}.` : '';
}

/** The rows that will be added as new although a spell of that name exists. */
function namesakes({ sheetSet: { world }, sheet, plan, mapping }: SheetJob, { ids }: SheetResult): string[] {
  const column = mapping.columns.name;
  if (column === undefined) return [];
  const taken = new Set(world.instancesOf(SPELL).map(({ name }) => folded(name)));
  return dataRows(sheet, plan)
    .filter(({ cells }, row) => taken.has(folded(cells[column])) && !world.instance(ids[row]))
    .map(({ cells }) => cellText(cells[column]));
}

export function warnings(job: SheetJob, result: SheetResult): string[] {
  const { as, columns } = job.mapping;
  if (as !== 'spells') return [];
  const twice = namesakes(job, result);
  return [
    givesEffects({ columns })
      ? ''
      : 'No column is marked as Damage, Healing or another effect, so the sheet gives these spells no effects.',
    twice.length
      ? `The project already has ${someOf(twice)}. To update instead of adding a second, choose Spell under “Into”.`
      : ''
  ].filter(Boolean);
}

const ABOUT_ROWS = [NEW_ROWS, GONE];

/** The rows that have come and gone, which are shown with the differences. */
export const rowNotes = ({ notes }: SheetResult): ImportNote[] =>
  notes.filter(({ heading }) => ABOUT_ROWS.includes(heading)).map((note) => ({ ...note, subject: undefined }));

export const otherNotes = ({ sheet }: SheetJob, { notes }: SheetResult): ImportNote[] =>
  notes
    .filter(({ heading }) => heading !== CREATED && !ABOUT_ROWS.includes(heading))
    .map((note) => (note.subject === sheet.name ? { ...note, subject: undefined } : note));
