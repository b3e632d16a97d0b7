import { type Ground, Hull } from './hull.ts';
import { LengthTerms } from './length-terms.ts';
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
  private readonly lengthTerms = new LengthTerms();
  private readonly zones = new ZoneTally();

  private radial = NO_RADIAL;
  /** The receiver's point. Everything before it has been taken in. */
  private end = 0;
  private rxGroundM = NaN;
  private middle = 0;
  private area = NaN;
  private moment = NaN;
  private longestStepKm = NaN;
  private surfaceKnown = false;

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
    this.lengthTerms.reserve(count);
    this.end = 1;
    this.middle = this.area = this.moment = 0;
    this.longestStepKm = distanceKm[1];
  }

  moveTo(end: number, rxHeightM: number, otherGroundM: number | undefined): void {
    const { path, radial } = this;
    if (!(end >= this.end && end >= 3 && end < radial.count)) {
      throw new RangeError(`A sweep at point ${this.end} of ${radial.count} cannot move to point ${end}.`);
    }
    this.move = (this.move + 1) & 0x3fffffff;
    this.rxGroundM = radial.heightM[end];
    if (otherGroundM !== undefined) this.rxGroundM = otherGroundM;
    path.rxM = this.rxGroundM + rxHeightM;
    this.passOver(end);
    this.lengthTerms.setLength(path, end, radial.distanceKm[end]);
    this.setHorizons();
    this.setClimate();
    this.fitTerrain();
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

  private fitTerrain(): void {
    const { path, rxGroundM } = this;
    const { distanceKm, heightM } = this.radial;
    const previousKm = distanceKm[this.end - 1];
    const previousM = heightM[this.end - 1];
    path.fitTerrain(
      this.area + areaMoment(previousKm, previousM, path.lengthKm, rxGroundM),
      this.moment + firstMoment(previousKm, previousM, path.lengthKm, rxGroundM),
      heightM[0],
      rxGroundM,
    );
  }

  private setClimate(): void {
    const { path, zones } = this;
    const { lengthKm } = path;
    this.lengthTerms.setLand(path, this.end, zones.landKm(lengthKm), zones.inlandKm(lengthKm));
    path.setLatitude(this.midLatitudeDeg());
    const seaKm = zones.seaKm(lengthKm);
    path.seaShare = seaKm / lengthKm;
    // The coasts count only on a path that is mostly sea.
    if (seaKm === 0) return;
    path.txCoastKm = zones.txCoastKm();
    path.rxCoastKm = zones.rxCoastKm(lengthKm);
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
    if (hidden) path.setElevations(median.txSlope, backSlope + median.rxRise);
    else path.setElevations(median.raySlope, backSlope);
    // In sight these are provisional: only their sum, the path's length, is right before `findSightHorizons`.
    path.txHorizonKm = median.atKm[median.txVertex];
    path.rxHorizonKm = path.lengthKm - (hidden ? median.atKm[median.rxVertex] : path.txHorizonKm);
  }
}
