import allIconsUrl from '@iconify-json/game-icons/icons.json?url';
import common from 'virtual:common-icons';

type IconSet = Record<string, { body: string }>;

const pathsIn = (body: string) => Array.from(body.matchAll(/ d="([^"]+)"/g), ([, path]) => path).join(' ');

class Icons {
  private set = $state.raw<IconSet>(common);
  private loading?: Promise<void>;

  get names(): string[] {
    return Object.keys(this.set);
  }

  /** The outline of an icon, on a 512 by 512 grid. Asking for an uncommon one loads the whole set. */
  path(name: string): string | undefined {
    if (Object.hasOwn(this.set, name)) return pathsIn(this.set[name].body);
    if (/^[\w-]+$/.test(name)) void this.loadAll();
    return undefined;
  }

  loadAll(): Promise<void> {
    return (this.loading ??= fetch(allIconsUrl)
      .then((response) => response.json() as Promise<{ icons: IconSet }>)
      .then(
        ({ icons }) => void (this.set = { ...common, ...icons }),
        // The common icons and their stand-in still show.
        () => undefined
      ));
  }
}

export const icons = new Icons();
