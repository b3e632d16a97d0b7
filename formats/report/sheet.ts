import type { Geometry, Position } from 'geojson';
import { KM_PER_DEG } from '../../common/earth.ts';
import { type Bounds, course, destination, type LatLon } from '../../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG, wrap180 } from '../../common/numbers.ts';

/** The map's side in drawing units, and on paper. */
export const SIDE = 700;
export const SIDE_MM = 170;
const SCALE_STEPS = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10];
/** Points nearer than this to the last one drawn are left out. */
const LEAST_STEP = 0.35;

export function linesOf(geometry: Geometry): Position[][] {
  if (geometry.type === 'GeometryCollection') return geometry.geometries.flatMap(linesOf);
  if (geometry.type === 'Point') return [[geometry.coordinates]];
  if (geometry.type === 'MultiPoint') return geometry.coordinates.map((point) => [point]);
  if (geometry.type === 'LineString') return [geometry.coordinates];
  return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates;
}

/** A square of the azimuthal equidistant projection of WGS 84, at the greatest round scale that holds some places. */
export class Sheet {
  readonly centre: LatLon;
  /** 1 to this, on paper. */
  readonly scale: number;
  readonly kmPerUnit: number;

  constructor(places: Position[]) {
    const boxFrom = (centre: LatLon): [number, number, number] => {
      let [west, east, south, north] = [Infinity, -Infinity, Infinity, -Infinity];
      for (const place of places) {
        const [x, y] = offsetKm(centre, place);
        [west, east, south, north] = [Math.min(west, x), Math.max(east, x), Math.min(south, y), Math.max(north, y)];
      }
      return [(west + east) / 2, (south + north) / 2, Math.max(east - west, north - south)];
    };
    const first = { lat: places[0][1], lon: places[0][0] };
    const [x, y] = boxFrom(first);
    this.centre = destination(first, Math.atan2(x, y) * DEG_PER_RAD, Math.hypot(x, y));
    const least = (1.1 * Math.max(2, boxFrom(this.centre)[2]) * 1e6) / SIDE_MM;
    const decade = 10 ** Math.floor(Math.log10(least));
    this.scale = decade * (SCALE_STEPS.find((step) => step * decade >= least) ?? 10);
    this.kmPerUnit = (this.scale * SIDE_MM) / 1e6 / SIDE;
  }

  /** Latitudes and longitudes that hold the sheet. The longitudes may pass ±180. */
  get bounds(): Bounds {
    const { lat, lon } = this.centre;
    const reachDeg = (0.75 * SIDE * this.kmPerUnit) / KM_PER_DEG;
    const spanDeg = Math.abs(lat) + reachDeg > 88 ? 180 : reachDeg / Math.cos((Math.abs(lat) + reachDeg) * RAD_PER_DEG);
    return {
      south: Math.max(-90, lat - reachDeg),
      north: Math.min(90, lat + reachDeg),
      west: lon - spanDeg,
      east: lon + spanDeg,
    };
  }

  meets(other: Bounds): boolean {
    const { south, north, west, east } = this.bounds;
    const apartDeg = Math.abs(wrap180((other.west + other.east - west - east) / 2));
    return other.south < north && other.north > south && apartDeg < (other.east - other.west + east - west) / 2;
  }

  point(place: Position): [number, number] {
    const [x, y] = offsetKm(this.centre, place);
    return [SIDE / 2 + x / this.kmPerUnit, SIDE / 2 - y / this.kmPerUnit];
  }

  placeAt([x, y]: number[]): LatLon {
    const [east, north] = [x - SIDE / 2, SIDE / 2 - y];
    return destination(this.centre, Math.atan2(east, north) * DEG_PER_RAD, Math.hypot(east, north) * this.kmPerUnit);
  }

  /** A line on the sheet, with only as many points as can be seen. Its edges are straight in latitude and longitude. */
  line(places: Position[]): [number, number][] {
    const points: [number, number][] = [];
    let offSheet = 0;
    for (const [i, [lon, lat]] of places.entries()) {
      const [fromLon, fromLat] = places[Math.max(0, i - 1)];
      const [dLon, dLat] = [wrap180(lon - fromLon), lat - fromLat];
      const units = (Math.hypot(dLon, dLat) * KM_PER_DEG) / this.kmPerUnit;
      for (let left = 1; left > 0; ) {
        // A country's border may run thousands of sheets away, where long steps do.
        left = Math.max(0, left - Math.max(SIDE / 20, offSheet / 8) / units);
        const [x, y] = this.point([lon - dLon * left, lat - dLat * left]);
        const [lastX, lastY] = points.at(-1) ?? [Infinity, Infinity];
        offSheet = Math.max(Math.abs(x - SIDE / 2), Math.abs(y - SIDE / 2)) - SIDE / 2;
        if (Math.hypot(x - lastX, y - lastY) > Math.max(LEAST_STEP, offSheet / 4)) points.push([x, y]);
      }
    }
    return points;
  }
}

function offsetKm(centre: LatLon, [lon, lat]: Position): [number, number] {
  const { distanceKm, azimuthDeg } = course(centre, { lat, lon });
  return [distanceKm * Math.sin(azimuthDeg * RAD_PER_DEG), distanceKm * Math.cos(azimuthDeg * RAD_PER_DEG)];
}

export function pathOf(lines: [number, number][][], closed: boolean): string {
  const digits = ([x, y]: number[]): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  return lines.map((line) => `M${line.map(digits).join(' ')}${closed ? 'Z' : ''}`).join('');
}
