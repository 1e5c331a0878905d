import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { getBrowser, TEST_FLAGS } from '../../tools/browser.js';
import { Designer } from './designer';

/** A browser of the test's own, with its profile on disk, which `kill` ends as a power cut would. */
export async function launchOnDisk(profile, url) {
  const flags = [
    '--headless',
    '--no-sandbox',
    '--no-first-run',
    '--disable-background-networking',
    '--window-size=1440,900'
  ];
  const child = spawn(
    getBrowser(),
    [...TEST_FLAGS, ...flags, '--remote-debugging-port=0', `--user-data-dir=${profile}`, 'about:blank'],
    {
      detached: true,
      stdio: ['ignore', 'ignore', 'pipe']
    }
  );
  const exited = once(child, 'exit');
  const address = await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => /ws:\/\/\S+/.test(text) && resolve(/ws:\/\/\S+/.exec(text)[0]));
    exited.then(() => reject(new Error('The browser did not start.')));
  });
  const [context] = (await chromium.connectOverCDP(address)).contexts();
  // Each start would otherwise copy the whole site.
  await context.addInitScript(() => delete Navigator.prototype.serviceWorker);
  const designer = new Designer(context.pages()[0] ?? (await context.newPage()), url);
  await designer.page.goto(url);
  // The minus sign names its process group, which holds the browser's helpers too.
  return { designer, kill: () => (process.kill(-child.pid, 'SIGKILL'), exited) };
}
