import { cached } from '../common/cached.ts';
import { EARTH_RADIUS_KM, ECCENTRICITY_2 } from '../common/earth.ts';
import { normalRadiusKm } from '../common/ellipsoid.ts';
import { DEG_PER_RAD, RAD_PER_DEG, wrap180, wrap360 } from '../common/numbers.ts';
import { offAxisDeg } from './antennas/pattern.ts';
import { lastTrue, leastAt, markOf, valueAt } from './search.ts';
import { GEOSTATIONARY_RADIUS_KM } from './space/orbit.ts';
import type { Pointing } from './types.ts';

// The mean atmosphere of P.834: n = 1 + 0.000315 exp(−0.1361 h).
const SURFACE_REFRACTIVITY = 0.000315;
const DECAY_PER_KM = 0.1361;
const TOP_KM = 150;

const INTEGRAL_STEPS = 48;
const TABLE_ROWS = 80;
const SCAN_STEPS = 90;

const indexAt = (heightKm: number): number => 1 + SURFACE_REFRACTIVITY * Math.exp(-DECAY_PER_KM * heightKm);
const opticalRadiusKm = (heightKm: number): number => (EARTH_RADIUS_KM + heightKm) * indexAt(heightKm);

/** The apparent elevation of the sea horizon. */
export function seaHorizonDeg(heightKm: number): number {
  return -Math.acos(opticalRadiusKm(0) / opticalRadiusKm(heightKm)) * DEG_PER_RAD;
}

/** The whole bending of a ray that leaves a height at an apparent elevation and goes out to space. */
export function bendingDeg(heightKm: number, elevationDeg: number): number {
  const invariantKm = opticalRadiusKm(heightKm) * Math.cos(elevationDeg * RAD_PER_DEG);
  if (elevationDeg >= 0) return bendingBetweenDeg(heightKm, TOP_KM, invariantKm);
  let lowestKm = heightKm;
  for (let i = 0; i < 8; i++) {
    const index = indexAt(lowestKm);
    const slope = index - (EARTH_RADIUS_KM + lowestKm) * DECAY_PER_KM * (index - 1);
    lowestKm -= (opticalRadiusKm(lowestKm) - invariantKm) / slope;
  }
  return bendingBetweenDeg(lowestKm, TOP_KM, invariantKm) + bendingBetweenDeg(lowestKm, heightKm, invariantKm);
}

/** Snell's law for spheres, by the midpoint rule in t, where h − `lowKm` = s² ∝ t⁴: that removes a level ray's pole. */
function bendingBetweenDeg(lowKm: number, highKm: number, invariantKm: number): number {
  if (highKm - lowKm < 1e-6) return 0;
  const span = Math.sqrt(highKm - lowKm);
  let sum = 0;
  for (let i = 0; i < INTEGRAL_STEPS; i++) {
    const t = (i + 0.5) / INTEGRAL_STEPS;
    const s = span * t * t;
    const index = indexAt(lowKm + s * s);
    const radiusKm = (EARTH_RADIUS_KM + lowKm + s * s) * index;
    // The floor, which the true value never reaches, guards the first step against rounding.
    sum +=
      (t * s * (index - 1)) /
      index /
      Math.sqrt(Math.max(radiusKm - invariantKm, s * s * 0.5) * (radiusKm + invariantKm));
  }
  return ((4 * span) / INTEGRAL_STEPS) * DECAY_PER_KM * invariantKm * sum * DEG_PER_RAD;
}

/** Apparent elevations from the horizon up, and the free-space elevations that they come from. */
interface BendingTable {
  apparentDeg: number[];
  trueDeg: number[];
}

/** A flight asks for the same heights again and again. */
const tables = cached<BendingTable>(1000);

