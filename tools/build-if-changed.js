// Builds, unless dist was built from these very sources: `npm ci` builds, and `npm start` need not again.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = 'dist/built';
const SOURCES = ['src', 'static', 'tools', ...readdirSync('.').filter((name) => /\.(json|js|ts)$/.test(name))];
const OUTPUTS = ['dist/site', 'dist/cli', 'dist/library'];

const filesIn = (path) =>
  statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];

const hashOf = (paths) =>
  paths
    .filter(existsSync)
    .flatMap(filesIn)
    .sort()
    .reduce((hash, path) => hash.update(path).update(readFileSync(path)), createHash('sha256'))
    .digest('hex');

// The outputs count too, since another build may have replaced some of them.
const sources = hashOf(SOURCES);
const stamp = () => `${sources} ${hashOf(OUTPUTS)}\n`;

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp()) {
  // The log goes to standard error, since scripts read what `npm pack` prints.
  const { status } = spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) writeFileSync(STAMP, stamp());
  else process.exitCode = status ?? 1;
}
