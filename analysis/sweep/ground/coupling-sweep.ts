import { SECOND_ECCENTRICITY_2 } from '../../../common/earth.ts';
import { type Course, course, type LatLon } from '../../../common/geo.ts';
import { DEG_PER_RAD, leastBy, RAD_PER_DEG, wrap180, wrap360 } from '../../../common/numbers.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import { linearPolarization } from '../../../radio/p452/path.ts';
import { P452Sweep } from '../../../radio/p452/radial.ts';
import type { ReceiverList } from '../../../radio/p452/receivers.ts';
import { clutterPercentOf, groundClutterDb } from '../../../radio/p2108.ts';
import { followsHorizon, inSector, isDirectional, NO_ELEVATIONS } from '../../../radio/steering.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import { budgetGainDbi } from '../../coupling/budget.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import { aimsOf, beamOf, terrainHorizonDeg } from '../../scene/beam.ts';
import type { Position } from '../../scene/position.ts';
import { axesDeg, EitherWay } from '../either-way.ts';
import { ThinnedProfile } from './thinned.ts';

/** A turn towards the axis of less than this share of the angle to it gains too little to be worth making. */
const LEAST_TURN_SHARE = 0.03;
const DUCTED_PERCENT = 5;

/** What every task that sweeps from the source's sites is given. */
export interface SweepBasis {
  pairing: Pairing;
  radiusKm: number;
  /** The terrain horizon is loaded, and may limit the source's beam. */
  horizons: boolean;
  /** A receiver stands for the ground this far to either side of its radial, where a narrow beam may be stronger. */
  asideKm?: number;
  /** Added to every coupling, and further to those for so small a share of the time that ducts count. */
  allowanceDb?: number;
  ductAllowanceDb?: number;
  /** The edge of an area. Its radius counts from there, so a site on the far side sweeps farther. */
  rim?: LatLon[];
}

/** A site that many tasks sweep from brings its terrain horizon along, so that none has to find it. */
export type SweptSite = Position & { horizonDeg?: Float64Array };

/** An antenna of one case. `sentDbm` is set for the one that transmits. */
interface Antenna {
  beam: Beam;
  sentDbm: number | undefined;
  clutterPercent: number | undefined;
}

/** The coupling of every case of a pairing, from a site of the source to any point of a radial. */
export class CouplingSweep {
  /** Of each case, at the point last moved to. */
  readonly couplingDb: Float64Array;
  /** Of each case, for each receiver last moved through. */
  readonly couplingsDb: Float32Array[];
  private readonly basis: SweepBasis;
  private readonly terrain: Terrain;
  private readonly paths: P452Sweep;
  private readonly eitherWay: EitherWay;
  private readonly thinned: ThinnedProfile;
  private readonly theirs: Antenna[];
  private readonly otherDirectional: boolean;
  private readonly allowancesDb: number[];
  private ours: (Antenna & { axesDeg: number[] })[] = [];
  private site: Position | undefined;
  private seen: { site: Position; rim: Course[] } | undefined;
  private radial!: Radial;
  /** Its own buffer, which `radial` need not be. */
  private sampled: Radial | undefined;
  private azimuthDeg = 0;
  private stepM = 0;

  constructor(basis: SweepBasis, terrain: Terrain) {
    const { own, other, cases, climate } = basis.pairing;
    this.basis = basis;
    this.terrain = terrain;
    this.paths = new P452Sweep({ climate, polarization: linearPolarization(own), cases });
    this.eitherWay = new EitherWay(basis.pairing);
    this.thinned = new ThinnedProfile(terrain);
    this.theirs = cases.map((each) => ({
      beam: worstBeam(each.other),
      sentDbm: each.direction === 'receive' ? each.powerDbm : undefined,
      clutterPercent: clutterPercentOf(each.other, other.heightM),
    }));
    this.otherDirectional = cases.some((each) => isDirectional(each.other));
    const { allowanceDb = 0, ductAllowanceDb = 0 } = basis;
    this.allowancesDb = cases.map(
      ({ timePercent }) => allowanceDb + (timePercent < DUCTED_PERCENT ? ductAllowanceDb : 0),
    );
    this.couplingDb = new Float64Array(cases.length);
    this.couplingsDb = cases.map(() => new Float32Array(0));
  }

