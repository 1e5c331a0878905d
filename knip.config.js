export default {
  entry: ['tools/pictures/{*.pictures,playwright.config}.ts'],
  project: ['{src,tests,tools}/**/*.{ts,js,svelte,css}'],
  // Styles are followed too, since they import each other and a font.
  compilers: { css: (text) => [...text.matchAll(/(?<=@)import[^;]+;/g)].join('\n') },
  // Mono's C# compiler. Its test is skipped where it is missing.
  ignoreBinaries: ['mcs']
};
