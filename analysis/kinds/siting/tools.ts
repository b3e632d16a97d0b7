import { InputError } from '../../../common/errors.ts';
import { course, destination, type LatLon } from '../../../common/geo.ts';
import { unwrap } from '../../../common/geometry/antimeridian.ts';
import { extentOf } from '../../../common/geometry/frame.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import { lastTrue } from '../../../radio/search.ts';
import { refraction } from '../../../radio/slant/refraction.ts';
import { LOWEST_MAST_M } from '../../../radio/types.ts';
import type {
  HighestGroundReply,
  HighestGroundRequest,
  MastHeightReply,
  MastHeightRequest,
} from '../../../study/api.ts';
import type { Radial, Terrain, TerrainRegion } from '../../../terrain/types.ts';
import { profileTo } from '../../coupling/ground-path.ts';
import { type LinkEnd, sightKm } from '../../coupling/link/hop.ts';
import { clearanceOver } from '../../coupling/link/sight.ts';
import { apartKm, Corridor } from '../../scene/corridor.ts';
import { Flight, flightRegion, PARKED_HEIGHT_M } from '../../scene/flight/flight.ts';
import { Scene } from '../../scene/scene.ts';

const FARTHEST_MOVE_KM = 100;
const TALLEST_MAST_M = 1000;
const MOST_TARGETS = 20_000;

export type LoadGround = (region: TerrainRegion) => Promise<Terrain>;

/** The highest ground within a distance of a place. On level ground, the place itself. */
export async function highestGround(request: HighestGroundRequest, load: LoadGround): Promise<HighestGroundReply> {
  const { radiusKm } = request;
  if (!(radiusKm > 0 && radiusKm <= FARTHEST_MOVE_KM)) {
    throw new InputError(`radiusKm: ${radiusKm} is outside 0 to ${FARTHEST_MOVE_KM} km.`, ['radiusKm']);
  }
  const centre = { lat: request.lat, lon: request.lon };
  const terrain = await load({ points: [centre], radiusKm });
  // The highest point of a disc is a summit, or else lies on its rim.
  const count = Math.max(360, Math.ceil((8000 * Math.PI * radiusKm) / terrain.stepM(centre)));
  const rim = Array.from({ length: count }, (_, i) => destination(centre, (360 * i) / count, 0.9999 * radiusKm));
  const box = extentOf(unwrap([centre, ...rim].map(({ lat, lon }) => [lon, lat])));
  if (box.east - box.west > 180) Object.assign(box, centre.lat > 0 ? { north: 90 } : { south: -90 });

  let best = { ...centre, groundM: terrain.heightM(centre.lat, centre.lon) };
  for (const place of [...terrain.summits(box), ...rim]) {
    const groundM = terrain.heightM(place.lat, place.lon);
    if (groundM > best.groundM + 1e-6 && course(centre, place).distanceKm <= radiusKm) best = { ...place, groundM };
  }
  return { lat: round(best.lat, 6), lon: round(wrap180(best.lon), 6), groundM: round(best.groundM, 1) };
}

/** The lowest mast, to a tenth of a metre, from which a station has a point, or all of a track, in RLOS. */
export async function mastHeight(request: MastHeightRequest, load: LoadGround): Promise<MastHeightReply> {
  const station = new Scene(request.study).find(request.station, ['station'], ['station']).entry;
  const site = { lat: station.lat, lon: station.lon };
  const { targets, groundM, warnings } = await targetsOf(request, site, load);
  const hopeless = ({ lat, lon }: LinkEnd): MastHeightReply => ({
    heightM: null,
    warnings: [...warnings, `Even a mast of ${TALLEST_MAST_M} m would not see ${lat.toFixed(4)}, ${lon.toFixed(4)}.`],
  });
  const corridor = new Corridor();
  for (const target of targets) {
    if (apartKm(site, target) > sightKm(groundM + TALLEST_MAST_M, undefined, target.altitudeM)) return hopeless(target);
    corridor.add(site, target);
  }
  const terrain = await load(corridor.region());

  let mastM = LOWEST_MAST_M;
  let rays = refraction(groundM + mastM);
  let profile: Radial | undefined;
  // Going over the track from coarse to fine raises the mast a few times, not at every point.
  for (const every of [2048, 256, 32, 4, 1]) {
    for (let i = targets.length - 1; i >= 0; i -= every) {
      const path = profileTo(terrain, site, targets[i], profile);
      profile = path;
      const sees = (from: typeof rays): boolean =>
        clearanceOver(path, from, from.elevationDeg(path.distanceKm[path.count - 1], targets[i].altitudeM), 1)
          .fresnel >= 0;
      if (sees(rays)) continue;
      const seesFrom = (heightM: number): boolean => sees(refraction(groundM + heightM));
      if (!seesFrom(TALLEST_MAST_M)) return hopeless(targets[i]);
      mastM = Math.ceil(10 * lastTrue(seesFrom, TALLEST_MAST_M, mastM, 0.02)) / 10;
      rays = refraction(groundM + mastM);
    }
  }
  return { heightM: mastM, warnings };
}

async function targetsOf(
  { study, target }: MastHeightRequest,
  site: LatLon,
  load: LoadGround,
): Promise<{ targets: LinkEnd[]; groundM: number; warnings: string[] }> {
  if ('track' in target) {
    const track = new Scene(study).find(target.track, ['track'], ['target', 'track']).entry;
    const region = flightRegion(track, 1);
    const terrain = await load({ ...region, points: [...region.points, site] });
    const flight = new Flight(track, terrain);
    const { samples, warnings } = flight.sample(Math.max(terrain.stepM(site) / 1000, flight.lengthKm / MOST_TARGETS));
    return { targets: samples, groundM: terrain.heightM(site.lat, site.lon), warnings };
  }
  const { lat, lon, heightM } = target;
  if (heightM !== undefined && target.altitudeM !== undefined) {
    throw new InputError('target: give heightM or altitudeM, not both.', ['target']);
  }
  const terrain = await load({ points: [site, { lat, lon }], radiusKm: 1 });
  const underM = terrain.heightM(lat, lon);
  const altitudeM = target.altitudeM ?? underM + (heightM ?? PARKED_HEIGHT_M);
  if (altitudeM < underM) {
    throw new InputError(`target: ${altitudeM} m is underground, as the ground there is at ${round(underM, 1)} m.`, [
      'target',
    ]);
  }
  return { targets: [{ lat, lon, altitudeM }], groundM: terrain.heightM(site.lat, site.lon), warnings: [] };
}
