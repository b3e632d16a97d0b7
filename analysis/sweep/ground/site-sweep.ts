import { type Course, course, type LatLon } from '../../../common/geo.ts';
import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';
import type { Pairing } from '../../kinds/zone/setup.ts';
import { beamAt } from '../../scene/beam.ts';
import type { Site } from '../../scene/platform.ts';
import { CouplingSweep } from './coupling.ts';

/** What every task that sweeps from the source's sites is given. */
export interface SweepBasis {
  pairing: Pairing;
  radiusKm: number;
  /** How far the horizon that limits the beam is sought. */
  horizonKm: number;
  /** The edge of an area. Its radius counts from there, so a site on the far side sweeps farther. */
  rim?: LatLon[];
}

/** A site that many tasks sweep from brings its terrain horizon along, so that none has to find it. */
export type SweptSite = Site & { horizonDeg?: Float64Array };

/** A coupling sweep that fetches its own radials, and keeps the beam of the site that it last stood at. */
export class SiteSweep extends CouplingSweep {
  private readonly basis: SweepBasis;
  private readonly terrain: Terrain;
  private ground: Radial | undefined;
  private seen: { site: Site; rim: Course[] } | undefined;
  private standing: { site: Site; beam: Beam } | undefined;

  constructor(basis: SweepBasis, terrain: Terrain) {
    super(basis.pairing);
    this.basis = basis;
    this.terrain = terrain;
  }

  /** How far a radial stays within the radius of the source. */
  lengthKm(site: Site, azimuthDeg: number): number {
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
    const { pairing, horizonKm } = this.basis;
    if (this.standing?.site.lat !== site.lat || this.standing.site.lon !== site.lon) {
      const beam = site.horizonDeg
        ? worstBeam(pairing.own, site.horizonDeg)
        : beamAt(this.terrain, site, pairing.own, pairing.climate.deltaN, horizonKm);
      this.standing = { site, beam };
    }
    this.ground = this.terrain.radial(site, azimuthDeg, lengthKm, stepM, this.ground);
    this.start(this.ground, site.heightM, this.standing.beam, azimuthDeg);
    return this.ground;
  }
}

/** The highest of the points `from` up to but not including `end`. */
export function highestPoint({ heightM }: Radial, from: number, end: number): number {
  let best = from;
  for (let i = from + 1; i < end; i++) if (heightM[i] >= heightM[best]) best = i;
  return best;
}