  /** How far a radial stays within the radius of the source. */
  lengthKm(site: Position, azimuthDeg: number): number {
    const { radiusKm, rim = [] } = this.basis;
    if (this.seen?.site !== site) this.seen = { site, rim: rim.map((place) => course(site, place)) };
    const chords = this.seen.rim.flatMap((place) => {
      const angle = (place.azimuthDeg - azimuthDeg) * RAD_PER_DEG;
      const halfKm = Math.sqrt(radiusKm ** 2 - (place.distanceKm * Math.sin(angle)) ** 2);
      const middleKm = place.distanceKm * Math.cos(angle);
      return middleKm + halfKm > radiusKm ? [[middleKm - halfKm, middleKm + halfKm]] : [];
    });
    return chords
      .sort((a, b) => a[0] - b[0])
      .reduce((km, [fromKm, toKm]) => (fromKm <= km ? Math.max(km, toKm) : km), radiusKm);
  }

  /** Starts along an azimuth, to the basis's radius and at the site's step unless told otherwise. */
  startFrom(
    site: SweptSite,
    azimuthDeg: number,
    lengthKm = this.basis.radiusKm,
    stepM = this.terrain.stepM(site),
  ): Radial {
    this.startOn(site, azimuthDeg, this.terrain.radial(site, azimuthDeg, lengthKm, stepM, this.sampled));
    this.sampled = this.radial;
    return this.radial;
  }

  /** The same on a radial that has been sampled. */
  startOn(site: SweptSite, azimuthDeg: number, radial: Radial): void {
    if (this.site?.lat !== site.lat || this.site.lon !== site.lon || this.site.aims !== site.aims) this.standAt(site);
    this.radial = radial;
    this.azimuthDeg = azimuthDeg;
    this.paths.start(this.eitherWay.of(this.thinned.of(site, azimuthDeg, radial, this.stepM)), site.heightM);
  }

  /** Moves to point `k`, 3 or more and never back. `groundM` stands in for the radial's own height there. */
  moveTo(k: number, groundM = this.radial.heightM[k]): void {
    const { paths, radial, ours, theirs } = this;
    const { other, cases } = this.basis.pairing;
    paths.moveTo(this.thinned.pointOf(k), other.heightM, groundM);
    const backDeg = this.otherDirectional ? backAzimuthDeg(radial, k) : 0;
    for (let i = 0; i < cases.length; i++) {
      const azimuthDeg = this.azimuthDeg + this.turnDeg(this.toAxisDeg(i), k);
      const gainsDbi =
        budgetGainDbi(ours[i].beam, ours[i].sentDbm, azimuthDeg, paths.txElevationDeg) +
        budgetGainDbi(theirs[i].beam, theirs[i].sentDbm, backDeg, paths.rxElevationDeg);
      this.couplingDb[i] = gainsDbi - paths.lossDb(i, gainsDbi) - this.clutterDb(i, k) + this.allowancesDb[i];
    }
  }

  /** The same for a list of receivers, at a fraction of the cost for each. */
  moveThrough(receivers: ReceiverList): void {
    const { paths, radial, ours, theirs, couplingsDb } = this;
    const { other, cases } = this.basis.pairing;
    const { count, point } = receivers;
    paths.moveThrough(this.thinned.placed(receivers), other.heightM);
    const { txElevationDeg, rxElevationDeg, gainSumDbi } = paths.columns;
    for (let i = 0; i < cases.length; i++) {
      const { own, other, direction } = cases[i];
      // The criteria of one receiver have the same gains.
      if (own !== cases[i - 1]?.own || other !== cases[i - 1].other || direction !== cases[i - 1].direction) {
        gainSumDbi.fill(0, 0, count);
        const toAxisDeg = this.toAxisDeg(i);
        let n = 0;
        for (let turnDeg = 0; toAxisDeg !== 0 && n < count; n++) {
          turnDeg = this.turnDeg(toAxisDeg, point[n]);
          if (turnDeg === 0) break;
          gainSumDbi[n] = budgetGainDbi(ours[i].beam, ours[i].sentDbm, this.azimuthDeg + turnDeg, txElevationDeg[n]);
        }
        addGains(gainSumDbi, n, count, txElevationDeg, ours[i], this.azimuthDeg);
        if (this.otherDirectional) {
          const { beam, sentDbm } = theirs[i];
          for (n = 0; n < count; n++)
            gainSumDbi[n] += budgetGainDbi(beam, sentDbm, backAzimuthDeg(radial, point[n]), rxElevationDeg[n]);
        } else addGains(gainSumDbi, 0, count, rxElevationDeg, theirs[i], 0);
      }
      if (couplingsDb[i].length < count) couplingsDb[i] = new Float32Array(2 * count);
      subtract(gainSumDbi, paths.lossesDb(i), this.allowancesDb[i], count, couplingsDb[i]);
      if (ours[i].clutterPercent === undefined && theirs[i].clutterPercent === undefined) continue;
      for (let n = 0; n < count; n++) couplingsDb[i][n] -= this.clutterDb(i, point[n]);
    }
  }

