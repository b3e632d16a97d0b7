import { leastBy, maxOf, round, sumOf } from '../../../common/numbers.ts';
import type { Cell, Fact, Table } from '../../../study/results/result.ts';
import { figure } from '../../coupling/facts.ts';
import { printedPercent } from '../../coupling/link/facts.ts';
import { chainOf, rounded, stateOf } from './samples.ts';
import type { ChainLeg } from './service.ts';
import { clockText, measure, SPAN_COLUMNS, type Span, spanCells, spansOf } from './spans.ts';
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

export function gapTable(survey: Survey): Table {
  const rows = gapSpans(survey).map((span) => {
    const services = survey.services.slice(span.first, span.last + 1);
    const causes = services.map(stateOf);
    const count = (cause: string): number => causes.filter((other) => other === cause).length;
    const cause = [...new Set(causes)].sort((a, b) => count(b) - count(a)).join(', ');
    const climbM = services.reduce(
      (most, { minAltitudeM }, i) => Math.max(most, minAltitudeM - survey.moments[span.first + i].altitudeM),
      0,
    );
    return { ...spanCells(survey, span), cause, climbM: climbM > 0 ? rounded(Math.ceil(climbM), 0) : null };
  });
  const columns = [
    ...SPAN_COLUMNS,
    { key: 'cause', title: 'Cause' },
    { key: 'climbM', title: 'Climb to regain RLOS', unit: 'm' },
  ];
  return { id: 'gaps', title: 'Gaps', columns, rows };
}

/** Each change of chain, across a gap too. */
export function handoverTable(survey: Survey): Table {
  const rows: Record<string, Cell>[] = [];
  let before: string | undefined;
  for (const [i, service] of survey.services.entries()) {
    if (!service.closed) continue;
    const chain = chainOf(service).join(' → ');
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
  const columns = [
    { key: 'time', title: 'Time' },
    { key: 'alongKm', title: 'Along the track', unit: 'km' },
    { key: 'from', title: 'From' },
    { key: 'to', title: 'To' },
    { key: 'afterGap', title: 'After a gap' },
  ];
  return { id: 'handovers', title: 'Handovers', columns, rows };
}

export function legName({ link }: ChainLeg): string {
  return `${link.server.id} → ${link.client.id}`;
}

/** The weakest of the legs in use at some moments. */
function weakestLeg({ services }: Survey, { first, last }: Span): ChainLeg | undefined {
  const legs = services.slice(first, last + 1).flatMap(({ closed, weakest }) => (closed && weakest ? [weakest] : []));
  return leastBy(legs, ({ hop }) => hop.marginDb);
}

/** Each stretch on one chain, with its weakest leg. */
export function chainTable(survey: Survey): Table {
  const chains = survey.services.map((service) => (service.closed ? chainOf(service).join(' → ') : null));
  const rows = spansOf(chains).map((span) => {
    const leg = weakestLeg(survey, span) as ChainLeg;
    const figures = { marginDb: round(leg.hop.marginDb, 1), rangeKm: round(leg.hop.rangeKm, 1) };
    return { chain: chains[span.first], ...spanCells(survey, span), weakestLeg: legName(leg), ...figures };
  });
  const columns = [
    { key: 'chain', title: 'Served by' },
    ...SPAN_COLUMNS,
    { key: 'weakestLeg', title: 'Weakest leg' },
    { key: 'marginDb', title: 'Its least margin', unit: 'dB' },
    { key: 'rangeKm', title: 'Its range then', unit: 'km' },
  ];
  return { id: 'service', title: 'Service', columns, rows };
}

export function summaryOf(survey: Survey, handovers: number): Fact[] {
  const { moments } = survey;
  const gaps = gapSpans(survey);
  const longestS = maxOf(gaps, (gap) => measure(moments, gap, 'timeS'), 0);
  const weakest = weakestLeg(survey, { first: 0, last: moments.length - 1 });
  const percent = (key: 'timeS' | 'alongKm'): number => printedPercent(coveredShare(survey, key));
  return [
    {
      label: 'Covered',
      value: percent('timeS'),
      unit: '%',
      note: `of the time; ${percent('alongKm')} % of the length`,
    },
    { label: 'Gaps', value: gaps.length },
    ...(longestS > 0 ? [{ label: 'Longest gap', value: Math.ceil(longestS), unit: 's' }] : []),
    { label: 'Handovers', value: handovers },
    ...(weakest ? [figure('Least margin while linked', weakest.hop.marginDb, 1, 'dB', legName(weakest))] : []),
    figure('Length', survey.flight.lengthKm, 1, 'km'),
    figure('Duration', moments[moments.length - 1].timeS / 60, 1, 'min'),
  ];
}
