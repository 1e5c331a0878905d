// Only the marks in use, so that the rest of the library is left out of the build.
export { plot, rectY, ruleX, ruleY } from '@observablehq/plot';
