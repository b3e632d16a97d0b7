import { round } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { moment, say } from '../../../messages/values.ts';
import type { Cell, Column } from '../../../study/results/result.ts';
import type { FlightSample } from '../../scene/flight.ts';
import type { Survey } from './survey.ts';

/** Moments `first` to `last`, both included. */
export interface Span {
  first: number;
  last: number;
}

/** The longest runs of neighbours with the same key. A null key makes no span. */
export function spansOf(keys: readonly (string | null)[]): Span[] {
  const spans: Span[] = [];
  for (const [i, key] of keys.entries()) {
    if (key === null) continue;
    if (i > 0 && key === keys[i - 1]) spans[spans.length - 1].last = i;
    else spans.push({ first: i, last: i });
  }
  return spans;
}

/** A span reaches halfway to the moments on either side of it. */
export function extent(moments: FlightSample[], { first, last }: Span, key: 'timeS' | 'alongKm'): [number, number] {
  const halfway = (a: number, b: number): number => (moments[a][key] + (moments[b] ?? moments[a])[key]) / 2;
  return [halfway(first, first - 1), halfway(last, last + 1)];
}

export function measure(moments: FlightSample[], span: Span, key: 'timeS' | 'alongKm'): number {
  const [from, to] = extent(moments, span, key);
  return to - from;
}

/** The time of day in UTC where the track has one, else the time into the flight as h:mm:ss. */
export function clockText({ flight }: Survey, timeS: number): string {
  const { startMs } = flight.clock;
  const seconds = Math.round(timeS);
  if (startMs !== undefined) return new Date(startMs + 1000 * seconds).toISOString().replace(/\.\d+Z/, 'Z');
  return `${Math.floor(seconds / 3600)}${new Date(1000 * seconds).toISOString().slice(13, 19)}`;
}

type Row = Record<string, Cell<Value>>;

/** A cell of `clockText`, as people read it. */
export function clockWords({ flight }: Survey, clock: string): Value {
  return flight.clock.startMs === undefined ? clock : moment(clock);
}

export function clockColumn(survey: Survey, key: string, title: Phrase, rows: Row[]): Column<Value> {
  if (survey.flight.clock.startMs === undefined) return { key, title };
  return { key, title, terms: Object.fromEntries(rows.map((row) => [row[key], moment(String(row[key]))])) };
}

export function spanColumns(survey: Survey, rows: Row[]): Column<Value>[] {
  return [
    clockColumn(survey, 'from', say('fact.from'), rows),
    clockColumn(survey, 'to', say('fact.to'), rows),
    { key: 'durationS', title: say('fact.duration'), unit: 's' },
    { key: 'fromKm', title: say('fact.from'), unit: 'km' },
    { key: 'toKm', title: say('fact.to'), unit: 'km' },
  ];
}

/** The cells of `spanColumns`, with the seconds into the flight and the place of the span's middle. */
export function spanCells(survey: Survey, span: Span): Record<string, Cell<Value>> {
  const [fromS, toS] = extent(survey.moments, span, 'timeS');
  const [fromKm, toKm] = extent(survey.moments, span, 'alongKm');
  const { lat, lon } = survey.moments[(span.first + span.last) >> 1];
  return {
    from: clockText(survey, fromS),
    to: clockText(survey, toS),
    fromS: round(fromS, 1),
    toS: round(toS, 1),
    durationS: round(toS - fromS, 1),
    fromKm: round(fromKm, 2),
    toKm: round(toKm, 2),
    lat: round(lat, 6),
    lon: round(lon, 6),
  };
}
