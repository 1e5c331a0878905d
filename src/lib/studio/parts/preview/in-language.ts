import type { Trace } from '$lib/engine/trace/types';
import { translatedName } from '$lib/model/languages/translate';
import type { Entity } from '$lib/model/resolve/entity';
import type { World } from '$lib/model/resolve/world';
import { provideNames, shownLanguage } from '../../state/shown-language.svelte';
import type { Studio } from '../../state/studio.svelte';

/** Makes a preview call records by their names in the chosen language. */
export function provideTranslatedNames(studio: Studio): void {
  provideNames((id) => {
    const { world } = studio;
    const entity = world.instance(id);
    return entity ? translatedName(world, entity, shownLanguage(world)) : world.nameOf(id);
  });
}

/** A trace with its units' names in the chosen language. `scenario` is the one whose actors they may be. */
export function withTranslatedUnits(world: World, trace: Trace, scenario?: string): Trace {
  const language = shownLanguage(world);
  if (!language) return trace;
  const actors: Entity[] = world.instanceOf('core:Scenario', scenario)?.children('actors') ?? [];
  const units = trace.units.map((unit) => {
    // Several of one name are numbered: "Goblin 2".
    const named = [...actors.filter((actor) => actor.text('name')), world.instance(unit.unit)].find(
      (each) => each && [unit.name, unit.name.replace(/ \d+$/, '')].includes(each.name)
    );
    return named
      ? { ...unit, name: translatedName(world, named, language) + unit.name.slice(named.name.length) }
      : unit;
  });
  return { ...trace, units };
}
