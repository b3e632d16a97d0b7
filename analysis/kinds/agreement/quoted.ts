/** What an annex takes from other analyses: the triggers, the known stations' margins, and the verdicts of the rest. */
import { InputError, wordsOf } from '../../../common/errors.ts';
import { type Note, ofAnalysis } from '../../../messages/notes.ts';
import { about, analysisEntry, type Phrase, plain, say, type Value } from '../../../messages/values.ts';
import { leftOutNote, quotedBy } from '../../../study/agreement/quoted.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import { CHOICES } from '../../../study/labels.ts';
import type { LeftOut } from '../../../study/results/agreement.ts';
import type { Chart, Findings, Table } from '../../../study/results/result.ts';
import type { Analysis } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { PLACE_COLUMNS } from '../../coupling/facts.ts';
import { SOURCE_COLUMN } from './matrix.ts';
import type { System } from './setup.ts';

export interface Quoted {
  analyses: { analysis: Analysis; findings: Findings }[];
  /** The sum at every receiver, if the study has any besides the sources. */
  margins?: Findings;
  leftOut: LeftOut<Phrase>[];
  notes: Note[];
}

export async function quote({ study, request, sources }: System, context: Context): Promise<Quoted> {
  const quoted: Quoted = { analyses: [], leftOut: [], notes: [] };
  const attempt = async (analysis: Analysis): Promise<Findings | undefined> => {
    try {
      const findings = await context.analyse(analysis);
      quoted.notes.push(...ofAnalysis(findings.notes, analysis.id));
      return findings;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      quoted.leftOut.push({ id: analysis.id, why: 'failed', cause: plain(wordsOf(error)) });
      return undefined;
    }
  };
  const ids = sources.map(({ id }) => id);
  for (const analysis of quotedBy(study, request.id, ids)) {
    const findings = request.leaveOut?.includes(analysis.id) ? undefined : await attempt(analysis);
    if (findings) quoted.analyses.push({ analysis, findings });
    else if (request.leaveOut?.includes(analysis.id)) quoted.leftOut.push({ id: analysis.id, why: 'hidden' });
  }
  if (context.scene.platforms.some((one) => one.entry.type !== undefined && !sources.includes(one))) {
    const { id, criterionDb, timePercent } = request;
    quoted.margins = await context.analyse({ id, kind: 'assessment', criterionDb, timePercent });
    quoted.notes.push(...quoted.margins.notes);
  }
  quoted.notes.push(...quoted.leftOut.map(leftOutNote));
  return quoted;
}

/** Each trigger with all six of its terms, and the highest level on each of its lines. */
export function triggersOf({ analyses }: Quoted): Table<Value>[] {
  const triggers = analyses.filter(({ analysis }) => analysis.kind === 'trigger');
  const keysOf = ({ id, source }: Analysis): Record<string, string> => ({ trigger: id, source: String(source) });
  const name = { key: 'name', title: say('trigger.trigger') };
  const terms: Table<Value> = {
    id: 'triggers',
    title: say('agreement.triggers'),
    columns: [
      name,
      SOURCE_COLUMN,
      { key: 'levelDbwM2', title: say('agreement.level'), unit: 'dBW/m²' },
      { key: 'referenceBandwidthMHz', title: say('agreement.reference-bandwidth'), unit: 'MHz' },
      { key: 'insideKm', title: say('agreement.inside'), unit: 'km' },
      { key: 'heightM', title: say('agreement.height'), unit: 'm' },
      { key: 'timePercent', title: say('fact.time'), unit: '%' },
      {
        key: 'model',
        title: say('agreement.model'),
        terms: Object.fromEntries(Object.entries(CHOICES.model).map(([model, code]) => [model, say(code)])),
      },
    ],
    rows: triggers.map(({ analysis, findings: { parameters } }) => ({
      ...keysOf(analysis),
      name: plain(analysisEntry(analysis.id)),
      ...Object.fromEntries(TRIGGER_TERMS.map((key) => [key, parameters[key] as number | string])),
    })),
  };
  const lines = triggers.flatMap(({ analysis, findings }) =>
    (findings.tables ?? []).map((table) => ({ table, analysis })),
  );
  const levels: Table<Value> = {
    id: 'trigger-lines',
    title: say('agreement.trigger-lines'),
    columns: [
      name,
      ...(lines[0]?.table.columns ?? []).filter(({ key }) => key === 'line' || key === 'verdict'),
      { key: 'pfdDbwM2', title: say('agreement.highest-level'), unit: 'dBW/m²' },
      { key: 'marginDb', title: say('fact.margin'), unit: 'dB' },
      ...PLACE_COLUMNS,
      ...['trigger', 'source', 'administration'].map((key) => ({ key, title: key, hidden: true })),
    ].map((column) => (column.key === 'verdict' ? { ...column, title: say('fact.verdict') } : column)),
    rows: lines.flatMap(({ table, analysis }) =>
      table.rows.map((row) => ({ ...row, ...keysOf(analysis), name: plain(analysisEntry(analysis.id)) })),
    ),
  };
  return [terms, levels];
}

/** The verdicts, the inputs and the first curves of each analysis of statistics, under ids that no other has. */
export function statisticsOf({ analyses }: Quoted): Map<string, { tables: Table<Value>[]; charts: Chart<Value>[] }> {
  const own = analyses.filter(({ analysis }) => analysis.kind === 'statistics');
  return new Map(
    own.map(({ analysis: { id }, findings: { tables = [], charts = [] } }, i) => [
      id,
      {
        tables: tables.flatMap((table) => {
          if (table.id === 'victims') return { ...table, id: `statistics-${i + 1}`, title: analysisEntry(id) };
          return table.id === 'inputs'
            ? { ...table, id: `statistics-${i + 1}-inputs`, title: about(analysisEntry(id), table.title) }
            : [];
        }),
        charts: charts.slice(0, MOST_CURVES).map((chart, k) => ({ ...chart, id: `statistics-${i + 1}-${k + 1}` })),
      },
    ]),
  );
}

const MOST_CURVES = 6;
const TRIGGER_TERMS = Object.keys(DEFAULTS.trigger);
