import { cached } from '../../../common/cached.ts';
import { EARTH_RADIUS_KM } from '../../../common/earth.ts';
import { course, type LatLon } from '../../../common/geo.ts';
import type { Aim } from '../../../radio/link/aim.ts';
import type { Leg, LegBudget, LinkBudget } from '../../../radio/link/budget.ts';
import { type Clearance, clearanceOver, lowestVisibleM } from '../../../radio/link/sight.ts';
import { type Refraction, refraction } from '../../../radio/slant/refraction.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Outage } from '../../../study/results/link.ts';
import { profileTo } from '../../../terrain/profile.ts';
import type { Radial, Terrain } from '../../../terrain/types.ts';

/** No land lies lower. */
const DEEPEST_LAND_M = 450;
/** Rays through the reference atmosphere never reach farther than straight ones over an Earth this much larger. */
const GREATEST_K = 1.45;
/** A climbing relay reuses the rays of a height this near, moved up or down. */
const RAY_TABLE_STEP_M = 50;
const KEPT_RAY_TABLES = 16;

/** An antenna's place, with its height above sea level. */
export interface LinkEnd extends LatLon {
  altitudeM: number;
}

/** The state of one leg of a link at one moment. */
export interface Hop {
  rangeKm: number;
  elevationDeg: number;
  /** Null, like the clearance, so far beyond the horizon that the terrain was not read. */
  minAltitudeM: number | null;
  fresnelClearance: number | null;
  uplinkMarginDb: number | null;
  downlinkMarginDb: number | null;
  /** −∞ where the ray is blocked or an antenna cannot point. */
  marginDb: number;
  outage: Outage | null;
  server: Aim;
  aircraft: Aim;
}

/** A leg worked out in full. The profile is overwritten by the next one. */
export interface TracedHop {
  budget: LegBudget;
  outage: Outage | null;
  rangeKm: number;
  path?: { profile: Radial; rays: Refraction; elevationDeg: number; clearance: Clearance };
}

/** Beyond this range from an antenna, nothing up to `otherM` is in RLOS over any ground. */
export function sightKm(antennaM: number, kFactor = GREATEST_K, otherM: number = LIMITS.altitudeM): number {
  const horizonKm = (heightM: number): number =>
    Math.sqrt((2 * kFactor * EARTH_RADIUS_KM * Math.max(heightM + DEEPEST_LAND_M, 0)) / 1000);
  return Math.min(horizonKm(antennaM) + horizonKm(otherM), LIMITS.radiusKm);
}

/** The leg between two antennas, with nothing in the way. */
export function openLeg(server: LinkEnd, aircraft: LinkEnd): Leg {
  const { distanceKm: rangeKm, azimuthDeg, backAzimuthDeg } = course(server, aircraft);
  const heights = { serverM: server.altitudeM, aircraftM: aircraft.altitudeM };
  return { rangeKm, azimuthDeg, backAzimuthDeg, ...heights, fresnelClearance: Infinity };
}

/** Works out legs over the terrain, each on its own profile. */
export class HopTracer {
  private readonly terrain: Terrain;
  private readonly kFactor: number | undefined;
  private readonly tables = cached<Refraction, number>(KEPT_RAY_TABLES);
  private profile: Radial | undefined;

  constructor(terrain: Terrain, kFactor: number | undefined) {
    this.terrain = terrain;
    this.kFactor = kFactor;
  }

  trace(link: LinkBudget, server: LinkEnd, aircraft: LinkEnd, serverMoves = false): TracedHop {
    const leg = openLeg(server, aircraft);
    const { rangeKm } = leg;
    const farthestKm = sightKm(server.altitudeM, this.kFactor);
    if (rangeKm > farthestKm) return { budget: link.at({ ...leg, rangeKm: farthestKm }), outage: 'horizon', rangeKm };

    const path = this.pathOf(link, server, aircraft, serverMoves);
    const { fresnel, overLand, lowestRayM, lowestGroundM } = path.clearance;
    const budget = link.at({ ...leg, fresnelClearance: overLand });
    let outage: Outage | null = budget.marginDb >= 0 ? null : 'budget';
    // The horizon is to blame where the ray would be blocked even if all the ground lay as low as its lowest point.
    if (fresnel < 0) outage = lowestRayM < lowestGroundM ? 'horizon' : 'terrain';
    return { budget, outage, rangeKm, path };
  }

  /** The margin of `trace` from a mast, without the work that a blocked ray makes needless: −∞ for one. */
  marginDb(link: LinkBudget, server: LinkEnd, aircraft: LinkEnd): number {
    const leg = openLeg(server, aircraft);
    if (leg.rangeKm > sightKm(server.altitudeM, this.kFactor)) return -Infinity;
    const { fresnel, overLand } = this.pathOf(link, server, aircraft, false).clearance;
    return fresnel < 0 ? -Infinity : link.at({ ...leg, fresnelClearance: overLand }).marginDb;
  }

  private pathOf(
    link: LinkBudget,
    server: LinkEnd,
    aircraft: LinkEnd,
    serverMoves: boolean,
  ): NonNullable<TracedHop['path']> {
    const profile = profileTo(this.terrain, server, aircraft, this.profile);
    this.profile = profile;
    const rays = serverMoves ? this.shiftedRays(server.altitudeM) : this.rays(server.altitudeM);
    const elevationDeg = rays.elevationDeg(profile.distanceKm[profile.count - 1], aircraft.altitudeM);
    return { profile, rays, elevationDeg, clearance: clearanceOver(profile, rays, elevationDeg, link.fresnelGHz) };
  }

  private rays(antennaM: number): Refraction {
    return this.tables(antennaM, () => refraction(antennaM, this.kFactor));
  }

  private shiftedRays(antennaM: number): Refraction {
    const tableM = RAY_TABLE_STEP_M * Math.round(antennaM / RAY_TABLE_STEP_M);
    const rays = this.rays(tableM);
    const shiftM = antennaM - tableM;
    return {
      rayHeightM: (elevationDeg, rangeKm) => rays.rayHeightM(elevationDeg, rangeKm) + shiftM,
      elevationDeg: (rangeKm, heightM) => rays.elevationDeg(rangeKm, heightM - shiftM),
    };
  }
}

export function hopOf({ budget, outage, rangeKm, path }: TracedHop): Hop {
  const { elevationDeg, server, aircraft, uplink, downlink } = budget;
  const open = outage !== 'terrain' && outage !== 'horizon' && budget.marginDb > -Infinity;
  return {
    rangeKm,
    elevationDeg,
    minAltitudeM: path ? lowestVisibleM(path.profile, path.rays, path.clearance.skyline) : null,
    fresnelClearance: path?.clearance.fresnel ?? null,
    uplinkMarginDb: open && uplink ? uplink.marginDb : null,
    downlinkMarginDb: open && downlink ? downlink.marginDb : null,
    marginDb: open ? budget.marginDb : -Infinity,
    outage,
    server,
    aircraft,
  };
}

/** Orders legs: by margin, below that those that only an antenna's limits stop, then by the height that they lack. */
export function strength({ marginDb, outage, minAltitudeM, rangeKm }: Hop, aircraftM: number): number {
  if (marginDb > -Infinity) return marginDb;
  if (outage === 'budget') return -1e4 - rangeKm;
  return minAltitudeM === null ? -1e12 - rangeKm : -1e5 - Math.min(minAltitudeM - aircraftM, 1e9);
}
