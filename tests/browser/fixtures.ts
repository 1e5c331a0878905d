import { test as base, expect } from '@playwright/test';
import { Designer } from './designer';
import { serveSite } from './site';

export { expect };
export { block, button, field, group, picker, textbox } from './designer';

/** Any console error, or request to another origin, fails the test. */
function watch(context, url, faults) {
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('weberror', (error) => faults.push(error.error().stack));
  context.on('request', (request) => {
    if (!/^(data:|blob:)/.test(request.url()) && !request.url().startsWith(url)) faults.push(request.url());
  });
}

async function serving(use) {
  const site = await serveSite();
  await use(site);
  await site.stop();
}

const PROFILE = { viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce', serviceWorkers: 'block' };

export const test = base.extend({
  /** Off unless a test is about being offline, since each profile would copy the whole site. */
  installed: [false, { option: true }],

  /** For tests with no use for the first screen, whose 100,000 casts would take a third of their time. */
  skipsPreview: [false, { option: true }],

  // eslint-disable-next-line no-empty-pattern
  served: [({}, use) => serving(use), { scope: 'worker' }],

  /** A test about being offline gets a server that it may stop. */
  site: ({ served, installed }, use) => (installed ? serving(use) : use(served)),

  /** Opens the studio in a profile of its own. */
  newProfile: async ({ browser, site, installed }, use) => {
    const faults = [];
    const contexts = [];
    await use(async (options = {}) => {
      const context = await browser.newContext({
        ...PROFILE,
        ...(installed && { serviceWorkers: 'allow' }),
        ...options
      });
      contexts.push(context);
      watch(context, site.url, faults);
      return new Designer(await context.newPage(), site.url);
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },

  /** A profile that tests take turns in. An idle page keeps its process alive, and with it the compiled script. */
  warm: [
    async ({ browser, served: site }, use) => {
      const context = await browser.newContext(PROFILE);
      const faults = [];
      const idle = await context.newPage();
      await idle.goto(`${site.url}icon.svg`);
      watch(context, site.url, faults);
      const devtools = await context.newCDPSession(idle);
      async function wipe() {
        for (const page of context.pages()) if (page !== idle) await page.close();
        await devtools.send('Storage.clearDataForOrigin', { origin: new URL(site.url).origin, storageTypes: 'all' });
      }
      await use({ context, url: site.url, faults, wipe });
      await context.close();
    },
    { scope: 'worker' }
  ],

  /** The studio on a first visit. */
  designer: async ({ warm: { context, url, faults, wipe }, skipsPreview }, use) => {
    const designer = new Designer(await context.newPage(), url);
    await use(await (skipsPreview ? designer.start('#/content/emberfall:mana', 'Mana') : designer.start()));
    await wipe();
    expect(faults.splice(0)).toEqual([]);
  }
});