function bendingTable(heightKm: number): BendingTable {
  return tables(`${heightKm}`, () => {
    const horizonDeg = seaHorizonDeg(heightKm);
    const rowDeg = (row: number): number => horizonDeg + (90 - horizonDeg) * (row / TABLE_ROWS) ** 3;
    const apparentDeg = Array.from({ length: TABLE_ROWS + 1 }, (_, row) => rowDeg(row));
    return { apparentDeg, trueDeg: apparentDeg.map((deg) => deg - bendingDeg(heightKm, deg)) };
  });
}

/** The geostationary orbit as it appears from one place, lifted by refraction. Only a smooth sea hides any of it. */
export class OrbitView {
  private readonly lat: number;
  private readonly lon: number;
  private readonly heightKm: number;
  private readonly table: BendingTable;

  constructor(lat: number, lon: number, altitudeM: number) {
    this.lat = lat;
    this.lon = lon;
    this.heightKm = Math.max(0, altitudeM / 1000);
    this.table = bendingTable(this.heightKm);
  }

  /** The apparent direction of the point of the orbit at a longitude; undefined below the horizon. */
  satellite(lonDeg: number): Pointing | undefined {
    const direction = this.freeSpace(wrap180(lonDeg - this.lon));
    return direction.elevationDeg < this.table.trueDeg[0] ? undefined : this.refracted(direction);
  }

  /** The least angle between a beam and the visible orbit; undefined where none of it is visible. */
  separationDeg(beam: Pointing): number | undefined {
    const halfArcDeg = this.visibleHalfArcDeg();
    if (halfArcDeg === undefined) return undefined;
    const angleAt = (eastDeg: number): number => offAxisDeg(beam, this.refracted(this.freeSpace(eastDeg)));
    const stepDeg = (2 * halfArcDeg) / SCAN_STEPS;
    const scan = Array.from({ length: SCAN_STEPS + 1 }, (_, i) => angleAt(i * stepDeg - halfArcDeg));
    // There can be two minima, and the least often lies at an end of the arc.
    let leastDeg = Math.min(...scan);
    for (let i = 0; i <= SCAN_STEPS; i++) {
      const [before, after] = [Math.max(i - 1, 0), Math.min(i + 1, SCAN_STEPS)];
      if (scan[i] > scan[before] || scan[i] > scan[after]) continue;
      const eastDeg = leastAt(angleAt, before * stepDeg - halfArcDeg, after * stepDeg - halfArcDeg);
      leastDeg = Math.min(leastDeg, angleAt(eastDeg));
    }
    return leastDeg;
  }

  private visibleHalfArcDeg(): number | undefined {
    const isVisible = (eastDeg: number): boolean => this.freeSpace(eastDeg).elevationDeg >= this.table.trueDeg[0];
    return isVisible(0) ? lastTrue(isVisible, 0, 180, 1e-6) : undefined;
  }

  private freeSpace(eastDeg: number): Pointing {
    const sinLat = Math.sin(this.lat * RAD_PER_DEG);
    const cosLat = Math.cos(this.lat * RAD_PER_DEG);
    const normalKm = normalRadiusKm(sinLat);
    const x = GEOSTATIONARY_RADIUS_KM * Math.cos(eastDeg * RAD_PER_DEG) - (normalKm + this.heightKm) * cosLat;
    const east = GEOSTATIONARY_RADIUS_KM * Math.sin(eastDeg * RAD_PER_DEG);
    const z = -(normalKm * (1 - ECCENTRICITY_2) + this.heightKm) * sinLat;
    const north = z * cosLat - x * sinLat;
    const up = x * cosLat + z * sinLat;
    return {
      azimuthDeg: wrap360(Math.atan2(east, north) * DEG_PER_RAD),
      elevationDeg: Math.atan2(up, Math.sqrt(east * east + north * north)) * DEG_PER_RAD,
    };
  }

  private refracted({ azimuthDeg, elevationDeg }: Pointing): Pointing {
    return { azimuthDeg, elevationDeg: valueAt(this.table.apparentDeg, markOf(this.table.trueDeg, elevationDeg)) };
  }
}
