import type { LatLon } from '../../../common/geo.ts';
import { round } from '../../../common/numbers.ts';
import { say } from '../../../messages/values.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings, ResultFeature } from '../../../study/results/result.ts';
import type { AnalysisOf } from '../../../study/schema/study.ts';
import type { Context } from '../../context.ts';
import { lineFeatures, pointFeature } from '../../field/region.ts';
import { concluded } from '../../verdict.ts';
import { breachesOf, breachTable, orbitNotes } from './breaches.ts';
import { chainCell, chainOf } from './chains.ts';
import { conflictsOf } from './conflicts.ts';
import { explainAt } from './explain.ts';
import { protectedPositions } from './protected.ts';
import { sampleOf, sampleTable, shownMoments, stateOf } from './samples.ts';
import { type Span, spanCells, spansOf } from './spans.ts';
import { chainTable, conclusionOf, coveredShare, gapTable, handoverTable, summaryOf } from './summary.ts';
import { type Survey, survey } from './survey.ts';

export async function run(request: AnalysisOf<'link'>, context: Context): Promise<Findings> {
  const flight = await survey(request, context, true);
  const { network, services, moments } = flight;
  const stretches = spansOf(services.map((service) => JSON.stringify([stateOf(service), chainOf(service)])));
  const between = conflictsOf(flight, climateOf(context.study));
  const conflicts = between.found;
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
      const served = { server: chain.at(-1) ?? null, chain: chainCell(chain), relayed: chain.length > 1 };
      return draw(span, { layer: 'flight', state: stateOf(service), ...served, ...spanCells(flight, span) });
    }),
    ...conflicts.map(({ span, row }) => draw(span, { layer: 'conflict', ...row })),
    ...breaches.map(({ span, row }) => draw(span, { layer: 'breach', ...row })),
    ...handovers.rows.map(({ lat, lon, ...row }) =>
      pointFeature({ lat: Number(lat), lon: Number(lon) }, { layer: 'handover', ...row }),
    ),
  ];
  const breachRows = breaches.map(({ row }) => row);
  const { startMs, speedKmh } = flight.flight.clock;
  const guidance = protectedPositions(request, flight);
  const notes = [...flight.notes, ...between.notes, ...orbitNotes(breachRows), ...guidance.notes];
  return {
    ...concluded(conclusionOf(flight, conflicts.length, breaches.length), notes),
    features,
    summary: [
      ...summaryOf(flight, handovers.rows.length),
      ...(flight.neighbours.length > 0 ? [{ label: say('link.conflicts'), value: conflicts.length }] : []),
      ...between.summary,
      { label: say('link.other-interference'), value: say('link.not-counted'), note: say('link.assessment-counts-it') },
      { label: say('link.breaches'), value: breaches.length },
      ...guidance.summary,
    ],
    parameters: {
      source: request.source,
      ...flight.conditions,
      above: network.aircraft.entry.above ?? 'sea',
      speedKmh,
      spacingM: round(1000 * flight.spacingKm, 1),
      ...guidance.parameters,
      terminals: context.scene.radiosOf(network.aircraft).map(({ terminal }) => terminal),
      links: network.links.map(({ server, client, terminals }) => ({ from: server.id, to: client.id, ...terminals })),
    },
    models: [...flight.models, say('method.article-21'), ...guidance.models],
    tables: [
      gapTable(flight),
      handovers,
      chainTable(flight),
      between.table,
      breachTable(flight, breachRows),
      ...guidance.tables,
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
