import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, expect, test, textbox } from './fixtures';

test('a handbook is exported, and is searched, sorted and printed from a file', async ({ designer, browser }, info) => {
  const dialog = designer.page.getByRole('dialog');
  await textbox(designer.form, 'Description').fill('It burns and burns. '.repeat(150));
  await designer.screen('Packs');
  await button(designer.main, 'Export for the game…').click();
  await dialog.getByRole('radio', { name: 'Handbook' }).check();
  const path = info.outputPath('handbook.html');
  writeFileSync(path, await designer.download(() => button(dialog, 'Export').click()));

  const page = await browser.newPage();
  const [requests, faults] = [[], []];
  page.on('request', (request) => request.url().startsWith('data:') || requests.push(request.url()));
  page.on('console', (message) => faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(pathToFileURL(path).href);
  const shown = page.locator('.page:target');

  await page.locator('#search').fill('BÚRNING');
  await page.keyboard.press('Enter');
  await expect(shown.locator('h1')).toHaveText('Burning');
  await expect(shown.locator('.emblem use')).toBeVisible();
  await shown.getByRole('link', { name: 'Fireball', exact: true }).click();
  await shown.locator('.kind').click();
  await button(shown, 'Mana').click();
  await expect(shown.locator('tbody th').first()).toHaveText('Greater fireball');
  await shown.locator('.filter').fill('venom');
  await expect(shown.locator('tbody th:visible')).toHaveText(['Venom darts']);

  await page.locator('nav [href="#cards"]').click();
  await expect(page.locator('#too-long').getByRole('link', { name: 'Fireball', exact: true })).toBeVisible();
  await expect(page.locator('.card[data-id="emberfall:fireball"]')).toContainText('Text cut short');
  const { width, height } = await page.locator('.card').first().boundingBox();
  expect([width, height].map((pixels) => Math.round((pixels / 96) * 25.4))).toEqual([63, 88]);
  await page.locator('[name=text]').selectOption('rules');
  await expect(page.locator('.cut-short')).toHaveCount(0);
  await page.locator('[name=paper]').selectOption('letter');
  const pdf = String(await page.pdf({ preferCSSPageSize: true }));
  expect(pdf.match(/MediaBox \[0 0 612 792\]/g)).toHaveLength(Math.ceil((await page.locator('.card').count()) / 9));
  expect([requests.length, faults]).toEqual([1, []]);
  await page.close();
});
