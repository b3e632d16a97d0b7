import { round } from '../../../common/numbers.ts';
import type { Fact, Raster, Table } from '../../../study/results/result.ts';
import type { ZoneDetails } from '../../../study/results/zone.ts';
import { areaFact, PLACE_COLUMNS } from '../../coupling/facts.ts';
import { rasterOf } from '../../field/raster.ts';
import type { Field } from '../../sweep/field.ts';
import type { Drawing } from './draw.ts';

export function extentWarnings({ radiusKm, reachKm }: Field, { cutOff, areaKm2 }: ZoneDetails): string[] {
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

export function summaryOf({ zone, outline, leading }: Drawing, { greatestKm, administrations }: ZoneDetails): Fact[] {
  const way = leading.direction === 'transmit' ? 'caused' : 'received';
  return [
    areaFact('Zone', zone.areaKm2),
    areaFact('Outline', outline.areaKm2),
    ...(greatestKm
      ? [
          { label: 'Greatest distance', value: greatestKm.outline, unit: 'km', note: 'of the outline' },
          { label: 'Greatest distance of the zone', value: greatestKm.zone, unit: 'km' },
        ]
      : []),
    {
      label: 'Set mostly by',
      value: `I/N ${way} above ${round(leading.criterionDb, 2)} dB for ${leading.timePercent} % of the time`,
    },
    ...administrations.map(({ name, areaKm2, depthKm, home }) => ({
      ...areaFact(`In ${name}`, areaKm2),
      ...(!home && { note: `up to ${depthKm} km deep` }),
    })),
  ];
}

export function rastersOf({ inr, excess, leading }: Drawing, { coupling }: Field): Raster[] {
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

export function tablesOf({ administrations, distances, outline }: ZoneDetails): Table[] {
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
      columns: [{ key: 'vertex', title: 'Vertex' }, ...PLACE_COLUMNS],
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
