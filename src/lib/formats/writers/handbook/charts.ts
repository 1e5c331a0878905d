import { formatNumber } from '../../../model/wording/words';
import { isolated, markup, type Content, type Markup } from './markup';

export interface Point {
  x: number;
  y: number;
}

export interface Dot extends Point {
  id: string;
  name: string;
  tint: string;
}

type Place = (point: Point) => Point;

const MARGIN = { left: 46, right: 16, top: 12, bottom: 24 };

/** Round numbers from at or below the least value to at or above the most. */
function ticks(values: number[]): number[] {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const rough = Math.max((most - least || 1) / 5, values.every(Number.isInteger) ? 1 : 0.001);
  const size = 10 ** Math.floor(Math.log10(rough));
  const step = size * ([1, 2, 5].find((each) => each * size >= rough) ?? 10);
  const first = Math.floor(least / step);
  return Array.from({ length: Math.max(Math.ceil(most / step) - first, 1) + 1 }, (_, n) => (first + n) * step);
}

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 6 });
const tickText = (value: number) => (Math.abs(value) < 10_000 ? formatNumber(value) : compact.format(value));

function chart(yName: string, xName: string, points: Point[], size: Point, draw: (place: Place) => Content): Markup {
  const [xs, ys] = [ticks(points.map(({ x }) => x)), ticks([0, ...points.map(({ y }) => y)])];
  const scale = (value: number, all: number[], from: number, to: number) =>
    Math.round((from + ((value - all[0]) / (all[all.length - 1] - all[0])) * (to - from)) * 10) / 10;
  const [right, bottom] = [size.x - MARGIN.right, size.y - MARGIN.bottom];
  const across = (x: number) => scale(x, xs, MARGIN.left, right);
  const up = (y: number) => scale(y, ys, bottom, MARGIN.top);
  return markup`<figure>
    <figcaption>${isolated(yName)}</figcaption>
    <svg class="chart" viewBox="0 0 ${size.x} ${size.y}" role="group" aria-label="${yName} by ${xName}">
      <path class="grid" d="${ys.map((y) => `M${MARGIN.left} ${up(y)}H${right}`).join('')}"/>
      <g text-anchor="end">${ys.map((y) => markup`<text x="${MARGIN.left - 8}" y="${up(y) + 4}">${tickText(y)}</text>`)}</g>
      <g text-anchor="middle">${xs.map((x) => markup`<text x="${across(x)}" y="${size.y - 6}">${tickText(x)}</text>`)}</g>
      ${draw(({ x, y }) => ({ x: across(x), y: up(y) }))}
    </svg>
    <p class="axis">${isolated(xName)}</p>
  </figure>`;
}

/** Points in rising order of x. With `steps`, each value holds until the next. */
export function lineChart(yName: string, xName: string, points: Point[], steps = false): Markup {
  return chart(yName, xName, points, { x: 340, y: 180 }, (place) => {
    const path = points.map(place).map(({ x, y }, at) => (!at ? `M${x} ${y}` : steps ? `H${x}V${y}` : `L${x} ${y}`));
    return markup`<path class="line" d="${path.join('')}"/>`;
  });
}

/** Each dot links to its record. Those with room for it are named, the highest first. */
export function scatterChart(yName: string, xName: string, dots: Dot[]): Markup {
  const size = { x: 440, y: 280 };
  return chart(yName, xName, dots, size, (place) => {
    const placed = dots.toSorted((a, b) => b.y - a.y).map((dot) => ({ dot, ...place(dot) }));
    const taken = placed.map(({ x, y }) => ({ from: x - 4, to: x + 4, y }));
    return placed.map(({ dot, x, y }, rank) => {
      const width = dot.name.length * 6.4;
      const isFree = ({ from, line }: { from: number; line: number }) =>
        from > MARGIN.left &&
        from + width < size.x &&
        !taken.some((box) => Math.abs(box.y - line) < 11 && box.from < from + width && box.to > from);
      const centred = Math.min(x - width / 2, size.x - width - 1);
      const spots = [
        { from: x + 8, line: y, at: x + 8, anchor: 'start' },
        { from: x - 8 - width, line: y, at: x - 8, anchor: 'end' },
        { from: centred, line: y + 14, at: centred + width / 2, anchor: 'middle' }
      ];
      const spot = rank < 40 ? spots.find(isFree) : undefined;
      if (spot) taken.push({ from: spot.from, to: spot.from + width, y: spot.line });
      const label =
        spot && markup`<text x="${spot.at}" y="${spot.line + 4}" text-anchor="${spot.anchor}">${dot.name}</text>`;
      return markup`<a class="${dot.tint}" href="#${dot.id}"><title>${dot.name}</title><circle cx="${x}" cy="${y}" r="4.5"/>${label}</a>`;
    });
  });
}

export const chartGrid = (charts: Markup[], kind = ''): Markup => markup`<div class="charts ${kind}">${charts}</div>`;
