import { arcKm, earthCentredKm } from '../../../common/ellipsoid.ts';
import { WGS84 } from '../../../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import type { FastLink } from '../../../radio/link/budget.ts';
import type { Refraction } from '../../../radio/slant/refraction.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import { type LinkEnd, sightKm } from '../../coupling/link/hop.ts';
import { emptyBits, setBit } from './cover.ts';

/** So many radials share one until they come this near to their first mast. */
const BUNDLE = 6;
const OWN_GROUND_KM = 8;
/** The masts of a bundle share a budget over as many steps, while they are this near in height. */
const BUDGET_HEIGHT_M = 30;

/** The antennas of the candidate sites. */
export interface Masts {
  lat: Float64Array;
  lon: Float64Array;
  antennaM: Float64Array;
  /** The step along a radial, and the widest gap between two radials. */
  stepM: number;
  spacingM: number;
}

/** The tangent of the elevation of a point at some step along a radial. */
type Slopes = (step: number, heightM: number) => number;

/** A parabola in the height for each step, which is far quicker than the rays themselves. */
function slopeTable(rays: Refraction, steps: number, stepKm: number, middleM: number, spreadM: number): Slopes {
  const terms = new Float64Array(3 * (steps + 1));
  for (let k = 1; k <= steps; k++) {
    const slopeAt = (heightM: number): number => Math.tan(rays.elevationDeg(k * stepKm, heightM) * RAD_PER_DEG);
    const [low, middle, high] = [slopeAt(middleM - spreadM), slopeAt(middleM), slopeAt(middleM + spreadM)];
    terms[3 * k] = middle;
    terms[3 * k + 1] = (high - low) / (2 * spreadM);
    terms[3 * k + 2] = (high + low - 2 * middle) / (2 * spreadM * spreadM);
  }
  return (k, heightM) =>
    terms[3 * k] + (heightM - middleM) * (terms[3 * k + 1] + (heightM - middleM) * terms[3 * k + 2]);
}

/** Paths are reciprocal, so one fan of radials from an aircraft tells which of all the masts would serve it. */
export class Sweep {
  private readonly terrain: Terrain;
  private readonly masts: Masts;
  private readonly xyzKm: Float64Array;
  /** Of each mast from the aircraft. */
  private readonly rangeKm: Float64Array;
  private readonly azimuthRad: Float64Array;
  /** The next mast on the same radial, or −1. */
  private readonly next: Int32Array;
  private readonly lowestM: number;
  private readonly highestM: number;
  private radial: Radial | undefined;

  constructor(terrain: Terrain, masts: Masts) {
    const count = masts.lat.length;
    this.terrain = terrain;
    this.masts = masts;
    this.xyzKm = new Float64Array(3 * count);
    for (let i = 0; i < count; i++) this.xyzKm.set(earthCentredKm(masts.lat[i], masts.lon[i]), 3 * i);
    this.rangeKm = new Float64Array(count);
    this.azimuthRad = new Float64Array(count);
    this.next = new Int32Array(count);
    this.lowestM = masts.antennaM.reduce((a, b) => Math.min(a, b));
    this.highestM = masts.antennaM.reduce((a, b) => Math.max(a, b));
  }

  /** A bit for each mast: set where the link to the aircraft closes. `link` is the budget from the aircraft. */
  from(aircraft: LinkEnd, link: FastLink, kFactor: number | undefined): Uint32Array {
    const { masts, rangeKm, next, lowestM, highestM } = this;
    const served = emptyBits(next.length);
    const { heads, farthestKm } = this.sortIntoRadials(aircraft, sightKm(aircraft.altitudeM, kFactor, highestM));
    const stepKm = masts.stepM / 1000;
    const steps = Math.ceil(farthestKm / stepKm) + 3;
    const slope = slopeTable(link.rays, steps, stepKm, (lowestM + highestM) / 2, (highestM - lowestM) / 2 + 300);
    const skyline = new Float64Array(steps).fill(-Infinity);
    const budgets = { heightM: new Float32Array(steps), closes: new Uint8Array(steps) };

    for (let first = 0; first < heads.length; first += BUNDLE) {
      const bundle = heads.subarray(first, first + BUNDLE);
      const spans = Array.from(bundle, (head) => this.spanKm(head));
      const nearestKm = Math.min(...spans.map(([fromKm]) => fromKm));
      if (nearestKm === Infinity) continue;
      const azimuthDeg = (index: number): number => (360 * (first + index)) / heads.length;
      const fork = Math.max(0, Math.floor((nearestKm - OWN_GROUND_KM) / stepKm));
      this.scan(aircraft, azimuthDeg((bundle.length - 1) / 2), 0, fork * stepKm, slope, skyline);
      budgets.heightM.fill(Number.NaN);

      for (const [index, head] of bundle.entries()) {
        if (head < 0) continue;
        this.scan(aircraft, azimuthDeg(index), fork, spans[index][1], slope, skyline);
        for (let i = head; i >= 0; i = next[i]) {
          const antennaM = masts.antennaM[i];
          const position = rangeKm[i] / stepKm;
          const k = position | 0;
          // As on a profile, the ground within half a step of the mast does not count.
          if (k >= 2) {
            const own = slope(k, antennaM) * (k + 1 - position) + slope(k + 1, antennaM) * (position - k);
            if (own < skyline[(position - 0.5) | 0]) continue;
          }
          const patch = (k / BUNDLE) | 0;
          if (!(Math.abs(budgets.heightM[patch] - antennaM) < BUDGET_HEIGHT_M)) {
            budgets.heightM[patch] = antennaM;
            budgets.closes[patch] = Number(link.closes(rangeKm[i], antennaM, this.backAzimuthDeg(i, aircraft)));
          }
          if (budgets.closes[patch]) setBit(served, i);
        }
      }
    }
    return served;
  }

