import { nearest } from '../formula/suggest';
import { wordsFor } from '../model/description/finished';
import { lookUp, nameOfPart, NEEDS_SELF } from '../model/description/named-values';
import { offeredValues } from '../model/description/offered-values';
import { placeholdersIn, replacePlaceholders, takesPlaceholders } from '../model/description/placeholders';
import { Cursor } from '../model/editing/cursor';
import type { Entity } from '../model/resolve/entity';
import { ANY_CLASS, type Findings } from './findings';
import { WARNING, within } from './problem';

const MOST_FIXES = 3;

/** Each fix holds the whole text, so a text with thousands of braces is not reported in full. */
const MOST_REPORTED = 10;

/** Why a placeholder gives nothing, and what may have been meant. */
function diagnose(root: Cursor, name: string): { why: string; meant: string[] } {
  const { steps, slot, rivals } = lookUp(root, name);
  const words = name.split('.');
  if (rivals) {
    const names = rivals.slice(0, MOST_FIXES).flatMap((part) => nameOfPart(part.top, part) ?? []);
    const before = rivals[0].root === root.root ? [] : words.slice(0, steps.length);
    const meant = names.map((part) => [...before, part, ...words.slice(steps.length + 1)].join('.'));
    return { why: `could mean ${rivals.length} different parts`, meant };
  }
  if (NEEDS_SELF.includes(name)) return { why: 'is left for your game to fill in', meant: [`self.${name}`] };
  if (slot) return { why: `names ${slot.field.name}, which has no value`, meant: [] };
  const offered = offeredValues(root).map((each) => each.name);
  const near = nearest(name, offered);
  const alike = offered.filter((each) => each.split('.').some((word) => words.includes(word)));
  return { why: 'names no value here', meant: near ? [near, ...alike] : alike };
}

/** Only warns, since braces may be meant for the game's own text system. */
export function checkDescription(found: Findings, entity: Entity): void {
  const text = entity.text('description');
  if (!text?.includes('{') || !takesPlaceholders(entity.cls.fields.get('description'))) return;
  found.reads.add(ANY_CLASS);
  const says = (holder: Entity, name: string) =>
    wordsFor(lookUp(Cursor.outside(found.world, holder), name)) !== undefined;
  const { under } = entity;
  const base = under && !under.layer.defaults && under.id !== entity.id && under.text('description') === text && under;
  // What fails in a base too is reported there.
  const faulty = [...new Set(placeholdersIn(text))].filter(
    (name) => !says(entity, name) && (!base || says(base, name))
  );
  for (const name of faulty.slice(0, MOST_REPORTED)) {
    const { why, meant } = diagnose(Cursor.outside(found.world, entity), name);
    const fixWith = (label: string, next: string) => ({
      label,
      value: replacePlaceholders(text, (each) => (each === name ? next : undefined))
    });
    const [fix, ...otherFixes] = [
      ...[...new Set(meant)]
        .filter((each) => says(entity, each))
        .slice(0, MOST_FIXES)
        .map((each) => fixWith(`Use {${each}}`, `{${each}}`)),
      fixWith('Remove the braces', name)
    ];
    found.add(
      within(entity.layer.site, 'description'),
      'reference',
      `{${name}} ${why}, so it is exported as it is written.`,
      { ...WARNING, fix, ...(otherFixes.length && { otherFixes }) }
    );
  }
}
