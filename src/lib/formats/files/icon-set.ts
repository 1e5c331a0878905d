/** Each icon's SVG, by name. */
export type IconSet = Record<string, { body: string }>;

let read: (() => string | Promise<string>) | undefined;

/** The set is 6 MB, too much to bundle again, so the worker and the command line each say how to read the site's copy. */
export function readIconsWith(reader: typeof read): void {
  read = reader;
}

/** Empty if there is no reader. */
export async function loadIconSet(): Promise<IconSet> {
  try {
    return read ? (JSON.parse(await read()) as { icons: IconSet }).icons : {};
  } catch (cause) {
    throw new Error('The studio’s file of icons could not be read.', { cause });
  }
}
