import { extent, nice, ticks } from 'd3-array';
import type { Chart } from '../../study/results/result.ts';
import { type Markup, markup } from '../export/markup.ts';
import { figure } from './parts.ts';

const [WIDTH, HEIGHT] = [700, 200];
const PLOT = { left: 56, right: WIDTH - 12, top: 8, bottom: HEIGHT - 34 };
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7'];

function scaleOf(
  values: (number | null | undefined)[],
  from: number,
  to: number,
): { at(value: number): string; marks: number[] } {
  const [least = 0, most = 0] = extent(values, (value) => value);
  const [low, high] = nice(least, most > least ? most : least + 1, 6);
  return {
    at: (value) => (from + ((value - low) * (to - from)) / (high - low)).toFixed(1),
    marks: ticks(low, high, 6),
  };
}

export function chart({ title, xLabel, yLabel, x, series, threshold }: Chart): Markup {
  const across = scaleOf(x, PLOT.left, PLOT.right);
  const up = scaleOf([...series.flatMap(({ y }) => y), threshold?.y], PLOT.bottom, PLOT.top);
  const lines = series.map(({ y }, n) => {
    const path = y.map((value, i) =>
      value === null ? '' : `${(y[i - 1] ?? null) === null ? 'M' : 'L'}${across.at(x[i])} ${up.at(value)}`,
    );
    return markup`<path d="${path}" fill="none" stroke="${COLOURS[n % COLOURS.length]}"/>`;
  });
  const keys = series.map(
    (one, n) => markup` <span style="color:${COLOURS[n % COLOURS.length]}">━</span> ${one.title}`,
  );
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}" font-size="11">
${up.marks.map((mark) => markup`<path d="M${PLOT.left} ${up.at(mark)}H${PLOT.right}" stroke="#ddd"/><text x="${PLOT.left - 6}" y="${up.at(mark)}" dy="4" text-anchor="end">${figure(mark)}</text>`)}
${across.marks.map((mark) => markup`<text x="${across.at(mark)}" y="${PLOT.bottom + 14}" text-anchor="middle">${figure(mark)}</text>`)}
${lines}
${threshold && markup`<path d="M${PLOT.left} ${up.at(threshold.y)}H${PLOT.right}" stroke="#d55e00" stroke-dasharray="6 3"/>`}
<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 3}" text-anchor="middle">${xLabel}</text>
<text transform="translate(11 ${PLOT.bottom / 2}) rotate(-90)" text-anchor="middle">${yLabel}</text>
</svg><figcaption>${title}.${keys}${threshold && markup` <span style="color:#d55e00">┅</span> ${threshold.title}`}</figcaption></figure>`;
}
