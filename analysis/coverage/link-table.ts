import { knifeEdgeLossDb } from '../../radio/knife-edge.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Radial } from '../../terrain/types.ts';
import { type FastLink, LinkBudget } from '../link/budget.ts';
import type { LinkConditions } from '../link/conditions.ts';

export interface LinkPlan {
  conditions: LinkConditions;
  server: Terminal;
  aircraft: Terminal;
}

/** At this share of the first Fresnel zone, diffraction has died away. */
const FULL_CLEARANCE = 0.6;
const SEA = 3;
const RANGES = 256;
const AZIMUTH_BIN_DEG = 0.25;

/** Link margins by altitude and range, each worked out when first needed. */
export class LinkTable {
  private readonly link: FastLink;
  private readonly wavelengthM: number;
  private readonly rangeBinKm: number;
  private readonly directional: boolean;
  private readonly rows = new Map<number, Float32Array>();
  private azimuthDeg = 0;
  private raisedM = new Float64Array(0);
  private fresnelM = new Float64Array(0);

  constructor({ conditions, server, aircraft }: LinkPlan, antennaM: number, radiusKm: number) {
    const budget = new LinkBudget(conditions, server, aircraft);
    this.link = budget.from('server', antennaM);
    this.wavelengthM = 0.2998 / budget.fresnelGHz;
    this.rangeBinKm = radiusKm / RANGES;
    this.directional = [server, aircraft].some(
      ({ steering }) => steering.pointing || steering.sector || steering.limits.length > 0,
    );
  }

  turnTo(azimuthDeg: number): void {
    const binnedDeg = Math.round(azimuthDeg / AZIMUTH_BIN_DEG) * AZIMUTH_BIN_DEG;
    if (!this.directional || binnedDeg === this.azimuthDeg) return;
    this.azimuthDeg = binnedDeg;
    for (const row of this.rows.values()) row.fill(Number.NaN);
  }

  /** The land of a radial, raised by the Fresnel clearance that a distant aircraft needs. */
  raise({ count, distanceKm, heightM, zone }: Radial): Float64Array {
    if (this.fresnelM.length < count) {
      const radiusM = (km: number): number => Math.sqrt(this.wavelengthM * 1000 * km);
      this.fresnelM = distanceKm.slice(0, count).map((km) => FULL_CLEARANCE * radiusM(km));
      this.raisedM = new Float64Array(count);
    }
    const { raisedM, fresnelM } = this;
    for (let i = 0; i < count; i++) raisedM[i] = zone[i] === SEA ? heightM[i] : heightM[i] + fresnelM[i];
    return raisedM;
  }

  /** The margins of one altitude above sea level, for `closes`. */
  rowOf(altitudeM: number): Float32Array {
    let row = this.rows.get(altitudeM);
    if (!row) {
      row = new Float32Array(RANGES + 3).fill(Number.NaN);
      this.rows.set(altitudeM, row);
    }
    return row;
  }

  /** `clearShare` is how far the aircraft is from the bare ray (0) to the ray with full Fresnel clearance (1). */
  closes(row: Float32Array, altitudeM: number, rangeKm: number, clearShare: number): boolean {
    const position = rangeKm / this.rangeBinKm;
    const bin = Math.floor(position);
    if (Number.isNaN(row[bin])) row[bin] = this.marginDb(bin, altitudeM);
    if (Number.isNaN(row[bin + 1])) row[bin + 1] = this.marginDb(bin + 1, altitudeM);
    const marginDb = row[bin] + (position - bin) * (row[bin + 1] - row[bin]);
    return marginDb >= (clearShare < 1 ? knifeEdgeLossDb(-Math.SQRT2 * FULL_CLEARANCE * clearShare) : 0);
  }

  private marginDb(bin: number, altitudeM: number): number {
    return this.link.marginDb(Math.max(0.01, bin * this.rangeBinKm), altitudeM, this.azimuthDeg);
  }
}
