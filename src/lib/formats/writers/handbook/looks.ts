import type { Entity } from '../../../model/resolve/entity';
import type { World } from '../../../model/resolve/world';
import type { IconSet } from '../../files/icon-set';
import { isolated, markup, type Markup } from './markup';

const PICTURE = /^data:image\//;

/** The icons and colours that the page uses. Each is written once, however many records share it. */
export class Looks {
  private readonly symbols = new Map<string, number>();
  private readonly masks = new Map<string, number>();
  private readonly colours = new Map<string, number>();

  constructor(
    private readonly world: World,
    private readonly set: IconSet
  ) {}

  /** The first of these that is a picture or a known icon. */
  private choose(names: (string | undefined)[]): string | undefined {
    return [...names, 'cube'].find((each) => each && (PICTURE.test(each) || Object.hasOwn(this.set, each)));
  }

  private pathsOf(name: string): string[] {
    return Array.from(this.set[name].body.matchAll(/ d="([^"]+)"/g), ([, path]) => path);
  }

  /** A record's name after its icon. Style draws the icon, since tens of thousands of SVG elements are slow to load. */
  named(entity: Entity, text: string): Markup {
    const name = this.choose([entity.text('icon'), entity.cls.inherited('icon')]);
    if (!name || PICTURE.test(name)) return markup`${this.icon(name)}${isolated(text)}`;
    if (!this.masks.has(name)) this.masks.set(name, this.masks.size);
    return markup`<bdi class="i i${this.masks.get(name)}">${text}</bdi>`;
  }

  icon(...names: (string | undefined)[]): Markup {
    const name = this.choose(names);
    if (!name) return markup``;
    if (!this.symbols.has(name)) this.symbols.set(name, this.symbols.size);
    return markup`<svg class="icon" aria-hidden="true"><use href="#icon-${this.symbols.get(name)}"/></svg>`;
  }

  iconOf(entity: Entity): Markup {
    return this.icon(entity.text('icon'), entity.cls.inherited('icon'));
  }

  /** A CSS class, since the page's policy allows no style attributes. Only a plain colour may reach a style. */
  tint(colour: string | undefined): string {
    if (!colour || !/^#?[a-z\d]+$/i.test(colour)) return 'plain';
    if (!this.colours.has(colour)) this.colours.set(colour, this.colours.size);
    return `t${this.colours.get(colour)}`;
  }

  tintOf(entity: Entity): string {
    const element = this.world.instance(entity.text('element') ?? entity.texts('elements').at(0));
    return this.tint(entity.text('color') ?? element?.text('color'));
  }

  get styles(): string {
    const svg = (name: string) =>
      `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 512 512'>${this.pathsOf(name)
        .map((path) => `<path d='${path}'/>`)
        .join('')}</svg>`;
    return [
      ...Array.from(this.colours, ([colour, index]) => `.t${index}{--tint:${colour}}`),
      ...Array.from(
        this.masks,
        ([name, index]) => `.i${index}::before{mask-image:url("data:image/svg+xml,${svg(name)}")}`
      )
    ].join('');
  }

  get sprites(): Markup {
    const drawing = (name: string) =>
      PICTURE.test(name)
        ? markup`<image href="${name}" width="512" height="512"/>`
        : this.pathsOf(name).map((path) => markup`<path d="${path}"/>`);
    const symbols = Array.from(
      this.symbols,
      ([name, index]) => markup`<symbol id="icon-${index}" viewBox="0 0 512 512">${drawing(name)}</symbol>`
    );
    return markup`<svg class="sprites" aria-hidden="true">${symbols}</svg>`;
  }
}
