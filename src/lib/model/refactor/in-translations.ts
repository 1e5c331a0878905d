import type { Draft } from '../editing/draft';
import type { World } from '../resolve/world';
import { storedKey, textKey, type TextAddress } from '../translation/keys';
import { stepsAlong, type Step } from '../translation/places';
import { storedIn } from '../translation/stored';
import type { Mention, Visitor } from './mentions';

/** Gives each translation the address that `change` makes of its own. `world` is the one that the addresses lead into. */
export function moveTranslations(
  draft: Draft,
  world: World,
  change: { id?: (address: TextAddress) => string; step: (step: Step, address: TextAddress) => string }
): void {
  for (const { pack, key, language, address } of storedIn(world.packs)) {
    const changed = stepsAlong(world, address).map((step) => change.step(step, address));
    const steps = address.steps.map((step, at) => changed[at] ?? step);
    const next = { ...address, id: change.id?.(address) ?? address.id, steps };
    if (textKey(next) === textKey(address)) continue;
    draft.write(pack, '$translations', storedKey(language, next, pack), draft.read(pack, '$translations', key));
    draft.write(pack, '$translations', key, undefined);
  }
}

function mentionIn(step: Step, { id: owner }: TextAddress): Mention | undefined {
  const { id } = step;
  if (step.kind === 'choice') return { kind: 'value', enum: owner, id };
  if (step.kind === 'field') return { kind: 'field', owner: step.field.owner, id };
  const keys = step.kind === 'key' ? step.field.keys : undefined;
  return keys && (keys.kind === 'class' ? { kind: 'instance', id } : { kind: 'value', enum: keys.id, id });
}

const KINDS = { instances: 'instance', classes: 'class', enums: 'enum' } as const;

/** Follows a rename. A translation is no use of what it translates, so other visitors never see one. */
export function renameInTranslations(draft: Draft, world: World, visitor: Visitor): void {
  const renamed = (mention: Mention | undefined) => mention && visitor.mention?.(mention, '');
  moveTranslations(draft, world, {
    id: ({ section, id }) => renamed({ kind: KINDS[section], id }) ?? id,
    step: (step, address) => renamed(mentionIn(step, address)) ?? step.id
  });
}
