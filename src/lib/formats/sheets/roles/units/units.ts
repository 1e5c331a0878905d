import { bareId } from '../../../../model/data/ids';
import type { Json } from '../../../../model/data/json';
import { addRecord } from '../../../../model/editing/records';
import type { Entity } from '../../../../model/resolve/entity';
import { walk } from '../../../../model/scope/setting';
import { BASIC_ATTACK } from '../../../../model/scope/unit-spells';
import { rolesOf } from '../../table/mapping';
import { byName } from '../elements';
import type { Taken } from './read-cells';
import { valuesIn } from './read-rows';
import type { Row, RowWriter } from './row-writer';
import { statOf } from './stats';

function writeStats(writer: RowWriter): void {
  const { columns } = writer.sheetSet.plans[writer.index];
  const stats = rolesOf(writer.mapping).flatMap(([role, at]) => {
    const name = statOf(role, columns[at].header);
    const stat = name && writer.stat(name);
    return stat ? [{ role, stat }] : [];
  });
  writer.pass((unit, { readings }) => {
    for (const { role, stat } of stats) {
      const value = readings.find((each) => each.role === role)?.value;
      writer.put(unit.slot('stats')?.entry(stat), typeof value === 'number' ? value : undefined);
    }
  });
}

function writeTaken(writer: RowWriter): void {
  const { draft, pack, elements, notes } = writer;
  const [statuses, known] = [byName(draft, pack, 'core:Status'), byName(draft, pack, 'core:Element')];
  const factors = new Map<string, Map<string, number>>();
  for (const { id, readings } of writer.rows) {
    const own = new Map<string, number>();
    for (const { element, factor } of valuesIn<Taken>(readings, 'weak', 'resists', 'immune', 'resistance')) {
      const word = element.toLowerCase();
      if (statuses.has(word) && !known.has(word)) {
        const message = `${element} is a status, and only damage of an element is resisted. Give it a tag, and the unit that tag under “Immune to”.`;
        notes.push({ heading: 'Left out', subject: draft.world.instance(id)?.name, message });
      } else if (factor !== 1) {
        const key = elements.ensure(element);
        own.set(key, (own.get(key) ?? 1) * factor);
      }
    }
    factors.set(id, own);
  }
  writer.pass((unit, { id }) => {
    const own = factors.get(id);
    for (const element of new Set([...(own?.keys() ?? []), ...writer.earlierKeys(id, 'takes')])) {
      const slot = unit.slot('takes')?.entry(element);
      const label = `Damage taken from ${unit.world.nameOf(element)}`;
      // A weakness that the sheet did not list last time was a blank, and is no unknown.
      writer.put(slot, own?.get(element), { label, isNew: slot?.value === undefined });
    }
  });
}

/** Gives the spell for a row's basic attack. Figures share one, which reads the stat; each roll of dice has its own. */
function basicAttacks(writer: RowWriter): (row: Row) => string[] {
  const { draft, pack, merge, mapping } = writer;
  const at = mapping.columns.attack;
  if (at === undefined) return () => [];
  const stat = writer.stat(statOf('attack', writer.sheetSet.plans[writer.index].columns[at].header) ?? '');
  const bonus = stat && `caster.${bareId(stat)}`;
  const spells = new Map(
    draft.current.instancesOf('core:Spell').flatMap(({ id }) => {
      const written = draft.get('instances', id)?.effects;
      return written ? [[JSON.stringify(written), id] as const] : [];
    })
  );
  return ({ readings }) => {
    const [value] = valuesIn<Json>(readings, 'attack');
    if (value === undefined) return [];
    const amount = typeof value === 'number' ? bonus : [String(value), bonus].filter(Boolean).join(' + ');
    const effects = [{ $id: BASIC_ATTACK, $class: 'core:Damage', amount: amount ?? value }];
    // The word finds the spell again after the designer has changed it.
    const word = `@attack/${typeof value === 'number' ? '' : String(value)}`;
    let id = [merge.words.get(word), spells.get(JSON.stringify(effects))].find(
      (each) => each && draft.get('instances', each)
    );
    if (!id) {
      const name = typeof value === 'number' ? 'Basic attack' : `Basic attack (${String(value)})`;
      if (stat) draft.mention(stat, pack);
      id = addRecord(draft, 'instances', name, () => ({ $class: 'core:Spell', effects }), pack);
      writer.notes.push({
        heading: 'New spells',
        message: `${name} deals ${amount}, for units with no free attack of their own.`
      });
    }
    merge.words.set(word, id);
    return [id];
  };
}

/** A unit that lists such a spell always has something to strike with, and needs no basic attack. */
function isFreeAttack(spell: Entity | undefined): boolean {
  if (!spell || spell.get('cooldown') || [...spell.map('costs').values()].some(Boolean)) return false;
  let harms = false;
  walk(spell, ({ cls }) => (harms ||= cls.is('core:Damage')));
  return harms;
}

export function writeUnits(writer: RowWriter): void {
  writeStats(writer);
  if (writer.has('weak', 'resists', 'immune', 'resistance')) writeTaken(writer);
  const [spellsIn, itemsIn] = [writer.finder('spells', 'core:Spell'), writer.finder('equipment', 'core:Item')];
  const attackOf = basicAttacks(writer);
  writer.pass((unit, row) => {
    if (writer.has('elements')) writer.putElements(unit.slot('elements'), valuesIn<string>(row.readings, 'elements'));
    if (writer.has('equipment')) writer.putRefs(unit.slot('equipment'), itemsIn(row));
    if (!writer.has('spells', 'attack')) return;
    const spells = spellsIn(row);
    const hasAttack = spells.some((id) => isFreeAttack(unit.world.instance(id)));
    writer.putRefs(unit.slot('spells'), [...new Set(hasAttack ? spells : [...spells, ...attackOf(row)])]);
  });
}
