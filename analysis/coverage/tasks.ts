import { DEG_PER_RAD, wrap360 } from '../../common/numbers.ts';
import { type Refraction, refraction } from '../../radio/slant/refraction.ts';
import type { Radial, Terrain } from '../../terrain/types.ts';
import type { Wedge } from '../field/fan.ts';
import { ALTITUDES, encode, type Grid } from '../field/grid.ts';
import type { Site } from '../sources.ts';
import type { Task } from '../task.ts';
import { type LinkPlan, LinkTable } from './link-table.ts';
import { rangeBelowKm, Sightline } from './sightline.ts';

export interface View {
  site: Site;
  kFactor: number | undefined;
  radiusKm: number;
  /** No ground within the radius is higher. */
  highestM: number;
}

export interface HorizonPoint {
  elevationDeg: number;
  distanceKm: number;
  lat: number;
  lon: number;
}

/** A long radial is first scanned this far, to learn where its ray leaves all ground below. */
const GLANCE_KM = 20;

/** Fetches and scans the radials of a view, each only as far as ground can matter. */
class Scanner {
  readonly rays: Refraction;
  readonly sight: Sightline;
  readonly stepKm: number;
  readonly count: number;
  private readonly view: View;
  private readonly terrain: Terrain;
  private radial: Radial | undefined;

  constructor(view: View, terrain: Terrain) {
    this.view = view;
    this.terrain = terrain;
    this.rays = refraction(view.site.antennaM, view.kFactor);
    this.sight = new Sightline(this.rays);
    this.stepKm = terrain.stepM(view.site) / 1000;
    this.count = Math.ceil(view.radiusKm / this.stepKm) + 1;
  }

  scan(azimuthDeg: number, needsAllGround: boolean): Radial {
    const { site, radiusKm, highestM } = this.view;
    const fetch = (lengthKm: number): Radial =>
      this.terrain.radial(site, azimuthDeg, lengthKm, 1000 * this.stepKm, this.radial);
    let lengthKm = radiusKm;
    if (!needsAllGround && radiusKm > 6 * GLANCE_KM) {
      this.radial = fetch(GLANCE_KM);
      this.sight.scan(this.radial, this.radial.heightM, this.radial.count);
      lengthKm = Math.max(GLANCE_KM, rangeBelowKm(this.rays, this.sight.elevationDeg, highestM, radiusKm));
    }
    this.radial = fetch(lengthKm);
    this.sight.scan(this.radial, this.radial.heightM, this.count);
    return this.radial;
  }
}

export const horizon: Task<View & { azimuths: number }, Wedge, HorizonPoint[]> = {
  name: 'coverage/horizon',
  prepare(view, terrain) {
    const scanner = new Scanner(view, terrain);
    return ({ first, end }) =>
      Array.from({ length: end - first }, (_, i) => {
        const { distanceKm, lat, lon } = scanner.scan((360 * (first + i)) / view.azimuths, false);
        const { elevationDeg, obstacle } = scanner.sight;
        return { elevationDeg, distanceKm: distanceKm[obstacle], lat: lat[obstacle], lon: lon[obstacle] };
      });
  },
};

export interface SweepPlan extends View {
  altitudesM: number[];
  /** The lowest altitude in RLOS, above sea level. Its frame is centred on the site. */
  aboveSea: Grid;
  /** The same above the ground, when the altitudes are. */
  aboveGround?: Grid;
  link?: LinkPlan & {
    /** For each node, bit i is set where altitude i is in RLOS but the link does not close. */
    failures: Uint32Array;
  };
}

/** What a wedge saw, as one bit for each altitude. */
export interface SweepOutput {
  reachesRim: number;
  linkFails: number;
}

/** Above this the lowest visible altitude is of no use to an aircraft, and is left out. */
const CEILING_M = 30_000;
/** Link margins over rolling ground are tabulated at these steps of altitude, rounded up out of the ground. */
const ALTITUDE_BIN_M = 20;

