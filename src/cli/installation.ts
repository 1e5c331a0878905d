import { fileURLToPath } from 'node:url';

/** The built studio, beside the built command. */
export const SITE = fileURLToPath(new URL(/* @vite-ignore */ '../site', import.meta.url));
