import { type Ground, Hull } from './hull.ts';
import { slopeToMrad } from './math.ts';
import { areaMoment, BETA_RADIUS_KM, firstMoment, Path } from './path.ts';
import { Ridge } from './ridge.ts';
import { roundEdge, smoothEdge } from './smooth-edge.ts';
import { ZoneTally } from './zones.ts';

/** The ground along a radial, as terrain gives it. The spacing may be uneven. */
export interface SweptRadial extends Ground {
  /** 1 for coastal land, 2 for inland, 3 for sea. */
  zone: Uint8Array;
  lat: Float64Array;
}

const NO_POINTS = new Float64Array(0);
const NO_RADIAL: SweptRadial = {
  count: 0,
  distanceKm: NO_POINTS,
  heightM: NO_POINTS,
  zone: new Uint8Array(0),
  lat: NO_POINTS,
};
/** A row of `lengthTerms`: the length, d_tm and d_lm that it holds for, then five terms. */
const ROW = 8;

/**
 * The geometry of the path from a fixed transmitter to a receiver that moves out along a radial.
 * `moveTo` finds what every mechanism needs. The rest is found only when a mechanism asks for it.
 */
export class MovingPath {
  readonly path: Path;
  /** Changes with every move, so that results for one receiver can be kept. */
  move = 0;
  /** The ground on the median Earth, on that of β₀ % of the time, and on a flat one. */
  readonly median: Hull;
  readonly beta = new Hull(BETA_RADIUS_KM, NO_RADIAL);
  private readonly flat = new Hull(Infinity, NO_RADIAL);
  /** The most curved of them, which alone sees every point. */
  private readonly leader: Hull;
  private readonly ridge = new Ridge();
  private readonly zones = new ZoneTally();

  private radial = NO_RADIAL;
  /** The receiver's point. Everything before it has been taken in. */
  private end = 0;
  private middle = 0;
  private area = NaN;
  private moment = NaN;
  private longestStepKm = NaN;
  private surfaceKnown = false;
  /** The terms that depend only on distances, by point. Radials from one site mostly have the same. */
  private lengthTerms = NO_POINTS;

  constructor(deltaN: number) {
    this.path = new Path(deltaN);
    this.median = new Hull(this.path.radiusKm, NO_RADIAL);
    this.leader = this.median.curve >= this.beta.curve ? this.median : this.beta;
  }

  start(radial: SweptRadial, txHeightM: number): void {
    const { count, distanceKm, heightM, zone, lat } = radial;
    // A copy of one fixed shape keeps the compiled code the same for every caller.
    this.radial = { count, distanceKm, heightM, zone, lat };
    this.path.txM = heightM[0] + txHeightM;
    this.median.start(this.radial, this.path.txM);
    this.beta.start(this.radial, this.path.txM);
    this.flat.start(this.radial, this.path.txM);
    this.ridge.start(count);
    this.zones.start(zone[0]);
    if (zone[1] !== zone[0]) this.zones.cross(zone[1], 0, distanceKm[1]);
    if (this.lengthTerms.length < ROW * count) this.lengthTerms = new Float64Array(2 * ROW * count);
    this.end = 1;
    this.middle = this.area = this.moment = 0;
    this.longestStepKm = distanceKm[1];
  }

  moveTo(end: number, rxHeightM: number, otherGroundM: number | undefined): void {
    const { path, radial } = this;
    if (!(end >= this.end && end >= 3 && end < radial.count)) {
      throw new RangeError(`A sweep at point ${this.end} of ${radial.count} cannot move to point ${end}.`);
    }
    const rxGroundM = otherGroundM ?? radial.heightM[end];
    this.move = (this.move + 1) & 0x3fffffff;
    this.passOver(end);
    this.setLength();
    path.rxM = rxGroundM + rxHeightM;
    const previousKm = radial.distanceKm[end - 1];
    const previousM = radial.heightM[end - 1];
    path.fitTerrain(
      this.area + areaMoment(previousKm, previousM, path.lengthKm, rxGroundM),
      this.moment + firstMoment(previousKm, previousM, path.lengthKm, rxGroundM),
      radial.heightM[0],
      rxGroundM,
    );
    this.setHorizons();
    this.surfaceKnown = false;
  }

  /** Brings a hull up to the receiver. `moveTo` has done so for `median`. */
  aim(hull: Hull): void {
    if (hull !== this.leader) hull.follow(this.leader);
    hull.aim(this.path);
  }

  /** ν √λ of the smooth surface's Bullington edge, on a hull's Earth. Follows `findSmoothSurface`. */
  smoothEdge(hull: Hull): number {
    return (
      roundEdge(this.path, hull.curve, this.longestStepKm) ||
      smoothEdge(this.path, hull.radiusKm, this.radial.distanceKm, this.end)
    );
  }

