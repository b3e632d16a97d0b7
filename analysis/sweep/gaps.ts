import { type Bounds, course, type LatLon, nearestTo, roughDistanceKm } from '../../common/geo.ts';
import { onePerSquare, placesOver } from '../../common/geometry/places.ts';
import { crosses } from '../../terrain/extent.ts';
import { summitOverM } from '../../terrain/relief.ts';
import { thresholdDb } from '../coupling/budget.ts';
import { endsOf } from '../coupling/contribution.ts';
import { otherAntennaM } from '../coupling/pairing.ts';
import { Paths } from '../coupling/paths.ts';
import { firstPositions } from '../coupling/worst.ts';
import { positionAt } from '../scene/position.ts';
import { excessGrid, type Field, type FieldRequest } from './field.ts';
import { extremesAbove } from './grid.ts';

/** For the places between those tried. */
const GUARD_DB = 6;
/**
 * Whether the real ground in a gap of the fine terrain could change where a criterion is exceeded: if it lies on the way
 * to such a place, or if a station on the highest summit that it may hold comes near to a criterion.
 */
export function gapTests(
  { pairing, concerns = () => true }: FieldRequest,
  { coupling, where, ground, radiusKm }: Field,
): ((gap: Bounds) => boolean)[] {
  let hubs: LatLon[] | undefined;
  let exceeded: [LatLon, LatLon][] | undefined;
  const isOnTheWay = (gap: Bounds): boolean => {
    hubs ??= onePerSquare(where.first, Math.max(radiusKm / 10, 1));
    if (hubs.some((hub) => crosses(hub, hub, gap))) return true;
    exceeded ??= extremesAbove(excessGrid(pairing.cases, coupling), 0)
      .filter(concerns)
      .map((place) => [nearestTo(hubs ?? [], place), place]);
    return exceeded.some(([from, to]) => crosses(from, to, gap));
  };
  const mayHoldVictim = (gap: Bounds): boolean => {
    // With no horizons, which may not be loaded so far out.
    const paths = new Paths(ground, pairing.climate, 'terrain', false);
    return placesOver(gap).some((place) => {
      const from = nearestTo(where.first, place);
      if (course(from, place).distanceKm > radiusKm || !concerns(place)) return false;
      const groundM = ground.heightM(place.lat, place.lon);
      const lifted = positionAt(place, groundM, otherAntennaM(pairing, summitOverM(groundM)));
      const near = where.first.filter((own) => roughDistanceKm(own, place) < 0.99 * radiusKm);
      const sites = [from, ...firstPositions({ ...where, first: near }, true)];
      return pairing.cases.some((each) =>
        sites.some((own) => {
          const [ends, mattersDb] = [endsOf(paths, each, own, lifted), thresholdDb(each) - GUARD_DB];
          return (
            paths.mostDb(ends, [each.timePercent])[0] > mattersDb &&
            paths.fastDb(ends, each.timePercent, mattersDb) > mattersDb
          );
        }),
      );
    });
  };
  return [isOnTheWay, mayHoldVictim];
}
