import { CORE_PACK } from './core';
import { bareId, packOf } from './ids';
import type { JsonObject } from './json';
import { packFromDocument, requirementsOf, type Pack, type PackDocument, type Section } from './pack';
import type { SavedView } from './sheet/view';

export interface Settings {
  name: string;
  /** Pack ids in the order given. A pack still loads after those it requires. */
  order: string[];
  /** The pack that takes new records, and patches to packs that cannot be edited. */
  home: string;
  views?: SavedView[];
}

/** Everything that a designer has made. Immutable: a Change makes the next one. */
export interface Project {
  readonly settings: Settings;
  /** Without `core`, which is always there and never stored. */
  readonly packs: ReadonlyMap<string, Pack>;
}

/** Names a record in a project. */
export interface Address {
  section: Section;
  id: string;
}

export function projectOf(name: string, documents: PackDocument[]): Project {
  const order = documents.map((document) => document.id);
  return {
    settings: { name, order, home: order.at(-1) ?? '' },
    packs: new Map(documents.map((document) => [document.id, packFromDocument(document)]))
  };
}

export const findPack = (project: Project, id: string): Pack | undefined =>
  id === 'core' ? CORE_PACK : project.packs.get(id);

export const findRecord = (project: Project, section: Section, qualified: string): JsonObject | undefined =>
  findPack(project, packOf(qualified))?.[section].get(bareId(qualified));

/** `core`, then each pack after those it requires. Packs that require each other keep the order given. */
export function loadOrder(project: Project): Pack[] {
  const ordered = [CORE_PACK];
  const seen = new Set<string>();
  const { order } = project.settings;
  const visit = (id: string) => {
    const pack = project.packs.get(id);
    if (!pack || seen.has(id)) return;
    seen.add(id);
    const required = requirementsOf(pack.header);
    order.filter((other) => Object.hasOwn(required, other)).forEach(visit);
    ordered.push(pack);
  };
  order.forEach(visit);
  return ordered;
}

/** Whether `pack` needs `other`, directly or through other packs. */
export function dependsOn(project: Project, pack: string, other: string, seen = new Set<string>()): boolean {
  const header = project.packs.get(pack)?.header;
  if (!header || seen.has(pack)) return false;
  seen.add(pack);
  return Object.keys(requirementsOf(header)).some((id) => id === other || dependsOn(project, id, other, seen));
}
