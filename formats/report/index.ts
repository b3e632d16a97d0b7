import { mergedNotes } from '../../messages/notes.ts';
import { analysisEntry, joined, say, type Value } from '../../messages/values.ts';
import { leftOutNote } from '../../study/agreement/quoted.ts';
import { namesIn } from '../../study/names.ts';
import type { ResultData } from '../../study/results/result.ts';
import { dataOf, wordingOf } from '../../study/results/words.ts';
import { type Content, markup } from '../export/markup.ts';
import { toAnnex } from './annex.ts';
import { chart } from './chart.ts';
import type { ReportInput } from './input.ts';
import { resultMap } from './map.ts';
import { method, provenance } from './method.ts';
import { page, penFor, type Section } from './page.ts';
import { affectedBy, partyNotes, reply, request } from './parties.ts';
import type { Pen } from './pen.ts';
import { assumptions, boundary, conditions } from './request.ts';
import { sourceOf } from './source.ts';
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
  'curve',
];
const MOST_CHARTS = 6;
/** These ask nothing of another administration, so they have no parties, conditions or signatures. */
const STUDY_TITLES: Partial<Record<ResultData['kind'], Value>> = {
  statistics: say('report.sharing-title'),
  sweep: say('report.sweep-title'),
};

/** A study, or a coordination request after the manner of RR Appendix 4, as one self-contained page that prints to A4. */
export async function toReport(input: ReportInput): Promise<string> {
  const { study, leftOut = [] } = input;
  const pen = await penFor(wordingOf(input.result).with({ names: namesIn(study) }), input.secondLang);
  const result = dataOf(input.result);
  if (result.details?.kind === 'agreement') return toAnnex(input, result, result.details, pen);
  const quoted = input.results.filter((other) => other !== input.result).map(dataOf);
  const results = [result, ...quoted];
  const source = sourceOf(study, result, pen);
  const studyTitle = STUDY_TITLES[result.kind];
  const isRequest = studyTitle === undefined;
  const notes = mergedNotes([
    ...results.flatMap((each) => each.notes),
    ...leftOut.map(leftOutNote),
    ...(isRequest ? partyNotes(study) : []),
  ]);
  const sections: Section[] = [
    [say('report.request'), isRequest && request(study, affectedBy(study, results), pen)],
    [say('report.result'), markup`${findings(result, pen)}${resultMap(input, source?.id, pen)}`],
    [say('report.terminal'), source?.section],
    [say('report.assumed'), assumptions(result, pen)],
    [say('report.boundary'), boundary(result, pen)],
    ...quoted.map((other): Section => [analysisEntry(other.id), findings(other, pen)]),
    [say('report.article-21'), source?.terminals.map((terminal) => article21(terminal, pen))],
    [say('report.conditions'), isRequest && conditions(study, source, pen)],
    [say('report.method'), method(study, results, pen)],
    [say('report.notes'), notes.length > 0 && pen.notes(notes, quoted.length > 0)],
    [say('report.reproducing'), await provenance(input, results, pen)],
    [say('report.reply'), isRequest && reply(study, affectedBy(study, results), pen)],
  ];
  return page(
    {
      title: studyTitle ?? say('report.title'),
      subtitle: joined([study.name, analysisEntry(result.id)], ' · '),
      name: study.name,
      notes,
      sections,
    },
    pen,
  );
}

function findings({ verdict, summary, tables = [], charts = [] }: ResultData, pen: Pen): Content {
  return [
    pen.block('p', verdict, 'verdict'),
    pen.facts(summary),
    tables.filter(({ id }) => !UNPRINTED_TABLES.includes(id)).map((table) => pen.table(table)),
    charts.slice(0, MOST_CHARTS).map((one) => chart(one, pen)),
  ];
}
