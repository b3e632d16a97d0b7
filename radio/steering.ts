import { DEG_PER_RAD, RAD_PER_DEG, wrap360 } from '../common/numbers.ts';
import type { Sector, Steering, Terminal } from './types.ts';

/** Equal ends are one azimuth; ends 360° apart are the whole circle. */
export function sectorWidthDeg({ fromDeg, toDeg }: Sector): number {
  return Math.abs(toDeg - fromDeg) >= 360 ? 360 : wrap360(toDeg - fromDeg);
}

export function inSector(sector: Sector, azimuthDeg: number): boolean {
  return wrap360(azimuthDeg - sector.fromDeg) <= sectorWidthDeg(sector);
}

/** The power allowed while the beam is on an azimuth; Infinity where there is no limit. */
export function powerLimitDbm({ limits }: Steering, azimuthDeg: number): number {
  let leastDbm = Infinity;
  for (const limit of limits) {
    if (inSector(limit, azimuthDeg)) leastDbm = Math.min(leastDbm, limit.maxPowerDbm ?? Infinity);
  }
  return leastDbm;
}

/** The lowest elevation allowed on an azimuth, the terrain aside. */
export function lowestElevationDeg({ limits, minElevationDeg }: Steering, azimuthDeg: number): number {
  let lowestDeg = minElevationDeg;
  for (const limit of limits) {
    if (inSector(limit, azimuthDeg)) lowestDeg = Math.max(lowestDeg, limit.minElevationDeg ?? -90);
  }
  return lowestDeg;
}

/** Azimuths, within 0 to 360°, over which the beam's lowest elevation and its power limit do not change. */
export interface Wedge extends Sector {
  lowestDeg: number;
  powerLimitDbm: number;
}

/** Every pointing allowed, by rising azimuth. Between two samples of the horizon, the lower one counts. */
export function wedgesOf(steering: Steering, horizonDeg?: ArrayLike<number>): Wedge[] {
  const { sector, limits, maxElevationDeg } = steering;
  const horizon = steering.aboveHorizon && horizonDeg?.length ? horizonDeg : [-90];
  const stepDeg = 360 / horizon.length;
  const wedge = (fromDeg: number, toDeg: number): Wedge => {
    const middleDeg = (fromDeg + toDeg) / 2;
    const i = Math.floor(middleDeg / stepDeg) % horizon.length;
    const skylineDeg = Math.min(horizon[i], horizon[(i + 1) % horizon.length]);
    const lowestDeg = Math.min(Math.max(lowestElevationDeg(steering, middleDeg), skylineDeg), maxElevationDeg);
    return { fromDeg, toDeg, lowestDeg, powerLimitDbm: powerLimitDbm(steering, middleDeg) };
  };
  if (sector && sectorWidthDeg(sector) < 1e-9) return [wedge(wrap360(sector.fromDeg), wrap360(sector.fromDeg))];

  const edgesDeg = Float64Array.from([
    ...Array.from({ length: horizon.length }, (_, i) => i * stepDeg),
    ...[...limits, ...(sector ? [sector] : [])].flatMap(({ fromDeg, toDeg }) => [wrap360(fromDeg), wrap360(toDeg)]),
    360,
  ]).sort();
  const wedges: Wedge[] = [];
  for (let i = 1; i < edgesDeg.length; i++) {
    // Edges that differ by rounding alone would leave an unlimited sliver between two limits that meet.
    if (edgesDeg[i] - edgesDeg[i - 1] < 1e-10) continue;
    if (!sector || inSector(sector, (edgesDeg[i - 1] + edgesDeg[i]) / 2))
      wedges.push(wedge(edgesDeg[i - 1], edgesDeg[i]));
  }
  return wedges;
}

export interface ElevationRange {
  lowestDeg: number;
  highestDeg: number;
}

export const NO_ELEVATIONS: ElevationRange = { lowestDeg: Infinity, highestDeg: -Infinity };

/** A wedge as seen from one azimuth. */
interface Step {
  turnDeg: number;
  lowestDeg: number;
  cosTurn: number;
  sinLowest: number;
  cosLowest: number;
}

/** Finds how near to a direction a beam can point. It is fastest while the azimuth stays the same. */
export class NearestPointing {
  private readonly wedges: Wedge[];
  private readonly highestDeg: number;
  private readonly sinHighest: number;
  private readonly cosHighest: number;
  private readonly lowestOfAllDeg: number;
  private azimuthDeg = Number.NaN;
  /** The wedges that can be the nearest: each is farther round than the one before, and reaches lower. */
  private steps: Step[] = [];

