// Only the marks in use, so that the rest of the library is left out of the build.
export { dot, plot, rectY, ruleX, ruleY, text } from '@observablehq/plot';
