import type { Terrain } from '../../terrain/types.ts';
import type { Wedge } from '../field/fan.ts';
import { ALTITUDES, type Grid } from '../field/grid.ts';
import { closesAt, type LinkPlan, LinkTable, needsClearance } from './link-table.ts';
import { RaisedLand } from './raised-land.ts';
import { Scanner, type View } from './scanner.ts';
import { between, Sightline } from './sightline.ts';
import { Spoke, spokeCount } from './spoke.ts';

export interface SweepPlan extends View {
  altitudesM: number[];
  /** The lowest altitude in RLOS, above sea level. Its frame is centred on the site. */
  aboveSea: Grid;
  /** The same above the ground, when the altitudes are. */
  aboveGround?: Grid;
  link?: LinkPlan;
  /**
   * For each node, bit i is set where altitude i is in RLOS but the link does not close.
   * Without it, a sweep gives up at the first such node.
   */
  failures?: Uint8Array | Uint32Array;
}

/** What some spokes saw, as one bit for each altitude. */
export interface SweepOutput {
  reachesRim: number;
  linkFails: number;
}

/** Above this the lowest visible altitude is of no use to an aircraft, and is left out. */
const CEILING_M = 30_000;
/** Link margins over rolling ground are tabulated at these steps of altitude, rounded up out of the ground. */
const ALTITUDE_BIN_M = 20;
const TOP_M = ALTITUDES.zero;
const CODES_PER_M = -1 / ALTITUDES.step;

/** `encode(ALTITUDES, …)`, without its division. */
function codeOf(altitudeM: number): number {
  const code = Math.ceil((TOP_M - altitudeM) * CODES_PER_M) | 0;
  return code < 1 ? 1 : Math.min(code, 0xffff);
}

/** Fills the grids of a plan. Each node takes its value from the one radial that passes nearest to it. */
export class Sweeper {
  private readonly plan: SweepPlan;
  private readonly scanner: Scanner;
  private readonly spoke: Spoke;
  private readonly table: LinkTable | undefined;
  /** The lowest ray with full Fresnel clearance. Few radials need it. */
  private readonly fresnel: Sightline;
  private readonly raisedLand: RaisedLand;
  private fresnelScanned = false;
  // For each node of the radial in hand: its index, its lowest altitude in RLOS, and what altitudes are measured from.
  private readonly nodes: Int32Array;
  private readonly lowestM: Float64Array;
  private readonly datumM: Float64Array;

  constructor(plan: SweepPlan, terrain: Terrain) {
    const { link, site, radiusKm, aboveSea } = plan;
    this.plan = plan;
    this.scanner = new Scanner(plan, terrain, 4 * spokeCount(radiusKm, aboveSea.frame.cellKm));
    const { rays, stepKm, radial } = this.scanner;
    this.spoke = new Spoke(radiusKm, aboveSea.frame.cellKm, stepKm);
    this.table = link && new LinkTable(link, site.antennaM, radiusKm);
    this.fresnel = new Sightline(rays, stepKm, radial.count);
    this.raisedLand = new RaisedLand(this.scanner, (rangeKm) => this.table?.clearanceM(rangeKm) ?? 0);
    const mostNodes = this.spoke.out.length;
    this.nodes = new Int32Array(mostNodes);
    this.lowestM = new Float64Array(mostNodes);
    this.datumM = new Float64Array(mostNodes);
  }

  sweep({ first, end }: Wedge): SweepOutput {
    const output = { reachesRim: 0, linkFails: 0 };
    for (let index = first; index < end; index++) {
      this.spoke.turnTo(index);
      for (let side = 0; side < 4; side++) this.sweepRadial(side, output);
      if (output.linkFails !== 0 && !this.plan.failures) break;
    }
    return output;
  }

