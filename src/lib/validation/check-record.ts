import { bareId, isId } from '../model/data/ids';
import { findPack, findRecord } from '../model/change/project';
import { rulesOf } from '../model/scope/rules';
import type { World } from '../model/resolve/world';
import { checkClass } from './check-class';
import { checkEntity } from './check-entity';
import { checkEnum, checkPack } from './check-pack';
import { checkPatches } from './check-patches';
import { checkRule } from './check-rule';
import { ID_RULE } from './check-shape';
import { checkTranslations } from './check-translations';
import { Findings } from './findings';
import type { Problem } from './problem';

export type Subject = Pick<Problem, 'section' | 'record'>;

function run(found: Findings, { section, record }: Subject): void {
  const { world } = found;
  if (section === 'packs') {
    const pack = findPack(world.project, record);
    if (pack) checkPack(found, pack);
    if (pack) checkTranslations(found, pack);
    return;
  }
  const raw = findRecord(world.project, section, record);
  if (!raw) return;
  if (!isId(bareId(record))) found.add({ section, record, path: [] }, 'type', `The id "${bareId(record)}" ${ID_RULE}.`);
  if (section === 'enums') checkEnum(found, record, raw);
  const entity = section === 'instances' && world.instance(record);
  if (entity) checkEntity(found, entity);
  if (entity) checkPatches(found, entity);
  const cls = section === 'classes' && world.schema.classes.get(record);
  if (cls) checkClass(found, cls);
  const rule = section === 'rules' && rulesOf(world).find(({ id }) => id === record);
  if (rule) checkRule(found, rule);
}

/** Checks one record by itself. A record that does not exist has no findings. */
export function checkRecord(world: World, subject: Subject): Findings {
  const found = new Findings(world);
  world.watching(found.reads, () => run(found, subject));
  return found;
}
