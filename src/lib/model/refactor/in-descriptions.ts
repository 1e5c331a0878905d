import { bareId } from '../data/ids';
import { broughtBy, lookUp, NEEDS_SELF, partsIn, type Step } from '../description/named-values';
import { replacePlaceholders } from '../description/placeholders';
import { Cursor } from '../editing/cursor';
import type { Entity } from '../resolve/entity';
import type { Mention, Spot } from './mentions';

function mentionIn({ word, part, slot }: Step): Mention | undefined {
  if (part) {
    const id = part.entity.key === word ? undefined : broughtBy(part)?.root.id;
    return id && bareId(id) === word ? { kind: 'instance', id } : undefined;
  }
  if (!slot) return undefined;
  const { field, key } = slot;
  if (key === undefined || !field.keys) return { kind: 'field', owner: field.owner, id: field.id };
  return field.keys.kind === 'class' ? { kind: 'instance', id: key } : { kind: 'value', enum: field.keys.id, id: key };
}

/** A class's default text is filled in for its subclasses too, so it may name a field that only one of them has. */
function stepsIn(root: Cursor, name: string): Step[] {
  const { world, entity } = root;
  const classes = entity.layer.defaults ? world.schema.fitting(entity.cls.id) : [];
  return [root, ...classes.map((cls) => Cursor.outside(world, world.defaults(cls)))]
    .map((each) => lookUp(each, name).steps)
    .reduce((longest, steps) => (steps.length > longest.length ? steps : longest));
}

/** Follows a rename in a description's placeholders. One that names something being removed is reported as `kept`. */
export function rewriteDescription(spot: Spot, entity: Entity, text: string): string {
  const { mention, replacement, isRename } = spot.visitor;
  if (!mention) return text;
  const root = Cursor.outside(spot.world, entity);
  const isTaken = (word: string, holder: Cursor) => partsIn(holder).some((part) => part.entity.key === word);
  return replacePlaceholders(text, (name) => {
    const words = name.split('.');
    let outcome: 'changed' | 'kept' | undefined;
    for (const [at, step] of stepsIn(root, name).entries()) {
      const named = mentionIn(step);
      const next = named && spot.ask(named);
      const key = step.part?.entity.key;
      if (next === null) outcome = 'kept';
      else if (next !== undefined) {
        const word = (words[at] = bareId(next));
        outcome ??= 'changed';
        if (next === named?.id) continue;
        // The new word may mean something else here already.
        if (key && (lookUp(root, words.slice(0, at + 1).join('.')).steps.length > at || word === 'self'))
          words[at] = key;
        else if (!at && step.slot && (isTaken(word, root) || [...NEEDS_SELF, 'self'].includes(word)))
          words[at] = `self.${word}`;
      } else if (isRename && key && key !== step.word && step.word === bareId(replacement ?? '')) {
        // What is being renamed could take this part's short name.
        [words[at], outcome] = [key, outcome ?? 'changed'];
      }
    }
    if (outcome) spot.touch(outcome);
    return outcome === 'changed' ? `{${words.join('.')}}` : undefined;
  });
}
