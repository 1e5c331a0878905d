// The handbook's script. Links and pages work without it, through :target.

/** @type {(selector: string, root?: ParentNode) => HTMLElement[]} */
const all = (selector, root = document) =>
  [...root.querySelectorAll(selector)].map((each) => /** @type {HTMLElement} */ (each));
/** @type {(selector: string, root?: ParentNode) => HTMLElement} */
const one = (selector, root = document) => /** @type {HTMLElement} */ (root.querySelector(selector));
/** @type {(node: HTMLElement) => HTMLElement} */
const copy = (node) => /** @type {HTMLElement} */ (node.cloneNode(true));
/** @type {(tag: string, properties: object) => HTMLElement} */
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
/** @type {(control: HTMLElement) => string} */
const valueOf = (control) => /** @type {HTMLInputElement} */ (control).value;

/** @type {(text: string) => string} Without case or accents, so that "epee" finds "Épée". */
const plain = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
/** @type {(text: string) => string[]} */
const wordsIn = (text) => plain(text).split(/\s+/).filter(Boolean);
/** @type {(nodes: Iterable<Element>) => string} */
const textOf = (nodes) => plain([...nodes].map((node) => node.textContent).join(' '));

// Search

const MOST_RESULTS = 100;
const [search, results] = [one('#search'), one('#results')];
/** @type {{ page: HTMLElement, name: string, text: string }[] | undefined} */
let index;

/** @param {HTMLElement} page */
function resultFor(page) {
  const link = make('a', { href: `#${page.id}`, className: `result ${page.classList[1]}` });
  const [name, kind] = ['h1', '.kind'].map((part) => one(part, page).textContent);
  const about = page.querySelector('.rules, .description')?.textContent ?? '';
  link.append(copy(one('.emblem', page)), make('b', { textContent: name }), make('small', { textContent: kind }));
  link.append(make('p', { textContent: about, dir: 'auto' }));
  return link;
}

function showResults() {
  const words = wordsIn(valueOf(search));
  results.hidden = !words.length;
  if (!words.length) return;
  index ??= all('article').map((page) => ({
    page,
    name: textOf([one('h1', page)]),
    text: `${plain(page.id.replace(/^.*:/, ''))} ${textOf(all('h1, .kind, .tags, .rules, .description, .own dd', page))}`
  }));
  const typed = words.join(' ');
  /** @type {(name: string) => number} */
  const rank = (name) =>
    name === typed ? 0 : name.startsWith(typed) ? 1 : words.every((word) => name.includes(word)) ? 2 : 3;
  const found = index.filter(({ text }) => words.every((word) => text.includes(word)));
  found.sort((a, b) => rank(a.name) - rank(b.name));
  const count =
    found.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ${found.length}` : found.length || 'Nothing';
  one('h1', results).replaceChildren(make('bdi', { textContent: `${count} found` }));
  one('div', results).replaceChildren(...found.slice(0, MOST_RESULTS).map(({ page }) => resultFor(page)));
  scrollTo(0, 0);
}

function endSearch() {
  /** @type {HTMLInputElement} */ (search).value = '';
  results.hidden = true;
}

search.addEventListener('input', showResults);
search.addEventListener('keydown', ({ key }) => key === 'Enter' && !results.hidden && all('a', results)[0]?.click());
document.addEventListener('click', ({ target }) => target instanceof Element && target.closest('a') && endSearch());
document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  search.focus();
});

// Tables

const compareTexts = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' }).compare;

/** @param {HTMLElement} page @param {HTMLElement} head @param {number} column */
function sortBy(page, head, column) {
  const was = head.getAttribute('aria-sort');
  const isDown = was ? was === 'ascending' : head.classList.contains('number');
  for (const each of all('[aria-sort]', page)) each.removeAttribute('aria-sort');
  head.setAttribute('aria-sort', isDown ? 'descending' : 'ascending');
  const rows = all('.records tbody tr', page).map((row) => {
    const { dataset, textContent } = /** @type {HTMLElement} */ (row.children[column]);
    // Either way round, numbers come first, then texts such as formulas, then empty cells.
    return { row, group: dataset.n ? 0 : textContent ? 1 : 2, number: Number(dataset.n), text: textContent };
  });
  rows.sort(
    (a, b) => a.group - b.group || (isDown ? -1 : 1) * (a.group ? compareTexts(a.text, b.text) : a.number - b.number)
  );
  const body = one('.records tbody', page);
  body.replaceChildren();
  for (const { row } of rows) body.append(row);
}

for (const filter of all('.filter')) {
  const page = /** @type {HTMLElement} */ (filter.closest('.page'));
  all('.records thead th', page).forEach((head, column) =>
    head.addEventListener('click', () => sortBy(page, head, column))
  );
  const count = one('h1 small', page);
  const total = count.textContent;
  filter.addEventListener('input', () => {
    const [words, rows] = [wordsIn(valueOf(filter)), all('.records tbody tr', page)];
    for (const row of rows) row.hidden = !words.every((word) => textOf(row.children).includes(word));
    count.textContent = words.length ? `${rows.filter(({ hidden }) => !hidden).length}/${total}` : total;
    page.classList.toggle('filtered', words.length > 0);
  });
}

// Cards

const CARDS_A_SHEET = 9;
/** In points. */
const TEXT_SIZES = [10, 9, 8, 7, 6.5, 6];

/** @type {(id: string) => DocumentFragment} */
const template = (id) => /** @type {HTMLTemplateElement} */ (one(id)).content;

/** @param {HTMLElement} card */
function overflows(card) {
  const [face, content] = [one('.face', card), one('.content', card)];
  return content.offsetHeight > face.clientHeight || content.scrollWidth > face.clientWidth + 1;
}

/** @param {HTMLElement[]} cards Shrinks each card's text until it fits, and flags those where it never does. */
function fit(cards) {
  let tooLong = cards;
  for (const size of TEXT_SIZES) {
    // All are set before any is measured, so that the browser lays them out once for each size.
    for (const card of tooLong) card.style.fontSize = `${size}pt`;
    tooLong = tooLong.filter(overflows);
  }
  for (const card of tooLong) {
    card.classList.add('cut-short');
    card.append(make('p', { className: 'flag', dir: 'ltr', textContent: 'Text cut short. See the handbook.' }));
  }
  const names = new Map(tooLong.map((card) => [card.dataset.id, one('h2', card).textContent]));
  const warning = one('#too-long');
  warning.hidden = !names.size;
  warning.replaceChildren(
    `Too long to fit, and marked so on the card (${names.size}). Try another choice of text, or shorten: `,
    ...[...names].flatMap(([id, name], at) => [at ? ', ' : '', make('a', { href: `#${id}`, textContent: name })])
  );
}

