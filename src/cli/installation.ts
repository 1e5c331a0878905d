import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The built studio, beside the built command. */
export const SITE = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));

/** The studio's icons. The build puts a hash in the file's name. */
export function siteIcons(): string {
  const assets = join(SITE, '_app/immutable/assets');
  const name = readdirSync(assets).find((each) => /^icons\..+\.json$/.test(each));
  return readFileSync(join(assets, name ?? 'icons.json'), 'utf8');
}
