// Runs Playwright with a browser that is known to be there.
import { spawnSync } from 'node:child_process';
import { getBrowser, PLAYWRIGHT } from './browser.js';

try {
  const env = { ...process.env, SPELLWRIGHT_BROWSER: getBrowser() };
  process.exitCode =
    spawnSync(process.execPath, [PLAYWRIGHT, 'test', ...process.argv.slice(2)], { stdio: 'inherit', env }).status ?? 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
