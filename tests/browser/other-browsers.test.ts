import { expect, test } from '@playwright/test';
import { serveSite } from './site';
import { ENGINES, withPage } from './webdriver';

async function makeCardGame(page) {
  async function create(kind, name) {
    await page.click(new RegExp(`^New ${kind}$`));
    await page.fill(/^Name$/, name, '[role=dialog] input');
    await page.click(/^Create$/);
    await page.on('h1', new RegExp(`^${name}$`));
  }

  await page.click(/^Start your own game$/);
  await page.fill(/^Name$/, 'Cellar', '[role=dialog] input');
  await page.click(/^Cards/, '[role=dialog] :is(label, [role=radio])');
  await page.click(/^Create$/);
  await page.on('h1', /^Strike$/);

  // Each costs 1 energy, as a Strike does, which deals 6.
  for (const [name, damage] of Object.entries({ Jab: '4', Gamble: '2d6', Meteor: '20' })) {
    await create('card', name);
    await page.click(/^Add effect$/);
    await page.click(/^Damage/, '[role=option]');
    await page.fill(/^Amount$/, damage);
    await page.on('[data-testid=description]', new RegExp(`^Deals ${damage} `));
    await page.click(/^Give it to Hero’s deck$/);
  }
  await page.on('[data-testid=problem-count]', /^No problems$/);
  await page.on('[data-testid=save-state]', /^Saved$/);
}

for (const [name, engine] of Object.entries(ENGINES))
  test(`in ${name}, offline, a card game is made and kept, and its best card is found`, async () => {
    test.skip(!engine.isInstalled, `${name} is not installed.`);
    test.slow();
    const site = await serveSite();
    await withPage(engine, async (page) => {
      await page.goto(site.url);
      const isInstalled = () => page.evaluate(() => !!navigator.serviceWorker.controller);
      await expect.poll(isInstalled, { timeout: 60_000 }).toBe(true);
      await site.stop();

      await page.goto(`${site.url}index.html`);
      await makeCardGame(page);
      await page.goto(site.url);
      await page.click(/^Lab$/);
      await page.click(/^Builds$/);
      await page.on('[aria-label=Worth] th', /^Meteor\s+most missed$/);
    });
  });
