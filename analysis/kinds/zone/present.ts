import { round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onStudy } from '../../../messages/notes.ts';
import type { Value } from '../../../messages/values.ts';
import { allOf, country, db, km, percent, say, sentences } from '../../../messages/values.ts';
import type { Fact, Raster, Table } from '../../../study/results/result.ts';
import type { AdministrationShare, ZoneDetails } from '../../../study/results/zone.ts';
import type { Study } from '../../../study/schema/study.ts';
import { areaFact, areaWords, PLACE_COLUMNS } from '../../coupling/facts.ts';
import { rasterOf } from '../../field/raster.ts';
import type { Field } from '../../sweep/field.ts';
import type { Drawing } from './draw.ts';

/** Which side of a border is home matters, so it is never settled in silence. */
export function homeNotes({ administration }: Study, shares: AdministrationShare[]): Note[] {
  if (administration !== undefined || shares.length < 2 || !shares[0].home) return [];
  const assumed = note('caution', 'zone.home-assumed', { country: country(shares[0].code, shares[0].name) });
  return [concerning(assumed, onStudy('administration'))];
}

/** A preview does not look for the administrations. */
export function verdictOf(
  { radiusKm }: Field,
  { cutOff, areaKm2, greatestKm, administrations }: ZoneDetails,
  preview: boolean,
): Value {
  if (areaKm2 === 0) return say('zone.none');
  const area = areaWords(areaKm2);
  const abroad = administrations.filter(({ home }) => !home).map(({ code, name }) => country(code, name));
  const reached =
    abroad.length > 0 ? say('zone.verdict-abroad', { countries: allOf(abroad), count: abroad.length }) : '';
  if (cutOff) return sentences(say('zone.verdict-cut-off', { area, radius: km(radiusKm) }), reached);
  return sentences(
    greatestKm ? say('zone.verdict-of-site', { area, distance: km(greatestKm.zone) }) : say('zone.verdict', { area }),
    reached || (preview ? '' : say('zone.verdict-at-home')),
  );
}

export function summaryOf(
  { zone, outline, leading }: Drawing,
  { greatestKm, administrations }: ZoneDetails,
): Fact<Value>[] {
  return [
    areaFact(say('zone.area'), zone.areaKm2),
    areaFact(say('zone.outline'), outline.areaKm2),
    ...(greatestKm
      ? [
          { label: say('zone.greatest-distance'), value: greatestKm.outline, unit: 'km', note: say('zone.of-outline') },
          { label: say('zone.greatest-zone-distance'), value: greatestKm.zone, unit: 'km' },
        ]
      : []),
    {
      label: say('zone.set-by'),
      value: say('zone.leading-criterion', {
        way: leading.direction,
        criterion: db(round(leading.criterionDb, 2)),
        time: percent(leading.timePercent),
      }),
    },
    ...administrations.map(({ code, name, areaKm2, depthKm, home }) => ({
      ...areaFact(say('zone.area-in', { country: country(code, name) }), areaKm2),
      ...(!home && { note: say('zone.depth', { depth: km(depthKm) }) }),
    })),
  ];
}

export function rastersOf({ inr, excess, leading }: Drawing, { coupling }: Field): Raster<Value>[] {
  const time = percent(leading.timePercent);
  const { codes, zero, step } = coupling.find((grid) => grid.codes === inr.codes) ?? inr;
  return [
    rasterOf(inr, { id: 'inr', title: say('zone.raster-inr', { time }), unit: 'dB' }),
    rasterOf(excess, { id: 'excess', title: say('zone.raster-excess'), unit: 'dB' }),
    rasterOf(
      { ...inr, codes, zero: -zero, step: -step },
      { id: 'loss', title: say('zone.raster-loss', { time }), unit: 'dB' },
    ),
  ];
}

export function tablesOf({ administrations, distances, outline }: ZoneDetails): Table<Value>[] {
  const tables: Table<Value>[] = [
    {
      id: 'administrations',
      title: say('zone.administrations'),
      columns: [
        { key: 'code', title: say('zone.code'), hidden: true },
        { key: 'name', title: say('zone.administration') },
        { key: 'areaKm2', title: say('zone.area-touched'), unit: 'km²' },
        { key: 'depthKm', title: say('zone.greatest-depth'), unit: 'km' },
      ],
      rows: administrations.map((share) => ({ ...share, name: country(share.code, share.name) })),
    },
    {
      id: 'outline',
      title: say('zone.vertices'),
      columns: [{ key: 'vertex', title: say('zone.vertex') }, ...PLACE_COLUMNS],
      rows: outline.map(([lon, lat], i) => ({ vertex: i + 1, lat, lon })),
    },
    {
      id: 'distances',
      title: say('zone.distances'),
      columns: [
        { key: 'azimuthDeg', title: say('fact.azimuth'), unit: '°' },
        { key: 'distanceKm', title: say('fact.distance'), unit: 'km' },
        { key: 'horizonDeg', title: say('fact.terrain-horizon'), unit: '°' },
      ],
      rows: distances ?? [],
    },
  ];
  return tables.filter((table) => table.rows.length > 0);
}
