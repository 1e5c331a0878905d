import { asNumeric } from '../../../model/data/json';
import { placeholdersIn } from '../../../model/description/placeholders';
import type { Entity } from '../../../model/resolve/entity';
import { isBuiltIn, isField, isSingle } from '../../../model/schema/field';
import { knownSpells } from '../../../model/scope/unit-spells';
import { shorten } from '../../../model/wording/words';
import type { Book } from './book';
import { isolated, joined, markup, note, type Content, type Markup } from './markup';
import { listedSlots, shown } from './values';

/** Fitting the text of a thousand cards takes seconds, so a big game opens on this many. */
const BATCH = 90;

function card(book: Book, spell: Entity): Markup {
  const { looks } = book;
  const cursor = book.cursor(spell);
  const { description, rules } = book.about(spell);
  const costs = (cursor.slot('costs')?.entries ?? []).map(
    (cost) => markup`<span class="cost"><b>${shown(book, cost)}</b> ${isolated(book.name(cost.key ?? ''))}</span> `
  );
  const facts = listedSlots(cursor)
    .filter(({ field, value }) =>
      isBuiltIn(field)
        ? isField(field, 'core:Spell.target', 'core:Spell.castTime', 'core:Spell.cooldown', 'core:Spell.range')
        : isSingle(field) &&
          !field.multiline &&
          !field.advanced &&
          !['object', 'json', 'image'].includes(field.type) &&
          value !== false
    )
    .map((slot) => markup`<span><bdi class="label">${book.fieldName(slot.field)}</bdi> ${shown(book, slot)}</span> `);
  const isLive = placeholdersIn(spell.text('description') ?? '').length > 0;
  const kinds = [spell.text('element') ?? [], spell.texts('tags')].flat().map((id) => book.name(id));
  return markup`<div class="card ${looks.tintOf(spell)}" data-id="${spell.id}">
    <div class="face"><div class="content">
      <div class="top">
        ${looks.iconOf(spell)}
        <div><h2>${isolated(book.name(spell.id))}</h2><p>${joined([book.className(spell.cls), ...kinds].map(isolated), ' · ')}</p></div>
      </div>
      <div class="facts">${costs}${facts}</div>
      ${book.errors.has(spell.id) && note('This spell has errors.', 'flag')}
      ${!!rules && markup`<p class="rules" dir="auto">${rules}</p>`}
      ${!!description && markup`<p class="description ${isLive && 'live'}" dir="auto">${description}</p>`}
    </div></div>
  </div>`;
}

/** Each of a unit's spells once, and as many of each card as its deck holds. */
function cardsOf({ world }: Book, unit: Entity): string[] {
  const deck = unit.builtIn.child('deck')?.map('cards') ?? new Map<string, number>();
  const copies = [...deck].flatMap(([id, count]) =>
    Array.from({ length: Math.min(asNumeric(count) ?? 0, 1000) }, () => id)
  );
  return [...copies, ...knownSpells(world, unit).filter((id) => !copies.includes(id))];
}

/** The page's script deals the cards in the template on to sheets, and fits their text. */
export function cardsPage(book: Book, spells: Entity[]): Markup {
  const option = (name: string, ids: string[]) =>
    ids.length > 0 && markup`<option value="${JSON.stringify(ids)}">${name} (${ids.length})</option>`;
  const idsOf = (records: Entity[]) => records.map(({ id }) => id);
  const classes = [...new Set(spells.map(({ cls }) => cls))];
  const byClass = classes.map((cls) => option(book.className(cls), idsOf(spells.filter((spell) => spell.cls === cls))));
  const byUnit = book.records.flatMap(
    (unit) => (unit.cls.is('core:Unit') && option(book.name(unit.id), cardsOf(book, unit))) || []
  );
  const batches = Array.from({ length: Math.ceil(spells.length / BATCH) }, (_, n) => {
    const some = idsOf(spells.slice(n * BATCH, (n + 1) * BATCH));
    return option(`${shorten(book.name(some[0]), 14)} to ${shorten(book.name(some[some.length - 1]), 14)}`, some);
  });
  const group = (label: string, options: Content) => markup`<optgroup label="${label}">${options}</optgroup>`;
  return markup`<section class="page" id="cards">
    <header><span class="emblem">${book.looks.icon('card-draw')}</span><h1>Cards to print</h1></header>
    <form class="panel" autocomplete="off">
      <label>Spells<select name="spells">
        ${batches.length > 2 && group('By name', batches)}
        ${option('All', idsOf(spells))}
        ${classes.length > 1 && group('Of a class', byClass)}
        ${byUnit.length > 0 && group('Of a unit', byUnit)}
      </select></label>
      <label>Text<select name="text">
        <option value="both">Effects and description</option>
        <option value="description">Description, or else effects</option>
        <option value="rules">Effects, or else description</option>
      </select></label>
      <label>Paper<select name="paper"><option value="a4">A4</option><option value="letter">Letter</option></select></label>
      <button type="button" id="print">Print</button>
    </form>
    ${note('Cards are 63 × 88 mm, nine to a sheet. Print at 100% (actual size), and cut along the marks.')}
    <noscript>${note('Laying out the cards needs JavaScript. Open this file in a browser.', 'warning')}</noscript>
    <p class="warning" id="too-long" role="status" dir="ltr" hidden></p>
    <div id="sheets"></div>
    <template id="deck">${spells.map((spell) => card(book, spell))}</template>
    <template id="sheet"><div class="sheet">${cutMarks()}</div></template>
  </section>`;
}

/** In millimetres from the corner of the nine cards. They fit the 7.7 mm that Letter leaves above and below. */
function cutMarks(): Markup {
  const marks = [0, 1, 2, 3].map((n) => `M${n * 63} -1v-5M${n * 63} 265v5M-1 ${n * 88}h-5M190 ${n * 88}h5`);
  return markup`<svg class="marks" viewBox="-6 -6 201 276" aria-hidden="true"><path d="${marks.join('')}"/></svg>`;
}
