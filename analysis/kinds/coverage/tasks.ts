import type { Task } from '../../context.ts';
import type { Wedge } from '../../sweep/fan.ts';
import { Scanner, type View } from './scanner.ts';
import { Sweeper, type SweepOutput, type SweepPlan } from './sweeper.ts';

export interface HorizonPoint {
  elevationDeg: number;
  distanceKm: number;
  lat: number;
  lon: number;
}

export const horizon: Task<View & { azimuths: number }, Wedge, HorizonPoint[]> = {
  name: 'coverage/horizon',
  prepare(view, terrain) {
    const scanner = new Scanner(view, terrain, view.azimuths);
    return ({ first, end }) =>
      Array.from({ length: end - first }, (_, i) => {
        scanner.scan((360 * (first + i)) / view.azimuths, false);
        const { distanceKm, lat, lon } = scanner.radial;
        const { elevationDeg, obstacle } = scanner.sight;
        return { elevationDeg, distanceKm: distanceKm[obstacle], lat: lat[obstacle], lon: lon[obstacle] };
      });
  },
};

/** Fills the grids, for some of the spokes. */
export const sweep: Task<SweepPlan, Wedge, SweepOutput> = {
  name: 'coverage/sweep',
  prepare(plan, terrain) {
    const sweeper = new Sweeper(plan, terrain);
    return (spokes) => sweeper.sweep(spokes);
  },
};
