import type { Plugin } from 'vite';

type Shape = [tag: string, attributes: Record<string, string>];

const ICON = /@lucide\/svelte\/dist\/icons\/[\w-]+\.svelte$/;
const STYLE =
  'viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';

const NAMING = `role="img" aria-label={props['aria-label']} aria-hidden={!props['aria-label']}`;

const markup = ([tag, attributes]: Shape) =>
  `<${tag} ${Object.entries(attributes)
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ')} />`;

/**
 * Turns each Lucide icon into fixed markup that takes just `class` and `aria-label`.
 * As shipped they are built element by element, which is a third of the time to draw a form.
 */
export function staticIcons(): Plugin {
  return {
    name: 'static-icons',
    enforce: 'pre',
    apply: 'build',
    transform(source, id) {
      if (!ICON.test(id)) return undefined;
      const data = /__iconData = (\{.*\});/.exec(source)?.[1];
      if (!data) throw new Error(`${id} no longer holds its shapes where they were.`);
      const { node } = JSON.parse(data) as { node: Shape[] };
      const svg = `<svg class={['lucide', props.class]} ${STYLE} ${NAMING}>${node.map(markup).join('')}</svg>`;
      return { code: `<script>let props = $props();</script>${svg}`, map: null };
    }
  };
}