/** The number of radials of a sweep: one to each node on the edge of the square round the circle. */
export function radialCount(radiusKm: number, cellKm: number): number {
  return 8 * Math.ceil(radiusKm / cellKm);
}

/** Fills the grids. Each node takes its value from the one radial that passes nearest to it. */
export const sweep: Task<SweepPlan, Wedge, SweepOutput> = {
  name: 'coverage/sweep',
  prepare(plan, terrain) {
    const { aboveSea, aboveGround, altitudesM, link, radiusKm } = plan;
    const { columns, origin, cellKm } = aboveSea.frame;
    const half = radialCount(radiusKm, cellKm) / 8;
    const scanner = new Scanner(plan, terrain);
    const table = link && new LinkTable(link, plan.site.antennaM, radiusKm);
    const rows = altitudesM.map((altitudeM) => table?.rowOf(altitudeM) ?? new Float32Array(0));
    const fresnel = new Sightline(scanner.rays);
    const centre = origin[1] * columns + origin[0];

    function sweepRadial(index: number, output: SweepOutput): void {
      // The square's sides are north, east, south and west; `across` runs clockwise along each.
      const side = Math.floor(index / (2 * half));
      const across = (index % (2 * half)) - half + 1;
      const outward = [columns, 1, -columns, -1][side];
      const clockwise = [1, -columns, -1, columns][side];
      const azimuthDeg = wrap360(90 * side + Math.atan2(across, half) * DEG_PER_RAD);
      const radial = scanner.scan(azimuthDeg, aboveGround !== undefined);
      table?.turnTo(azimuthDeg);
      if (table) fresnel.scan(radial, table.raise(radial), scanner.count);
      const { floorM } = scanner.sight;
      const slope = across / half;

      for (let out = index === 0 ? 0 : 1; out <= half; out++) {
        const aside = Math.floor(out * slope + 0.5);
        if (out > 0 && Math.floor((aside * half) / out + 0.5) !== across) continue;
        const rangeKm = Math.sqrt(out * out + aside * aside) * cellKm;
        if (rangeKm > radiusKm) break;
        const position = rangeKm / scanner.stepKm;
        const lowestM = between(floorM, position);
        if (lowestM > CEILING_M) break;
        const node = centre + out * outward + aside * clockwise;
        aboveSea.codes[node] = encode(ALTITUDES, lowestM);
        const groundM = aboveGround ? between(radial.heightM, Math.min(position, radial.count - 1.001)) : 0;
        if (aboveGround) aboveGround.codes[node] = encode(ALTITUDES, lowestM - groundM);

        const clearM = table ? between(fresnel.floorM, position) : 0;
        let failures = 0;
        for (let i = 0; i < altitudesM.length; i++) {
          const altitudeM = groundM + altitudesM[i];
          if (altitudeM <= lowestM) continue;
          if (rangeKm > radiusKm - cellKm) output.reachesRim |= 1 << i;
          if (!table) continue;
          const binnedM = aboveGround ? Math.ceil(altitudeM / ALTITUDE_BIN_M) * ALTITUDE_BIN_M : altitudeM;
          const clearShare = altitudeM < clearM ? (altitudeM - lowestM) / (clearM - lowestM) : 1;
          const row = aboveGround ? table.rowOf(binnedM) : rows[i];
          if (!table.closes(row, binnedM, rangeKm, clearShare)) failures |= 1 << i;
        }
        if (link && failures !== 0) link.failures[node] = failures;
        output.linkFails |= failures;
      }
    }

    return ({ first, end }) => {
      const output = { reachesRim: 0, linkFails: 0 };
      for (let index = first; index < end; index++) sweepRadial(index, output);
      return output;
    };
  },
};

function between(values: Float64Array, position: number): number {
  const i = Math.floor(position);
  return values[i] + (position - i) * (values[i + 1] - values[i]);
}
