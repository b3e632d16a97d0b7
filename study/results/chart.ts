/** What the page and the report must draw alike in a chart. */
import { maxOf, minOf } from '../../common/numbers.ts';
import type { Chart } from './result.ts';

/** The least and the greatest of all that a chart shows. */
export function levelsOf({ series, threshold, band, marks = [] }: Chart<unknown>): [number, number] {
  const levels = [...series.map(({ y }) => y), band?.low, band?.high, threshold?.y, marks.map(({ y }) => y)]
    .flat()
    .filter((level): level is number => Number.isFinite(level));
  if (levels.length === 0) return [0, 1];
  const [least, most] = [minOf(levels, Number), maxOf(levels, Number)];
  return [least, most > least ? most : least + 1];
}

/** The band at each x, with an open edge at `bottom` or `top`. There is none where it has neither an edge nor a line. */
export function bandOf({ x, series, band }: Chart<unknown>, bottom: number, top: number): ([number, number] | null)[] {
  return x.map((_, i) => {
    const [low = null, high = null] = [band?.low[i], band?.high[i]];
    return band && (low ?? high ?? series[0]?.y[i] ?? null) !== null ? [low ?? bottom, high ?? top] : null;
  });
}

/** The powers of ten that span a logarithmic axis. */
export function decadesOf({ x, marks = [] }: Chart<unknown>, unitSize = 1): number[] {
  const powers = [...x, ...marks.map((mark) => mark.x)].flatMap((at) => (at > 0 ? Math.log10(at / unitSize) : []));
  if (powers.length === 0) return [1, 10];
  const first = Math.floor(minOf(powers, Number) + 1e-9);
  const last = Math.max(Math.ceil(maxOf(powers, Number) - 1e-9), first + 1);
  return Array.from({ length: last - first + 1 }, (_, i) => Number(`1e${first + i}`));
}
