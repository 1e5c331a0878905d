import { baseOf } from '../../../model/editing/writer';
import type { Entity } from '../../../model/resolve/entity';
import { HEALTH_STAT } from '../../../model/schema/schema';
import { isField } from '../../../model/schema/field';
import { pointsOf } from '../../../model/scope/curves';
import type { Book, Chapter } from './book';
import { damageNote, inStatOrder, STATS_NOTE } from './chapter-page';
import { chartGrid, lineChart } from './charts';
import { isolated, joined, markup, note, panel, type Content, type Markup } from './markup';
import { damageText, numberCell, numberText, table } from './tables';
import { listedSlots, shown } from './values';

const fact = (name: Content, value: Content) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`;

function damage(book: Book, { id }: Entity): Content {
  const figure = book.figures.damage.get(id);
  if (typeof figure !== 'object') return figure && note(`No damage figure: ${figure}`);
  const caster = figure.caster && fact('Cast by', book.link(figure.caster));
  return panel('Measured', [
    markup`<dl class="tiles">${fact('Damage', damageText(figure))}${caster}</dl>`,
    note(damageNote(book))
  ]);
}

function stats(book: Book, { id }: Entity): Content {
  const figure = book.figures.stats.get(id);
  if (typeof figure !== 'object') return figure && note(`No starting stats: ${figure}`);
  const isTelling = (stat: string) =>
    stat === HEALTH_STAT || figure.get(stat) !== (stat === 'core:damage_dealt' || stat === 'core:damage_taken' ? 1 : 0);
  const tiles = inStatOrder(book, [...figure.keys()].filter(isTelling)).map((stat) =>
    fact(book.link(stat), isolated(numberText(figure.get(stat) ?? 0)))
  );
  return panel('Starting stats', [markup`<dl class="tiles">${tiles}</dl>`, note(STATS_NOTE)]);
}

function levels(book: Book, { id }: Entity): Content {
  const figure = book.figures.levels.get(id);
  if (typeof figure !== 'object') return figure && note(`No stats by level: ${figure}`);
  const { rows, stat: level } = figure;
  const changes = (stat: string) =>
    stat !== level && rows.some(({ stats }) => stats.get(stat) !== rows[0].stats.get(stat));
  const growing = inStatOrder(book, [...(rows.at(0)?.stats.keys() ?? [])].filter(changes));
  const charts = growing.map((stat) =>
    lineChart(
      book.name(stat),
      book.name(level),
      rows.map((row) => ({ x: row.level, y: row.stats.get(stat) ?? 0 }))
    )
  );
  const columns = [level, ...growing].map((stat) => ({
    name: book.name(stat),
    cells: rows.map((row) => numberCell(row.stats.get(stat)))
  }));
  return panel('By level', [
    chartGrid(charts),
    markup`<details><summary>${isolated('As a table')}</summary>${table(columns, 'By level')}</details>`
  ]);
}

function curve(book: Book, { id }: Entity): Content {
  const record = book.world.instanceOf('core:Curve', id);
  const points = record ? pointsOf(record) : [];
  if (!points.length || book.errors.has(id)) return undefined;
  const columns = (['x', 'y'] as const).map((name) => ({
    name,
    cells: points.map((point) => numberCell(point[name]))
  }));
  const chart = lineChart(book.name(id), 'x', points, record?.text('between') === 'step');
  return panel('Points', chartGrid([chart, table(columns, 'Points')], 'wide'));
}

function users(book: Book, { id }: Entity): Content {
  const found = book.users.get(id) ?? [];
  const groups = [...new Set(found.map(({ cls }) => cls))].map((cls) => {
    const links = found.filter((user) => user.cls === cls).map((user) => book.link(user.id));
    return fact(isolated(book.className(cls)), markup`<span class="entries">${joined(links, ' ')}</span>`);
  });
  return groups.length > 0 && panel('Used by', markup`<dl class="fields">${groups}</dl>`);
}

export function recordPage(book: Book, chapter: Chapter, record: Entity): Markup {
  const { looks } = book;
  const { description, rules } = book.about(record);
  const [base, errors] = [baseOf(record)?.id, book.errors.get(record.id)];
  const tags = [...new Set([...record.cls.tags, ...record.texts('tags')])];
  const fields = listedSlots(book.cursor(record))
    .filter(({ field }) => !isField(field, 'core:Curve.points'))
    .map((slot) => fact(isolated(book.fieldName(slot.field)), shown(book, slot)));
  if (base) fields.unshift(fact('Variant of', book.link(base)));
  return markup`<article class="page ${looks.tintOf(record)}" id="${record.id}">
    <header>
      <span class="emblem">${looks.iconOf(record)}</span>
      <div>
        <a class="kind" href="#${chapter.anchor}">${isolated(book.className(record.cls))}</a>
        <h1>${isolated(book.name(record.id))}</h1>
      </div>
      <span class="entries tags">${joined(
        tags.map((tag) => book.link(tag)),
        ' '
      )}</span>
    </header>
    ${errors && note(`This record has errors, so it may not work as shown. ${[...new Set(errors)].join(' ')}`, 'warning')}
    ${!!description && markup`<p class="description" dir="auto">${description}</p>`}
    ${!!rules && markup`<p class="rules" dir="auto">${rules}</p>`}
    ${stats(book, record)}
    ${curve(book, record)}
    ${fields.length > 0 && panel('Details', markup`<dl class="fields own">${fields}</dl>`)}
    ${damage(book, record)}
    ${levels(book, record)}
    ${users(book, record)}
  </article>`;
}
