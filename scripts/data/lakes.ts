import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { area } from '@turf/turf';
import type { FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import { COAST, COAST_SIZE, cellKey, LAKE_SHIFT } from '../../terrain/cell.ts';
import type { LakeIndex } from '../../terrain/lakes.ts';
import { COASTAL_KM, packBand, paint, SHORE_KM, spansByRow } from './mask.ts';
import { writePack } from './pack.ts';

/** P.452 §3.2.1 asks for 7800 km². An outline that falls just short of that gets the benefit of the doubt. */
const LEAST_AREA_KM2 = 7700;

/** By Natural Earth's names. Where the level swings it is a high one, which makes more of the land coastal. */
const LEVELS_M: Record<string, number> = {
  'Aral Sea': 42,
  'Great Bear Lake': 157,
  'Great Slave Lake': 157,
  'Lago de Nicaragua': 33,
  'Lago Titicaca': 3812,
  'Lake Athabasca': 213,
  'Lake Baikal': 456,
  'Lake Balkhash': 342,
  'Lake Erie': 174,
  'Lake Eyre North': -9,
  'Lake Huron': 176,
  'Lake Ladoga': 5,
  'Lake Malawi': 474,
  'Lake Michigan': 176,
  'Lake Onega': 33,
  'Lake Ontario': 75,
  'Lake Saimaa': 76,
  'Lake Superior': 183,
  'Lake Tanganyika': 773,
  'Lake Turkana': 363,
  'Lake Victoria': 1135,
  'Lake Volta': 85,
  'Lake Winnipeg': 217,
  // Drawn apart, but an arm of Great Slave Lake.
  'McLeod Bay': 157,
  'Represa de Sobradinho': 393,
};

interface Lake {
  levelM: number;
  /** For each row of the world's mask, pairs of a first and an end column. */
  water: number[][];
}

/** Lowest first. Magics has Natural Earth's lakes in its file of the oceans, where they alone have a second class. */
function largeLakes(root: string): Lake[] {
  const path = join(root, 'usr/share/magics/10m/ne_10m_ocean.shp');
  const query = ['-f', 'GeoJSON', '-where', 'featurec_2 is not null', '/vsistdout/', path];
  const { features }: FeatureCollection<Polygon | MultiPolygon | null, { name: string }> = JSON.parse(
    execFileSync('ogr2ogr', query, { encoding: 'utf8', maxBuffer: 2 ** 26 }),
  );
  const lakes = features.flatMap(({ geometry, properties: { name } }) => {
    if (!geometry) return [];
    if (!Object.hasOwn(LEVELS_M, name)) {
      if (area(geometry) >= 1e6 * LEAST_AREA_KM2) throw new Error(`${name} is a large lake, but has no level.`);
      return [];
    }
    const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
    return [{ levelM: LEVELS_M[name], water: spansByRow(polygons).map((spans) => spans.flat()) }];
  });
  if (lakes.length !== Object.keys(LEVELS_M).length) throw new Error('Each level must have exactly one outline.');
  return lakes.sort((a, b) => a.levelM - b.levelM);
}

/** Each class covers the one before. Between two lakes the higher one counts, as all that is coastal to either is to it. */
const REACHES_KM = [
  [COAST.coastal, COASTAL_KM],
  [COAST.shore, SHORE_KM],
  [COAST.sea, 0],
];

/** The counterpart of `lakesOf`. */
export function makeLakes(root: string): void {
  const lakes = largeLakes(root);
  const index: LakeIndex = { levelsM: lakes.map(({ levelM }) => levelM), cellKeys: [] };
  const blocks: Uint8Array[] = [];
  for (let south = -88; south < 88; south++) {
    const near = [...lakes.entries()].filter(([, { water }]) =>
      water.slice((88 - south) * COAST_SIZE, (91 - south) * COAST_SIZE).some((spans) => spans.length > 0),
    );
    if (near.length === 0) continue;
    const masks = packBand(south, (line, row) => {
      for (const [kind, reachKm] of REACHES_KM) {
        for (const [number, { water }] of near) paint(line, row, water, reachKm, (number << LAKE_SHIFT) | kind);
      }
    });
    for (const [i, mask] of masks.entries()) {
      if (mask.length === 1 && mask[0] === COAST.inland) continue;
      index.cellKeys.push(cellKey(south, i - 180));
      blocks.push(mask);
    }
  }
  writePack('lakes.bin', [Buffer.from(JSON.stringify(index)), ...blocks]);
}
