/** Another analysis, run once for each value of one or two fields. */
import { InputError } from '../../../common/errors.ts';
import type { LatLon } from '../../../common/geo.ts';
import { ofAnalysis } from '../../../messages/notes.ts';
import { about, plain, say } from '../../../messages/values.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { Sweep } from '../../../study/schema/analyses/sweep.ts';
import type { Context } from '../../context.ts';
import { CaseAreas } from './areas.ts';
import { eachCase, planOf, settingsOf, type Tried } from './cases.ts';
import { numericFacts } from './figures.ts';
import { findingsOf, forTheSweep, type Kept, verdictOfCase } from './present.ts';

const SHOWN_EVERY_MS = 500;

export async function run(sweep: Sweep, context: Context): Promise<Findings> {
  const plan = await planOf(sweep, context);
  const areas = new CaseAreas(plan);
  const rows: Tried<Kept>[] = [];
  let shownAtMs = -Infinity;
  for await (const tried of eachCase(plan, context.signal, context.analyse)) {
    if (tried.answer) {
      const { verdict, passes, models, notes, features } = tried.answer;
      const facts = numericFacts(plan.swept.kind, tried.answer);
      rows.push({ ...tried, answer: { verdict, passes, models, facts, notes: ofAnalysis(notes, plan.swept.id) } });
      areas.add(tried, features);
    } else rows.push(tried);
    if (rows.length < plan.cases.length && performance.now() - shownAtMs >= SHOWN_EVERY_MS) {
      context.show?.({ ...findingsOf(plan, rows), features: [] });
      shownAtMs = performance.now();
    }
  }
  const [findings, { features, notes }] = [findingsOf(plan, rows), areas.found];
  return { ...findings, features, notes: [...findings.notes, ...notes] };
}

/** What the analysis says of a place in each case, and the whole budget of the first case that has one. */
export async function explain(sweep: Sweep, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const plan = await planOf(sweep, context);
  const rows: Tried<Pick<ExplanationData, 'record' | 'verdict' | 'notes'>[]>[] = [];
  let first: Tried<ExplanationData[]> | undefined;
  const cases = eachCase(plan, context.signal, (request, changes) => context.explain(request, places, changes));
  for await (const tried of cases) {
    if (tried.answer) {
      first ??= tried;
      rows.push({ ...tried, answer: tried.answer.map(({ record, verdict, notes }) => ({ record, verdict, notes })) });
    } else rows.push(tried);
  }
  if (!first?.answer) throw new InputError(plain(rows[0].error ?? ''));
  const { title } = first;
  return first.answer.map(({ record: { lat, lon }, verdict, sections, path }, i) => ({
    record: {
      lat,
      lon,
      cases: rows.map((row) => ({
        ...settingsOf(plan, row),
        ...(row.answer ? row.answer[i].record : { error: plain(row.error) }),
      })),
    },
    verdict: about(title, verdict),
    sections: [
      {
        title: say('sweep.cases'),
        facts: rows.map((row) => ({
          label: row.title,
          value: row.answer ? verdictOfCase(row.answer[i]) : plain(row.error),
        })),
      },
      ...sections.map((section) => ({ ...section, title: about(title, section.title) })),
    ],
    ...(path && { path }),
    notes: rows.flatMap(({ answer }) => ofAnalysis(forTheSweep(answer?.[i].notes ?? []), plan.swept.id)),
  }));
}
