/** Puts results into words: whole for scripts and files, and piece by piece for the page, the terminal and the report. */
import { ENGLISH } from '../../messages/languages.ts';
import { noteWords } from '../../messages/notes.ts';
import { country, entry, joined, type Phrase, quantity, say, typeEntry, type Value } from '../../messages/values.ts';
import type { Wording } from '../../messages/wording.ts';
import { isObject } from '../text/json.ts';
import type { Explanation, ExplanationData } from './explanation.ts';
import {
  type Cell,
  type Chart,
  type Column,
  type Fact,
  type Result,
  type ResultData,
  type Table,
  withLazyRows,
} from './result.ts';

const REFERENCES = { entry, type: typeEntry, country };

/** Kept apart from the result, whose fields are all for scripts to read. */
const sources = new WeakMap<Result, { data: ResultData; wording: Wording }>();

/** What a result was before it was put into words. A copy has only its words, which then stand as they are. */
export function dataOf(result: Result): ResultData {
  return (
    sources.get(result)?.data ?? {
      ...result,
      charts: result.charts?.map(({ xUnit: _x, yUnit: _y, ...chart }) => chart),
    }
  );
}

/** The language, units and names of a result, for the further words of its exports. */
export function wordingOf(result: Result): Wording {
  return sources.get(result)?.wording ?? ENGLISH;
}

/** The value of a fact as people read it. */
export function factValue({ value, unit }: Fact<Value>): Value {
  return typeof value === 'number' ? quantity(value, unit ?? '') : joined([value, unit ?? ''], ' ');
}

/** A cell as people read it, in the unit of its column's heading. */
export function cellText(
  { unit, names, terms }: Column<Value>,
  cell: Cell<Value> | undefined,
  wording: Wording,
): string {
  if (typeof cell === 'boolean') return wording.text(say(cell ? 'yes' : 'no'));
  if (typeof cell === 'number') return wording.figure(cell, unit);
  if (typeof cell !== 'string') return wording.text(cell);
  if (terms && Object.hasOwn(terms, cell)) return wording.text(terms[cell]);
  return names ? wording.text(REFERENCES[names](cell)) : cell;
}

function isPhrase(value: unknown): value is Phrase {
  return isObject(value) && typeof value.code === 'string' && isObject(value.values) && ENGLISH.has(value.code);
}

/** Any data, with its phrases as text. What holds none is not copied. A terminal's notes are its `warnings`. */
function withText<Data>(data: Data, wording: Wording): Data {
  if (typeof data !== 'object' || data === null || ArrayBuffer.isView(data)) return data;
  if (isPhrase(data)) return wording.text(data) as Data;
  if (Array.isArray(data)) {
    const items = data.map((item) => withText(item, wording));
    return items.some((item, i) => !Object.is(item, data[i])) ? (items as Data) : data;
  }
  let copy: Record<string, unknown> | undefined;
  for (const key in data) {
    const value = withText(data[key], wording);
    const renamed = key === 'notes' && 'typeId' in data;
    if (Object.is(value, data[key]) && !renamed) continue;
    copy ??= { ...(data as object) };
    if (renamed) delete copy.notes;
    copy[renamed ? 'warnings' : key] = value;
  }
  return (copy as Data) ?? data;
}

function studyUnit<Item extends { unit?: string }>(item: Item): Item {
  return item.unit === 'altitude' ? { ...item, unit: 'm' } : item;
}

function factInWords({ label, value, unit, note }: Fact<Value>, wording: Wording): Fact {
  return studyUnit({
    label: wording.text(label),
    value: typeof value === 'number' ? value : wording.text(value),
    ...(unit !== undefined && { unit }),
    ...(note !== undefined && { note: wording.text(note) }),
    ...(isPhrase(label) && { code: label.code }),
  });
}

export function tableInWords(table: Table<Value>, wording: Wording): Table {
  const { id, title, columns } = table;
  const texts = <Item>(record: Record<string, Item>, isWords: (item: Item) => boolean): Record<string, string> =>
    Object.fromEntries(
      Object.entries(record).map(([key, item]) => [
        key,
        isWords(item) ? wording.text(item as Value) : (item as string),
      ]),
    );
  const isSentence = (cell: Cell<Value>): boolean => typeof cell === 'object' && cell !== null;
  const head = {
    id,
    title: wording.text(title),
    columns: columns.map(({ terms, ...column }) =>
      studyUnit({ ...column, title: wording.text(column.title), ...(terms && { terms: texts(terms, () => true) }) }),
    ),
  };
  return withLazyRows(head, () =>
    table.rows.map((row) => (Object.values(row).some(isSentence) ? texts(row, isSentence) : (row as Table['rows'][0]))),
  );
}

function chartInWords({ threshold, band, marks, ...chart }: Chart<Value>, wording: Wording): Chart {
  const label = (title: Value, unit?: string): string => ENGLISH.heading(wording.text(title), unit);
  return {
    ...chart,
    title: wording.text(chart.title),
    xLabel: label(chart.xLabel, chart.xUnit),
    yLabel: label(chart.yLabel, chart.yUnit),
    series: chart.series.map(({ title, y }) => ({ title: wording.text(title), y })),
    ...(threshold && { threshold: { title: wording.text(threshold.title), y: threshold.y } }),
    ...(band && { band: { ...band, title: wording.text(band.title) } }),
    ...(marks && { marks: marks.map((mark) => ({ ...mark, title: wording.text(mark.title) })) }),
  };
}

export function resultInWords(data: ResultData, wording: Wording): Result {
  const { verdict, features, summary, parameters, models, notes, rasters, tables, charts, details, ...rest } = data;
  const result: Result = {
    ...rest,
    verdict: wording.text(verdict),
    features: features.map((feature) => {
      const properties = withText(feature.properties, wording);
      return properties === feature.properties ? feature : { ...feature, properties };
    }),
    summary: summary.map((fact) => factInWords(fact, wording)),
    parameters: withText(parameters, wording),
    models: models.map((model) => wording.text(model)),
    notes,
    warnings: notes.map((note) => wording.text(noteWords(note))),
    ...(rasters && { rasters: rasters.map((raster) => studyUnit({ ...raster, title: wording.text(raster.title) })) }),
    ...(tables && { tables: tables.map((table) => tableInWords(table, wording)) }),
    ...(charts && { charts: charts.map((chart) => chartInWords(chart, wording)) }),
    ...(details && { details: withText(details, wording) as Result['details'] }),
  };
  sources.set(result, { data, wording });
  return result;
}

export function explanationInWords({ notes, ...data }: ExplanationData, wording: Wording): Explanation {
  return {
    ...data,
    record: withText(data.record, wording),
    verdict: wording.text(data.verdict),
    sections: data.sections.map(({ title, facts }) => ({
      title: wording.text(title),
      facts: facts.map((fact) => factInWords(fact, wording)),
    })),
    notes,
    warnings: notes.map((note) => wording.text(noteWords(note))),
  };
}
