import { groupBy } from '../../../common/lists.ts';
import { greatestBy } from '../../../common/numbers.ts';
import { followsHorizon } from '../../../radio/steering.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { terrainHorizonDeg } from '../../scene/beam.ts';
import { isJoint } from '../joint.ts';
import { CouplingSweep, type SweepBasis, type SweptSite } from './coupling-sweep.ts';

/** The cases of a pairing whose other station has one height, and so the same paths. */
export interface Mast {
  pairing: Pairing;
  /** Their places among the cases of the whole. */
  indexes: number[];
  /** None of them is exceeded beyond this. */
  reachKm: number;
}

/** The farthest-reaching first. Only a joint pairing has more than one. */
export function mastsOf(pairing: Pairing): Mast[] {
  if (!isJoint(pairing)) return [{ pairing, indexes: [...pairing.cases.keys()], reachKm: Infinity }];
  return Array.from(groupBy(pairing.cases.keys(), (i) => pairing.cases[i].other.heightM).values(), (indexes) => {
    const cases = indexes.map((i) => pairing.cases[i]);
    const own = { ...pairing, other: cases[0].other, cases };
    return { pairing: own, indexes, reachKm: Math.ceil(new Reach(own).km()) + 1 };
  }).sort((a, b) => b.reachKm - a.reachKm);
}

/** A sweep for each mast, all on the same radials and behind the same horizon. */
export class MastSweeps {
  readonly masts: (Mast & { sweep: CouplingSweep })[];
  private readonly basis: SweepBasis;
  private readonly terrain: Terrain;

  constructor(basis: SweepBasis, terrain: Terrain) {
    this.basis = basis;
    this.terrain = terrain;
    this.masts = mastsOf(basis.pairing).map((mast) => {
      const own = { ...basis, pairing: mast.pairing, radiusKm: Math.min(basis.radiusKm, mast.reachKm) };
      return { ...mast, sweep: new CouplingSweep(own, terrain) };
    });
  }

  /** The site with its horizon, if that limits its beam. */
  prepared(site: SweptSite, stepM?: number): SweptSite {
    const { pairing, horizons } = this.basis;
    return horizons && !site.horizonDeg && pairing.cases.some(({ own }) => followsHorizon(own))
      ? { ...site, horizonDeg: terrainHorizonDeg(this.terrain, site, pairing.climate.deltaN, stepM) }
      : site;
  }

  /** Starts every sweep along an azimuth. Gives the radial, and how far each is to follow it. */
  start(site: SweptSite, azimuthDeg: number, stepM?: number): { radial: Radial; lengthsKm: number[] } {
    const lengthsKm = this.masts.map(({ sweep }) => sweep.lengthKm(site, azimuthDeg));
    const [first, ...others] = this.masts;
    const radial = first.sweep.startFrom(site, azimuthDeg, greatestBy(lengthsKm, Number), stepM);
    for (const [i, { sweep }] of others.entries()) {
      const count = Math.min(radial.count, Math.ceil(lengthsKm[i + 1] / radial.distanceKm[1]) + 4);
      sweep.startOn(site, azimuthDeg, { ...radial, count });
    }
    return { radial, lengthsKm };
  }
}
