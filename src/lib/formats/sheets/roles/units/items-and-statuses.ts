import { tidy } from '../../../../formula/rounding';
import { asObject, type Json } from '../../../../model/data/json';
import { roundLength } from '../../../../model/description/time-words';
import { appendItem, clearValue, setValue } from '../../../../model/editing/values';
import { roleLabel } from '../../table/mapping';
import { resolved } from '../held';
import type { Bonus, StatusTime } from './read-cells';
import { bonusText, valuesIn } from './read-rows';
import type { Row, RowWriter } from './row-writer';

/** Each stat's first modifier is the sheet's. Any others are the designer's, and stay. */
function writeBonuses(writer: RowWriter): void {
  if (!writer.has('bonus', 'bonuses')) return;
  const { draft, merge } = writer;
  const given = new Map<string, Map<string | undefined, Bonus>>();
  for (const { id, readings } of writer.rows) {
    const own = new Map<string | undefined, Bonus>();
    for (const bonus of valuesIn<Bonus>(readings, 'bonus', 'bonuses')) {
      if (bonus.value === (bonus.op === 'multiply' ? 1 : 0)) continue;
      const stat = writer.stat(bonus.stat);
      if (!own.has(stat)) own.set(stat, bonus);
      else {
        const message = `${bonus.stat} ${bonusText(bonus)}: a row changes each stat only once.`;
        writer.notes.push({ heading: 'Left out', subject: draft.current.nameOf(id), message });
      }
    }
    given.set(id, own);
  }
  const statsOf = (id: string) => [...(given.get(id)?.keys() ?? []), ...writer.earlierKeys(id, 'modifiers')];
  const words = (json: Json) => bonusText(asObject(json) as Bonus);
  for (const stat of new Set(writer.rows.flatMap(({ id }) => statsOf(id)))) {
    writer.pass((record, { id }) => {
      const list = record.slot('modifiers');
      if (!stat || !list || !statsOf(id).includes(stat)) return;
      const item = list.items.find(({ object }) => object?.entity.text('stat') === stat);
      const [op = 'add', amount = 0] = ['op', 'value'].map((field) => resolved(item?.object?.slot(field)));
      const bonus = given.get(id)?.get(stat);
      const value = bonus && { op: bonus.op, value: bonus.value };
      const offer = { id, place: `modifiers/${stat}`, label: record.world.nameOf(stat), value, words };
      if (!merge.takes({ ...offer, held: [item && { op, value: amount }], isNew: !item })) return;
      if (!value) return item && clearValue(draft, item);
      const written = { ...asObject(resolved(item)), stat: draft.mention(stat, list.pack), ...value };
      if (item) setValue(draft, item, () => written);
      else appendItem(draft, list, () => written);
    });
  }
}

export function writeItems(writer: RowWriter): void {
  const spellsIn = writer.finder('spells', 'core:Spell');
  writer.pass((item, row) => {
    if (writer.has('slot')) writer.put(item.slot('slot'), valuesIn(row.readings, 'slot').at(0));
    if (writer.has('spells')) writer.putRefs(item.slot('spells'), [...new Set(spellsIn(row))]);
  });
  writeBonuses(writer);
}

const TICKS = {
  tickDamage: { $class: 'core:Damage', $id: 'sheet_damage' },
  tickHealing: { $class: 'core:Heal', $id: 'sheet_healing' }
};

const first = <T extends Json>({ readings }: Row, role: string) => valuesIn<T>(readings, role).at(0) || undefined;

function writeTicks(writer: RowWriter, role: keyof typeof TICKS): void {
  const { draft, merge } = writer;
  writer.pass((status, row) => {
    const list = status.slot('onTick');
    const effect = list?.items.find(({ object }) => object?.entity.cls.is(TICKS[role].$class));
    const slot = effect?.object?.slot('amount');
    const each = first<string | number>(row, role);
    const stacks = (first<number>(row, 'maxStacks') ?? 1) > 1;
    const value = each && stacks ? `${typeof each === 'number' ? each : `(${each})`} * stacks` : each;
    const offer = { id: row.id, place: `@${role}`, label: roleLabel(role) ?? role, value, held: [resolved(slot)] };
    if (!list || !merge.takes(offer)) return;
    if (value === undefined) return effect && clearValue(draft, effect);
    if (slot) setValue(draft, slot, () => value);
    else appendItem(draft, list, () => ({ ...TICKS[role], amount: value }));
  });
}

export function writeStatuses(writer: RowWriter): void {
  const round = roundLength(writer.sheetSet.world) ?? 1;
  const seconds = (time: StatusTime) => ('turns' in time ? tidy(time.turns * round) : time.seconds);
  writer.pass((status, row) => {
    const ticks = first(row, 'tickDamage') ?? first(row, 'tickHealing');
    const [lasts, period] = [first<StatusTime>(row, 'lasts'), first<StatusTime>(row, 'period')];
    if (writer.has('lasts')) {
      // Ticks go by the clock, so three turns of them are three rounds' time, whoever is faster.
      const turns = lasts && 'turns' in lasts && !ticks ? lasts.turns : undefined;
      writer.put(status.slot('turns'), turns);
      writer.put(status.slot('duration'), lasts && turns === undefined ? seconds(lasts) : undefined);
    }
    if (writer.has('period', 'tickDamage', 'tickHealing')) {
      const usual = lasts && 'turns' in lasts ? round : 1;
      writer.put(status.slot('period'), (period && seconds(period)) || (ticks && usual));
    }
    if (writer.has('stun')) writer.put(status.slot('blocksCasting'), first(row, 'stun'));
    if (writer.has('maxStacks')) writer.put(status.slot('maxStacks'), first(row, 'maxStacks'));
    if (writer.has('element')) writer.putElements(status.slot('element'), valuesIn<string>(row.readings, 'element'));
  });
  for (const role of ['tickDamage', 'tickHealing'] as const) if (writer.has(role)) writeTicks(writer, role);
  writeBonuses(writer);
}
