import type * as PlotLibrary from '@observablehq/plot';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Value } from '../../messages/values.ts';
import { attempt } from '../state/notices.ts';
import { formatNumber } from '../units.ts';
import { wording } from '../words.ts';

export type Plot = typeof PlotLibrary;
export type PlotOptions = PlotLibrary.PlotOptions;

/** Okabe and Ito's colours, for series. */
export const SERIES = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#222222', '#7b3294'];
export const GROUND = '#cfc8b8';
export const MARGINS = { marginLeft: 52, marginRight: 16, marginTop: 22, marginBottom: 34 };

/** The library is large, so it is loaded with the first chart. */
const library = signal<Plot | undefined>(undefined);

/** The title of an axis with its unit, and ticks as the reader writes numbers. */
export function axis(title: Value, unit?: string): PlotLibrary.ScaleOptions {
  return { label: wording.value.heading(title, unit), tickFormat: formatNumber };
}

interface FigureProps {
  /** What it shows, for those who cannot see it. */
  label: string;
  draw: (plot: Plot) => PlotOptions;
  /** It is drawn again when one of these, its size, the language or the units change. */
  inputs: unknown[];
  /** The datum under the pointer, for a chart that has a pointer mark. */
  onPoint?: (datum: unknown) => void;
}

/** A chart that fills its box. */
export function Figure({ label, draw, inputs, onPoint }: FigureProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  const plot = library.value;

  useEffect(() => {
    void attempt(async () => {
      library.value = await import('@observablehq/plot');
    });
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!plot || size.width === 0) return;
    const chart = plot.plot({ ...MARGINS, ...size, style: { fontFamily: 'inherit', fontSize: '11px' }, ...draw(plot) });
    chart.setAttribute('aria-hidden', 'true');
    chart.addEventListener('input', () => onPoint?.(chart.value));
    box.current?.replaceChildren(chart);
    return () => onPoint?.(undefined);
  }, [plot, size, wording.value, ...inputs]);

  return <div class="figure" role="img" aria-label={label} ref={box} />;
}

export interface KeyEntry {
  title: string;
  colour: string;
  mark?: 'line' | 'dashed' | 'dot' | 'area';
}

export function Key({ entries }: { entries: KeyEntry[] }): VNode {
  return (
    <ul class="key">
      {entries.map(({ title, colour, mark = 'line' }) => (
        <li key={title}>
          <i class={mark} style={{ color: colour }} /> {title}
        </li>
      ))}
    </ul>
  );
}
