/** Adding and changing satellites and deployments. */
import type { LatLon } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import { setIn } from '../../study/paths.ts';
import type { Deployment } from '../../study/schema/deployment.ts';
import { boundsOf, toPosition } from '../map/extent.ts';
import { add, newIdentity, stated } from './entries.ts';
import { edit } from './study.ts';
import { typeOf } from './terminals.ts';
import { camera, lookAt, viewBounds } from './view.ts';

/** IMT base stations over a city. */
const NEW_DEPLOYMENT = { type: 'imt-base', densityPerKm2: 2.4 };

export function placeInView(): LatLon {
  const { lat = 0, lon = 0 } = camera.peek() ?? {};
  return { lat: round(lat, 3), lon: round(lon, 3) };
}

export function longitudeInView(): number {
  return round(placeInView().lon, 0);
}

export function addSatellite(): void {
  const [middle, longitudeDeg, view] = [placeInView(), longitudeInView(), viewBounds.peek()];
  add('satellites', { ...newIdentity('satellite'), type: 'relay-satellite', orbit: { longitudeDeg } });
  // It is over the equator, which is seldom in view.
  if (view && (view.south > 0 || view.north < 0 || view.east - view.west < 1))
    lookAt.value = { bounds: boundsOf([toPosition(middle), [longitudeDeg, 0]]), marginKm: 200 };
}

/** A type with an orbit of its own takes the satellite off the geostationary one, and a type with none puts it there. */
export function setSatelliteType(index: number, type: string | undefined): void {
  edit((before) => {
    const entry = before.satellites?.[index];
    if (!entry) return before;
    const hasOwn = typeOf({ type })?.inOrbit?.orbit !== undefined;
    const kept = hasOwn && entry.orbit?.longitudeDeg !== undefined ? undefined : entry.orbit;
    const orbit = kept ?? (hasOwn ? undefined : { longitudeDeg: longitudeInView() });
    return setIn(before, ['satellites', index], stated({ ...entry, type, orbit }));
  });
}

export function addDeployment(geometry: { type: Deployment['geometry']['type']; coordinates: unknown }): void {
  add('deployments', { ...newIdentity('deployment'), ...NEW_DEPLOYMENT, geometry });
}
