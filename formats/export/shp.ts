import type { Geometry, Position } from 'geojson';
import { isLeftHanded } from './winding.ts';

/** The shape types of the ESRI Shapefile description (1998). With heights, each is 10 more. */
const SHAPE_TYPES = { points: 1, lines: 3, polygons: 5, multipoints: 8 } as const;
export type ShapeType = keyof typeof SHAPE_TYPES;

const HEADER_BYTES = 100;

export function shapeTypeOf({ type }: Geometry): ShapeType {
  if (type.endsWith('Point')) return type === 'Point' ? 'points' : 'multipoints';
  return type.endsWith('Polygon') ? 'polygons' : 'lines';
}

/** A geometry's parts. Outer rings run clockwise in a Shapefile, and holes the other way. */
function partsOf(geometry: Geometry): Position[][] {
  const wound = (rings: Position[][]): Position[][] =>
    rings.map((ring, i) => (isLeftHanded(ring, i) ? ring : ring.toReversed()));
  switch (geometry.type) {
    case 'Point':
      return [[geometry.coordinates]];
    case 'MultiPoint':
    case 'LineString':
      return [geometry.coordinates];
    case 'MultiLineString':
      return geometry.coordinates;
    case 'Polygon':
      return wound(geometry.coordinates);
    case 'MultiPolygon':
      return geometry.coordinates.flatMap(wound);
    case 'GeometryCollection':
      return geometry.geometries.flatMap(partsOf);
  }
}

function rangeOf(points: Position[], axis: number): [number, number] {
  return points.reduce<[number, number]>(
    ([least, most], point) => [Math.min(least, point[axis] ?? 0), Math.max(most, point[axis] ?? 0)],
    [Infinity, -Infinity],
  );
}

function boxOf(points: Position[]): number[] {
  const [[west, east], [south, north]] = [rangeOf(points, 0), rangeOf(points, 1)];
  return [west, south, east, north];
}

/** Writes little-endian numbers one after another. */
class Cursor {
  readonly view: DataView;
  at = 0;

  constructor(bytes: number) {
    this.view = new DataView(new ArrayBuffer(bytes));
  }

  integers(values: number[], littleEndian = true): void {
    for (const value of values) {
      this.view.setInt32(this.at, value, littleEndian);
      this.at += 4;
    }
  }

  doubles(values: number[]): void {
    for (const value of values) {
      this.view.setFloat64(this.at, value, true);
      this.at += 8;
    }
  }
}

/** The .shp and .shx of geometries of one shape type. The writers on npm lose holes, heights or UTF-8, hence our own. */
export function toShp(type: ShapeType, geometries: Geometry[]): { shp: Uint8Array; shx: Uint8Array } {
  const shapes = geometries.map(partsOf);
  const all = shapes.flat(2);
  const heights = all.some((point) => point.length > 2);
  const code = SHAPE_TYPES[type] + (heights ? 10 : 0);
  const hasParts = type === 'lines' || type === 'polygons';
  const contentBytes = shapes.map((parts) => {
    const pointBytes = (heights ? 24 : 16) * parts.reduce((sum, part) => sum + part.length, 0);
    if (type === 'points') return 4 + pointBytes;
    return 40 + pointBytes + (heights ? 16 : 0) + (hasParts ? 4 + 4 * parts.length : 0);
  });
  const shp = new Cursor(contentBytes.reduce((sum, bytes) => sum + 8 + bytes, HEADER_BYTES));
  const shx = new Cursor(HEADER_BYTES + 8 * shapes.length);
  // Lengths and offsets are big-endian, and count 16-bit words.
  for (const file of [shp, shx]) {
    file.integers([9994, 0, 0, 0, 0, 0, file.view.byteLength / 2], false);
    file.integers([1000, code]);
    file.doubles([...boxOf(all), ...rangeOf(all, 2), 0, 0]);
  }
  for (const [i, parts] of shapes.entries()) {
    const points = parts.flat();
    shx.integers([shp.at / 2, contentBytes[i] / 2], false);
    shp.integers([i + 1, contentBytes[i] / 2], false);
    shp.integers([code]);
    if (type !== 'points') {
      shp.doubles(boxOf(points));
      shp.integers(hasParts ? [parts.length, points.length] : [points.length]);
    }
    let start = 0;
    for (const part of hasParts ? parts : []) {
      shp.integers([start]);
      start += part.length;
    }
    for (const [x, y] of points) shp.doubles([x, y]);
    if (heights && type !== 'points') shp.doubles(rangeOf(points, 2));
    if (heights) shp.doubles(points.map((point) => point[2] ?? 0));
  }
  return { shp: new Uint8Array(shp.view.buffer), shx: new Uint8Array(shx.view.buffer) };
}
