import type { ZoneName } from './types.ts';

/** The zone codes of a terrain radial. */
export const ZONE_CODES = { A1: 1, A2: 2, B: 3 } as const satisfies Record<ZoneName, number>;
export const ZONE_NAMES: Readonly<Record<number, ZoneName>> = { 1: 'A1', 2: 'A2', 3: 'B' };

/** The coast distance of a path with no sea. Any value above 5 km has no effect. */
const NO_COAST_KM = 500;

export interface ZonedProfile {
  count: number;
  distanceKm: ArrayLike<number>;
  zone: ArrayLike<number>;
}

/**
 * The land and sea of a path that grows from the transmitter, one point at a time.
 * Each point stands for the stretch that reaches half-way to its neighbours.
 */
export class ZoneTally {
  /** The zone of the latest point. */
  zone = 0;
  private seaBeforeKm = NaN;
  private longestLandKm = NaN;
  private longestInlandKm = NaN;
  /** Where the current zone began, and where the current run of land did. */
  private zoneFromKm = NaN;
  private landFromKm = NaN;
  /** Negative until the path meets the sea. */
  private firstSeaKm = NaN;

  start(zone: number): void {
    this.zone = zone;
    this.seaBeforeKm = this.longestLandKm = this.longestInlandKm = this.zoneFromKm = this.landFromKm = 0;
    this.firstSeaKm = zone === ZONE_CODES.B ? 0 : -1;
  }

  /** Takes in the next point, whose zone differs from that of the one before. */
  cross(zone: number, previousKm: number, pointKm: number): void {
    const borderKm = (previousKm + pointKm) / 2;
    this.seaBeforeKm = this.seaKm(borderKm);
    this.longestLandKm = this.landKm(borderKm);
    this.longestInlandKm = this.inlandKm(borderKm);
    if (this.zone === ZONE_CODES.B) this.landFromKm = borderKm;
    if (zone === ZONE_CODES.B && this.firstSeaKm < 0) this.firstSeaKm = borderKm;
    this.zoneFromKm = borderKm;
    this.zone = zone;
  }

  seaKm(lengthKm: number): number {
    return this.zone === ZONE_CODES.B ? this.seaBeforeKm + (lengthKm - this.zoneFromKm) : this.seaBeforeKm;
  }

  /** d_tm, the longest unbroken land. */
  landKm(lengthKm: number): number {
    return this.zone === ZONE_CODES.B ? this.longestLandKm : Math.max(this.longestLandKm, lengthKm - this.landFromKm);
  }

  /** d_lm, the longest unbroken inland. */
  inlandKm(lengthKm: number): number {
    if (this.zone !== ZONE_CODES.A2) return this.longestInlandKm;
    return Math.max(this.longestInlandKm, lengthKm - this.zoneFromKm);
  }

  txCoastKm(): number {
    return this.firstSeaKm < 0 ? NO_COAST_KM : this.firstSeaKm;
  }

  rxCoastKm(lengthKm: number): number {
    if (this.firstSeaKm < 0) return NO_COAST_KM;
    return this.zone === ZONE_CODES.B ? 0 : lengthKm - this.landFromKm;
  }
}

export function tallyZones({ count, distanceKm, zone }: ZonedProfile): ZoneTally {
  const tally = new ZoneTally();
  tally.start(zone[0]);
  for (let i = 1; i < count; i++) {
    if (zone[i] !== tally.zone) tally.cross(zone[i], distanceKm[i - 1], distanceKm[i]);
  }
  return tally;
}

/** The distance over land from each end of a profile to the sea, along it: 0 at sea, and 500 if it has no sea. */
export function coastDistancesKm(profile: ZonedProfile): { txCoastKm: number; rxCoastKm: number } {
  const tally = tallyZones(profile);
  return { txCoastKm: tally.txCoastKm(), rxCoastKm: tally.rxCoastKm(profile.distanceKm[profile.count - 1]) };
}
