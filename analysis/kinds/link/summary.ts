import { leastBy, maxOf, round, sumOf } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { db, joined, percent, quantity, say, sentences } from '../../../messages/values.ts';
import { printedPercent } from '../../../study/results/link.ts';
import type { Cell, Fact, Table } from '../../../study/results/result.ts';
import { figure } from '../../coupling/facts.ts';
import { chainCell, chainOf, chainTerms, chainWords, endsOfLeg, legTerms } from './chains.ts';
import { rounded, STATE_TERMS, stateOf } from './samples.ts';
import type { ChainLeg } from './service.ts';
import { clockColumn, clockText, measure, type Span, spanCells, spanColumns, spansOf } from './spans.ts';
import type { Survey } from './survey.ts';

function sumOver({ moments }: Survey, spans: Span[], key: 'timeS' | 'alongKm'): number {
  return sumOf(spans, (span) => measure(moments, span, key));
}

function gapSpans({ services }: Survey): Span[] {
  return spansOf(services.map(({ closed }) => (closed ? null : 'gap')));
}

/** The share of the flight's time, or of its length, for which the link is closed. */
export function coveredShare(survey: Survey, key: 'timeS' | 'alongKm' = 'timeS'): number {
  const whole = survey.moments[survey.moments.length - 1][key];
  if (whole > 0) return Math.max(0, 1 - sumOver(survey, gapSpans(survey), key) / whole);
  return key === 'alongKm' ? coveredShare(survey) : Number(survey.services[0].closed);
}

export function gapTable(survey: Survey): Table<Value> {
  const terms: Record<string, Value> = {};
  const rows = gapSpans(survey).map((span) => {
    const services = survey.services.slice(span.first, span.last + 1);
    const causes = services.map(stateOf);
    const count = (cause: string): number => causes.filter((other) => other === cause).length;
    const commonest = [...new Set(causes)].sort((a, b) => count(b) - count(a));
    const cause = commonest.join(', ');
    terms[cause] = joined(
      commonest.map((state) => STATE_TERMS[state]),
      ', ',
    );
    const climbM = services.reduce(
      (most, { minAltitudeM, silent }, i) =>
        silent ? most : Math.max(most, minAltitudeM - survey.moments[span.first + i].altitudeM),
      0,
    );
    return { ...spanCells(survey, span), cause, climbM: climbM > 0 ? rounded(Math.ceil(climbM), 0) : null };
  });
  const columns = [
    ...spanColumns(survey, rows),
    { key: 'cause', title: say('link.cause'), terms },
    { key: 'climbM', title: say('link.climb'), unit: 'm' },
  ];
  return { id: 'gaps', title: say('link.gaps'), columns, rows };
}

/** Each change of chain, across a gap too. */
export function handoverTable(survey: Survey): Table<Value> {
  const rows: Record<string, Cell<Value>>[] = [];
  let before: string | undefined;
  for (const [i, service] of survey.services.entries()) {
    if (!service.closed) continue;
    const chain = chainCell(chainOf(service));
    if (before !== undefined && chain !== before) {
      const { timeS, alongKm, lat, lon } = survey.moments[i];
      const place = { timeS: round(timeS, 1), alongKm: round(alongKm, 2), lat: round(lat, 6), lon: round(lon, 6) };
      rows.push({
        time: clockText(survey, timeS),
        ...place,
        from: before,
        to: chain,
        afterGap: !survey.services[i - 1].closed,
      });
    }
    before = chain;
  }
  const terms = chainTerms(survey);
  const columns = [
    clockColumn(survey, 'time', say('link.time'), rows),
    { key: 'alongKm', title: say('fact.along-track'), unit: 'km' },
    { key: 'from', title: say('link.handed-from'), terms },
    { key: 'to', title: say('link.handed-to'), terms },
    { key: 'afterGap', title: say('link.after-gap') },
  ];
  return { id: 'handovers', title: say('link.handovers'), columns, rows };
}

