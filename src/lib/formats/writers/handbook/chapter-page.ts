import { compareNames } from '../../../model/data/ids';
import { asNumeric } from '../../../model/data/json';
import type { Slot } from '../../../model/editing/cursor';
import { LEVEL } from '../../../model/editing/growth';
import type { Entity } from '../../../model/resolve/entity';
import { hasId, isBuiltIn, isField, isSingle, type Field } from '../../../model/schema/field';
import { HEALTH_STAT, ROOT_CLASS } from '../../../model/schema/schema';
import { gameRounds } from '../../../model/scope/game';
import { formatNumber, shorten } from '../../../model/wording/words';
import type { Book, Chapter } from './book';
import { chartGrid, scatterChart } from './charts';
import { known } from './figures';
import { isolated, markup, note, panel, type Content, type Markup } from './markup';
import { damageText, numberCell, numberText, table, type Cell, type Column } from './tables';
import { isTelling, numberIn, shown } from './values';

const MOST_FIELDS = 8;
const MOST_POOLS = 4;

export const STATS_NOTE =
  'Stats are those that a unit starts a fight with, counting its level, equipment and statuses.';

const slotCell = (book: Book, slot: Slot | undefined): Cell | undefined =>
  slot?.value === undefined ? undefined : { content: shown(book, slot), number: numberIn(slot) };

/** The short fields in which the records differ. Where there are too many, those that most records have. */
function fieldColumns(book: Book, records: Entity[]): Column[] {
  const isShort = (field: Field) =>
    field.owner !== ROOT_CLASS &&
    !hasId(field, 'name') &&
    !field.multiline &&
    !['object', 'json', 'image'].includes(field.type) &&
    !(isBuiltIn(field) && field.advanced && !isField(field, 'core:Status.turns')) &&
    (isSingle(field) || isField(field, 'core:Unit.elements'));
  const fields = [...new Set(records.map(({ cls }) => cls))].flatMap((cls) => [...cls.fields.values()].filter(isShort));
  const columns = [...new Map(fields.map((field) => [field.id, field])).values()].flatMap((field) => {
    const slots = records.map((record) => {
      const slot = book.cursor(record).slot(field.id);
      return slot && isShort(slot.field) && isTelling(slot) ? slot : undefined;
    });
    const filled = slots.filter(Boolean).length;
    const isLong = slots.some((slot) => typeof slot?.value === 'string' && slot.value.length > 60);
    const isAlike = records.length > 1 && slots.every((slot) => slot?.value === slots[0]?.value);
    return filled && !isLong && !isAlike ? { field, slots, filled } : [];
  });
  const kept = columns.toSorted((a, b) => b.filled - a.filled).slice(0, MOST_FIELDS);
  return columns
    .filter((column) => kept.includes(column))
    .map(({ field, slots }) => ({ name: book.fieldName(field), cells: slots.map((slot) => slotCell(book, slot)) }));
}

function costColumns(book: Book, spells: Entity[]): Column[] {
  const pools = [...new Set(spells.flatMap((spell) => [...spell.map('costs').keys()]))];
  return pools.map((pool) => ({
    name: book.name(pool),
    cells: spells.map((spell) => slotCell(book, book.cursor(spell).slot('costs')?.entry(pool)))
  }));
}

function spellColumns(book: Book, spells: Entity[], costs: Column[]): Column[] {
  const damage = spells.map(({ id }) => known(book.figures.damage.get(id)));
  const together = () => ({
    name: 'Costs',
    cells: spells.map((spell) => slotCell(book, book.cursor(spell).slot('costs')))
  });
  return [
    { name: 'Damage', cells: damage.map((each) => each && { content: damageText(each), number: each.mean }) },
    { name: 'Cast by', cells: damage.map((each) => (each?.caster ? { content: book.link(each.caster) } : undefined)) },
    ...(costs.length > MOST_POOLS ? [together()] : costs)
  ];
}

/** Damage against each of these columns, where the spells differ in it. */
function damageCharts(book: Book, spells: Entity[], columns: Column[]): Content {
  const charts = columns.flatMap(({ name, cells }) => {
    const dots = spells.flatMap((spell, at) => {
      const [x, y] = [cells[at]?.number, known(book.figures.damage.get(spell.id))?.mean];
      const { id } = spell;
      return x === undefined || y === undefined
        ? []
        : { id, x, y, name: book.name(id), tint: book.looks.tintOf(spell) };
    });
    return dots.some(({ x }) => x !== dots[0].x) ? scatterChart('Damage', name, dots) : [];
  });
  return charts.length > 0 && panel('Damage against cost', chartGrid(charts, 'wide'));
}

