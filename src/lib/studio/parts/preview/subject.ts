import type { SingleCast } from '$lib/lab/content/single-cast';
import { recordsWith } from '$lib/model/change/page-text';
import type { CoreClass } from '$lib/model/core/types';
import { bareId, compareNames } from '$lib/model/data/ids';
import type { Entity } from '$lib/model/resolve/entity';
import type { World } from '$lib/model/resolve/world';
import { walk } from '$lib/model/scope/setting';
import { spellsAndCards } from '$lib/model/scope/unit-spells';

const MAX_CANDIDATES = 50;
/** So few that trying each is quicker than searching the project's text. */
const FEW = 300;

/** Instances of a class that may name an id, by name. */
function mentioning(world: World, classId: CoreClass, id: string): Entity[] {
  const byName = (a: Entity, b: Entity) => compareNames(a.name, b.name);
  if (world.countOf(classId) <= FEW) return world.instancesOf(classId).sort(byName);
  const found: Entity[] = [];
  for (const { header, instances } of world.packs) {
    for (const [key] of recordsWith(instances, `${bareId(id)}"`)) {
      const entity = world.instanceOf(classId, `${header.id}:${key}`);
      if (entity && found.push(entity) === MAX_CANDIDATES) break;
    }
  }
  return found.sort(byName);
}

function hasPart(root: Entity, test: (part: Entity) => boolean): boolean {
  let found = false;
  walk(root, (part) => (found ||= test(part)));
  return found;
}

const spellWith = (world: World, id: string, test: (part: Entity) => boolean) =>
  mentioning(world, 'core:Spell', id).find((spell) => hasPart(spell, test))?.id;

const spellOfElement = (world: World, id = '') =>
  mentioning(world, 'core:Spell', id).find((spell) =>
    hasPart(spell, (part) => part.cls.is('core:Damage') && (part.text('element') ?? spell.text('element')) === id)
  )?.id;

export const spellUsingEffect = (world: World, classId: string): string | undefined =>
  spellWith(world, classId, (part) => part.cls.is(classId));

export const casterOf = (world: World, spell: string | undefined): string | undefined =>
  spell && mentioning(world, 'core:Unit', spell).find((unit) => spellsAndCards(world, unit).includes(spell))?.id;

export type Subject = Omit<SingleCast, 'assume'>;

/** For each event that a trigger can run before: an effect that brings it about, and whether the caster is its subject. */
const CAUSES: Partial<Record<string, { effect: CoreClass; ofCaster?: boolean }>> = {
  damaged: { effect: 'core:Damage' },
  fell: { effect: 'core:Damage' },
  check: { effect: 'core:Check', ofCaster: true },
  checked: { effect: 'core:Check' },
  healed: { effect: 'core:Heal' },
  gained: { effect: 'core:ApplyStatus' },
  dealt_damage: { effect: 'core:Damage', ofCaster: true },
  cast: { effect: 'core:Effect', ofCaster: true }
};

/** A status that changes events or spells does nothing by itself, so it is shown with a spell that it changes. */
function provoking(world: World, status: Entity<'core:Status'>): Subject | undefined {
  const trigger = status.children('triggers').find((each) => each.builtIn.flag('before'));
  const modifier = status.builtIn.children('spellModifiers').at(0);
  const cause = trigger
    ? CAUSES[trigger.text('on') ?? '']
    : modifier && CAUSES[modifier.text('what') === 'healing' ? 'healed' : 'damaged'];
  if (!cause) return undefined;
  const [tag, element] = [trigger ? trigger.text('tag') : modifier?.text('tag'), trigger?.text('element')];
  const fits = (spell: Entity<'core:Spell'>) =>
    hasPart(
      spell,
      (part) =>
        part.cls.is(cause.effect) &&
        part.text('status') !== status.id &&
        !(part.cls.is('core:Check') && part.text('by') === 'target') &&
        (!element || (part.text('element') ?? spell.text('element')) === element) &&
        (!tag || [spell, part].some((each) => world.tagsOf(each).has(tag)))
    );
  const spell = mentioning(world, 'core:Spell', element ?? tag ?? cause.effect).find(fits)?.id;
  const onCaster = !trigger || !!cause.ofCaster !== (trigger.text('watches') === 'enemies');
  if (!spell) return undefined;
  const frail = trigger?.text('on') === 'fell';
  return {
    spell,
    caster: casterOf(world, spell),
    frail,
    ...(onCaster ? { casterStatus: status.id } : { status: status.id })
  };
}

/** A cast that shows a record at work, if there is one. */
export function subjectFor(world: World, entity: Entity): Subject | undefined {
  const { id, cls } = entity;
  const cast = (spell: string | undefined, more?: Subject) =>
    spell ? { spell, caster: casterOf(world, spell), ...more } : undefined;
  if (cls.is('core:Spell')) return cast(id);
  if (cls.is('core:Element')) return cast(spellOfElement(world, id), { showing: id });
  if (cls.is('core:Reaction'))
    return cast(spellOfElement(world, entity.text('element')), { status: entity.text('status'), showing: id });
  if (cls.is('core:Status'))
    return (
      provoking(world, entity) ??
      cast(
        spellWith(world, id, (part) => part.cls.is('core:ApplyStatus') && part.text('status') === id),
        { showing: id }
      ) ?? {
        status: id
      }
    );
  if (cls.is('core:Zone')) {
    const placer = spellWith(world, id, (part) => part.cls.is('core:Place') && part.text('zone') === id);
    return cast(placer, { showing: id }) ?? { zone: id };
  }
  const unit = cls.is('core:Item')
    ? mentioning(world, 'core:Unit', id).find((each) => each.texts('equipment').includes(id))
    : entity;
  return unit?.cls.is('core:Unit') ? cast(spellsAndCards(world, unit).at(0), { caster: unit.id }) : undefined;
}
