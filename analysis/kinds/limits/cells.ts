import { KM_PER_DEG } from '../../../common/earth.ts';
import type { Bounds, LatLon } from '../../../common/geo.ts';
import { boxPath, combine, toPath } from '../../../common/geometry/clip.ts';
import { regionOf } from '../../../common/geometry/region.ts';
import { edgePlaces, insideTest, widthKm } from '../../../common/geometry/shape.ts';
import { groupBy } from '../../../common/lists.ts';
import { RAD_PER_DEG, round, sumOf, wrap180 } from '../../../common/numbers.ts';
import type { Phrase } from '../../../messages/values.ts';
import { place, say } from '../../../messages/values.ts';
import type { Terrain } from '../../../terrain/types.ts';
import { areaWords, PLACE_COLUMNS, placeCells } from '../../coupling/facts.ts';
import { regionFeatures } from '../../field/region.ts';
import type { Position } from '../../scene/position.ts';
import { positionsOver, type Whereabouts } from '../../scene/whereabouts.ts';
import type { LeftOut, Part, Partition } from './leave-out.ts';
import { harmedBy } from './stretches.ts';

export type AreaWhereabouts = Extract<Whereabouts, { shape: unknown }>;

/** Cells across the diagonal of an area. Each place of a volume has a column of positions, so it has fewer. */
const CELLS_ACROSS = { sites: 60, volume: 40 };
const SMALLEST_CELL_KM = 0.02;

type Cell = Part & { box: Bounds };

export function highestOf(positions: Position[]): Position[] {
  return positions.sort((a, b) => b.antennaM - a.antennaM);
}

/** Each is tried at its corners, along the area's edge, and on all the summits and sites that a search knows in it. */
function cellsOf(where: AreaWhereabouts, terrain: Terrain): Cell[] {
  const { shape } = where;
  const { south, north, west, east } = shape.bounds;
  const cellKm = Math.max(SMALLEST_CELL_KM, widthKm(shape) / CELLS_ACROSS[where.kind]);
  const latDeg = cellKm / KM_PER_DEG;
  const lonDeg = latDeg / Math.cos(((south + north) / 2) * RAD_PER_DEG);
  const [rows, columns] = [Math.floor((north - south) / latDeg) + 1, Math.floor((east - west) / lonDeg) + 1];
  const unwrapped = (lon: number): number => (west + east) / 2 + wrap180(lon - (west + east) / 2);
  const over = (site: LatLon): Position[] => positionsOver(where, terrain, site);
  const known = groupBy(
    where.kind === 'sites' ? where.positions : edgePlaces(shape, cellKm / 2).flatMap(over),
    ({ lat, lon }) => Math.floor((lat - south) / latDeg) * columns + Math.floor((unwrapped(lon) - west) / lonDeg),
  );
  const inside = insideTest(shape);
  const corners = Array.from({ length: rows + 1 }, (_, row) =>
    Array.from({ length: columns + 1 }, (_, column) => {
      const corner = { lat: south + row * latDeg, lon: west + column * lonDeg };
      return { ...corner, positions: inside(corner) ? over(corner) : [] };
    }),
  );
  return Array.from({ length: rows * columns }, (_, i): Cell => {
    const [row, column] = [Math.floor(i / columns), i % columns];
    const own = [row, row + 1].flatMap((each) => corners[each].slice(column, column + 2));
    const box = { south: own[0].lat, west: own[0].lon, north: own[3].lat, east: own[3].lon };
    return {
      box,
      positions: highestOf([...(known.get(i) ?? []), ...own.flatMap(({ positions }) => positions)]),
      gapTo: ({ lat, lon }) =>
        lat === undefined || lon === undefined
          ? Infinity
          : Math.max(box.south - lat, lat - box.north, box.west - unwrapped(lon), unwrapped(lon) - box.east),
    };
  }).filter(({ positions }) => positions.length > 0);
}

/** An area of polygons as square cells. */
export function polygonPartition(where: AreaWhereabouts, terrain: Terrain): Partition {
  const parts = cellsOf(where, terrain);
  const whole = where.shape.polygons.flat().map((ring) => toPath(ring));

  function without(harms: (Phrase | undefined)[]): LeftOut | undefined {
    const boxes = parts.flatMap(({ box }, i) => (harms[i] ? [boxPath(box.west, box.south, box.east, box.north)] : []));
    const kept = regionOf(combine(whole, 'minus', boxes));
    if (kept.polygons.length === 0) return undefined;
    const pieces = combine(whole, 'and', boxes)
      .map((polygon) => {
        const inside = insideTest({ polygons: [polygon] });
        const cells = [...parts.keys()].filter((i) => harms[i] && parts[i].positions.some(inside));
        const [lon, lat] = polygon[0][0];
        const within = parts[cells[cells.length >> 1]]?.positions.find(inside) ?? { lat, lon };
        return {
          region: regionOf([polygon]),
          within,
          protects: harmedBy(cells.length > 0 ? cells.map((i) => harms[i]) : harms),
        };
      })
      .sort((a, b) => b.region.areaKm2 - a.region.areaKm2);
    if (pieces.length === 0) return undefined;
    const lostKm2 = sumOf(pieces, ({ region }) => region.areaKm2);
    return {
      title: say('limits.leave-out'),
      conditions: [
        say('limits.keeps-out-of', {
          count: pieces.length,
          area: areaWords(lostKm2),
          place: place(placeCells(pieces[0].within), 4),
        }),
      ],
      change: {
        geometry:
          kept.polygons.length === 1
            ? { type: 'Polygon', coordinates: kept.polygons[0] }
            : { type: 'MultiPolygon', coordinates: kept.polygons },
      },
      lostShare: round(lostKm2 / (lostKm2 + kept.areaKm2), 4),
      features: pieces.flatMap(({ region, protects }) => regionFeatures(region, { layer: 'left-out', protects })),
      table: {
        id: 'left-out',
        title: say('layer.left-out'),
        columns: [
          { key: 'areaKm2', title: say('layer.area'), unit: 'km²' },
          { key: 'protects', title: say('limits.set-by') },
          ...PLACE_COLUMNS,
        ],
        rows: pieces.map(({ region, within, protects }) => ({
          areaKm2: round(region.areaKm2, 3),
          protects,
          ...placeCells(within),
        })),
      },
    };
  }
  return { parts, without };
}
