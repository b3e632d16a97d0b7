import { loadWording } from '../../messages/languages.ts';
import { mergedNotes } from '../../messages/notes.ts';
import { about, analysisEntry, joined, say, type Value } from '../../messages/values.ts';
import { namesIn } from '../../study/names.ts';
import type { ResultData } from '../../study/results/result.ts';
import { dataOf, wordingOf } from '../../study/results/words.ts';
import { type Content, markup } from '../export/markup.ts';
import { chart } from './chart.ts';
import type { ReportInput } from './input.ts';
import { map } from './map.ts';
import { method, provenance } from './method.ts';
import { Pen } from './pen.ts';
import { assumptions, boundary, conditions, reply, request } from './request.ts';
import { sourceOf } from './source.ts';
import { STYLE } from './style.ts';
import { article21 } from './terminals.ts';

/** Tables that have a section of their own, or that are too long to be of use on paper. */
const UNPRINTED_TABLES = [
  'administrations',
  'outline',
  'distances',
  'horizon',
  'samples',
  'contributions',
  'flight-inr',
];
const MOST_CHARTS = 6;

/** A coordination request, after the manner of RR Appendix 4, as one self-contained page that prints to A4. */
export async function toReport(input: ReportInput): Promise<string> {
  const { study } = input;
  const pen = await penFor(input);
  const result = dataOf(input.result);
  const quoted = input.results.filter((other) => other !== input.result).map(dataOf);
  const results = [result, ...quoted];
  const source = sourceOf(study, result, pen);
  const notes = mergedNotes(results.flatMap((each) => each.notes));
  const sections: [Value, Content][] = [
    [say('report.request'), request(study, result, pen)],
    [say('report.result'), markup`${findings(result, pen)}${map(input, source?.id, pen)}`],
    [say('report.terminal'), source?.section],
    [say('report.assumed'), assumptions(result, pen)],
    [say('report.boundary'), boundary(result, pen)],
    ...quoted.map((other): [Value, Content] => [analysisEntry(other.id), findings(other, pen)]),
    [say('report.article-21'), source?.terminals.map((terminal) => article21(terminal, pen))],
    [say('report.conditions'), conditions(study, source, pen)],
    [say('report.method'), method(study, results, pen)],
    [say('report.notes'), notes.length > 0 && pen.notes(notes, quoted.length > 0)],
    [say('report.reproducing'), await provenance(study, results, pen)],
    [say('report.reply'), reply(pen)],
  ];
  const unfit = notes.filter(({ severity }) => severity === 'unfit');
  return markup`<!doctype html>
<html lang="${pen.wordings[0].language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${study.name}</title><style>${STYLE}</style></head><body><main class="${pen.wordings.length > 1 ? 'bilingual' : ''}">
${pen.block('h1', say('report.title'))}${pen.block('p', joined([study.name, analysisEntry(result.id)], ' · '))}
${unfit.length > 0 && pen.block('p', about(say('report.unfit'), say('report.see-notes', { count: unfit.length })), 'caution')}
${sections.filter(([, body]) => body).map(([title, body], i) => markup`${pen.block('h2', joined([`${i + 1}.`, title], ' '))}\n${body}\n`)}
</main></body></html>
`.text;
}

async function penFor({ study, result, secondLang }: ReportInput): Promise<Pen> {
  const first = wordingOf(result).with({ names: namesIn(study) });
  if (secondLang === undefined || secondLang === first.language) return new Pen([first]);
  return new Pen([first, await loadWording({ ...first.reader, language: secondLang, locale: undefined })]);
}

function findings({ verdict, summary, tables = [], charts = [] }: ResultData, pen: Pen): Content {
  return [
    pen.block('p', verdict, 'verdict'),
    pen.facts(summary),
    tables.filter(({ id }) => !UNPRINTED_TABLES.includes(id)).map((table) => pen.table(table)),
    charts.slice(0, MOST_CHARTS).map((one) => chart(one, pen)),
  ];
}
