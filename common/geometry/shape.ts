import { FillRule, type Path64, translatePath, union } from 'clipper2-ts';
import type { Geometry, GeometryCollection, Position } from 'geojson';
import type { Note } from '../../messages/notes.ts';
import { concerning, note, onEntry } from '../../messages/notes.ts';
import { country, entry, place, say } from '../../messages/values.ts';
import { KM_PER_DEG } from '../earth.ts';
import { InputError } from '../errors.ts';
import { type Bounds, course, type LatLon } from '../geo.ts';
import { clamp, RAD_PER_DEG, wrap180 } from '../numbers.ts';
import { flatRing, unwrap } from './antimeridian.ts';
import { combine, toPath, UNITS_PER_DEG } from './clip.ts';
import { subdivide } from './fill.ts';
import { extentOf } from './frame.ts';

/** An area's geometry, repaired, with longitudes that run on across the antimeridian. Edges are as GeoJSON has them. */
export interface Shape {
  polygons: Position[][][];
  /** The polygons' rings, the lines, and each lone site as a line of one point. */
  edges: Position[][];
  bounds: Bounds;
  notes: Note[];
}

type Drawn = Exclude<Geometry, GeometryCollection>;

export function shapeOf(id: string, geometry: Drawn, path: (string | number)[] = []): Shape {
  const parts = partsOf(geometry);
  if (!geometry.type.endsWith('Polygon')) {
    const edges = parts.flat().map((line) => unwrap([parts[0][0][0], ...line]).slice(1));
    return { polygons: [], edges, bounds: extentOf(edges.flat()), notes: [] };
  }
  const flat = parts.map((rings) => rings.map(flatRing));
  const middleLon = middleLonOf(flat[0][0]);
  const aligned = flat.map((rings) => rings.map((ring) => movedNear(ring, middleLon)));
  const notes: Note[] = [];
  // Filling each ring by non-zero winding keeps every loop of a ring that crosses itself.
  const filled = (ring: Position[]): Path64[] => {
    const drawn = toPath(ring);
    const loops = union([drawn], FillRule.NonZero);
    const vertices = new Set(drawn.map(({ x, y }) => `${x},${y}`));
    const crossing = loops.flat().find(({ x, y }) => !vertices.has(`${x},${y}`));
    if (crossing) {
      const at = place({ lat: crossing.y / UNITS_PER_DEG, lon: crossing.x / UNITS_PER_DEG });
      notes.push(concerning(note('caution', 'shape.crosses-itself', { place: at }), onEntry(id, 'geometry')));
    }
    return loops;
  };
  // In a ring that goes right round the Earth, a hole may lie across the seam.
  const eachTurn = (loop: Path64): Path64[] =>
    [-360, 0, 360].map((byDeg) => translatePath(loop, byDeg * UNITS_PER_DEG, 0));
  const solid = aligned.flatMap(([outer, ...holes]) =>
    combine(filled(outer), 'minus', holes.flatMap(filled).flatMap(eachTurn)),
  );
  const polygons = combine(
    solid.flat().map((ring) => toPath(ring)),
    'minus',
    [],
  );
  if (polygons.length === 0) {
    throw new InputError(say('shape.empty', { subject: path[0] === 'borders' ? country(id) : entry(id) }), [
      ...path,
      'geometry',
    ]);
  }
  return { polygons, edges: polygons.flat(), bounds: extentOf(polygons.flat(2)), notes };
}

function middleLonOf(ring: Position[]): number {
  const { west, east } = extentOf(ring);
  return (west + east) / 2;
}

/** By whole turns of the Earth. */
function movedNear(ring: Position[], middleLon: number): Position[] {
  const shiftDeg = 360 * Math.round((middleLon - middleLonOf(ring)) / 360);
  return shiftDeg === 0 ? ring : ring.map(([lon, lat]) => [lon + shiftDeg, lat]);
}

