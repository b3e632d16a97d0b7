import type { VNode } from 'preact';
import { about, type Value } from '../../messages/values.ts';
import type { Chart } from '../../study/results/result.ts';
import { toPlace } from '../map/extent.ts';
import { highlight } from '../state/view.ts';
import { formatQuantity, shownUnit } from '../units.ts';
import { text } from '../words.ts';
import { axis, Figure, Key, type KeyEntry, type Plot, type PlotOptions, SERIES } from './plot.tsx';

const THRESHOLD = '#222222';

function seriesPlot(plot: Plot, { x, xLabel, xUnit, yLabel, yUnit, series, threshold }: Chart<Value>): PlotOptions {
  const indices = x.map((_value, i) => i);
  const along = (i: number): number => x[i] / shownUnit(xUnit).size;
  const up = (value: number | null): number => (value ?? Number.NaN) / shownUnit(yUnit).size;
  const title = (i: number): string =>
    [
      about(xLabel, formatQuantity(x[i], xUnit)),
      ...series.flatMap(({ title: name, y }) => (y[i] === null ? [] : about(name, formatQuantity(y[i], yUnit)))),
    ]
      .map(text)
      .join('\n');
  return {
    x: axis(xLabel, xUnit),
    y: { ...axis(yLabel, yUnit), grid: true },
    marks: [
      threshold && plot.ruleY([up(threshold.y)], { stroke: THRESHOLD, strokeDasharray: '4 3' }),
      series.map(({ y }, s) => plot.line(indices, { x: along, y: (i) => up(y[i]), stroke: SERIES[s % SERIES.length] })),
      plot.ruleX(indices, plot.pointerX({ x: along, strokeOpacity: 0.5 })),
      plot.tip(indices, plot.pointerX({ x: along, title, frameAnchor: 'top' })),
    ],
  };
}

/** Any chart of a result. The point under the pointer is marked on the map. */
export function SeriesChart({ chart }: { chart: Chart<Value> }): VNode {
  const key: KeyEntry[] = chart.series.map(({ title }, s) => ({
    title: text(title),
    colour: SERIES[s % SERIES.length],
  }));
  if (chart.threshold) key.push({ title: text(chart.threshold.title), colour: THRESHOLD, mark: 'dashed' });
  function showOnMap(index: unknown): void {
    const position = typeof index === 'number' ? chart.places?.[index] : undefined;
    highlight.value = position && toPlace(position);
  }
  return (
    <div class="chart">
      <Key entries={key} />
      <Figure label={text(chart.title)} draw={(plot) => seriesPlot(plot, chart)} inputs={[chart]} onPoint={showOnMap} />
    </div>
  );
}
