import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import { dipRad } from './atmosphere.ts';
import { chordSlope, chordU } from './chord.ts';
import { Ray } from './ray.ts';

/**
 * The rays from one antenna. Heights are above sea level, ranges are along the sea-level sphere, and elevations are
 * apparent. The sea does not stop a ray. Each method is the exact inverse of the other.
 */
export interface Refraction {
  /** The height of the ray that leaves at an elevation; Infinity if it is too steep ever to reach that range. */
  rayHeightM(elevationDeg: number, rangeKm: number): number;
  /** The elevation of the ray that passes through a point. At a range of 0 it is 90°, −90° or 0. */
  elevationDeg(rangeKm: number, heightM: number): number;
}

const RAYS = 161;
const RANGES = 129;
const MAX_RANGE_KM = 2048;
/** Node j lies at j² times this. */
const RANGE_UNIT_KM = MAX_RANGE_KM / (RANGES - 1) ** 2;

/** Rays are straight over an Earth k times as large. */
class StraightRays implements Refraction {
  private readonly radiusKm: number;
  private readonly antennaM: number;
  /** One ray is usually followed through many ranges. */
  private lastDeg = NaN;
  private lastSlope = NaN;

  constructor(antennaM: number, kFactor: number) {
    this.antennaM = antennaM;
    this.radiusKm = EARTH_RADIUS_KM * kFactor;
  }

  rayHeightM(elevationDeg: number, rangeKm: number): number {
    if (elevationDeg !== this.lastDeg) this.lastSlope = Math.tan(elevationDeg * RAD_PER_DEG);
    this.lastDeg = elevationDeg;
    const u = chordU(rangeKm / this.radiusKm, this.lastSlope);
    return u > 0 ? this.antennaM + ((1000 * this.radiusKm + this.antennaM) * (1 - u)) / u : Infinity;
  }

  elevationDeg(rangeKm: number, heightM: number): number {
    if (rangeKm <= 0) return 90 * Math.sign(heightM - this.antennaM);
    const u = (1000 * this.radiusKm + this.antennaM) / (1000 * this.radiusKm + heightM);
    return Math.atan(chordSlope(rangeKm / this.radiusKm, u)) * DEG_PER_RAD;
  }
}

/**
 * A fan of traced rays. For each ray and range it holds the elevation of the straight line to where the ray has got.
 * That is nearly linear in both, so a small table is accurate, and it can be inverted exactly.
 */
class TracedRays implements Refraction {
  private readonly straight: StraightRays;
  private readonly launchDeg = new Float64Array(RAYS);
  /** By range, then by ray. */
  private readonly chordDeg = new Float64Array(RANGES * RAYS);
  // The rays are evenly spaced in x / (|x| + spread), where x is the elevation above `centreDeg`.
  private readonly centreDeg: number;
  private readonly spreadDeg: number;
  private readonly firstWarp: number;
  private readonly raysPerWarp: number;

  constructor(antennaM: number) {
    this.straight = new StraightRays(antennaM, 1);
    // Bending changes fastest among the rays that skim the humid air near the sea.
    const dipDeg = dipRad(antennaM / 1000) * DEG_PER_RAD;
    this.centreDeg = -0.85 * dipDeg;
    this.spreadDeg = 1.5;
    this.firstWarp = this.warp(-90);
    this.raysPerWarp = (RAYS - 1) / (this.warp(90) - this.firstWarp);
    const ray = new Ray();
    for (let i = 0; i < RAYS; i++) {
      const warp = this.firstWarp + i / this.raysPerWarp;
      this.launchDeg[i] = this.centreDeg + (this.spreadDeg * warp) / (1 - Math.abs(warp));
      this.trace(ray, i, antennaM / 1000);
    }
  }

  rayHeightM(elevationDeg: number, rangeKm: number): number {
    const j = rangeNode(rangeKm);
    const share = rangeShare(rangeKm, j);
    const i = this.rayBelow(elevationDeg);
    const lowDeg = this.chordAt(i, j, share);
    const between = (elevationDeg - this.launchDeg[i]) / (this.launchDeg[i + 1] - this.launchDeg[i]);
    return this.straight.rayHeightM(lowDeg + between * (this.chordAt(i + 1, j, share) - lowDeg), rangeKm);
  }

  elevationDeg(rangeKm: number, heightM: number): number {
    const chordDeg = this.straight.elevationDeg(rangeKm, heightM);
    const j = rangeNode(rangeKm);
    const share = rangeShare(rangeKm, j);
    let i = this.rayBelow(chordDeg);
    i = this.rayBelow(chordDeg + this.launchDeg[i] - this.chordDeg[j * RAYS + i]);
    let lowDeg = this.chordAt(i, j, share);
    while (lowDeg > chordDeg && i > 0) lowDeg = this.chordAt(--i, j, share);
    let highDeg = this.chordAt(i + 1, j, share);
    while (highDeg < chordDeg && i < RAYS - 2) {
      lowDeg = highDeg;
      highDeg = this.chordAt(++i + 1, j, share);
    }
    const between = (chordDeg - lowDeg) / (highDeg - lowDeg);
    return this.launchDeg[i] + between * (this.launchDeg[i + 1] - this.launchDeg[i]);
  }

  private trace(ray: Ray, i: number, antennaKm: number): void {
    const launchDeg = this.launchDeg[i];
    const vertical = i === 0 || i === RAYS - 1;
    ray.launch(antennaKm, Math.tan(launchDeg * RAD_PER_DEG));
    this.chordDeg[i] = launchDeg;
    for (let j = 1; j < RANGES; j++) {
      if (!vertical) ray.advance((2 * j - 1) * RANGE_UNIT_KM);
      const slope = chordSlope((j * j * RANGE_UNIT_KM) / EARTH_RADIUS_KM, ray.u);
      this.chordDeg[j * RAYS + i] = vertical ? launchDeg : Math.atan(slope) * DEG_PER_RAD;
    }
  }

  private warp(elevationDeg: number): number {
    const offsetDeg = elevationDeg - this.centreDeg;
    return offsetDeg / (Math.abs(offsetDeg) + this.spreadDeg);
  }

  private rayBelow(elevationDeg: number): number {
    const i = ((this.warp(elevationDeg) - this.firstWarp) * this.raysPerWarp) | 0;
    return Math.max(0, Math.min(i, RAYS - 2));
  }

  private chordAt(i: number, j: number, share: number): number {
    const nearDeg = this.chordDeg[j * RAYS + i];
    return nearDeg + share * (this.chordDeg[(j + 1) * RAYS + i] - nearDeg);
  }
}

function rangeNode(rangeKm: number): number {
  return Math.min(Math.sqrt(rangeKm / RANGE_UNIT_KM) | 0, RANGES - 2);
}

function rangeShare(rangeKm: number, j: number): number {
  return Math.min((rangeKm / RANGE_UNIT_KM - j * j) / (2 * j + 1), 1);
}

/** The rays from an antenna `antennaM` above sea level: through the reference atmosphere, or by a k-factor. */
export function refraction(antennaM: number, kFactor?: number): Refraction {
  return kFactor === undefined ? new TracedRays(antennaM) : new StraightRays(antennaM, kFactor);
}
