import { writeFile } from 'node:fs/promises';
import { button, expect, test as base, textbox } from '../../tests/browser/fixtures';

export { button, expect, textbox } from '../../tests/browser/fixtures';

const MOST_BYTES = 120_000;

export const test = base.extend({
  /** A first visit, in a window small enough for its text to be read on a page. */
  designer: async ({ newProfile }, use) =>
    use(await (await newProfile({ viewport: { width: 1280, height: 860 } })).start())
});

/** Saves docs/pictures/NAME.webp, cropped to the box around these elements, and to `height` pixels if that is given. */
export async function picture(name, elements, height = Infinity) {
  const page = elements[0].page();
  await page.mouse.move(0, 0);
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  const boxes = await Promise.all(elements.map((element) => element.boundingBox()));
  const window = page.viewportSize();
  const x = Math.max(0, Math.min(...boxes.map((box) => box.x)));
  const y = Math.max(0, Math.min(...boxes.map((box) => box.y)));
  const right = Math.min(window.width, Math.max(...boxes.map((box) => box.x + box.width)));
  const bottom = Math.min(window.height, y + height, Math.max(...boxes.map((box) => box.y + box.height)));
  // Playwright's own screenshots cannot be WebP, which takes half the bytes of PNG here.
  const devtools = await page.context().newCDPSession(page);
  const { data } = await devtools.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 92,
    clip: { x, y, width: right - x, height: bottom - y, scale: 1 }
  });
  const bytes = Buffer.from(data, 'base64');
  expect(bytes.length, `the size of ${name}`).toBeLessThan(MOST_BYTES);
  await writeFile(`docs/pictures/${name}.webp`, bytes);
}

export const panel = (page, name) => page.getByRole('region', { name, exact: true });

export const labTab = (page, name) =>
  page.getByRole('navigation', { name: 'Lab' }).getByRole('link', { name, exact: true }).click();

/** Waits for the lab's study to end. */
export const studied = (page) =>
  expect(page.locator('[data-testid="provenance"][aria-busy="false"]').first()).toContainText(/\d/);

export async function startGame({ page, dialog }, kind, name) {
  await button(page, 'Start your own game').click();
  await textbox(dialog, 'Name').fill(name);
  await dialog.getByRole('radio', { name: new RegExp(`^${kind}`) }).check();
  await button(dialog, 'Create').click();
  await expect(button(page, `Project: ${name}`)).toBeVisible();
}
