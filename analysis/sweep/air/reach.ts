import type { LatLon } from '../../../common/geo.ts';
import { wrap180 } from '../../../common/numbers.ts';
import { LIMITS } from '../../../study/schema/fields.ts';
import { RELIEF, reliefHeightM } from '../../../terrain/relief.ts';
import { AirBound, type Span } from '../../coupling/air-bound.ts';
import { thresholdDb } from '../../kinds/zone/setup.ts';
import type { Position } from '../../scene/position.ts';
import { Spot } from './pair.ts';
import { boxAround } from './relief.ts';
import { otherAntennaM, type Scenario } from './scenario.ts';

export const HIGHEST_GROUND_M = 8900;
/** The worldwide relief holds the mean of 9 km, and a summit may stand this much higher. */
const SUMMIT = { factor: 1.5, plusM: 300 };
const RANGE_RATIOS = [1.3, 1.06, 1.015];
/** Positions within this of each other in height above the ground are judged by the highest of them. */
const BAND_M = 500;

/** How far from the source a criterion can be exceeded, with both antennas at their peak. */
export class Reach {
  private readonly scenario: Scenario;
  private readonly bounds: AirBound[];
  private readonly highest: Position[];

  constructor(scenario: Scenario, positions: Position[], latitudeDeg: number) {
    this.scenario = scenario;
    this.bounds = scenario.conditions.map((conditions) => new AirBound(conditions, latitudeDeg));
    const bands = new Map<number, Position>();
    for (const position of positions) {
      const band = Math.floor(Math.min(position.aboveGroundM, 3000) / BAND_M);
      const aboveGroundM = Math.max(band * BAND_M, Math.min(position.aboveGroundM, BAND_M / 10));
      if (position.antennaM > (bands.get(band)?.antennaM ?? -Infinity)) bands.set(band, { ...position, aboveGroundM });
    }
    this.highest = [...bands.values()];
  }

  /** Where the other station's ground is no higher than `groundM`. */
  overGroundKm(groundM: number): number {
    const { own, other, cases } = this.scenario;
    const peakDbi = own.pattern.gainDbi + other.pattern.gainDbi;
    const exceedsAt = (distanceKm: number): boolean =>
      this.highest.some((position) => {
        const span = this.spanOf(position, groundM, distanceKm);
        return cases.some((zoneCase, i) => peakDbi - this.bounds[i].leastDb(span) > thresholdDb(zoneCase));
      });
    let reachKm: number = LIMITS.radiusKm;
    // The loss need not rise steadily with distance, so this walks inwards from the farthest.
    for (const ratio of RANGE_RATIOS) while (reachKm > 1 && !exceedsAt(reachKm / ratio)) reachKm /= ratio;
    return Math.ceil(reachKm);
  }

  /** A first estimate from the worldwide relief, so that no more terrain is loaded than far mountains call for. */
  overReliefKm(hubs: LatLon[]): number {
    let reachKm = this.overGroundKm(HIGHEST_GROUND_M);
    const lowestKm = this.overGroundKm(0);
    if (reachKm <= lowestKm) return lowestKm;
    const highestByRingM = reliefByRing(hubs, reachKm);
    for (let ring = highestByRingM.length - 1; ring >= 0 && ring * RING_KM > lowestKm - RING_KM; ring--) {
      const summitM = Math.min(HIGHEST_GROUND_M, SUMMIT.factor * highestByRingM[ring] + SUMMIT.plusM);
      reachKm = Math.min((ring + 1) * RING_KM, this.overGroundKm(Math.ceil(summitM / 500) * 500));
      if (reachKm > ring * RING_KM) break;
    }
    return Math.max(reachKm, lowestKm);
  }

  private spanOf({ antennaM, aboveGroundM }: Position, groundM: number, distanceKm: number): Span {
    const { ownAirborne, otherAirborne } = this.scenario;
    const otherM = otherAntennaM(this.scenario, groundM);
    if (!ownAirborne) return { stationM: antennaM, aircraftM: otherM, aboveGroundM: otherM - groundM, distanceKm };
    return { stationM: otherM, aircraftM: antennaM, aboveGroundM: otherAirborne ? Infinity : aboveGroundM, distanceKm };
  }
}

const RING_KM = 25;

/** The highest relief in each ring of distance from the nearest hub. */
function reliefByRing(hubs: LatLon[], radiusKm: number): number[] {
  const spotAt = ({ lat, lon }: LatLon, spot = new Spot()): Spot => {
    spot.moveTo(lat, lon);
    return spot;
  };
  const spots = hubs.map((hub) => spotAt(hub));
  const boxes = hubs.map(({ lat, lon }) => boxAround({ lat, lon: hubs[0].lon + wrap180(lon - hubs[0].lon) }, radiusKm));
  const side = (pick: (...values: number[]) => number, name: keyof (typeof boxes)[number]): number =>
    pick(...boxes.map((box) => box[name])) * RELIEF.nodesPerDeg;
  const [west, east] = [Math.floor(side(Math.min, 'west')), side(Math.max, 'east')];
  const highestM: number[] = new Array(Math.ceil(radiusKm / RING_KM)).fill(0);
  const here = new Spot();
  for (let row = Math.floor(side(Math.min, 'south')); row <= side(Math.max, 'north'); row++) {
    const lat = row / RELIEF.nodesPerDeg;
    for (let column = west; column <= east && Math.abs(lat) <= 90; column++) {
      const lon = wrap180(column / RELIEF.nodesPerDeg);
      const heightM = reliefHeightM(lat, lon);
      if (heightM <= 0) continue;
      spotAt({ lat, lon }, here);
      const ring = Math.floor(
        spots.reduce((least, spot) => Math.min(least, spot.distanceKm(here)), Infinity) / RING_KM,
      );
      if (ring < highestM.length) highestM[ring] = Math.max(highestM[ring], heightM);
    }
  }
  return highestM;
}
