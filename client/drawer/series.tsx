import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { about, type Value } from '../../messages/values.ts';
import { bandOf, decadesOf, levelsOf } from '../../study/results/chart.ts';
import type { Chart } from '../../study/results/result.ts';
import { toPlace } from '../map/extent.ts';
import { highlight } from '../state/view.ts';
import { formatQuantity, shownUnit } from '../units.ts';
import { t, text } from '../words.ts';
import { axis, Figure, Key, type KeyEntry, type Plot, type PlotOptions, SERIES } from './plot.tsx';

const THRESHOLD = '#222222';

const BAND = `${SERIES[0]}33`;

function seriesPlot(plot: Plot, chart: Chart<Value>, dotted: boolean): PlotOptions {
  const { x, xLabel, xUnit, xScale, yLabel, yUnit, series, threshold, band, marks = [] } = chart;
  const indices = [...x.keys()].filter((i) => xScale !== 'log' || x[i] > 0);
  const along = (i: number): number => x[i] / shownUnit(xUnit).size;
  const up = (value: number | null): number => (value ?? Number.NaN) / shownUnit(yUnit).size;
  const title = (i: number): string =>
    [
      about(xLabel, formatQuantity(x[i], xUnit)),
      ...series.flatMap(({ title: name, y }) => (y[i] === null ? [] : about(name, formatQuantity(y[i], yUnit)))),
    ]
      .map(text)
      .join('\n');
  const decades = decadesOf(chart, shownUnit(xUnit).size);
  const logarithmic = { type: 'log', domain: [decades[0], decades.at(-1)], ticks: decades, grid: true } as const;
  const [least, most] = levelsOf(chart);
  // An open edge of the band must be seen to run past the line.
  const [bottom, top] = [least - (most - least) / 20, most + (most - least) / 20];
  const edges = bandOf(chart, bottom, top);
  const edge = (side: number) => (i: number) => up(edges[i]?.[side] ?? null);
  return {
    x: { ...axis(xLabel, xUnit), ...(xScale === 'log' && logarithmic) },
    y: { ...axis(yLabel, yUnit), grid: true, ...(band && { domain: [bottom, top].map(up) }) },
    marks: [
      band && plot.areaY(indices, { x: along, y1: edge(0), y2: edge(1), fill: BAND }),
      threshold && plot.ruleY([up(threshold.y)], { stroke: THRESHOLD, strokeDasharray: '4 3' }),
      series.map(({ y }, s) => plot.line(indices, { x: along, y: (i) => up(y[i]), stroke: SERIES[s % SERIES.length] })),
      dotted
        ? series.map(({ y }, s) =>
            plot.dot(indices, { x: along, y: (i) => up(y[i]), r: 3, fill: SERIES[s % SERIES.length] }),
          )
        : undefined,
      plot.dot(marks, { x: (mark) => mark.x / shownUnit(xUnit).size, y: ({ y }) => up(y), r: 4, fill: THRESHOLD }),
      plot.ruleX(indices, plot.pointerX({ x: along, strokeOpacity: 0.5 })),
      plot.tip(indices, plot.pointerX({ x: along, title, frameAnchor: 'top' })),
    ],
  };
}

/** Any chart of a result. The point under the pointer is marked on the map. */
export function SeriesChart({
  chart,
  head,
  dotted = false,
}: {
  chart: Chart<Value>;
  head?: VNode;
  dotted?: boolean;
}): VNode {
  const key: KeyEntry[] = chart.series.map(({ title }, s) => ({
    title: text(title),
    colour: SERIES[s % SERIES.length],
  }));
  if (chart.threshold) key.push({ title: text(chart.threshold.title), colour: THRESHOLD, mark: 'dashed' });
  if (chart.band) key.push({ title: text(chart.band.title), colour: BAND, mark: 'area' });
  for (const title of new Set(chart.marks?.map((mark) => text(mark.title))))
    key.push({ title, colour: THRESHOLD, mark: 'dot' });
  function showOnMap(index: unknown): void {
    const position = typeof index === 'number' ? chart.places?.[index] : undefined;
    highlight.value = position && toPlace(position);
  }
  return (
    <div class="chart">
      <div class="curves-head">
        {head}
        <Key entries={key} />
      </div>
      <Figure
        label={text(chart.title)}
        draw={(plot) => seriesPlot(plot, chart, dotted)}
        inputs={[chart]}
        onPoint={showOnMap}
      />
    </div>
  );
}

/** One chart of several, such as one for each victim. */
export function Curves({ charts, dotted }: { charts: Chart<Value>[]; dotted?: boolean }): VNode {
  const [chosen, setChosen] = useState<string | undefined>(undefined);
  const chart = charts.find(({ id }) => id === chosen) ?? charts[0];
  const choice = (
    <select
      aria-label={t('drawer.which-curve')}
      value={chart.id}
      onChange={(event) => setChosen(event.currentTarget.value)}
    >
      {charts.map(({ id, title }) => (
        <option key={id} value={id}>
          {text(title)}
        </option>
      ))}
    </select>
  );
  return <SeriesChart chart={chart} dotted={dotted} head={charts.length > 1 ? choice : <b>{text(chart.title)}</b>} />;
}
