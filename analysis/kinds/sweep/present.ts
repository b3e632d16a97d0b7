/** The findings of a sweep, from those of its cases. */
import { greatestBy, leastBy } from '../../../common/numbers.ts';
import { concerning, mergedNotes, type Note, note, onAnalysis } from '../../../messages/notes.ts';
import { allOf, analysisEntry, joined, plain, quantity, say, sentences, type Value } from '../../../messages/values.ts';
import type { Column, Fact, Findings, Table } from '../../../study/results/result.ts';
import { quote, suggestion } from '../../../study/text/spelling.ts';
import { concluded } from '../../verdict.ts';
import { type Plan, settingsOf, settingWords, type Tried, type Varied } from './cases.ts';
import { chartsOf } from './chart.ts';
import { changes, type Figure, figuresOf, findFigure, type NumericFact } from './figures.ts';

/** What is kept of a case's findings. */
export interface Kept extends Pick<Findings, 'verdict' | 'passes' | 'notes' | 'models'> {
  facts: NumericFact[];
}

type Row = Tried<Kept>;

const OUTCOMES = {
  passes: say('sweep.passes'),
  fails: say('sweep.fails'),
  unfit: say('severity.unfit'),
  error: say('sweep.error'),
};
/** More cases than this are left to the table. */
const MOST_IN_SUMMARY = 12;
const MOST_NAMED = 5;

function outcomeOf({ answer }: Row): keyof typeof OUTCOMES | null {
  if (!answer) return 'error';
  if (answer.notes.some(({ severity }) => severity === 'unfit')) return 'unfit';
  return answer.passes === undefined ? null : answer.passes ? 'passes' : 'fails';
}

export function verdictOfCase({ verdict, notes }: Pick<Kept, 'verdict' | 'notes'>): Value {
  return notes.some(({ severity }) => severity === 'unfit') ? say('verdict.unfit', { verdict }) : plain(verdict);
}

/** The engine tells of the terrain for all the cases together. What makes a case unfit stays, so that the shares give a range. */
export function forTheSweep(notes: Note[]): Note[] {
  return notes.filter(
    ({ severity, concerns }) =>
      severity === 'unfit' || !concerns?.some(({ entry, field }) => !entry && field === 'terrain'),
  );
}

function variedColumn(varied: Varied): Column<Value> {
  const { key, title, unit, values } = varied;
  const texts = values.filter((value) => typeof value === 'string');
  const terms = Object.fromEntries(texts.map((value) => [value, settingWords(varied, value)]));
  return { key, title, ...(texts.length > 0 ? { terms } : unit && { unit }) };
}

function tableOf(plan: Plan, rows: Row[], figures: Figure[]): Table<Value> {
  const hidden = rows.every((row) => outcomeOf(row) === null);
  return {
    id: 'cases',
    title: say('sweep.cases'),
    columns: [
      ...plan.varied.map(variedColumn),
      { key: 'outcome', title: say('sweep.outcome'), terms: OUTCOMES, ...(hidden && { hidden }) },
      ...figures.map(({ values: _values, ...column }) => column),
      { key: 'verdict', title: say('fact.verdict') },
      { key: 'notes', title: 'notes', hidden: true },
    ],
    rows: rows.map((row, i) => ({
      ...settingsOf(plan, row),
      outcome: outcomeOf(row),
      ...Object.fromEntries(figures.map(({ key, values }) => [key, values[i]])),
      verdict: row.answer ? verdictOfCase(row.answer) : plain(row.error),
      notes: [...new Set(row.answer?.notes.flatMap(({ code, severity }) => (severity === 'info' ? [] : code)))].join(
        ' ',
      ),
    })),
  };
}