  private sweepRadial(side: number, output: SweepOutput): void {
    const { aboveGround, altitudesM } = this.plan;
    const { spoke, table, lowestM, datumM } = this;
    const azimuthDeg = spoke.azimuthDeg(side);
    this.scanner.scan(azimuthDeg, aboveGround !== undefined);
    const count = this.fillAboveSea(side);
    if (aboveGround) this.fillAboveGround(aboveGround, count);
    table?.turnTo(side, azimuthDeg);
    this.fresnelScanned = false;
    for (let i = 0; i < altitudesM.length; i++) {
      let end = count;
      while (end > 0 && datumM[end - 1] + altitudesM[i] <= lowestM[end - 1]) end--;
      if (end > spoke.firstOnRim) output.reachesRim |= 1 << i;
      if (table && end > 0 && this.markFailures(table, i, end)) output.linkFails |= 1 << i;
    }
  }

  /** Returns how many of the spoke's nodes lie below the ceiling. */
  private fillAboveSea(side: number): number {
    const { codes, frame } = this.plan.aboveSea;
    const columns = frame.columns | 0;
    const { nodes, lowestM } = this;
    const { count, out, aside, position } = this.spoke;
    const { floorM } = this.scanner.sight;
    const centre = (frame.origin[1] * columns + frame.origin[0]) | 0;
    const forwards = side < 2 ? 1 : -1;
    const outward = forwards * (side % 2 === 0 ? columns : 1);
    const clockwise = forwards * (side % 2 === 0 ? 1 : -columns);
    for (let n = 0; n < count; n++) {
      const altitudeM = between(floorM, position[n]);
      if (altitudeM > CEILING_M) return n;
      const node = (centre + Math.imul(out[n], outward) + Math.imul(aside[n], clockwise)) | 0;
      codes[node] = codeOf(altitudeM);
      nodes[n] = node;
      lowestM[n] = altitudeM;
    }
    return count;
  }

  private fillAboveGround({ codes }: Grid, count: number): void {
    const { nodes, lowestM, datumM } = this;
    const { position } = this.spoke;
    const { radial } = this.scanner;
    for (let n = 0; n < count; n++) {
      datumM[n] = between(radial.heightM, Math.min(position[n], radial.count - 1.001));
      codes[nodes[n]] = codeOf(lowestM[n] - datumM[n]);
    }
  }

  /** Marks the nodes before `end` at which altitude `index` is in RLOS but the link does not close. Are there any? */
  private markFailures(table: LinkTable, index: number, end: number): boolean {
    const { aboveGround, altitudesM, failures } = this.plan;
    const { nodes, lowestM, datumM } = this;
    const { position } = this.spoke;
    const { stepKm } = this.scanner;
    let row = table.rowOf(altitudesM[index]);
    const sureKm = aboveGround ? 0 : table.sureUpToKm(row, position[end - 1] * stepKm);
    let found = false;
    for (let n = end - 1; n >= 0 && position[n] * stepKm >= sureKm; n--) {
      const altitudeM = datumM[n] + altitudesM[index];
      if (altitudeM <= lowestM[n]) continue;
      if (aboveGround) {
        const binnedM = Math.ceil(altitudeM / ALTITUDE_BIN_M) * ALTITUDE_BIN_M;
        if (binnedM !== row.altitudeM) row = table.rowOf(binnedM);
      }
      const marginDb = table.marginDb(row, position[n] * stepKm);
      if (closesAt(marginDb, needsClearance(marginDb) ? this.clearShare(n, altitudeM) : 1)) continue;
      if (failures) failures[nodes[n]] |= 1 << index;
      found = true;
    }
    return found;
  }

  /** How far an altitude at a node is from the bare ray (0) to the ray with full Fresnel clearance (1). */
  private clearShare(n: number, altitudeM: number): number {
    if (!this.fresnelScanned) this.fresnel.scan(this.raisedLand.start());
    this.fresnelScanned = true;
    const clearM = between(this.fresnel.floorM, this.spoke.position[n]);
    return altitudeM < clearM ? (altitudeM - this.lowestM[n]) / (clearM - this.lowestM[n]) : 1;
  }
}
