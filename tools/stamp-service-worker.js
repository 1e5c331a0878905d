// Gives the built service worker the list of files to keep, and a version that changes with them.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const SITE = 'dist/site';
const WORKER = 'service-worker.js';

const paths = readdirSync(SITE, { recursive: true })
  .filter((path) => path !== WORKER && statSync(join(SITE, path)).isFile())
  .sort();
const hash = paths.reduce((sum, path) => sum.update(path).update(readFileSync(join(SITE, path))), createHash('sha256'));
const site = {
  version: hash.digest('hex').slice(0, 16),
  files: paths.map((path) => (path === 'index.html' ? './' : `./${path.split(sep).join('/')}`))
};

writeFileSync(join(SITE, WORKER), `self.SITE = ${JSON.stringify(site)};\n${readFileSync(join(SITE, WORKER), 'utf8')}`);