/** The weakest of the legs in use at some moments. */
function weakestLeg({ services }: Survey, { first, last }: Span): ChainLeg | undefined {
  const legs = services.slice(first, last + 1).flatMap(({ closed, weakest }) => (closed && weakest ? [weakest] : []));
  return leastBy(legs, ({ hop }) => hop.marginDb);
}

/** Each stretch on one chain, with its weakest leg. */
export function chainTable(survey: Survey): Table<Value> {
  const chains = survey.services.map((service) => (service.closed ? chainCell(chainOf(service)) : null));
  const rows = spansOf(chains).map((span) => {
    const leg = weakestLeg(survey, span) as ChainLeg;
    const figures = { marginDb: round(leg.hop.marginDb, 1), rangeKm: round(leg.hop.rangeKm, 1) };
    return { chain: chains[span.first], ...spanCells(survey, span), weakestLeg: chainCell(endsOfLeg(leg)), ...figures };
  });
  const columns = [
    { key: 'chain', title: say('link.served-by'), terms: chainTerms(survey) },
    ...spanColumns(survey, rows),
    { key: 'weakestLeg', title: say('link.weakest-leg'), terms: legTerms(survey) },
    { key: 'marginDb', title: say('link.leg-margin'), unit: 'dB' },
    { key: 'rangeKm', title: say('link.leg-range'), unit: 'km' },
  ];
  return { id: 'service', title: say('link.service'), columns, rows };
}

/** A link that holds does not pass while it disturbs another or breaches a rule. */
export function conclusionOf(survey: Survey, conflicts: number, breaches: number): { verdict: Value; passes: boolean } {
  const gaps = gapSpans(survey);
  const verdict = sentences(
    holdingWords(survey, gaps),
    conflicts > 0 ? say('link.verdict-conflicts', { count: conflicts }) : '',
    breaches > 0 ? say('link.verdict-breaches', { count: breaches }) : '',
  );
  return { verdict, passes: gaps.length + conflicts + breaches === 0 };
}

function holdingWords(survey: Survey, gaps: Span[]): Phrase {
  const weakest = weakestLeg(survey, { first: 0, last: survey.moments.length - 1 });
  if (!weakest) return say('link.verdict-never');
  if (gaps.length === 0) return say('link.verdict-holds', { margin: db(weakest.hop.marginDb, 1) });
  const longest = quantity(Math.ceil(longestS(survey, gaps)), 's');
  return say('link.verdict-gaps', {
    covered: percent(printedPercent(coveredShare(survey))),
    gaps: gaps.length,
    longest,
  });
}

function longestS({ moments }: Survey, gaps: Span[]): number {
  return maxOf(gaps, (gap) => measure(moments, gap, 'timeS'), 0);
}

export function summaryOf(survey: Survey, handovers: number): Fact<Value>[] {
  const { moments } = survey;
  const gaps = gapSpans(survey);
  const gapS = longestS(survey, gaps);
  const weakest = weakestLeg(survey, { first: 0, last: moments.length - 1 });
  const covered = (key: 'timeS' | 'alongKm'): number => printedPercent(coveredShare(survey, key));
  return [
    {
      label: say('link.covered'),
      value: covered('timeS'),
      unit: '%',
      note: say('link.of-time-and-length', { length: percent(covered('alongKm')) }),
    },
    { label: say('link.gaps'), value: gaps.length },
    ...(gapS > 0 ? [{ label: say('link.longest-gap'), value: Math.ceil(gapS), unit: 's' }] : []),
    { label: say('link.handovers'), value: handovers },
    ...(weakest
      ? [figure(say('link.least-margin'), weakest.hop.marginDb, 1, 'dB', chainWords(endsOfLeg(weakest)))]
      : []),
    figure(say('fact.length'), survey.flight.lengthKm, 1, 'km'),
    figure(say('fact.duration'), moments[moments.length - 1].timeS / 60, 1, 'min'),
  ];
}
