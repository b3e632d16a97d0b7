import type { P452Sweep, SweptRadial } from '../p452/radial.ts';
import { Receivers } from '../p452/receivers.ts';
import { EFFECTIVE_RADIUS_KM } from '../p528/constants.ts';
import { blendLowDb, lowAircraftWeight } from '../p528/shielding.ts';
import { LOWEST_MAST_M } from '../types.ts';
import type { AirConditions } from './conditions.ts';
import { EdgePath, lowAircraftSweep } from './sweep.ts';

/** The fall of the Earth's surface, in m per km². */
const CURVE = 500 / EFFECTIVE_RADIUS_KM;

/** The best of some masts: that of the least rank. */
class Offer {
  rank = Infinity;
  k = 0;
  groundM = Number.NaN;
  edge = 0;

  set(rank: number, k: number, groundM: number, edge: number): void {
    this.rank = rank;
    this.k = k;
    this.groundM = groundM;
    this.edge = edge;
  }
}

/** The fast form of `airPath` the other way round: from an aircraft to masts ever farther along a radial. */
export class OutwardSweep {
  readonly path: EdgePath;
  /** The masts that have been placed, and for each the point of its edge. */
  readonly masts = new Receivers();
  private edges = new Int32Array(0);
  private readonly highest = new Offer();
  private readonly lightest = new Offer();
  private readonly low: P452Sweep;
  private readonly mastM: number;
  private radial!: SweptRadial;
  private aircraftM = 0;
  private lowWeight = 0;
  /** The upper hull of the ground before `next`, lowered by the Earth's curve. A mast's horizon is one of its points. */
  private hull = new Int32Array(0);
  private hullKm = new Float64Array(0);
  private loweredM = new Float64Array(0);
  private size = 0;
  private next = 1;
  private vertex = 0;

  constructor(cases: AirConditions[], latitudeDeg: number, mastM: number) {
    this.path = new EdgePath(cases, latitudeDeg);
    this.low = lowAircraftSweep(cases);
    this.mastM = mastM;
  }

  /** The aircraft is over the first point. It may be as low as `aboveGroundM`, and there are at most `most` masts. */
  start(radial: SweptRadial, aircraftM: number, aboveGroundM: number, most: number): void {
    this.radial = radial;
    this.aircraftM = aircraftM;
    this.lowWeight = lowAircraftWeight(aboveGroundM);
    this.low.start(radial, Math.max(aircraftM - radial.heightM[0], LOWEST_MAST_M));
    this.masts.clear(most);
    if (this.edges.length < most) this.edges = new Int32Array(2 * most);
    if (this.hull.length < radial.count) {
      this.hull = new Int32Array(2 * radial.count);
      this.hullKm = new Float64Array(2 * radial.count);
      this.loweredM = new Float64Array(2 * radial.count);
    }
    this.size = this.vertex = 0;
    this.next = 1;
  }

  /** Offers a mast at point `k`, which is at least 3 and never decreases. */
  offer(k: number, groundM: number): void {
    const { highest, lightest } = this;
    const { distanceKm, heightM } = this.radial;
    const stationM = groundM + this.mastM;
    const edge = this.edgeFrom(k, stationM);
    const x = distanceKm[k];
    const backKm = x - distanceKm[edge];
    const over = (heightM[edge] - stationM) / backKm - (this.aircraftM - stationM) / x + CURVE * distanceKm[edge];
    // In proportion to ν², with its sign.
    const shade = (over * Math.abs(over) * backKm * x) / distanceKm[edge];
    if (shade < lightest.rank) lightest.set(shade, k, groundM, edge);
    if (-groundM < highest.rank) highest.set(-groundM, k, groundM, edge);
  }

  /** Of the masts offered since the last call, places the highest and the one that its edge shades least. */
  placeBest(): void {
    const { highest, lightest, masts, edges } = this;
    const near = highest.k < lightest.k ? highest : lightest;
    const far = near === highest ? lightest : highest;
    edges[masts.count] = near.edge;
    masts.add(near.k, near.groundM);
    highest.rank = lightest.rank = Infinity;
    if (far.k === near.k && far.groundM === near.groundM) return;
    edges[masts.count] = far.edge;
    masts.add(far.k, far.groundM);
  }

  /** Gives `each` the loss of every mast in every case, with `path` set to that mast. */
  settle(each: (mast: number, caseIndex: number, lossDb: number) => void): void {
    const { path, masts, low, lowWeight } = this;
    const { distanceKm, heightM } = this.radial;
    if (masts.count === 0) return;
    low.moveThrough(masts, this.mastM);
    low.columns.gainSumDbi.fill(0, 0, masts.count);
    const lowDb = path.losses.map((_, i) => low.lossesDb(i).slice(0, masts.count));
    for (let n = 0; n < masts.count; n++) {
      const [rangeKm, edge, stationM] = [distanceKm[masts.point[n]], this.edges[n], masts.groundM[n] + this.mastM];
      path.setEdge(stationM, rangeKm - distanceKm[edge], heightM[edge]);
      path.join(stationM, this.aircraftM, rangeKm);
      for (let i = 0; i < lowDb.length; i++) each(n, i, blendLowDb(path.shieldedDb(i), lowDb[i][n], lowWeight));
    }
  }

  /** The point that stands highest as seen from an antenna over point `k`. */
  private edgeFrom(k: number, stationM: number): number {
    if (k > this.next) this.takeIn(k);
    const { hullKm, loweredM } = this;
    const x = this.radial.distanceKm[k];
    const y = stationM - CURVE * x * x;
    const last = this.size - 1;
    let at = Math.min(this.vertex, last);
    while (at < last && (loweredM[at + 1] - y) * (x - hullKm[at]) > (loweredM[at] - y) * (x - hullKm[at + 1])) at++;
    while (at > 0 && (loweredM[at - 1] - y) * (x - hullKm[at]) > (loweredM[at] - y) * (x - hullKm[at - 1])) at--;
    this.vertex = at;
    return this.hull[at];
  }

  private takeIn(end: number): void {
    const { hull, hullKm, loweredM } = this;
    const { distanceKm, heightM } = this.radial;
    let top = this.size;
    for (let k = this.next; k < end; k++) {
      const x = distanceKm[k];
      const y = heightM[k] - CURVE * x * x;
      while (top > 1) {
        const baseKm = hullKm[top - 2];
        const turn = (loweredM[top - 1] - loweredM[top - 2]) * (x - baseKm);
        if (turn > (y - loweredM[top - 2]) * (hullKm[top - 1] - baseKm)) break;
        top--;
      }
      hull[top] = k;
      hullKm[top] = x;
      loweredM[top++] = y;
    }
    this.size = top;
    this.next = end;
  }
}
