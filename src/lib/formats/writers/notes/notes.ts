import type { Impact } from '../../../lab/impact/impact';
import { groupBy } from '../../../model/change/change';
import { nameOfPack, type Project } from '../../../model/change/project';
import { compareNames } from '../../../model/data/ids';
import { sameJson } from '../../../model/data/json';
import { buildPack } from '../../../model/data/pack';
import { describe } from '../../../model/description/describe';
import { Cursor } from '../../../model/editing/cursor';
import { World } from '../../../model/resolve/world';
import type { ClassInfo } from '../../../model/schema/schema';
import { instanceIds, resolvedJson } from '../../../model/scope/plain';
import { diffPacks, writtenWords, type Difference } from '../../../model/sharing/diff';
import { followRenames } from '../../../model/sharing/follow-renames';
import { article, plural } from '../../../model/wording/words';
import { isError } from '../../../validation/problem';
import type { Validator } from '../../../validation/validator';
import { fieldChanges } from './changes';
import type { NoteSection, PatchNotes } from './document';
import { fightSection } from './fights';
import { languageItems } from './translations';

const DEFINITIONS: Partial<Record<Difference['section'], string>> = {
  classes: 'class',
  enums: 'set of choices',
  rules: 'rule'
};

interface Entry {
  cls: ClassInfo;
  name: string;
  lines: string[];
  /** New records come first, and removed ones last. */
  rank: number;
}

function entryFor(before: Cursor | undefined, after: Cursor | undefined, formerName: string): Entry[] {
  const { cls, name } = ((after ?? before) as Cursor).entity;
  if (!after) return [{ cls, name, lines: ['removed'], rank: 2 }];
  if (!before) return [{ cls, name, lines: [`new. ${describe(after, 'player')}`.replace(/\. $/, '')], rank: 0 }];
  const [was, now] = [before, after].map(({ world, entity }) => resolvedJson(world, entity));
  const lines = [
    ...(formerName === name ? [] : [`renamed from ${formerName}`]),
    ...(before.entity.cls.id === cls.id ? [] : [`was ${article(before.entity.cls.name)}`]),
    ...(sameJson(was, now) ? [] : fieldChanges('', before, after))
  ];
  return lines.length ? [{ cls, name, lines, rank: 1 }] : [];
}

function recordSections(older: World, newer: World, formerName: (id: string) => string): NoteSection[] {
  const entries = [...new Set([...instanceIds(newer), ...instanceIds(older)])].flatMap((id) => {
    const [before, after] = [older, newer].map((world) => Cursor.at(world, { section: 'instances', id }));
    return before || after ? entryFor(before, after, formerName(id)) : [];
  });
  entries.sort((a, b) => a.rank - b.rank || compareNames(a.name, b.name));
  const lead = ({ cls }: Entry) => Number(cls.is('core:Scenario')) - Number(cls.is('core:Spell'));
  return [...groupBy(entries, ({ cls }) => cls.name)]
    .sort(([a, [first]], [b, [second]]) => lead(first) - lead(second) || compareNames(a, b))
    .map(([heading, group]) => ({ heading, items: group.map(({ name, lines }) => ({ name, lines })) }));
}

function definitionLine({ words, before, after }: Difference): string {
  const change =
    before === undefined && (!words.length || typeof after === 'object')
      ? 'new'
      : after === undefined
        ? 'removed'
        : `${writtenWords(before)} → ${writtenWords(after)}`;
  return words.length ? `${words.join(' › ')}: ${change}` : change;
}

function otherSection(older: World, newer: World): NoteSection[] {
  const [was, now] = [older, newer].map(({ packs }) => new Map(packs.map((pack) => [pack.header.id, pack])));
  const everything: Difference[][] = [];
  const items = [...new Map([...was, ...now])].flatMap(([id, { header }]) => {
    const [before, after] = [was.get(id), now.get(id)];
    if (!before || !after)
      return { name: `${nameOfPack((after ? newer : older).project, id)} (pack)`, lines: [after ? 'new' : 'removed'] };
    const { instances } = buildPack(header);
    const differences = diffPacks({ ...before, instances }, { ...after, instances });
    const records = groupBy(
      differences.filter(({ section }) => DEFINITIONS[section]),
      ({ section, key }) => `${section} ${key}`
    );
    everything.push(differences);
    return [...records.values()].map((group) => ({
      name: `${group[0].name} (${DEFINITIONS[group[0].section]})`,
      lines: group.map(definitionLine)
    }));
  });
  items.push(...languageItems(everything.flat(), [older, newer]));
  return items.length ? [{ heading: 'Other changes', items }] : [];
}

/** What has changed since an older version, as a game would read it: a variant that follows its base has changed too. */
export function patchNotes(
  validator: Validator,
  id: string,
  since: { name: string; project: Project },
  impact: Impact
): PatchNotes {
  const { world } = validator;
  const { project, formerIds } = followRenames(since.project, world.project);
  const [original, older] = [new World(since.project), new World(project)];
  const changes = [
    ...recordSections(older, world, (record) => original.nameOf(formerIds.get(record) ?? record)),
    ...otherSection(older, world)
  ];
  const [was, now] = [since.project, world.project].map(({ packs }) => packs.get(id)?.header.version);
  const from = was && was !== now ? `version ${was}` : since.name;
  const errors = validator.problems().filter(isError).length;
  return {
    title: `${nameOfPack(world.project, id)}${was && was !== now ? ` ${now}` : ''}: patch notes`,
    intro: [
      changes.length ? `Changes since ${from}.` : `Nothing has changed since ${from}.`,
      ...(errors ? [`This version has ${plural(errors, 'error')}, so these notes may be incomplete.`] : [])
    ],
    sections: changes.length ? [...changes, ...fightSection(impact)] : []
  };
}
