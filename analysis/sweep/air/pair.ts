import { AirBound } from '../../../radio/air/bound.ts';
import { type AirConditions, airConditions } from '../../../radio/air/conditions.ts';
import { type AirGains, AirGeometry } from '../../../radio/air/geometry.ts';
import { GainBound } from '../../../radio/gain-bound.ts';
import { Placement } from '../../../radio/placement.ts';
import type { Case, Pairing } from '../../coupling/pairing.ts';

/** A placement on the map's plane. */
export class MapPoint extends Placement {
  /** In cells. */
  x = 0;
  y = 0;
  /** Of a station: the nearest that its horizon can be. NaN until a `Skyline` has needed it. */
  nearestEdgeKm = Number.NaN;
}

/** The antennas of a case, as a map bounds them. */
export function airGainsOf(each: Case): AirGains {
  const own = new GainBound(each.own, { radio: each.radio, transmits: each.direction === 'transmit', tabulated: true });
  const other = new GainBound(each.other, {
    radio: each.otherRadio,
    transmits: each.direction === 'receive',
    tabulated: true,
  });
  const [station, aircraft] = each.own.airborne ? [other, own] : [own, other];
  return { station, aircraft, frequencyGHz: each.frequencyGHz };
}

export function conditionsOf({ cases, climate }: Pairing): AirConditions[] {
  return cases.map((each) => airConditions(each.own, each.other, each, climate));
}

/** The geometry between a position of the source and a place of the other station, with the bounds of each case. */
export class AirPair extends AirGeometry<MapPoint> {
  readonly cases: (AirGains & { bound: AirBound })[];
  private readonly pairing: Pairing;

  constructor(pairing: Pairing, latitudeDeg: number) {
    super();
    this.pairing = pairing;
    this.cases = conditionsOf(pairing).map((conditions, i) => ({
      ...airGainsOf(pairing.cases[i]),
      bound: new AirBound(conditions, latitudeDeg),
    }));
  }

  meet(own: MapPoint, other: MapPoint): void {
    if (this.pairing.own.airborne) this.join(other, own, !this.pairing.other.airborne);
    else this.join(own, other, true);
  }
}
