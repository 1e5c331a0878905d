// Only the marks in use, so that the rest of the library is left out of the build.
export { areaY, dot, lineY, plot, rectX, rectY, ruleX, ruleY, text } from '@observablehq/plot';
