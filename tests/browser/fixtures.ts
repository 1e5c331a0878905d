import { test as base, expect } from '@playwright/test';
import { Designer } from './designer';
import { serveSite } from './site';

export { expect };
export { block, button, field, group, picker, textbox } from './designer';

export const test = base.extend({
  /** Off unless a test is about being offline, since each profile would copy the whole site. */
  installed: [false, { option: true }],

  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const site = await serveSite();
    await use(site);
    await site.stop();
  },

  /** Opens the studio in a clean profile. Any console error, or request to another origin, fails the test. */
  newProfile: async ({ browser, site, viewport, installed }, use) => {
    const faults = [];
    const contexts = [];
    await use(async (options = {}) => {
      const context = await browser.newContext({
        viewport,
        reducedMotion: 'reduce',
        serviceWorkers: installed ? 'allow' : 'block',
        ...options
      });
      contexts.push(context);
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (error) => faults.push(error.error().stack));
      context.on(
        'request',
        (request) =>
          /^(data:|blob:)/.test(request.url()) || request.url().startsWith(site.url) || faults.push(request.url())
      );
      return new Designer(await context.newPage(), site.url);
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },

  designer: async ({ newProfile }, use) => use(await (await newProfile()).start())
});
