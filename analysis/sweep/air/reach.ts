import { HIGHEST_GROUND_M } from '../../../common/earth.ts';
import type { Bounds, LatLon } from '../../../common/geo.ts';
import { boxAround, onePerSquare } from '../../../common/geometry/places.ts';
import { minOf, wrap180 } from '../../../common/numbers.ts';
import { Placement } from '../../../radio/placement.ts';
import { RELIEF, reliefHeightM, summitOverM } from '../../../terrain/relief.ts';
import type { Reach } from '../../coupling/reach.ts';
import type { Position } from '../../scene/position.ts';

const RING_KM = 25;

/** A first estimate from the worldwide relief, so that no more terrain is loaded than far mountains call for. */
export function reachOverReliefKm(reach: Reach, positions: Position[]): number {
  const overKm = (groundM: number): number => Math.ceil(reach.km(groundM));
  const lowestKm = Math.max(overKm(0), overKm(minOf(positions, ({ groundM }) => groundM, HIGHEST_GROUND_M)));
  let reachKm = overKm(HIGHEST_GROUND_M);
  if (reachKm <= lowestKm) return lowestKm;
  const highestByRingM = reliefByRing(onePerSquare(positions, 40), reachKm);
  for (let ring = highestByRingM.length - 1; ring >= 0 && ring * RING_KM > lowestKm - RING_KM; ring--) {
    reachKm = Math.min((ring + 1) * RING_KM, overKm(Math.ceil(summitOverM(highestByRingM[ring]) / 500) * 500));
    if (reachKm > ring * RING_KM) break;
  }
  return Math.max(reachKm, lowestKm);
}

/** The highest relief in each ring of distance from the nearest hub. */
function reliefByRing(hubs: LatLon[], radiusKm: number): number[] {
  const placements = hubs.map(({ lat, lon }) => new Placement().moveTo(lat, lon));
  const boxes = hubs.map(({ lat, lon }) => boxAround({ lat, lon: hubs[0].lon + wrap180(lon - hubs[0].lon) }, radiusKm));
  const side = (pick: (...values: number[]) => number, name: keyof Bounds): number =>
    pick(...boxes.map((box) => box[name])) * RELIEF.nodesPerDeg;
  const [west, east] = [Math.floor(side(Math.min, 'west')), side(Math.max, 'east')];
  const highestM: number[] = new Array(Math.ceil(radiusKm / RING_KM)).fill(0);
  const here = new Placement();
  for (let row = Math.floor(side(Math.min, 'south')); row <= side(Math.max, 'north'); row++) {
    const lat = row / RELIEF.nodesPerDeg;
    for (let column = west; column <= east && Math.abs(lat) <= 90; column++) {
      const lon = wrap180(column / RELIEF.nodesPerDeg);
      const heightM = reliefHeightM(lat, lon);
      if (heightM <= 0) continue;
      here.moveTo(lat, lon);
      const ring = Math.floor(minOf(placements, (hub) => hub.distanceKm(here)) / RING_KM);
      if (ring < highestM.length) highestM[ring] = Math.max(highestM[ring], heightM);
    }
  }
  return highestM;
}
