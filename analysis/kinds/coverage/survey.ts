import { boundsOf, frameAround } from '../../../common/geometry/frame.ts';
import { round } from '../../../common/numbers.ts';
import { refraction } from '../../../radio/slant/refraction.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Context, Ground } from '../../context.ts';
import { type Site, siteFields, siteOf } from '../../scene/position.ts';
import { wedgesOf } from '../../sweep/fan.ts';
import type { View } from './scanner.ts';
import type { CoverageRequest, CoverageSetup } from './setup.ts';
import { rangeBelowKm } from './sightline.ts';
import { type HorizonPoint, horizon } from './tasks.ts';

export interface Survey {
  ground: Ground;
  /** Its radius is the one to map. */
  view: View;
  /** The map need not wait for it. */
  horizon: Promise<HorizonPoint[]>;
}

/** A notch between two azimuths of the horizon may let a ray go this much farther. */
const NOTCH_ALLOWANCE = 1.15;

/** Loads the terrain and finds the horizon. Without a radius in the request, also how far the rays really reach. */
export async function survey(request: CoverageRequest, setup: CoverageSetup, context: Context): Promise<Survey> {
  const { station, terminal, source } = setup;
  const points = [{ lat: station.lat, lon: station.lon }];
  const look = async (radiusKm: number): Promise<{ ground: Ground; view: View; topM: number }> => {
    const ground = await context.ground({ points, radiusKm });
    const site = siteFields(siteOf(ground, source, terminal.heightM));
    // This also builds the pyramids once, before each worker would.
    const highestM = ground.highestM(boundsOf(frameAround(points, radiusKm, radiusKm / 100)));
    const topM = Math.max(...setup.altitudesM) + (setup.above === 'ground' ? highestM : 0);
    return { ground, view: { site, kFactor: request.kFactor, radiusKm }, topM };
  };

  let { ground, view, topM } = await look(request.radiusKm ?? 1);
  while (request.radiusKm === undefined) {
    // Higher ground comes into the radius as it grows, and lifts the altitudes that are above the ground.
    const reachKm = smoothReachKm(view.site, request.kFactor, topM);
    if (reachKm <= view.radiusKm) break;
    ({ ground, view, topM } = await look(reachKm));
  }

  const azimuths = context.preview ? 120 : 720;
  const batch = {
    stage: 'stage.horizon' as const,
    ground,
    shared: { ...view, azimuths },
    light: true,
    items: wedgesOf(azimuths, context.preview ? 1 : 4),
  };
  const horizonPoints = context.run(horizon, batch).then((wedges) => wedges.flat());
  // The caller may fail before it looks at this.
  horizonPoints.catch(() => {});
  if (request.radiusKm === undefined) {
    const lowestDeg = Math.min(...(await horizonPoints).map((point) => point.elevationDeg));
    const rays = refraction(view.site.antennaM, request.kFactor);
    const reachKm = NOTCH_ALLOWANCE * rangeBelowKm(rays, lowestDeg, topM, view.radiusKm) + 1;
    view = { ...view, radiusKm: Math.min(view.radiusKm, round(reachKm, 0)) };
  }
  return { ground, view, horizon: horizonPoints };
}

/** Where the ray that grazes a smooth Earth rises through an altitude. */
function smoothReachKm(site: Site, kFactor: number | undefined, altitudeM: number): number {
  const rays = refraction(site.antennaM, kFactor);
  let grazingDeg = -90;
  for (let rangeKm = 0.5; rangeKm < LIMITS.radiusKm; rangeKm *= 1.1) {
    grazingDeg = Math.max(grazingDeg, rays.elevationDeg(rangeKm, Math.min(0, site.groundM)));
  }
  return Math.min(LIMITS.radiusKm, Math.ceil(rangeBelowKm(rays, grazingDeg, altitudeM, LIMITS.radiusKm)) + 2);
}
