import type { VNode } from 'preact';
import type { Chart } from '../../study/results/result.ts';
import { toPlace } from '../map/extent.ts';
import { highlight } from '../state/view.ts';
import { formatNumber } from '../units.ts';
import { Figure, Key, type KeyEntry, type Plot, type PlotOptions, SERIES } from './plot.tsx';

const THRESHOLD = '#222222';

function seriesPlot(plot: Plot, { x, xLabel, yLabel, series, threshold }: Chart): PlotOptions {
  const indices = x.map((_value, i) => i);
  const along = (i: number): number => x[i];
  const title = (i: number): string =>
    [
      `${xLabel}: ${formatNumber(x[i])}`,
      ...series.flatMap(({ title: name, y }) => (y[i] === null ? [] : `${name}: ${formatNumber(y[i])}`)),
    ].join('\n');
  return {
    x: { label: xLabel },
    y: { label: yLabel, grid: true },
    marks: [
      threshold && plot.ruleY([threshold.y], { stroke: THRESHOLD, strokeDasharray: '4 3' }),
      series.map(({ y }, s) =>
        plot.line(indices, { x: along, y: (i) => y[i] ?? Number.NaN, stroke: SERIES[s % SERIES.length] }),
      ),
      plot.ruleX(indices, plot.pointerX({ x: along, strokeOpacity: 0.5 })),
      plot.tip(indices, plot.pointerX({ x: along, title, frameAnchor: 'top' })),
    ],
  };
}

/** Any chart of a result. The point under the pointer is marked on the map. */
export function SeriesChart({ chart }: { chart: Chart }): VNode {
  const key: KeyEntry[] = chart.series.map(({ title }, s) => ({ title, colour: SERIES[s % SERIES.length] }));
  if (chart.threshold) key.push({ title: chart.threshold.title, colour: THRESHOLD, mark: 'dashed' });
  function showOnMap(index: unknown): void {
    const position = typeof index === 'number' ? chart.places?.[index] : undefined;
    highlight.value = position && toPlace(position);
  }
  return (
    <div class="chart">
      <Key entries={key} />
      <Figure label={chart.title} draw={(plot) => seriesPlot(plot, chart)} inputs={[chart]} onPoint={showOnMap} />
    </div>
  );
}
