import { type Bounds, course, type LatLon, nearestTo, roughDistanceKm } from '../../common/geo.ts';
import { bySquare, onePerSquare, placesOver } from '../../common/geometry/places.ts';
import { maxOf } from '../../common/numbers.ts';
import { crosses } from '../../terrain/extent.ts';
import { onGround } from '../../terrain/highest.ts';
import { summitOverM } from '../../terrain/relief.ts';
import { thresholdDb } from '../coupling/budget.ts';
import { endsOf } from '../coupling/contribution.ts';
import { otherAntennaM } from '../coupling/pairing.ts';
import { Paths } from '../coupling/paths.ts';
import { firstPositions } from '../coupling/worst.ts';
import { type Position, positionAt } from '../scene/position.ts';
import { excessGrid, type Field, type FieldRequest } from './field.ts';
import { extremesAbove } from './grid.ts';

/** For the places between those tried. */
const GUARD_DB = 6;
/** No site of an area is taken to do this much better than its nearest and its two highest. */
const OTHER_SITES_DB = 10;
const SQUARE_KM = 20;
const SQUARES_A_RADIUS = 15;

/**
 * Whether the real ground in a gap of the fine terrain could change where a criterion is exceeded: if it lies on the way
 * to such a place, or if a station on the highest summit that it may hold comes near to a criterion.
 */
export function gapTests(request: FieldRequest, field: Field): ((gap: Bounds) => boolean)[] {
  const { pairing, concerns = () => true } = request;
  const { coupling, where, radiusKm } = field;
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
  return [isOnTheWay, summitTest(request, field)];
}

/** The second of those tests alone. */
export function summitTest(
  { pairing, concerns = () => true }: Pick<FieldRequest, 'pairing' | 'concerns'>,
  { where, ground, radiusKm }: Pick<Field, 'where' | 'ground' | 'radiusKm'>,
): (gap: Bounds) => boolean {
  return (gap: Bounds): boolean => {
    // With no horizons, which may not be loaded so far out.
    const paths = new Paths(ground, pairing.climate, 'terrain', false);
    // The nearest place of each square stands for all of it, on its highest ground.
    return bySquare(placesOver(gap), Math.min(SQUARE_KM, radiusKm / SQUARES_A_RADIUS)).some((square) => {
      const from = nearestTo(where.first, square[square.length >> 1]);
      if (roughDistanceKm(from, square[0]) > 1.1 * radiusKm + 2 * SQUARE_KM) return false;
      const places = square
        .filter((one) => course(from, one).distanceKm <= radiusKm && concerns(one))
        .map((one) => onGround(ground, one));
      if (places.length === 0) return false;
      const place = nearestTo(places, from);
      const topM = summitOverM(maxOf(places, ({ groundM }) => groundM));
      const lifted = positionAt(place, place.groundM, otherAntennaM(pairing, topM));
      const comesWithin = (guardDb: number, sites: Position[]): boolean =>
        pairing.cases.some((each) =>
          [from, ...sites].some((own) => {
            const [ends, mattersDb] = [endsOf(paths, each, own, lifted), thresholdDb(each) - guardDb];
            return (
              paths.mostDb(ends, [each.timePercent])[0] > mattersDb &&
              paths.fastDb(ends, each.timePercent, mattersDb) > mattersDb
            );
          }),
        );
      const near = where.first.filter((own) => own !== from && roughDistanceKm(own, place) < 0.99 * radiusKm);
      const sites = firstPositions({ ...where, first: near }, true);
      // The sites of an area have like beams, and the highest come first.
      if (where.kind === 'sites' && !comesWithin(GUARD_DB + OTHER_SITES_DB, sites.slice(0, 2))) return false;
      return comesWithin(GUARD_DB, sites);
    });
  };
}
