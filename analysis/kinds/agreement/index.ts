import { concerning, onEntry } from '../../../messages/notes.ts';
import { plain } from '../../../messages/values.ts';
import { climateOf, DEFAULTS } from '../../../study/defaults.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { Context } from '../../context.ts';
import { modelsOf } from '../../coupling/facts.ts';
import { administrationsIn, borderNotesOn } from '../../field/administrations.ts';
import { regionAbove, regionFeatures } from '../../field/region.ts';
import { Locator } from '../../scene/locator.ts';
import { terminalParameters } from '../../scene/notes.ts';
import { ANY_PLATFORM } from '../../scene/platform.ts';
import { extentNotes } from '../../sweep/field.ts';
import { concluded } from '../../verdict.ts';
import { conditionsOf } from './conditions.ts';
import { antennasOf, article21Of, emissionsOf, knownStationsOf, receiversOf } from './equipment.ts';
import { type DrawnZone, matrixOf, pairCells, servicesOf } from './matrix.ts';
import { notesOn } from './notes.ts';
import { outlinesOf } from './outlines.ts';
import { groundUnder, placesOf, whereaboutsIn } from './places.ts';
import { conclusionOf, partiesOf, summaryOf, verticesOf } from './present.ts';
import { quote, statisticsOf, triggersOf } from './quoted.ts';
import { type AgreementRequest, systemOf } from './setup.ts';
import { zonesOf } from './zones.ts';

export { explain } from './explain.ts';

/** Of the analyses that it quotes, these layers are drawn. */
const QUOTED_LAYERS = ['trigger', 'highest'];
/** Of a register, the figures of so many stations are given: those with the least margin. */
const MOST_KNOWN = 200;

/** A whole system against every service: its zones, their outlines, and the terms that they rest on. */
export async function run(request: AgreementRequest, context: Context): Promise<Findings> {
  const { study, scene } = context;
  const system = systemOf(study, scene, request);
  const { sources, home } = system;
  const ground = await groundUnder(sources, context);
  const whereOf = whereaboutsIn(system, new Locator(scene, ground, climateOf(study)));

  const features: Findings['features'] = [];
  const zones = (await zonesOf(system, system.pairs, context)).map((zone): DrawnZone => {
    context.signal.throwIfAborted();
    const region = regionAbove(zone.grid, 0, { side: 'grow' });
    features.push(...regionFeatures(region, { layer: 'zone', ...pairCells(system, zone) }));
    return { ...zone, areaKm2: region.areaKm2, touched: administrationsIn(zone.grid, study, home) };
  });
  const touched = zones.flatMap((zone) => zone.touched);
  const outlines = outlinesOf(system, zones, touched);
  const quoted = await quote(system, context);

  const radios = sources.flatMap((source) => scene.radiosOf(source));
  const article21 = article21Of(radios, whereOf);
  const triggers = triggersOf(quoted);
  const statistics = statisticsOf(quoted);
  const charts = [...statistics.values()].flatMap((one) => one.charts);
  const parties = partiesOf(system, outlines.parties, quoted);
  const notes = [
    ...zones.flatMap((zone) =>
      [...extentNotes(zone), ...zone.notes].map((one) => concerning(one, onEntry(zone.source.id))),
    ),
    ...notesOn(system, whereOf, context),
    ...borderNotesOn(touched),
    ...quoted.notes,
  ];
  const { analyses, margins, leftOut } = quoted;
  const victims = (margins?.tables ?? []).filter(({ id }) => id === 'victims');
  const known = victims
    .flatMap(({ rows }) => rows.slice(0, MOST_KNOWN))
    .map(({ id }) => scene.find(String(id), ANY_PLATFORM))
    .filter((one) => !sources.includes(one));
  const models = [
    ...zones.map(({ pairing }) => modelsOf([pairing.own, pairing.other])),
    ...analyses.map(({ findings }) => findings.models),
  ];
  return {
    ...concluded(conclusionOf(zones, parties, quoted, article21), notes),
    features: [
      ...features,
      ...outlines.features,
      ...analyses.flatMap(({ findings }) =>
        findings.features.filter(({ properties }) => QUOTED_LAYERS.includes(properties.layer)),
      ),
      ...(margins?.features ?? []),
    ],
    summary: summaryOf(zones, outlines.areaKm2, parties),
    parameters: {
      ...DEFAULTS.agreement,
      ...request,
      sources: sources.map(({ id }) => id),
      protect: system.services.filter((_, i) => system.pairs.some(({ service }) => service === i)),
      climate: climateOf(study),
      ...terminalParameters(scene, sources),
      zones: zones.map((zone) => ({
        ...pairCells(system, zone),
        radiusKm: zone.radiusKm,
        resolutionM: Math.round(1000 * zone.grid.frame.cellKm),
      })),
    },
    models: [...new Map(models.flat().map((model) => [JSON.stringify(model), model])).values()],
    tables: [
      await matrixOf(system, zones, context),
      conditionsOf(system, scene, whereOf),
      emissionsOf(radios),
      receiversOf(radios, request),
      antennasOf(radios),
      placesOf(sources, scene, ground),
      servicesOf(system),
      ...triggers,
      ...victims,
      knownStationsOf(known.flatMap((one) => scene.radiosOf(one))),
      article21,
      ...[...statistics.values()].flatMap(({ tables }) => tables),
      verticesOf(outlines.outline, parties),
    ].filter(({ rows }) => rows.length > 0),
    ...(charts.length > 0 && { charts }),
    details: {
      kind: 'agreement',
      sources: sources.map(({ id }) => id),
      parties,
      outline: outlines.outline,
      quoted: analyses.map(({ analysis: { id, kind }, findings: { verdict, passes } }) => ({
        id,
        kind,
        verdict: plain(verdict),
        passes,
        ...(statistics.has(id) && {
          shown: Object.values(statistics.get(id) ?? {})
            .flat()
            .map((part) => part.id),
        }),
      })),
      leftOut,
    },
  };
}
