import { ECCENTRICITY_2, EQUATORIAL_RADIUS_KM, M_PER_DEG } from '../../common/earth.ts';
import type { LatLon } from '../../common/geo.ts';
import { GeodesicLine } from '../../common/geodesic-line.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import type { Radial } from '../types.ts';

/** A cubic over this share of the distance to the pole stays within a few centimetres of the geodesic. */
const SPAN_OF_POLE_DISTANCE = 1 / 40;

/** An exact place on the geodesic, with the change of its coordinates per step. */
interface Knot extends LatLon {
  /** Of its point on the radial. */
  index: number;
  latPerStep: number;
  lonPerStep: number;
}

function knotAt(line: GeodesicLine, index: number, stepM: number): Knot {
  const { lat, lon, north, east } = line.at(index * stepM);
  const w2 = 1 - ECCENTRICITY_2 * Math.sin(lat * RAD_PER_DEG) ** 2;
  const normalM = (1000 * EQUATORIAL_RADIUS_KM) / Math.sqrt(w2);
  const meridianM = (normalM * (1 - ECCENTRICITY_2)) / w2;
  return {
    lat,
    lon,
    index,
    latPerStep: (stepM * DEG_PER_RAD * north) / meridianM,
    lonPerStep: (stepM * DEG_PER_RAD * east) / (normalM * Math.cos(lat * RAD_PER_DEG)),
  };
}

/**
 * The evenly stepped points of a geodesic, by Hermite cubics between exact knots. The knots do not depend on which
 * points are asked for, so a shorter radial is the start of a longer one.
 */
export class GeodesicTrace {
  private readonly line: GeodesicLine;
  private readonly stepM: number;
  private readonly knots: Knot[];

  constructor(from: LatLon, azimuthDeg: number, stepM: number) {
    this.line = new GeodesicLine(from, azimuthDeg);
    this.stepM = stepM;
    const start = knotAt(this.line, 0, stepM);
    start.lat = from.lat;
    start.lon = from.lon;
    this.knots = [start];
  }

  /** Fills in the distances and places of the points from `first` up to but not including `end`. */
  fill(radial: Radial, first: number, end: number): void {
    const { knots } = this;
    for (let k = 0; knots[k].index < end; k++) {
      const next = this.knotAfter(k);
      if (next.index <= first) continue;
      this.fillBetween(knots[k], next, radial, Math.max(first, knots[k].index), Math.min(end, next.index));
    }
  }

  /** The same for a radial that has only some of the points, given by their rising numbers. */
  fillSome(radial: Radial, points: number[]): void {
    for (let k = 0, first = 0, end = 0; first < points.length; k++, first = end) {
      const next = this.knotAfter(k);
      while (end < points.length && points[end] < next.index) end++;
      this.fillBetween(this.knots[k], next, radial, first, end, points);
    }
  }

  private knotAfter(k: number): Knot {
    const { knots, stepM } = this;
    if (k + 1 === knots.length) {
      const poleM = (90 - Math.abs(knots[k].lat)) * M_PER_DEG;
      const steps = Math.max(1, Math.floor((poleM * SPAN_OF_POLE_DISTANCE) / stepM));
      knots.push(knotAt(this.line, knots[k].index + steps, stepM));
    }
    return knots[k + 1];
  }

  private fillBetween(start: Knot, next: Knot, radial: Radial, first: number, end: number, points?: number[]): void {
    const { distanceKm, lat, lon } = radial;
    const stepKm = this.stepM / 1000;
    const steps = next.index - start.index;
    const { lat: lat0, lon: lon0, latPerStep: lat1, lonPerStep: lon1 } = start;
    const latMean = (next.lat - lat0) / steps;
    const lonMean = (next.lon - lon0) / steps;
    const lat2 = (3 * latMean - 2 * lat1 - next.latPerStep) / steps;
    const lon2 = (3 * lonMean - 2 * lon1 - next.lonPerStep) / steps;
    const lat3 = (lat1 + next.latPerStep - 2 * latMean) / (steps * steps);
    const lon3 = (lon1 + next.lonPerStep - 2 * lonMean) / (steps * steps);
    for (let i = first | 0, last = end | 0, base = start.index | 0; i < last; i++) {
      const point = points === undefined ? i : points[i];
      const t = point - base;
      distanceKm[i] = point * stepKm;
      lat[i] = lat0 + t * (lat1 + t * (lat2 + t * lat3));
      lon[i] = lon0 + t * (lon1 + t * (lon2 + t * lon3));
    }
  }
}
