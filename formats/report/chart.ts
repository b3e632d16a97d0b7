import { extent, nice, ticks } from 'd3-array';
import type { Value } from '../../messages/values.ts';
import type { Chart } from '../../study/results/result.ts';
import { type Markup, markup } from '../export/markup.ts';
import type { Pen } from './pen.ts';

const [WIDTH, HEIGHT] = [700, 200];
const PLOT = { left: 62, right: WIDTH - 12, top: 8, bottom: HEIGHT - 34 };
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

export function chart(drawn: Chart<Value>, pen: Pen): Markup {
  const [wording] = pen.wordings;
  const [xSize, ySize] = [drawn.xUnit, drawn.yUnit].map((unit) => wording.unit(unit).size);
  const x = drawn.x.map((value) => value / xSize);
  const series = drawn.series.map(({ title, y }) => ({ title, y: y.map((value) => value && value / ySize) }));
  const threshold = drawn.threshold && { title: drawn.threshold.title, y: drawn.threshold.y / ySize };
  const label = (title: Value, unit?: string): string[] => [
    ...new Set(pen.wordings.map((each) => each.heading(title, unit))),
  ];
  const across = scaleOf(x, PLOT.left, PLOT.right);
  const up = scaleOf([...series.flatMap(({ y }) => y), threshold?.y], PLOT.bottom, PLOT.top);
  const lines = series.map(({ y }, n) => {
    const path = y.map((value, i) =>
      value === null ? '' : `${(y[i - 1] ?? null) === null ? 'M' : 'L'}${across.at(x[i])} ${up.at(value)}`,
    );
    return markup`<path d="${path}" fill="none" stroke="${COLOURS[n % COLOURS.length]}"/>`;
  });
  const caption = pen.block('p', (each) => {
    const key = (colour: string, line: string, title: Value): Markup =>
      markup` <span style="color:${colour}">${line}</span> ${each.text(title)}`;
    const keys = series.map(({ title }, n) => key(COLOURS[n % COLOURS.length], '━', title));
    return markup`${each.text(drawn.title)}.${keys}${threshold && key('#d55e00', '┅', threshold.title)}`;
  });
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${pen.first(drawn.title)}" font-size="11">
${up.marks.map((mark) => markup`<path d="M${PLOT.left} ${up.at(mark)}H${PLOT.right}" stroke="#ddd"/><text x="${PLOT.left - 6}" y="${up.at(mark)}" dy="4" text-anchor="end">${wording.number(mark)}</text>`)}
${across.marks.map((mark) => markup`<text x="${across.at(mark)}" y="${PLOT.bottom + 14}" text-anchor="middle">${wording.number(mark)}</text>`)}
${lines}
${threshold && markup`<path d="M${PLOT.left} ${up.at(threshold.y)}H${PLOT.right}" stroke="#d55e00" stroke-dasharray="6 3"/>`}
<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 3}" text-anchor="middle">${label(drawn.xLabel, drawn.xUnit).join(' / ')}</text>
${label(drawn.yLabel, drawn.yUnit).map((line, i) => markup`<text transform="translate(${10 + 12 * i} ${HEIGHT / 2}) rotate(-90)" text-anchor="middle">${line}</text>`)}
</svg><figcaption>${caption}</figcaption></figure>`;
}
