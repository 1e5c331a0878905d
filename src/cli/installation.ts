import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The built command's own file, behind any link that npm made to it. */
export const COMMAND = realpathSync(process.argv[1]);

export const SITE = join(dirname(COMMAND), '..', 'site');
