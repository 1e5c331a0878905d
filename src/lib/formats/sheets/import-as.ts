import { Refusal, type Draft } from '../../model/editing/draft';
import { joinWords } from '../../model/wording/words';
import type { ImportNote } from '../files/imported';
import { isExported } from './exported/exported';
import { importMapped, planFor, withoutLooseRefs } from './mapped-import';
import { guessMapping, mappingAs } from './roles/guess-roles';
import { SHEET_KINDS } from './roles/kinds';
import type { SheetSet } from './roles/read-row';
import { KINDS, roleAt, roleLabel, rolesOf, type Kind, type Mapping } from './table/mapping';
import type { SheetResult } from './table/plan';

export type RoleKind = Exclude<Kind, 'records'>;

export const ROLE_KINDS = Object.keys(SHEET_KINDS) as RoleKind[];

/** If some sheets are plainly of this kind, the others are what they seem to be. If not, each that can be is taken. */
function mappingsFor(sheetSet: SheetSet, as: RoleKind): Mapping[] {
  const { sheets, plans } = sheetSet;
  const open = [...sheets.keys()].filter((at) => !plans[at].skip && !isExported(plans[at]));
  const guessed = sheets.map((_, at) => guessMapping(sheetSet, at));
  if (open.some((at) => guessed[at].as === as)) return guessed;
  const tried = open.map((at) => ({ at, mapping: mappingAs(sheetSet, at, as) }));
  const able = tried.filter(({ mapping }) => !SHEET_KINDS[as].lacks(mapping));
  const plain = able.filter(({ at }) => guessed[at].as === 'records');
  const chosen = plain.length ? plain : able;
  if (chosen.length) return guessed.map((guess, index) => chosen.find(({ at }) => at === index)?.mapping ?? guess);
  const reasons = tried.map(({ at, mapping }) => {
    const headers = joinWords(plans[at].columns.map(({ header }) => header));
    return `${sheets[at].name} cannot be imported as ${as}: it needs ${SHEET_KINDS[as].lacks(mapping)}. It has ${headers}.`;
  });
  throw new Refusal(reasons.join('\n') || `These files have no sheet to import as ${as}. An export needs no --as.`);
}

function guessNotes({ sheets, plans }: SheetSet, index: number, mapping: Mapping): ImportNote[] {
  if (mapping.as === 'records' || plans[index].skip) return [];
  const roles = rolesOf(mapping)
    .sort(([, a], [, b]) => a - b)
    .map(
      ([role, at]) =>
        `“${plans[index].columns[at].header}” is ${roleLabel(role === 'cost' ? `cost:${mapping.pool}` : role)}`
    );
  const heading = `Imported as ${KINDS[mapping.as].label.toLowerCase()}`;
  const rest = plans[index].columns.filter(({ skip }, at) => !skip && !roleAt(mapping, at)).map(({ header }) => header);
  const kept = mapping.as === 'spells' && rest.length ? ` Kept, but not used in fights: ${joinWords(rest)}.` : '';
  return [{ subject: sheets[index].name, heading, message: `${roles.join('; ')}.${kept}` }];
}

/** Imports sheets with every role guessed, and notes the guesses. Throws a Refusal if no sheet can be of this kind. */
export function importAs(draft: Draft, guessed: SheetSet, as: RoleKind): SheetResult[] {
  const mappings = mappingsFor(guessed, as);
  const plans = mappings.map((mapping, index) => planFor(guessed, index, mapping));
  const sheetSet = withoutLooseRefs({ ...guessed, plans }, mappings);
  return importMapped(draft, sheetSet, mappings, null).map((result, index) => ({
    ...result,
    notes: [...guessNotes(sheetSet, index, mappings[index]), ...result.notes]
  }));
}