  constructor(wedges: Wedge[], highestDeg: number) {
    this.wedges = wedges;
    this.highestDeg = highestDeg;
    this.sinHighest = Math.sin(highestDeg * RAD_PER_DEG);
    this.cosHighest = Math.cos(highestDeg * RAD_PER_DEG);
    this.lowestOfAllDeg = wedges.reduce((leastDeg, wedge) => Math.min(leastDeg, wedge.lowestDeg), 90);
  }

  /** The elevations on an azimuth at which the beam can point straight. The range may be empty. */
  reachDeg(azimuthDeg: number): ElevationRange {
    if (azimuthDeg !== this.azimuthDeg) this.turnTo(azimuthDeg);
    const { turnDeg, lowestDeg } = this.steps[0];
    return turnDeg === 0 ? { lowestDeg, highestDeg: this.highestDeg } : NO_ELEVATIONS;
  }

  offAxisDeg(azimuthDeg: number, elevationDeg: number): number {
    if (azimuthDeg !== this.azimuthDeg) this.turnTo(azimuthDeg);
    const first = this.steps[0];
    if (first.turnDeg === 0) {
      if (elevationDeg >= first.lowestDeg) return Math.max(elevationDeg - this.highestDeg, 0);
      if (this.steps.length === 1) return first.lowestDeg - elevationDeg;
    }
    const up = Math.sin(elevationDeg * RAD_PER_DEG);
    const level = Math.sqrt(1 - up * up);
    let bestCosine = -1;
    for (const { cosTurn, sinLowest, cosLowest } of this.steps) {
      // The direction, projected on the wedge's vertical plane, is (ahead, up).
      const ahead = level * cosTurn;
      const projected = Math.sqrt(ahead * ahead + up * up);
      // Steps farther round come no nearer than this one could at any elevation.
      if (cosTurn >= 0 && projected <= bestCosine) break;
      const within =
        up * cosLowest >= ahead * sinLowest && up * this.cosHighest <= ahead * this.sinHighest && ahead > 0;
      const atEnds = Math.max(ahead * cosLowest + up * sinLowest, ahead * this.cosHighest + up * this.sinHighest);
      bestCosine = Math.max(bestCosine, within ? projected : atEnds);
    }
    return Math.acos(Math.min(bestCosine, 1)) * DEG_PER_RAD;
  }

  /** Walks outward from the azimuth both ways at once, and keeps each wedge that reaches lower than all before it. */
  private turnTo(azimuthDeg: number): void {
    const { wedges } = this;
    const count = wedges.length;
    const atDeg = wrap360(azimuthDeg);
    let right = firstEndingFrom(wedges, atDeg);
    let left = right - 1 + count;
    let reachedDeg = Infinity;
    this.azimuthDeg = azimuthDeg;
    this.steps = [];
    while (reachedDeg > this.lowestOfAllDeg) {
      const rightTurnDeg = turnDeg(wedges[right % count], atDeg);
      const leftTurnDeg = turnDeg(wedges[left % count], atDeg);
      const { lowestDeg } = wedges[(rightTurnDeg <= leftTurnDeg ? right++ : left--) % count];
      if (lowestDeg >= reachedDeg) continue;
      reachedDeg = lowestDeg;
      const nearestDeg = Math.min(rightTurnDeg, leftTurnDeg);
      this.steps.push({
        turnDeg: nearestDeg,
        lowestDeg,
        cosTurn: Math.cos(nearestDeg * RAD_PER_DEG),
        sinLowest: Math.sin(lowestDeg * RAD_PER_DEG),
        cosLowest: Math.cos(lowestDeg * RAD_PER_DEG),
      });
    }
  }
}

function turnDeg({ fromDeg, toDeg }: Wedge, azimuthDeg: number): number {
  if (azimuthDeg < fromDeg) return Math.min(fromDeg - azimuthDeg, azimuthDeg + 360 - toDeg);
  return azimuthDeg > toDeg ? Math.min(azimuthDeg - toDeg, fromDeg + 360 - azimuthDeg) : 0;
}

function firstEndingFrom(wedges: Wedge[], azimuthDeg: number): number {
  let low = 0;
  let high = wedges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (wedges[middle].toDeg < azimuthDeg) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether a terminal's worst gain depends on the azimuth, aims and the terrain horizon apart. */
export function isDirectional({ steering }: Terminal): boolean {
  return steering.pointing !== undefined || steering.sector !== undefined || steering.limits.length > 0;
}

/** Whether the terrain horizon keeps a terminal's beam up, where it has no aim. */
export function followsHorizon({ airborne, steering }: Terminal): boolean {
  return steering.aboveHorizon && !steering.pointing && !airborne;
}
