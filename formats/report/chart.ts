import { extent, nice, ticks } from 'd3-array';
import type { Value } from '../../messages/values.ts';
import { bandOf, decadesOf, levelsOf } from '../../study/results/chart.ts';
import type { Chart } from '../../study/results/result.ts';
import { type Markup, markup } from '../export/markup.ts';
import type { Pen } from './pen.ts';

const [WIDTH, HEIGHT] = [700, 200];
const PLOT = { left: 62, right: WIDTH - 12, top: 8, bottom: HEIGHT - 34 };
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#7b3294', '#8c2d04', '#222222'];
const LIMIT = '#d55e00';
/** The first colour, paled. */
const BAND = '#cce3f0';

interface Scale {
  at(value: number): string;
  marks: number[];
  ends: [number, number];
}

function scaleOf(values: number[], from: number, to: number): Scale {
  const [least = 0, most = 0] = extent(values, (value) => value);
  const [low, high] = nice(least, most > least ? most : least + 1, 6);
  return {
    at: (value) => (from + ((value - low) * (to - from)) / (high - low)).toFixed(1),
    marks: ticks(low, high, 6),
    ends: [low, high],
  };
}

function logScaleOf(decades: number[], from: number, to: number): Scale {
  return {
    at: (value) => (from + (Math.log10(value / decades[0]) * (to - from)) / (decades.length - 1)).toFixed(1),
    marks: decades,
    ends: [decades[0], decades[decades.length - 1]],
  };
}

/** A closed path for each run of the band. */
function bandPath(edges: ([number, number] | null)[], across: string[], up: (level: number) => string): string[] {
  const runs: { x: string; edges: number[] }[][] = [[]];
  for (const [i, pair] of edges.entries()) {
    if (pair) runs[runs.length - 1].push({ x: across[i], edges: pair });
    else runs.push([]);
  }
  const side = (run: (typeof runs)[number], which: number): string[] =>
    run.map((at) => `${at.x} ${up(at.edges[which])}`);
  return runs
    .filter((run) => run.length > 0)
    .map((run) => `M${[...side(run, 0), ...side(run, 1).reverse()].join('L')}Z`);
}

export function chart(drawn: Chart<Value>, pen: Pen): Markup {
  const [wording] = pen.wordings;
  const [xSize, ySize] = [drawn.xUnit, drawn.yUnit].map((unit) => wording.unit(unit).size);
  const x = drawn.x.map((value) => value / xSize);
  const isLog = drawn.xScale === 'log';
  const isOnAxis = (i: number): boolean => !isLog || x[i] > 0;
  const series = drawn.series.map(({ title, y }) => ({
    title,
    y: y.map((value, i) => (isOnAxis(i) ? value && value / ySize : null)),
  }));
  const points = (drawn.marks ?? []).map((mark) => ({ ...mark, x: mark.x / xSize, y: mark.y / ySize }));
  const threshold = drawn.threshold && { title: drawn.threshold.title, y: drawn.threshold.y / ySize };
  const label = (title: Value, unit?: string): string[] => [
    ...new Set(pen.wordings.map((each) => each.heading(title, unit))),
  ];
  const across = isLog
    ? logScaleOf(decadesOf(drawn, xSize), PLOT.left, PLOT.right)
    : scaleOf([...x, ...points.map((point) => point.x)], PLOT.left, PLOT.right);
  const up = scaleOf(
    levelsOf(drawn).map((level) => level / ySize),
    PLOT.bottom,
    PLOT.top,
  );
  const edges = bandOf(drawn, ySize * up.ends[0], ySize * up.ends[1]).map((pair, i) => (isOnAxis(i) ? pair : null));
  const band = bandPath(edges, x.map(across.at), (level) => up.at(level / ySize));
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
    const marked = [...new Set(points.map(({ title }) => each.text(title)))].map((title) => key(LIMIT, '●', title));
    return markup`${each.text(drawn.title)}.${keys}${drawn.band && key(BAND, '█', drawn.band.title)}${threshold && key(LIMIT, '┅', threshold.title)}${marked}`;
  });
  return markup`<figure><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${pen.first(drawn.title)}" font-size="11">
${band.length > 0 && markup`<path d="${band}" fill="${BAND}"/>`}${isLog && across.marks.map((mark) => markup`<path d="M${across.at(mark)} ${PLOT.top}V${PLOT.bottom}" stroke="#ddd"/>`)}${up.marks.map((mark) => markup`<path d="M${PLOT.left} ${up.at(mark)}H${PLOT.right}" stroke="#ddd"/><text x="${PLOT.left - 6}" y="${up.at(mark)}" dy="4" text-anchor="end">${wording.number(mark)}</text>`)}
${across.marks.map((mark) => markup`<text x="${across.at(mark)}" y="${PLOT.bottom + 14}" text-anchor="middle">${wording.number(mark)}</text>`)}
${lines}${points.map((point) => markup`<circle cx="${across.at(point.x)}" cy="${up.at(point.y)}" r="3.5" fill="${LIMIT}"/>`)}
${threshold && markup`<path d="M${PLOT.left} ${up.at(threshold.y)}H${PLOT.right}" stroke="${LIMIT}" stroke-dasharray="6 3"/>`}
<text x="${(PLOT.left + PLOT.right) / 2}" y="${HEIGHT - 3}" text-anchor="middle">${label(drawn.xLabel, drawn.xUnit).join(' / ')}</text>
${label(drawn.yLabel, drawn.yUnit).map((line, i) => markup`<text transform="translate(${10 + 12 * i} ${HEIGHT / 2}) rotate(-90)" text-anchor="middle">${line}</text>`)}
</svg><figcaption>${caption}</figcaption></figure>`;
}
