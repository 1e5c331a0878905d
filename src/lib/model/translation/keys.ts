import { localId, qualify } from '../data/ids';
import { pointer } from '../data/json';

const SECTIONS = ['instances', 'classes', 'enums'] as const;

/** Where a text is written. An item of a list is named by its `$id`, or else by its position from 0. */
export interface TextAddress {
  section: (typeof SECTIONS)[number];
  /** Qualified. */
  id: string;
  steps: string[];
}

/** A text's key, such as `instances/game:fireball/name` or `classes/game:Weapon/fields/might/name`. */
export const textKey = ({ section, id, steps }: TextAddress): string => section + pointer([id, ...steps]);

/** The address in a key. A bare id belongs to `pack`. */
function readTextKey(key: string, pack = ''): TextAddress | undefined {
  const [first, id, ...steps] = key.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const section = SECTIONS.find((each) => each === first);
  return section && steps.length ? { section, id: qualify(id, pack), steps } : undefined;
}

/** The key that a pack stores a translation under, such as `fr/instances/fireball/name`. */
export const storedKey = (language: string, address: TextAddress, pack: string): string =>
  `${language}/${textKey({ ...address, id: localId(address.id, pack) })}`;

/** A key that is only a language's code has no address. */
export function readStoredKey(key: string, pack: string): { language: string; address?: TextAddress } {
  const [language] = key.split('/', 1);
  return { language, address: readTextKey(key.slice(language.length + 1), pack) };
}

export const LANGUAGE_PATTERN = '[A-Za-z]{2,8}(-[A-Za-z0-9]{1,8})*';

export const isLanguageCode = (code: string): boolean => new RegExp(`^${LANGUAGE_PATTERN}$`).test(code);