function dealCards() {
  const [spells, text, paper] = ['spells', 'text', 'paper'].map((name) => valueOf(one(`#cards [name=${name}]`)));
  const deck = new Map(all('.card', template('#deck')).map((card) => [card.dataset.id, card]));
  const cards = /** @type {string[]} */ (JSON.parse(spells)).flatMap((id) => deck.get(id) ?? []).map(copy);
  for (const card of cards) {
    // A description with live numbers already says what the effects do.
    const kept = text === 'both' && card.querySelector('.live') ? 'description' : text;
    if (kept !== 'both' && card.querySelector(`.${kept}`))
      card.querySelector(kept === 'rules' ? '.description' : '.rules')?.remove();
  }
  const sheets = one('#sheets');
  sheets.className = paper;
  sheets.replaceChildren();
  for (let first = 0; first < cards.length; first += CARDS_A_SHEET) {
    const sheet = copy(one('.sheet', template('#sheet')));
    const credit = make('p', { className: 'credit', textContent: 'Icons: game-icons.net, CC BY 3.0' });
    sheet.append(...cards.slice(first, first + CARDS_A_SHEET), credit);
    sheets.append(sheet);
  }
  fit(cards);
}

document.querySelector('#cards form')?.addEventListener('change', dealCards);
document.querySelector('#print')?.addEventListener('click', () => print());

// Pages

const bookTitle = document.title;

function showPage() {
  endSearch();
  const page = document.querySelector('.page:target');
  const anchor = page?.querySelector('a.kind')?.getAttribute('href') ?? `#${page?.id}`;
  for (const link of all('nav a')) link.ariaCurrent = link.getAttribute('href') === anchor ? 'page' : null;
  document.title =
    page && page.id !== 'home' ? `${page.querySelector('h1')?.firstChild?.textContent} · ${bookTitle}` : bookTitle;
  if (page?.id === 'cards' && !one('#sheets').hasChildNodes()) dealCards();
}

// A browser may not settle on :target until the page has loaded.
for (const event of ['hashchange', 'load']) addEventListener(event, showPage);
