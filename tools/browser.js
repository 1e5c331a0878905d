// Finds or gets a Chromium for the browser tests and the benchmarks.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const VARIABLES = ['SPELLWRIGHT_BROWSER', 'CHROME_BIN', 'CHROME_PATH'];
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'microsoft-edge'];

const TOOLBAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'InitialWebUI', 'PreloadTopChromeWebUI'];

// Without a graphics card, emulating one and drawing the browser's own toolbar take a third of the time.
export const BROWSER_FLAGS = ['--disable-gpu', `--disable-features=${TOOLBAR}`];

/** Work that pays off in a long visit, and a test's lasts seconds. The benchmarks leave it on. */
const SPARED = ['SpareRendererForSitePerProcess', 'PartitionAllocBackupRefPtr', 'OptimizationHints', 'Translate'];

export const TEST_FLAGS = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  '--in-process-gpu',
  '--process-per-site',
  '--disable-field-trial-config',
  '--disable-extensions',
  '--disable-component-extensions-with-background-pages',
  '--disable-component-update',
  // Chromium heeds only the last such list.
  `--disable-features=${[...TOOLBAR, ...SPARED]}`,
  // Only code as hot as a simulation's is worth optimising.
  '--js-flags=--invocation-count-for-maglev=20000 --invocation-count-for-turbofan=100000 --min-semi-space-size=32'
];

export const PLAYWRIGHT = createRequire(import.meta.url).resolve('@playwright/test/cli');

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function named() {
  const variable = VARIABLES.find((name) => process.env[name]);
  if (!variable) return undefined;
  const value = process.env[variable];
  const path = existsSync(value) ? value : onPath([value]);
  if (!path) throw new Error(`${variable} is "${value}", but there is no such program.`);
  return path;
}

function succeeds(command, ...args) {
  return (
    spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
      .status === 0
  );
}

function fromDebian() {
  if (process.getuid?.() !== 0 || !onPath(['apt-get'])) return undefined;
  console.log("Installing Debian's chromium for the browser tests.");
  succeeds('apt-get', 'update', '-qq');
  return succeeds('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium') ? onPath(NAMES) : undefined;
}

function fromPlaywright() {
  const path = chromium.executablePath();
  return existsSync(path) || succeeds(process.execPath, PLAYWRIGHT, 'install', 'chromium') ? path : undefined;
}

export function getBrowser() {
  const path = named() ?? onPath(NAMES) ?? fromDebian() ?? fromPlaywright();
  if (path) return path;
  throw new Error(
    'The browser tests need Chromium or Chrome, and none could be found or downloaded. ' +
      'Install one, or set SPELLWRIGHT_BROWSER to its path.'
  );
}
