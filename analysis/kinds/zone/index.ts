import type { LatLon } from '../../../common/geo.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Fact, Findings, Raster, Table } from '../../../study/results/result.ts';
import type { ZoneDetails } from '../../../study/results/zone.ts';
import type { Context } from '../../context.ts';
import { rasterOf } from '../../field/raster.ts';
import { administrationsIn } from './administrations.ts';
import { distancesByAzimuth } from './distances.ts';
import { type Drawing, draw } from './draw.ts';
import { setUpZone, thresholdDb, type ZoneField, type ZoneMethod, type ZoneRequest, type ZoneSetup } from './setup.ts';

export function methodFor({ source, own, other, request }: ZoneSetup): Promise<ZoneMethod> {
  const aloft = source.kind === 'track' || (source.kind === 'area' && source.entry.ceilingM !== undefined);
  if (aloft || own.airborne || other.airborne || request.against?.altitudeM !== undefined) {
    return import('../../sweep/air/index.ts');
  }
  return source.kind === 'area' ? import('../../sweep/ground/transportable.ts') : import('../../sweep/ground/fixed.ts');
}

export async function explain(request: ZoneRequest, places: LatLon[], context: Context): Promise<Explanation[]> {
  const setup = setUpZone(context.study, request);
  return (await methodFor(setup)).explain(setup, places, context);
}

export async function run(request: ZoneRequest, context: Context): Promise<Findings> {
  const setup = setUpZone(context.study, request);
  const { source, own, other, cases } = setup;
  const { preview } = context;
  const field = await (await methodFor(setup)).field(setup, context);
  const maxVertices = request.maxVertices ?? DEFAULTS.zone.maxVertices;
  const drawing = draw(cases, field.coupling, { contoursDb: request.contoursDb, maxVertices, preview });
  const { excess, zone, outline } = drawing;

  const site = source.kind === 'station' ? source.entry : undefined;
  const abroad = preview
    ? { shares: [], warnings: [] }
    : administrationsIn(excess, context.study, site ?? excess.frame.centre);
  const details: ZoneDetails = {
    kind: 'zone',
    areaKm2: round(zone.areaKm2, 3),
    cutOff: cases.some((zoneCase, i) => field.rimCouplingDb[i] > thresholdDb(zoneCase)),
    outline: outline.vertices.map(([lon, lat]) => [round(wrap180(lon), 6), lat]),
    distances: site && distancesByAzimuth(site, outline.vertices, field.horizonDeg),
    administrations: abroad.shares,
  };
  return {
    features: [...drawing.features, ...(field.features ?? [])],
    summary: summaryOf(drawing, details),
    parameters: {
      source: { id: source.entry.id, kind: source.kind, terminal: own },
      against: { ...other, altitudeM: request.against?.altitudeM },
      direction: request.direction ?? DEFAULTS.zone.direction,
      criteria: cases,
      allowanceDb: request.allowanceDb ?? DEFAULTS.zone.allowanceDb,
      climate: setup.climate,
      radiusKm: field.radiusKm,
      resolutionM: round(1000 * excess.frame.cellKm, 1),
      contoursDb: drawing.contoursDb,
      maxVertices,
      ...field.parameters,
      administrations: abroad.shares,
    },
    models: field.models,
    warnings: [
      ...extentWarnings(field, details),
      ...own.warnings,
      ...other.warnings,
      ...field.warnings,
      ...abroad.warnings,
    ],
    rasters: rastersOf(drawing, field),
    tables: tablesOf(details),
    details,
  };
}

function extentWarnings({ radiusKm, reachKm }: ZoneField, { cutOff, areaKm2 }: ZoneDetails): string[] {
  if (cutOff) {
    return [
      `The zone is cut off by the radius of ${radiusKm} km: the criterion is still exceeded there. Raise or remove radiusKm.`,
    ];
  }
  const warnings = areaKm2 === 0 ? ['The criterion is exceeded nowhere, so there is no zone.'] : [];
  if (radiusKm < reachKm) {
    warnings.push(
      `High ground beyond ${radiusKm} km was not examined. A clear path could exceed the criterion out to ${Math.ceil(reachKm)} km.`,
    );
  }
  return warnings;
}

function summaryOf({ zone, outline, leading }: Drawing, { distances, administrations }: ZoneDetails): Fact[] {
  const area = (label: string, km2: number): Fact => ({ label, value: round(km2, km2 < 100 ? 2 : 0), unit: 'km²' });
  const way = leading.direction === 'transmit' ? 'caused' : 'received';
  return [
    area('Zone', zone.areaKm2),
    area('Outline', outline.areaKm2),
    ...(distances
      ? [
          {
            label: 'Greatest distance',
            value: Math.max(...distances.map((d) => d.distanceKm)),
            unit: 'km',
            note: 'of those every 5°',
          },
        ]
      : []),
    {
      label: 'Set mostly by',
      value: `I/N ${way} above ${round(leading.criterionDb, 2)} dB for ${leading.timePercent} % of the time`,
    },
    ...administrations.map(({ name, areaKm2, depthKm, home }) => ({
      ...area(`In ${name}`, areaKm2),
      ...(!home && { note: `up to ${depthKm} km deep` }),
    })),
  ];
}

function rastersOf({ inr, excess, leading }: Drawing, { coupling }: ZoneField): Raster[] {
  const when = `${leading.timePercent} % of the time`;
  const { codes, zero, step } = coupling.find((grid) => grid.codes === inr.codes) ?? inr;
  return [
    rasterOf(inr, { id: 'inr', title: `I/N, ${when}`, unit: 'dB' }),
    rasterOf(excess, { id: 'excess', title: 'Excess over the criterion', unit: 'dB' }),
    rasterOf(
      { ...inr, codes, zero: -zero, step: -step },
      { id: 'loss', title: `Path loss less both gains, ${when}`, unit: 'dB' },
    ),
  ];
}

function tablesOf({ administrations, distances, outline }: ZoneDetails): Table[] {
  const tables: Table[] = [
    {
      id: 'administrations',
      title: 'Administrations touched',
      columns: [
        { key: 'code', title: 'Code' },
        { key: 'name', title: 'Administration' },
        { key: 'areaKm2', title: 'Area', unit: 'km²' },
        { key: 'depthKm', title: 'Greatest depth', unit: 'km' },
      ],
      rows: administrations.map((share) => ({ ...share })),
    },
    {
      id: 'outline',
      title: 'Outline vertices',
      columns: [
        { key: 'vertex', title: 'Vertex' },
        { key: 'lat', title: 'Latitude', unit: '°' },
        { key: 'lon', title: 'Longitude', unit: '°' },
      ],
      rows: outline.map(([lon, lat], i) => ({ vertex: i + 1, lat, lon })),
    },
    {
      id: 'distances',
      title: 'Distances by azimuth',
      columns: [
        { key: 'azimuthDeg', title: 'Azimuth', unit: '°' },
        { key: 'distanceKm', title: 'Distance', unit: 'km' },
        { key: 'horizonDeg', title: 'Terrain horizon', unit: '°' },
      ],
      rows: distances ?? [],
    },
  ];
  return tables.filter((table) => table.rows.length > 0);
}