  /** The most by which a receiver last moved through exceeds the threshold of a case. */
  excessDb(receiver: number, thresholdsDb: number[]): number {
    let excessDb = -Infinity;
    for (let i = 0; i < thresholdsDb.length; i++)
      excessDb = Math.max(excessDb, this.couplingsDb[i][receiver] - thresholdsDb[i]);
    return excessDb;
  }

  private standAt(site: SweptSite): void {
    const { pairing, horizons } = this.basis;
    const limited = horizons && pairing.cases.some(({ own }) => followsHorizon(own));
    const horizonDeg =
      site.horizonDeg ?? (limited ? terrainHorizonDeg(this.terrain, site, pairing.climate.deltaN) : undefined);
    this.site = site;
    this.stepM = this.terrain.stepM(site);
    this.ours = [];
    for (const [i, { own, radio, direction, powerDbm }] of pairing.cases.entries()) {
      const [aims, last] = [aimsOf(site, radio), pairing.cases[i - 1]];
      this.ours.push({
        beam: last?.own === own && last.radio === radio ? this.ours[i - 1].beam : beamOf(own, aims, horizonDeg),
        sentDbm: direction === 'transmit' ? powerDbm : undefined,
        clutterPercent: clutterPercentOf(own, site.heightM),
        axesDeg: axesDeg(own, aims),
      });
    }
  }

  /** The turn from the radial to the nearest axis of the source's beam; 0 if it has none. */
  private toAxisDeg(caseIndex: number): number {
    const { axesDeg } = this.ours[caseIndex];
    if (axesDeg.length === 0 || !this.basis.asideKm) return 0;
    const { sector } = this.basis.pairing.cases[caseIndex].own.steering;
    if (sector && inSector(sector, this.azimuthDeg)) return 0;
    return leastBy(
      axesDeg.map((axisDeg) => wrap180(axisDeg - this.azimuthDeg)),
      Math.abs,
    );
  }

  /** As much of that turn as stays within the ground that point `k` stands for. */
  private turnDeg(toAxisDeg: number, k: number): number {
    const turnDeg = Math.min(
      Math.abs(toAxisDeg),
      (DEG_PER_RAD * (this.basis.asideKm ?? 0)) / this.radial.distanceKm[k],
    );
    return turnDeg > LEAST_TURN_SHARE * Math.abs(toAxisDeg) ? Math.sign(toAxisDeg) * turnDeg : 0;
  }

  private clutterDb(i: number, k: number): number {
    const { frequencyGHz } = this.basis.pairing.cases[i];
    return groundClutterDb(
      this.ours[i].clutterPercent,
      this.theirs[i].clutterPercent,
      frequencyGHz,
      this.radial.distanceKm[k],
    );
  }
}

/** Adds an antenna's gain at each elevation. Most receivers lie on its plateau, or behind the same ridge as the last. */
function addGains(
  sumsDbi: Float32Array,
  first: number,
  end: number,
  elevationsDeg: Float64Array,
  { beam, sentDbm }: Antenna,
  azimuthDeg: number,
): void {
  const { lowestDeg, highestDeg } = beam.plateau?.(azimuthDeg) ?? NO_ELEVATIONS;
  const plateauDbi = lowestDeg <= highestDeg ? budgetGainDbi(beam, sentDbm, azimuthDeg, lowestDeg) : 0;
  let lastDeg = Infinity;
  let lastDbi = 0;
  for (let n = first; n < end; n++) {
    const elevationDeg = elevationsDeg[n];
    if (elevationDeg >= lowestDeg && elevationDeg <= highestDeg) {
      sumsDbi[n] += plateauDbi;
      continue;
    }
    if (elevationDeg !== lastDeg) lastDbi = budgetGainDbi(beam, sentDbm, azimuthDeg, elevationDeg);
    lastDeg = elevationDeg;
    sumsDbi[n] += lastDbi;
  }
}

function subtract(values: Float32Array, less: Float32Array, plus: number, count: number, result: Float32Array): void {
  for (let n = 0; n < count; n++) result[n] = values[n] - less[n] + plus;
}

/** The azimuth at point `k` of a radial, looking back along it. */
export function backAzimuthDeg({ lat, lon }: Radial, k: number): number {
  const cos = Math.cos(lat[k] * RAD_PER_DEG);
  const east = (lon[k - 1] - lon[k]) * cos * (1 + SECOND_ECCENTRICITY_2 * cos * cos);
  return wrap360(Math.atan2(east, lat[k - 1] - lat[k]) * DEG_PER_RAD);
}

/** The highest of the points `from` up to but not including `end`. */
export function highestPoint({ heightM }: Radial, from: number, end: number): number {
  let best = from;
  for (let i = from + 1; i < end; i++) if (heightM[i] >= heightM[best]) best = i;
  return best;
}
