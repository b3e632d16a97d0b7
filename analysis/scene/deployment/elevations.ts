/** How the beams of a population are spread in elevation: a rising list of its quantiles, in equal steps from 0 to 1. */
import { randomLogNormal } from 'd3-random';
import { destination } from '../../../common/geo.ts';
import { DEG_PER_RAD, RAD_PER_DEG } from '../../../common/numbers.ts';
import type { Random } from '../../../common/random.ts';
import { medianRadiusKm } from '../../../radio/p452/plain/climate.ts';
import { fastDepartureDeg } from '../../../radio/p528/elevation.ts';
import { normalDeviate } from '../../../radio/p2108.ts';
import { profileTo } from '../../../terrain/profile.ts';
import type { Terrain } from '../../../terrain/types.ts';
import { steepestSlope } from '../beam.ts';
import { directionTo, mastAt, type Position } from '../position.ts';
import { SKYLINE_KM } from '../skyline.ts';

const STEPS = 2048;
const LINK_SPREAD_DEG = 2;
/** The deviation of the logarithm of a hop's length. */
const HOP_SPREAD = 0.6;
const HOPS = { wanted: 2000, tried: 40_000, least: 50 };

function quantiles(elevationDeg: (share: number) => number): number[] {
  return Array.from({ length: STEPS + 1 }, (_, i) => elevationDeg(i / STEPS)).sort((a, b) => a - b);
}

/** Uniform over the sky between two elevations. */
export function anyElevation(lowDeg: number, highDeg: number): number[] {
  const [low, high] = [lowDeg, highDeg].map((deg) => Math.sin(deg * RAD_PER_DEG));
  return quantiles((share) => Math.asin(low + (high - low) * share) * DEG_PER_RAD);
}

/** From one height towards a partner at another, which is anywhere within a distance. */
export function towardsPartner(fromM: number, toM: number, withinKm: number): number[] {
  return quantiles((share) => fastDepartureDeg(fromM, toM, Math.max(withinKm * Math.sqrt(share), 0.001)));
}

/** Fixed links where the ground is unknown. */
export function levelLinks(): number[] {
  return quantiles((share) => LINK_SPREAD_DEG * normalDeviate(0.01 + 99.98 * share));
}

/** Both ends of the hops that are clear, among many that are drawn on the terrain. */
export function hopsOnTerrain(
  terrain: Terrain,
  drawSite: (random: Random) => Position,
  { medianKm, deltaN, random }: { medianKm: number; deltaN: number; random: Random },
): number[] {
  const lengthKm = randomLogNormal.source(random)(Math.log(medianKm), HOP_SPREAD);
  const dropPerKm = 0.5 / medianRadiusKm(deltaN);
  const elevationsDeg: number[] = [];
  for (let tried = 0; tried < HOPS.tried && elevationsDeg.length < 2 * HOPS.wanted; tried++) {
    const [middle, azimuthDeg, halfKm] = [drawSite(random), 360 * random(), Math.min(lengthKm(), SKYLINE_KM) / 2];
    if (middle.remote) continue;
    const [one, other] = [0, 180].map((turnDeg) =>
      mastAt(terrain, destination(middle, azimuthDeg + turnDeg, halfKm), middle.heightM),
    );
    const { elevationDeg } = directionTo(one, other, false, deltaN);
    if (steepestSlope(profileTo(terrain, one, other), one.antennaM, dropPerKm) > Math.tan(elevationDeg * RAD_PER_DEG))
      continue;
    elevationsDeg.push(elevationDeg, directionTo(other, one, false, deltaN).elevationDeg);
  }
  return elevationsDeg.length < HOPS.least ? levelLinks() : elevationsDeg.sort((a, b) => a - b);
}
