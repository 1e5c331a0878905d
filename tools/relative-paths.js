// SvelteKit writes the hash router's page with paths from the host's root. Relative ones work from any folder.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = 'dist/site/index.html';

const scriptHash = (html) =>
  createHash('sha256')
    .update(/<script>([^]*?)<\/script>/.exec(html)[1])
    .digest('base64');

const before = readFileSync(PAGE, 'utf8');
const after = before.replaceAll('"/_app/', '"./_app/');

// The content security policy names the start-up script by its hash.
writeFileSync(PAGE, after.replace(scriptHash(before), scriptHash(after)));
