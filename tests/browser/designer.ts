import { expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';

const exactly = (name) => ({ name, exact: typeof name === 'string' });

export const button = (scope, name) => scope.getByRole('button', exactly(name));
export const textbox = (scope, name) => scope.getByRole('textbox', exactly(name));
export const group = (scope, name) => scope.getByRole('group', exactly(name));
export const block = (scope, kind) => group(scope, `${kind} block`);
export const field = (scope, name) => group(scope, `${name} field`);

const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** The button of a picker, which is named "Label: value". */
export const picker = (scope, label) => button(scope, new RegExp(`^${escaped(label)}: `));

/** What a designer does in the studio, by the names on the screen. */
export class Designer {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.main = page.getByRole('main');
    this.form = page.getByRole('article');
    this.preview = page.getByRole('complementary', { name: 'Preview' });
    this.dialog = page.getByRole('dialog').last();
    this.log = page.getByRole('list', { name: 'Log' });
    this.mean = page.getByTestId('mean');
    this.description = page.getByTestId('description');
    this.problemCount = page.getByTestId('problem-count');
  }

  async start(address = '', heading = 'Fireball') {
    await this.page.goto(this.url + address);
    await this.sees(heading);
    return this;
  }

  sees(name) {
    return expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name);
  }

  async go(address) {
    await this.page.evaluate((hash) => {
      const link = Object.assign(document.createElement('a'), { href: hash });
      document.querySelector('main').append(link);
      link.click();
      link.remove();
    }, `#/${address}`);
  }

  screen(name) {
    return this.page.getByRole('navigation', { name: 'Main' }).getByRole('link', exactly(name)).click();
  }

  /** Opens a record from the content tree. */
  async open(name) {
    const filter = this.page.getByRole('searchbox', { name: 'Filter' });
    const record = this.page.locator('a[role="treeitem"]').filter({ has: this.page.getByTitle(name, { exact: true }) });
    // Other screens have a filter too, and the one that is typed into may be about to be replaced.
    await expect(async () => {
      if (!(await this.page.getByRole('tree', { name: 'Content' }).isVisible())) await this.screen('Content');
      await filter.fill(name);
      await record.click({ timeout: 3000 });
    }).toPass();
    await filter.fill('');
    await this.sees(name);
  }

  option(name) {
    const label = typeof name === 'string' ? this.page.getByText(name, { exact: true }) : this.page.getByText(name);
    return this.page.getByRole('option').filter({ has: label }).first();
  }

  /** Opens a picker, and chooses by name. */
  async choose(opener, name) {
    await opener.click();
    if (typeof name === 'string' && !(await this.option(name).isVisible()))
      await this.page.getByRole('combobox').fill(name);
    await this.option(name).click();
    await expect(this.page.getByRole('listbox')).toBeHidden();
  }

  pick(scope, label, name) {
    return this.choose(picker(scope, label).first(), name);
  }

  /** Creates what a picker lacks, on the spot. */
  async createIn(opener, name) {
    await opener.click();
    await this.page.getByRole('combobox').fill(name);
    await this.option(new RegExp(`^Create .* “${escaped(name)}”`)).click();
  }

  async menu(opener, item) {
    await opener.click();
    await this.page.getByRole('menuitem', { name: item }).first().click();
  }

  projectMenu(item) {
    return this.menu(button(this.page, /^Project: /), item);
  }

  async answer(name, action = 'Create') {
    await textbox(this.dialog, 'Name').fill(name);
    await button(this.dialog, action).click();
  }

  async create(kind, name) {
    if (!(await button(this.page, 'New record').isVisible())) await this.screen('Content');
    await this.choose(button(this.page, 'New record'), kind);
    await this.answer(name);
    await this.sees(name);
  }

  async newProject(name, starter = 'Data only') {
    await this.projectMenu('New project');
    await this.dialog.getByRole('radio', { name: new RegExp(`^${starter}`) }).check();
    await this.answer(name);
    await expect(button(this.page, `Project: ${name}`)).toBeVisible();
    await expect(this.page).toHaveURL(/#\/content/);
  }

  /** Adds an effect to the end of a list, and returns its block. */
  async addEffect(kind, list = group(this.form, 'Effects').first()) {
    await this.choose(button(list, 'Add effect').last(), kind);
    return block(list, kind).last();
  }

  saved() {
    return expect(this.page.getByTestId('save-state')).toHaveText('Saved');
  }

  undo() {
    return button(this.page.getByRole('banner'), 'Undo').click();
  }

  /** The mean in the preview, once all its runs are in. */
  async settledMean() {
    await expect(this.page.getByRole('region', { name: 'Outcome' })).toHaveAttribute('aria-busy', 'false');
    return Number(await this.mean.textContent());
  }

  async download(act) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), act()]);
    return readFile(await download.path());
  }

  /** The lab's result on screen, as CSV, once it is complete. */
  async csv() {
    await expect(this.page.getByTestId('provenance')).toHaveAttribute('aria-busy', 'false');
    return String(await this.download(() => button(this.page, 'CSV').click()));
  }

  async exportFile() {
    return String(await this.download(() => this.projectMenu(/^Export /)));
  }

  /** The file without its history, which an undo does not take back. */
  async exportPack() {
    return (await this.exportFile()).replace(/,\n {2}"\$history": .*?\n {2}\}/s, '');
  }

  async pickFile(name, content, open = () => this.projectMenu('Import')) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), open()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(content).toString('base64')]
    );
    await this.page.dispatchEvent('main', 'dragover', { dataTransfer });
    await expect(this.page.getByText('Drop to import')).toBeVisible();
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }

  async dropFolder(path) {
    const devtools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await devtools.send('Input.dispatchDragEvent', { type, x: 600, y: 700, data });
  }

  /** Starts from a project that holds just this pack. */
  async load(body) {
    const pack = { format: 1, id: 't', name: 'Test', version: '1.0.0', ...body };
    await this.drop('t.json', JSON.stringify(pack));
    await button(this.dialog, 'Open as a new project').click();
    await expect(button(this.page, `Project: ${pack.name}`)).toBeVisible({ timeout: 30_000 });
    await expect(this.page).toHaveURL(/#\/content/);
  }
}