function statColumns(book: Book, units: Entity[]): Column[] {
  const stats = units.map(({ id }) => known(book.figures.stats.get(id)));
  const sound = stats.filter((each) => each !== undefined);
  const isShown = (id: string) =>
    id === HEALTH_STAT ||
    units.some((unit) => unit.map('stats').has(id)) ||
    sound.some((each) => each.get(id) !== sound[0].get(id));
  return inStatOrder(book, book.world.idsOf('core:Stat').filter(isShown)).map((id) => ({
    name: book.name(id),
    cells: stats.map((each) => numberCell(each?.get(id)))
  }));
}

/** Health, the other pools, and then the rest. */
export function inStatOrder(book: Book, stats: string[]): string[] {
  const rank = (id: string) => (id === HEALTH_STAT ? 0 : book.world.instance(id)?.flag('pool') ? 1 : 2);
  return stats.toSorted((a, b) => rank(a) - rank(b) || compareNames(book.name(a), book.name(b)));
}

function elementChart(book: Book, elements: Entity[]): Content {
  const attackers = elements.filter((element) => element.map('against').size);
  const defenders = elements.filter(({ id }) => attackers.some((attacker) => attacker.map('against').has(id)));
  if (!attackers.length) return undefined;
  const isSmall = elements.length <= 24;
  const rows = isSmall ? elements : attackers;
  const factor = (attacker: Entity, id: string): Cell | undefined => {
    const number = asNumeric(attacker.map('against').get(id) ?? 1);
    if (number === undefined) return undefined;
    const kind = number > 1 ? 'strong' : number < 1 ? 'weak' : 'even';
    return { number, content: markup`<bdi class="factor ${kind}">×${numberText(number)}</bdi>` };
  };
  const columns = (isSmall ? elements : defenders).map(({ id }) => ({
    name: book.name(id),
    cells: rows.map((attacker) => factor(attacker, id))
  }));
  const heads = { name: 'Damage of', cells: rows.map(({ id }) => ({ content: book.link(id) })) };
  return panel('Element chart', [
    note('Damage of the row’s element is multiplied by this, against a unit of the column’s.'),
    table([heads, ...columns], 'Element chart')
  ]);
}

export function damageNote({ world, figures }: Book): string {
  const span = gameRounds(world) ? '20 rounds' : '60 seconds';
  return `Damage is what one cast takes from one training dummy within ${span}, counting statuses and summons. A spell for an ally or for the caster alone has none. The caster is a unit that has the spell, or else has each stat’s base value. Where casts differ, it is the mean of ${formatNumber(figures.runs)} casts, with its 95% margin.`;
}

export function chapterPage(book: Book, { cls, title, anchor, records }: Chapter): Markup {
  const column = (name: string, content: (record: Entity) => Content): Column => ({
    name,
    cells: records.map((record) => {
      const found = content(record);
      return found ? { content: found } : undefined;
    })
  });
  const summary = (record: Entity) => {
    const { description, rules } = book.about(record);
    const text = book.language ? description || rules : rules || description;
    // Cut at a space, so that no number loses its last digits.
    const short = text.length > 180 ? shorten(text, 180).replace(/\s\S*…$/, ' …') : text;
    return short && markup`<p dir="auto">${short}</p>`;
  };
  const [isSpells, isUnits] = [cls.is('core:Spell'), cls.is('core:Unit')];
  const [fields, costs] = [fieldColumns(book, records), isSpells ? costColumns(book, records) : []];
  const columns = [
    column('Name', ({ id }) => book.link(id)),
    ...(records.some((each) => each.cls !== records[0].cls)
      ? [column('Class', (each) => isolated(book.className(each.cls)))]
      : []),
    ...(isSpells ? spellColumns(book, records, costs) : isUnits ? statColumns(book, records) : []),
    ...fields,
    ...(isSpells || isUnits ? [] : [{ ...column('About', summary), isProse: true }])
  ].filter(({ cells }) => cells.some(Boolean));
  const absent = 'A record’s page says why a figure is missing.';
  return markup`<section class="page" id="${anchor}">
    <header>
      <span class="emblem">${book.looks.icon(cls.inherited('icon'))}</span>
      <h1>${isolated(title)} <small>${formatNumber(records.length)}</small></h1>
      <input class="filter" type="search" dir="auto" placeholder="Filter" aria-label="Filter ${title}">
    </header>
    ${isSpells && damageCharts(book, records, [...costs, ...fields.filter(({ name }) => LEVEL.test(name))])}
    ${cls.is('core:Element') && elementChart(book, records)}
    <div class="records">${table(columns, title, true)}</div>
    ${isSpells && note(`${damageNote(book)} ${absent}`)}
    ${isUnits && note(`${STATS_NOTE} ${absent}`)}
  </section>`;
}