  /** The least and the greatest range of the masts on a radial. */
  private spanKm(head: number): [number, number] {
    let [fromKm, toKm] = [Infinity, 0];
    for (let i = head; i >= 0; i = this.next[i]) {
      fromKm = Math.min(fromKm, this.rangeKm[i]);
      toKm = Math.max(toKm, this.rangeKm[i]);
    }
    return [fromKm, toKm];
  }

  /** Carries the greatest slope so far along a radial, from step `first` to a range. */
  private scan(
    aircraft: LinkEnd,
    azimuthDeg: number,
    first: number,
    toKm: number,
    slope: Slopes,
    skyline: Float64Array,
  ): void {
    const { stepM } = this.masts;
    const {
      lat2: lat = 0,
      lon2: lon = 0,
      azi2 = 0,
    } = WGS84.Direct(aircraft.lat, aircraft.lon, azimuthDeg, first * stepM);
    this.radial = this.terrain.radial({ lat, lon }, azi2, toKm - (first * stepM) / 1000, stepM, this.radial);
    const { count, heightM } = this.radial;
    for (let k = 1, highest = skyline[first]; k < count; k++) {
      highest = Math.max(highest, slope(first + k, heightM[k]));
      skyline[first + k] = highest;
    }
  }

  /** Lists the masts within reach by their nearest radial: `heads` holds the first of each, and `next` the rest. */
  private sortIntoRadials(aircraft: LinkEnd, withinKm: number): { heads: Int32Array; farthestKm: number } {
    const { xyzKm, rangeKm, azimuthRad, next } = this;
    const [x0, y0, z0] = earthCentredKm(aircraft.lat, aircraft.lon);
    const bearing = bearingFrom(aircraft.lat, aircraft.lon);
    let farthestKm = 0;
    for (let i = 0; i < next.length; i++) {
      const x = xyzKm[3 * i] - x0;
      const y = xyzKm[3 * i + 1] - y0;
      const z = xyzKm[3 * i + 2] - z0;
      const chord2 = x * x + y * y + z * z;
      rangeKm[i] = arcKm(chord2);
      if (rangeKm[i] > withinKm) continue;
      azimuthRad[i] = bearing(x, y, z);
      farthestKm = Math.max(farthestKm, rangeKm[i]);
    }
    const radials = Math.ceil((2000 * Math.PI * farthestKm) / this.masts.spacingM) + 1;
    const heads = new Int32Array(radials).fill(-1);
    for (let i = 0; i < next.length; i++) {
      if (rangeKm[i] > withinKm) continue;
      const index = (((azimuthRad[i] / (2 * Math.PI) + 1) * radials + 0.5) % radials) | 0;
      next[i] = heads[index];
      heads[index] = i;
    }
    return { heads, farthestKm };
  }

  private backAzimuthDeg(mast: number, aircraft: LinkEnd): number {
    const [x, y, z] = earthCentredKm(aircraft.lat, aircraft.lon);
    const { xyzKm, masts } = this;
    const bearing = bearingFrom(masts.lat[mast], masts.lon[mast]);
    return bearing(x - xyzKm[3 * mast], y - xyzKm[3 * mast + 1], z - xyzKm[3 * mast + 2]) * DEG_PER_RAD;
  }
}

/** The azimuth, in radians, of an Earth-centred offset from a place. That is a normal section, within metres of the geodesic. */
function bearingFrom(lat: number, lon: number): (x: number, y: number, z: number) => number {
  const sinLat = Math.sin(lat * RAD_PER_DEG);
  const cosLat = Math.cos(lat * RAD_PER_DEG);
  const sinLon = Math.sin(lon * RAD_PER_DEG);
  const cosLon = Math.cos(lon * RAD_PER_DEG);
  return (x, y, z) => Math.atan2(y * cosLon - x * sinLon, z * cosLat - sinLat * (x * cosLon + y * sinLon));
}
