import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'vitest';

/** From Debian's libnewtonsoft-json5.0-cil. The compiler is in mono-mcs. `.ci/run` installs both. */
const JSON_NET = '/usr/lib/cli/Newtonsoft.Json-5.0/Newtonsoft.Json.dll';
export const canCompile = existsSync(JSON_NET) && !spawnSync('mcs', ['--version']).error;

/** Compiles C# files without a warning, runs them, and returns the lines that they print. */
export function runCsharp(folder, files) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', MONO_PATH: dirname(JSON_NET) };
  const run = (command, ...args) => spawnSync(command, args, { cwd: folder, encoding: 'utf8', env });
  expect(run('mcs', `-r:${JSON_NET}`, '-out:game.exe', ...files).stderr).toBe('');
  const { stdout, stderr } = run('mono', 'game.exe');
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
}