function verdictOf(rows: Row[], figure: Figure | undefined): Value {
  const points = rows.flatMap(({ title }, i) => {
    const value = figure?.values[i] ?? null;
    return value === null ? [] : { title, value, words: quantity(value, figure?.unit ?? '') };
  });
  const counted = (outcome: string): number => rows.filter((row) => outcomeOf(row) === outcome).length;
  const [passing, errors] = [counted('passes'), counted('error')];
  const counts = sentences(
    passing + counted('fails') > 0 ? say('sweep.verdict-passing', { passing, count: rows.length }) : '',
    errors > 0 ? say('sweep.verdict-errors', { count: errors }) : '',
  );
  if (!figure || points.length === 0) return sentences(say('sweep.verdict-no-figure'), counts);
  const [low, high] = [leastBy(points, ({ value }) => value), greatestBy(points, ({ value }) => value)];
  const ends = { figure: figure.title, low: low.words };
  const span =
    low.value === high.value
      ? say('sweep.verdict-level', { ...ends, count: points.length })
      : say('sweep.verdict', { ...ends, lowCase: low.title, high: high.words, highCase: high.title });
  return sentences(span, counts);
}

function summaryOf({ swept, varied, cases }: Plan, rows: Row[], figure: Figure | undefined): Fact<Value>[] {
  const listed = rows.flatMap((row, i): Fact<Value>[] => {
    const [value, outcome] = [figure?.values[i] ?? null, outcomeOf(row)];
    const shown = value === null ? { value: '–' } : { value, ...(figure?.unit && { unit: figure.unit }) };
    return [{ label: row.title, ...shown, ...(outcome && { note: OUTCOMES[outcome] }) }];
  });
  return [
    { label: say('form.sweep.analysis'), value: analysisEntry(swept.id) },
    { label: say('sweep.varied'), value: allOf(varied.map(({ title }) => title)) },
    ...(cases.length > MOST_IN_SUMMARY ? [{ label: say('sweep.cases'), value: cases.length }] : listed),
  ];
}

/** What can only be said once every case is in. */
function finalNotes({ sweep }: Plan, rows: Row[], figures: Figure[]): Note[] {
  const answers = rows.flatMap(({ answer }) => answer ?? []);
  if (answers.length === 0) return [note('unfit', 'sweep.no-case')];
  const notes: Note[] = [];
  if (sweep.figure !== undefined && !findFigure(figures, sweep.figure)) {
    const keys = figures.map(({ key }) => key);
    const values = { figure: quote(sweep.figure), advice: suggestion(sweep.figure, keys), known: joined(keys, ', ') };
    notes.push(concerning(note('caution', 'sweep.unknown-figure', values), onAnalysis('figure')));
  }
  const verdicts = new Set(answers.map(({ verdict }) => JSON.stringify(verdict)));
  if (rows.length > 1 && answers.length === rows.length && verdicts.size === 1 && !figures.some(changes))
    notes.push(concerning(note('caution', 'sweep.no-effect'), onAnalysis('vary')));
  return notes;
}

function notesOf(plan: Plan, rows: Row[], figures: Figure[]): Note[] {
  const unfit = rows.filter((row) => outcomeOf(row) === 'unfit').map(({ title }) => title);
  const [done, count] = [rows.length, plan.cases.length];
  return mergedNotes([
    ...(done < count ? [note('unfit', 'sweep.unfinished', { done, count })] : finalNotes(plan, rows, figures)),
    ...(unfit.length > 0
      ? [note('unfit', 'sweep.unfit-cases', { cases: allOf(unfit, MOST_NAMED), count: unfit.length })]
      : []),
    ...rows.flatMap(({ title, answer, error = '' }) =>
      answer ? forTheSweep(answer.notes) : note('caution', 'sweep.case-failed', { case: title, cause: error }),
    ),
  ]);
}

/** `rows` are the first cases of the plan, or all of them. */
export function findingsOf(plan: Plan, rows: Row[]): Omit<Findings, 'features'> {
  const { sweep, swept } = plan;
  const figures = figuresOf(
    swept.kind,
    rows,
    rows.map(({ answer }) => answer?.facts ?? []),
  );
  const shown = findFigure(figures, sweep.figure ?? '') ?? figures.at(0);
  const models = rows.flatMap(({ answer }) => answer?.models ?? []);
  return {
    ...concluded({ verdict: verdictOf(rows, shown) }, notesOf(plan, rows, figures)),
    summary: summaryOf(plan, rows, shown),
    parameters: { analysis: swept, vary: sweep.vary, figure: shown?.key ?? null },
    models: [...new Map(models.map((model) => [JSON.stringify(model), model])).values()],
    tables: [tableOf(plan, rows, figures)],
    charts: shown ? chartsOf(plan, shown) : [],
  };
}
