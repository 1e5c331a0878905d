import { Draft } from '../editing/draft';
import { ownLayers, Writer } from '../editing/writer';
import { bareId, packOf } from '../data/ids';
import type { JsonObject } from '../data/json';
import { packName, type Pack, type Section } from '../data/pack';
import { recordsWith } from '../change/page-text';
import { isOff } from '../change/project';
import { rulesOf } from '../scope/rules';
import { Setting } from '../scope/setting';
import { withAllPacks } from './all-packs';
import { rewriteClass, rewriteRule } from './in-definitions';
import { renameInTranslations } from './in-translations';
import { ValueRewriter } from './in-values';
import { rewriteViews } from './in-views';
import { Spot, type AffectedPlace, type Visitor } from './mentions';

/** Runs a visitor over everything written in a project, and writes its changes to the draft. */
export function rewriteProject(draft: Draft, visitor: Visitor): AffectedPlace[] {
  const touches = rewritePacks(draft, visitor, draft.world.packs.slice(1));
  if (!visitor.isRename) return touches;
  // A pack that is turned off can only be read in a world that has it.
  const whole = new Draft(withAllPacks(draft.world));
  for (const pack of whole.world.packs.filter(({ header }) => isOff(draft.world.project, header.id))) {
    const found = rewritePacks(whole, visitor, [pack], draft);
    const note = `In ${packName(pack.header)} (turned off)`;
    touches.push(...found.map((touch) => ({ ...touch, where: touch.where ? `${note} › ${touch.where}` : note })));
  }
  renameInTranslations(draft, whole.world, visitor);
  return [...touches, ...rewriteViews(draft, whole, visitor)];
}

function rewritePacks(reader: Draft, visitor: Visitor, packs: Pack[], draft = reader): AffectedPlace[] {
  const { world } = reader;
  const touches: AffectedPlace[] = [];
  const { word, replacement } = visitor;
  const words = word === undefined ? undefined : new Set([word, replacement ? bareId(replacement) : word]);

  function visit(
    pack: string,
    section: Exclude<Section, '$translations'>,
    key: string,
    rewrite: (spot: Spot) => JsonObject | undefined,
    rekey?: (spot: Spot) => string | undefined
  ) {
    const record =
      section === 'patches' ? { section: 'instances' as const, id: key } : { section, id: `${pack}:${key}` };
    const found: AffectedPlace[] = [];
    const spot = new Spot(new Writer(reader, pack), visitor, found, record);
    const [raw, nextKey] = [rewrite(spot), rekey ? rekey(spot.at('Patch')) : key];
    if (!found.length) return;
    touches.push(...(raw ? found : [{ ...record, where: '', outcome: 'deleted' as const }]));
    if (nextKey !== key) draft.write(pack, section, key, undefined);
    if (nextKey !== undefined) draft.write(pack, section, nextKey, raw);
  }

  function rewriteLayer(spot: Spot, id: string, raw: JsonObject) {
    const top = world.instance(id);
    const entity = top && ownLayers(top).find(({ layer }) => layer.raw === raw);
    return entity ? new ValueRewriter(entity).object(spot, raw, { entity, setting: Setting.of(entity) }) : raw;
  }

  for (const { header, instances, patches, classes } of packs) {
    const { id: pack } = header;
    for (const [key, raw] of words ? recordsWith(instances, ...words) : instances) {
      visit(pack, 'instances', key, (spot) => rewriteLayer(spot, `${pack}:${key}`, raw));
    }
    for (const [key, raw] of patches) {
      // A patch is deleted with its record, since it was not written for the replacement.
      if (visitor.detaches?.(key)) {
        draft.write(pack, 'patches', key, undefined);
        touches.push({
          section: 'instances',
          id: key,
          where: `Changes made by ${packName(header)}`,
          outcome: 'deleted'
        });
      } else
        visit(
          pack,
          'patches',
          key,
          (spot) => rewriteLayer(spot, key, raw),
          (spot) => spot.id('instance', key)
        );
    }
    for (const [key] of classes) {
      const cls = world.schema.classes.get(`${pack}:${key}`);
      if (cls) visit(pack, 'classes', key, (spot) => rewriteClass(spot, cls));
    }
    for (const rule of rulesOf(world).filter(({ id }) => packOf(id) === pack)) {
      visit(pack, 'rules', rule.id.slice(pack.length + 1), (spot) => rewriteRule(spot, rule));
    }
  }
  return touches;
}
