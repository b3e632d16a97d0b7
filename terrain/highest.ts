import { InputError } from '../common/errors.ts';
import { course, destination, type LatLon } from '../common/geo.ts';
import { unwrap } from '../common/geometry/antimeridian.ts';
import { extentOf } from '../common/geometry/frame.ts';
import { round, wrap180 } from '../common/numbers.ts';
import { about, fieldPath, km, say } from '../messages/values.ts';
import type { GroundPoint, Terrain, TerrainRegion } from './types.ts';

const FARTHEST_MOVE_KM = 100;

export type LoadGround = (region: TerrainRegion) => Promise<Terrain>;

/** The highest ground within a distance of a place. On level ground, the place itself. */
export async function highestGround(request: LatLon & { radiusKm: number }, load: LoadGround): Promise<GroundPoint> {
  const { radiusKm } = request;
  if (!(radiusKm > 0 && radiusKm <= FARTHEST_MOVE_KM)) {
    throw new InputError(
      about(
        fieldPath(['radiusKm']),
        say('terrain.move-too-far', { radius: km(radiusKm), limit: km(FARTHEST_MOVE_KM) }),
      ),
      ['radiusKm'],
    );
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
/** Sorts in place. */
export function highestFirst<Place extends GroundPoint>(places: Place[]): Place[] {
  return places.sort((a, b) => b.groundM - a.groundM);
}

export function onGround(terrain: Terrain, { lat, lon }: LatLon): GroundPoint {
  return { lat, lon, groundM: terrain.heightM(lat, lon) };
}