function partsOf(geometry: Drawn): Position[][][] {
  switch (geometry.type) {
    case 'Point':
      return [[[geometry.coordinates]]];
    case 'MultiPoint':
      return [geometry.coordinates.map((point) => [point])];
    case 'LineString':
      return [[geometry.coordinates]];
    case 'MultiLineString':
    case 'Polygon':
      return [geometry.coordinates];
    case 'MultiPolygon':
      return geometry.coordinates;
  }
}

export function isListOfSites({ edges }: Shape): boolean {
  return edges.every((edge) => edge.length === 1);
}

/** The diagonal of its box. */
export function widthKm({ bounds: { south, north, west, east } }: Shape): number {
  return course({ lat: south, lon: west }, { lat: north, lon: east }).distanceKm;
}

const MOST_BELTS = 4096;
const insideTests = new WeakMap<Position[][][], (place: LatLon) => boolean>();

/** A test of whether a place lies inside some polygons. */
export function insideTest({ polygons }: Pick<Shape, 'polygons'>): (place: LatLon) => boolean {
  const test = insideTests.get(polygons) ?? beltTest(polygons);
  insideTests.set(polygons, test);
  return test;
}

/** Counts crossings, with the edges sorted into belts of latitude. */
function beltTest(polygons: Position[][][]): (place: LatLon) => boolean {
  if (polygons.length === 0) return () => false;
  const vertices = polygons.flat(2);
  const { south, north, west, east } = extentOf(vertices);
  const count = clamp(vertices.length >> 2, 1, MOST_BELTS);
  const beltOf = (lat: number): number =>
    Math.min(Math.floor((count * (lat - south)) / (north - south || 1)), count - 1);
  // Each edge is the longitude and latitude of its southern end, then of its northern.
  const belts: number[][] = Array.from({ length: count }, () => []);
  for (const ring of polygons.flat()) {
    for (let i = 1; i < ring.length; i++) {
      const [low, high] = ring[i - 1][1] < ring[i][1] ? [ring[i - 1], ring[i]] : [ring[i], ring[i - 1]];
      for (let belt = beltOf(low[1]); belt <= beltOf(high[1]); belt++)
        belts[belt].push(low[0], low[1], high[0], high[1]);
    }
  }
  const middleLon = (west + east) / 2;
  return ({ lat, lon }) => {
    const x = middleLon + wrap180(lon - middleLon);
    if (!(lat >= south && lat < north && x >= west && x < east)) return false;
    const edges = belts[beltOf(lat)];
    let inside = false;
    for (let at = 0; at < edges.length; at += 4) {
      if (lat < edges[at + 1] || lat >= edges[at + 3]) continue;
      if (x < edges[at] + ((lat - edges[at + 1]) * (edges[at + 2] - edges[at])) / (edges[at + 3] - edges[at + 1]))
        inside = !inside;
    }
    return inside;
  };
}

/** The vertices, and places along the edges at most `spacingKm` apart. */
export function edgePlaces(shape: Shape, spacingKm: number): LatLon[] {
  return shape.edges.flatMap((edge) => subdivide(edge, spacingKm / KM_PER_DEG)).map(([lon, lat]) => ({ lat, lon }));
}

/** A lattice of places inside the polygons. */
export function innerPlaces(shape: Shape, spacingKm: number): LatLon[] {
  if (shape.polygons.length === 0) return [];
  const { south, north, west, east } = shape.bounds;
  const inside = insideTest(shape);
  const places: LatLon[] = [];
  const stepDeg = spacingKm / KM_PER_DEG;
  for (let lat = south + stepDeg / 2; lat < north; lat += stepDeg) {
    const lonStepDeg = stepDeg / Math.cos(lat * RAD_PER_DEG);
    for (let lon = west + lonStepDeg / 2; lon < east; lon += lonStepDeg)
      if (inside({ lat, lon })) places.push({ lat, lon });
  }
  return places;
}
