import type { LatLon } from '../../../common/geo.ts';
import { round } from '../../../common/numbers.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Cell, Findings, ResultFeature } from '../../../study/results/result.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { lineFeatures, pointFeature } from '../../field/region.ts';
import { BREACH_COLUMNS, breachesOf } from './breaches.ts';
import { CONFLICT_COLUMNS, conflictsOf } from './conflicts.ts';
import { explainAt } from './explain.ts';
import { chainOf, sampleOf, sampleTable, shownMoments, stateOf } from './samples.ts';
import { type Span, spanCells, spansOf } from './spans.ts';
import { chainTable, coveredShare, gapTable, handoverTable, summaryOf } from './summary.ts';
import { type Survey, survey } from './survey.ts';

export async function run(request: AnalysisOf<'link'>, context: Context): Promise<Findings> {
  const flight = await survey(request, context, true);
  const { network, services, moments } = flight;
  const stretches = spansOf(services.map((service) => JSON.stringify([stateOf(service), chainOf(service)])));
  const { found: conflicts, summary: betweenLinks } = conflictsOf(flight, climateOf(context.study));
  const breaches = breachesOf(flight);
  const handovers = handoverTable(flight);
  const shown = shownMoments(flight, [...stretches, ...[...conflicts, ...breaches].map(({ span }) => span)]);
  const samples = shown.map((moment) => sampleOf(moments[moment], services[moment]));

  const draw = (span: Span, properties: ResultFeature['properties']): ResultFeature =>
    spanFeature(flight, shown, span, properties);
  const features = [
    ...stretches.map((span) => {
      const service = services[span.first];
      const chain = chainOf(service);
      const served = { server: chain.at(-1) ?? null, chain: chain.join(' → ') };
      return draw(span, { layer: 'flight', state: stateOf(service), ...served, ...spanCells(flight, span) });
    }),
    ...conflicts.map(({ span, row }) => draw(span, { layer: 'conflict', ...row })),
    ...breaches.map(({ span, row }) => draw(span, { layer: 'breach', ...row })),
    ...handovers.rows.map(({ lat, lon, ...row }) =>
      pointFeature({ lat: Number(lat), lon: Number(lon) }, { layer: 'handover', ...row }),
    ),
  ];
  const [conflictRows, breachRows] = [conflicts, breaches].map((found) => found.map(({ row }) => row));
  const { startMs, speedKmh } = flight.flight.clock;
  return {
    features,
    summary: [
      ...summaryOf(flight, handovers.rows.length),
      ...(flight.neighbours.length > 0 ? [{ label: 'Conflicts with other links', value: conflicts.length }] : []),
      ...betweenLinks,
      { label: 'Interference from elsewhere', value: 'not counted', note: 'an assessment counts it' },
      { label: 'Breaches of RR 21.2 or 21.5', value: breaches.length },
    ],
    parameters: {
      source: request.source,
      ...flight.conditions,
      above: network.aircraft.entry.above ?? 'sea',
      speedKmh,
      spacingM: round(1000 * flight.spacingKm, 1),
      terminals: context.scene.radiosOf(network.aircraft).map(({ terminal }) => terminal),
      links: network.links.map(({ server, client, terminals }) => ({ from: server.id, to: client.id, ...terminals })),
    },
    models: [...flight.models, 'Radio Regulations Nos. 21.2 and 21.5, with the refraction of Rec. ITU-R P.834'],
    warnings: [...flight.warnings, ...conflictWarnings(conflictRows), ...orbitWarnings(breachRows)],
    tables: [
      gapTable(flight),
      handovers,
      chainTable(flight),
      { id: 'conflicts', title: 'Conflicts with other links', columns: CONFLICT_COLUMNS, rows: conflictRows },
      { id: 'breaches', title: 'Breaches of RR Article 21', columns: BREACH_COLUMNS, rows: breachRows },
      sampleTable(flight, samples),
    ].filter((table) => table.rows.length > 0),
    details: {
      kind: 'link',
      coveredShare: coveredShare(flight),
      beamwidthDeg:
        network.links[network.chains[0][network.chains[0].length - 1]].terminals.aircraft.pattern.beamwidthDeg,
      startTime: startMs === undefined ? null : new Date(startMs).toISOString(),
      samples,
    },
  };
}

/** Which chain serves a point depends on the whole flight, so all of it is worked out. */
export async function explain(
  request: AnalysisOf<'link'>,
  places: LatLon[],
  context: Context,
): Promise<ExplanationData[]> {
  return explainAt(await survey(request, context, false), places);
}

/** A stretch of the flight as a line that meets the next one, or as a point where the aircraft stands still. */
function spanFeature(
  { moments }: Survey,
  shown: number[],
  span: Span,
  properties: ResultFeature['properties'],
): ResultFeature {
  const line = shown
    .filter((moment) => moment >= span.first && moment <= span.last + 1)
    .map((moment) => [moments[moment].lon, moments[moment].lat, round(moments[moment].altitudeM, 1)]);
  const { lat: _lat, lon: _lon, ...rest } = properties;
  return lineFeatures(line, rest)[0] ?? pointFeature(moments[span.first], rest);
}

function conflictWarnings(rows: Record<string, Cell>[]): string[] {
  return rows.map(
    ({ server, other }) =>
      `At times the links of "${server}" to this flight and to "${other}" disturb each other. Move them apart in frequency.`,
  );
}

/** A breach of RR 21.5 does not depend on the track, and the terminal's own warnings tell of it. */
function orbitWarnings(rows: Record<string, Cell>[]): string[] {
  return rows
    .filter(({ rule }) => rule === 'RR 21.2')
    .map(
      ({ transmitter, compliantDbm }) =>
        `"${transmitter}" breaches RR 21.2: it points within 1.5° of the geostationary orbit with more than 24 dBW in ` +
        `1 MHz. An output of ${compliantDbm} dBm would comply.`,
    );
}
