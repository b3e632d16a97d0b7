import { closesAt, type LinkPlan, LinkTable, needsClearance } from '../../../radio/link/table.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Wedge } from '../../sweep/fan.ts';
import type { Grid } from '../../sweep/grid.ts';
import { CEILING_M } from './kernel.ts';
import { RaisedLand } from './raised-land.ts';
import { Scanner, type View } from './scanner.ts';
import { between, Sightline } from './sightline.ts';
import { Spoke, spokeCount } from './spoke.ts';
import { STRIP_SPOKES, Strip } from './strip.ts';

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

/** Link margins over rolling ground are tabulated at these steps of altitude, rounded up out of the ground. */
const ALTITUDE_BIN_M = 20;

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
  private readonly aboveSea: Strip;
  private readonly aboveGround: Strip | undefined;

  constructor(plan: SweepPlan, terrain: Terrain) {
    const { link, site, radiusKm, aboveSea } = plan;
    this.plan = plan;
    this.scanner = new Scanner(plan, terrain, 4 * spokeCount(radiusKm, aboveSea.frame.cellKm));
    const { rays, stepKm, radial, scratch } = this.scanner;
    this.spoke = new Spoke(radiusKm, aboveSea.frame.cellKm, stepKm);
    this.table = link && new LinkTable(link, site.antennaM, radiusKm);
    this.fresnel = new Sightline(rays, stepKm, radial.count, scratch);
    this.raisedLand = new RaisedLand(this.scanner, (rangeKm) => this.table?.clearanceM(rangeKm) ?? 0);
    this.aboveSea = new Strip(aboveSea, radiusKm, this.scanner);
    this.aboveGround = plan.aboveGround && new Strip(plan.aboveGround, radiusKm, this.scanner);
  }

  sweep(wedge: Wedge): SweepOutput {
    const output = { reachesRim: 0, linkFails: 0 };
    for (let first = wedge.first; first < wedge.end; first += STRIP_SPOKES) {
      const end = Math.min(first + STRIP_SPOKES, wedge.end);
      for (let index = first; index < end; index++) {
        this.spoke.turnTo(index);
        for (let side = 0; side < 4; side++) this.sweepRadial(index - first, side, output);
        if (output.linkFails !== 0 && !this.plan.failures) return output;
      }
      this.aboveSea.fill(first, end);
      this.aboveGround?.fill(first, end);
    }
    return output;
  }

  private sweepRadial(inStrip: number, side: number, output: SweepOutput): void {
    const { altitudesM, radiusKm } = this.plan;
    const { spoke, table, scanner, aboveGround } = this;
    const azimuthDeg = spoke.azimuthDeg(side);
    scanner.sight.floorM = this.aboveSea.row(inStrip, side);
    scanner.scan(azimuthDeg, aboveGround !== undefined);
    if (aboveGround) this.takeOffGround(aboveGround.row(inStrip, side));
    table?.turnTo(side, azimuthDeg);
    this.fresnelScanned = false;
    for (let i = 0; i < altitudesM.length; i++) {
      // Most radials are settled by how far the altitude can be in RLOS at all, without a look at their nodes.
      const farthestKm = aboveGround ? radiusKm : Math.min(radiusKm, scanner.sight.farthestBelowKm(altitudesM[i]));
      const rimIsOpen = (output.reachesRim & (1 << i)) === 0 && farthestKm >= spoke.rimKm;
      const linkIsOpen =
        table !== undefined && (aboveGround || table.sureUpToKm(table.rowOf(altitudesM[i]), farthestKm) <= farthestKm);
      if (!rimIsOpen && !linkIsOpen) continue;
      let end = spoke.listNodes();
      while (end > 0 && !this.isInSight(end - 1, this.datumM(end - 1) + altitudesM[i])) end--;
      if (end > spoke.firstOnRim) output.reachesRim |= 1 << i;
      if (table && end > 0 && this.markFailures(table, i, side, end)) output.linkFails |= 1 << i;
    }
  }

  private takeOffGround(heightsM: Float32Array): void {
    const { floorM } = this.scanner.sight;
    const { count, heightM } = this.scanner.radial;
    for (let i = 0; i < count; i++) heightsM[i] = floorM[i] - heightM[i];
    heightsM[count] = heightsM[count - 1];
  }

  /** The lowest altitude in RLOS at a node of the spoke. */
  private lowestM(n: number): number {
    return between(this.scanner.sight.floorM, this.spoke.position[n]);
  }

  private isInSight(n: number, altitudeM: number): boolean {
    return this.lowestM(n) < Math.min(altitudeM, CEILING_M);
  }

  /** What the altitudes are measured from there. */
  private datumM(n: number): number {
    const { count, heightM } = this.scanner.radial;
    return this.aboveGround ? between(heightM, Math.min(this.spoke.position[n], count - 1.001)) : 0;
  }

  /** Marks the nodes before `end` at which altitude `index` is in RLOS but the link does not close. Are there any? */
  private markFailures(table: LinkTable, index: number, side: number, end: number): boolean {
    const { aboveSea, aboveGround, altitudesM, failures } = this.plan;
    const { position } = this.spoke;
    const { stepKm } = this.scanner;
    let row = table.rowOf(altitudesM[index]);
    const sureKm = aboveGround ? 0 : table.sureUpToKm(row, position[end - 1] * stepKm);
    let found = false;
    for (let n = end - 1; n >= 0 && position[n] * stepKm >= sureKm; n--) {
      const altitudeM = this.datumM(n) + altitudesM[index];
      if (!this.isInSight(n, altitudeM)) continue;
      if (aboveGround) {
        const binnedM = Math.ceil(altitudeM / ALTITUDE_BIN_M) * ALTITUDE_BIN_M;
        if (binnedM !== row.altitudeM) row = table.rowOf(binnedM);
      }
      const marginDb = table.marginDb(row, position[n] * stepKm);
      if (closesAt(marginDb, needsClearance(marginDb) ? this.clearShare(n, altitudeM) : 1)) continue;
      if (failures) failures[this.spoke.nodeOf(n, side, aboveSea.frame)] |= 1 << index;
      found = true;
    }
    return found;
  }

  /** How far an altitude at a node is from the bare ray (0) to the ray with full Fresnel clearance (1). */
  private clearShare(n: number, altitudeM: number): number {
    if (!this.fresnelScanned) this.fresnel.scan(this.raisedLand.start());
    this.fresnelScanned = true;
    const clearM = between(this.fresnel.floorM, this.spoke.position[n]);
    return altitudeM < clearM ? (altitudeM - this.lowestM(n)) / (clearM - this.lowestM(n)) : 1;
  }
}