  findSmoothSurface(): void {
    if (this.surfaceKnown) return;
    this.surfaceKnown = true;
    const { flat } = this;
    this.aim(flat);
    const dropPerRise = flat.txRise > 0 && flat.rxRise > 0 ? flat.obstacleM() / (flat.txRise + flat.rxRise) : 0;
    this.path.lowerSurface(dropPerRise * flat.txRise, dropPerRise * flat.rxRise);
  }

  /** On a line-of-sight path, both horizons are the point of greatest ν, and the roughness is that point's. */
  findSightHorizons(): void {
    const { path, median, radial } = this;
    median.nearestEdge();
    path.txHorizonKm = radial.distanceKm[median.nearestPoint];
    path.rxHorizonKm = path.lengthKm - path.txHorizonKm;
  }

  /** Follows `findSightHorizons` on a line-of-sight path. */
  findRoughness(): void {
    const { path, median, radial } = this;
    const highestM =
      path.obstruction > 0
        ? this.ridge.highestM(median, radial, path.ductSlope)
        : radial.heightM[median.nearestPoint] - path.ductSlope * path.txHorizonKm;
    path.roughnessM = highestM - (path.txM - path.txDuctM);
  }

  private passOver(end: number): void {
    const { radial, leader, zones } = this;
    const { distanceKm, heightM, zone } = radial;
    let { area, moment } = this;
    for (let i = this.end; i < end; i++) {
      area += areaMoment(distanceKm[i - 1], heightM[i - 1], distanceKm[i], heightM[i]);
      moment += firstMoment(distanceKm[i - 1], heightM[i - 1], distanceKm[i], heightM[i]);
      if (distanceKm[i + 1] - distanceKm[i] > this.longestStepKm)
        this.longestStepKm = distanceKm[i + 1] - distanceKm[i];
      if (zone[i + 1] !== zones.zone) zones.cross(zone[i + 1], distanceKm[i], distanceKm[i + 1]);
      leader.add(i);
    }
    this.area = area;
    this.moment = moment;
    this.end = end;
  }

  private setLength(): void {
    const { path, zones, lengthTerms: terms } = this;
    const lengthKm = this.radial.distanceKm[this.end];
    const landKm = zones.landKm(lengthKm);
    const inlandKm = zones.inlandKm(lengthKm);
    const row = ROW * this.end;
    if (terms[row] !== lengthKm || terms[row + 1] !== landKm || terms[row + 2] !== inlandKm) {
      this.fillRow(row, lengthKm, landKm, inlandKm);
    }
    path.lengthKm = lengthKm;
    path.lnLength = terms[row + 3];
    path.ductLength = terms[row + 4];
    path.shortness = terms[row + 5];
    path.lnLandFactor = terms[row + 6];
    path.ductExponent = terms[row + 7];
    path.seaShare = zones.seaKm(lengthKm) / lengthKm;
    path.txCoastKm = zones.txCoastKm();
    path.rxCoastKm = zones.rxCoastKm(lengthKm);
    path.setLatitude(this.midLatitudeDeg());
  }

  private fillRow(row: number, lengthKm: number, landKm: number, inlandKm: number): void {
    const { path, lengthTerms: terms } = this;
    path.setLength(lengthKm);
    path.setLand(landKm, inlandKm);
    terms[row] = lengthKm;
    terms[row + 1] = landKm;
    terms[row + 2] = inlandKm;
    terms[row + 3] = path.lnLength;
    terms[row + 4] = path.ductLength;
    terms[row + 5] = path.shortness;
    terms[row + 6] = path.lnLandFactor;
    terms[row + 7] = path.ductExponent;
  }

  private midLatitudeDeg(): number {
    const { distanceKm, lat } = this.radial;
    const halfKm = this.path.lengthKm / 2;
    let i = this.middle;
    while (distanceKm[i + 1] < halfKm) i++;
    this.middle = i;
    return lat[i] + ((lat[i + 1] - lat[i]) * (halfKm - distanceKm[i])) / (distanceKm[i + 1] - distanceKm[i]);
  }

  private setHorizons(): void {
    const { path, median } = this;
    this.aim(median);
    const hidden = median.txRise > 0;
    const backSlope = -median.raySlope - 2 * median.curve * path.lengthKm;
    path.obstruction = median.txRise;
    path.txElevationMrad = slopeToMrad(hidden ? median.txSlope : median.raySlope);
    path.rxElevationMrad = slopeToMrad(hidden ? backSlope + median.rxRise : backSlope);
    // In sight these are provisional: only their sum, the path's length, is right before `findSightHorizons`.
    path.txHorizonKm = median.atKm[median.txVertex];
    path.rxHorizonKm = path.lengthKm - (hidden ? median.atKm[median.rxVertex] : path.txHorizonKm);
  }
}
