import { knifeEdgeLossDb } from '../knife-edge.ts';
import type { Terminal } from '../types.ts';
import { type FastLink, LinkBudget } from './budget.ts';
import type { LinkConditions } from './direction.ts';

export interface LinkPlan {
  conditions: LinkConditions;
  server: Terminal;
  aircraft: Terminal;
}

/** At this share of the first Fresnel zone, diffraction has died away. */
const FULL_CLEARANCE = 0.6;
const RANGES = 256;
const AZIMUTH_BIN_DEG = 0.25;
/** The most that diffraction takes from a ray that is in RLOS. */
const GRAZING_LOSS_DB = knifeEdgeLossDb(0);

/** The margins of one altitude above sea level on one azimuth, by range. NaN is not yet worked out. */
interface Row {
  altitudeM: number;
  azimuthDeg: number;
  marginDb: Float32Array;
  /** At this many ranges from the site on, the link closes however little it clears the ground. */
  sure: number;
}

/** Whether the clearance over the ground decides if a link with this margin closes. */
export function needsClearance(marginDb: number): boolean {
  return marginDb >= 0 && marginDb < GRAZING_LOSS_DB;
}

/** `clearShare` is how far the aircraft is from the bare ray (0) to the ray with full Fresnel clearance (1). */
export function closesAt(marginDb: number, clearShare: number): boolean {
  return marginDb >= (clearShare < 1 ? knifeEdgeLossDb(-Math.SQRT2 * FULL_CLEARANCE * clearShare) : 0);
}

/** Link margins by altitude and range, each worked out when first needed. */
export class LinkTable {
  private readonly link: FastLink;
  private readonly wavelengthM: number;
  private readonly rangeBinKm: number;
  private readonly directional: boolean;
  /** The four sides of a sweep take turns, so each keeps its own rows. */
  private readonly rowsBySide = [0, 1, 2, 3].map(() => new Map<number, Row>());
  private rows = this.rowsBySide[0];
  private azimuthDeg = 0;

  constructor({ conditions, server, aircraft }: LinkPlan, antennaM: number, radiusKm: number) {
    const budget = new LinkBudget(conditions, server, aircraft);
    this.link = budget.from('server', antennaM);
    this.wavelengthM = 0.2998 / budget.fresnelGHz;
    this.rangeBinKm = radiusKm / RANGES;
    this.directional = [server, aircraft].some(
      ({ steering }) => steering.pointing || steering.sector || steering.limits.length > 0,
    );
  }

  turnTo(side: number, azimuthDeg: number): void {
    if (!this.directional) return;
    this.rows = this.rowsBySide[side];
    this.azimuthDeg = Math.round(azimuthDeg / AZIMUTH_BIN_DEG) * AZIMUTH_BIN_DEG;
  }

  /** The height above ground at a range by which the ray to a distant aircraft must pass, to lose nothing. */
  clearanceM(rangeKm: number): number {
    return FULL_CLEARANCE * Math.sqrt(this.wavelengthM * 1000 * rangeKm);
  }

  rowOf(altitudeM: number): Row {
    const { azimuthDeg } = this;
    const known = this.rows.get(altitudeM);
    if (known?.azimuthDeg === azimuthDeg) return known;
    const marginDb = known?.marginDb ?? new Float32Array(RANGES + 3);
    const row = { altitudeM, azimuthDeg, marginDb: marginDb.fill(Number.NaN), sure: 0 };
    this.rows.set(altitudeM, row);
    return row;
  }

  /** A range short of which the link closes wherever it is in RLOS. It is sought only to just beyond `limitKm`. */
  sureUpToKm(row: Row, limitKm: number): number {
    const last = Math.floor(limitKm / this.rangeBinKm) + 1;
    while (row.sure <= last && this.marginAt(row, row.sure) >= GRAZING_LOSS_DB) row.sure++;
    return (row.sure - 1) * this.rangeBinKm;
  }

  /** With nothing in the way. */
  marginDb(row: Row, rangeKm: number): number {
    const position = rangeKm / this.rangeBinKm;
    const bin = position | 0;
    const nearDb = this.marginAt(row, bin);
    return nearDb + (position - bin) * (this.marginAt(row, bin + 1) - nearDb);
  }

  private marginAt({ altitudeM, azimuthDeg, marginDb }: Row, bin: number): number {
    if (Number.isNaN(marginDb[bin])) {
      marginDb[bin] = this.link.marginDb(Math.max(0.01, bin * this.rangeBinKm), altitudeM, azimuthDeg);
    }
    return marginDb[bin];
  }
}
