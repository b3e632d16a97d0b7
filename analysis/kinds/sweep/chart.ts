import { about, joined, say, type Value } from '../../../messages/values.ts';
import type { Chart } from '../../../study/results/result.ts';
import type { Setting } from '../../../study/schema/analyses/sweep.ts';
import { type Plan, settingWords, type Varied } from './cases.ts';
import type { Figure } from './figures.ts';

/** Shares of time and the like are compared by their ratios once they span this one. */
const LOG_SPAN = 100;
const MOST_NAMED = 6;

function isNumeric({ values }: Varied): boolean {
  return values.length > 1 && values.every((value) => typeof value === 'number');
}

type Axis = Pick<Chart<Value>, 'x' | 'xLabel' | 'xUnit' | 'xScale'> & { settings: Setting[] };

function axisOf(along: Varied): Axis {
  const { values, title, unit } = along;
  if (!isNumeric(along)) {
    // A chart's axis is one of numbers, so its label numbers the choices.
    const named = values.map((value, i) => joined([i + 1, settingWords(along, value)], ' = '));
    const xLabel = about(title, { ...joined(named, '; '), most: MOST_NAMED });
    return { settings: values, x: values.map((_, i) => i + 1), xLabel };
  }
  const x = (values as number[]).toSorted((a, b) => a - b);
  const isLog = unit === '%' && x[0] > 0 && x[x.length - 1] >= LOG_SPAN * x[0];
  return { settings: x, x, xLabel: title, ...(unit && { xUnit: unit }), ...(isLog && { xScale: 'log' }) };
}

/** A figure against the first field, with a line for each value of the second, unless only the second makes an axis. */
export function chartsOf({ varied, cases }: Plan, { title, unit, values }: Figure): Chart<Value>[] {
  const along = varied.find(isNumeric) ?? varied.find((one) => one.values.length > 1);
  if (!along) return [];
  const across = varied.find((one) => one !== along);
  const { settings, ...axis } = axisOf(along);
  const lineOf = (held?: Setting): (number | null)[] =>
    settings.map((setting) => {
      const wanted = varied.map((one) => (one === along ? setting : held));
      return values[cases.findIndex((one) => one.values.every((value, i) => value === wanted[i]))] ?? null;
    });
  const series = across
    ? across.values.map((held) => ({ title: about(across.title, settingWords(across, held)), y: lineOf(held) }))
    : [{ title, y: lineOf() }];
  return [{ id: 'sweep', title: say('sweep.chart'), ...axis, yLabel: title, ...(unit && { yUnit: unit }), series }];
}
