import type { LatLon } from '../../../common/geo.ts';
import type { Coupling } from '../../coupling/paths.ts';
import { Flux } from '../../kinds/trigger/flux.ts';
import type { Position } from '../../kinds/trigger/positions.ts';
import type { Task } from '../../task.ts';
import type { Emission } from './setup.ts';

/** Some places, each to be tried against some positions of the source, which are given by their numbers. */
export interface Trial {
  places: LatLon[];
  /** These are all tried. */
  positions: number[];
  /** Of the first `among` positions, the `count` with the highest bounds are tried too. */
  likeliest?: { among: number; count: number };
  /** No level at or below this is of interest. */
  floorDbwM2: number;
  /** Only the highest of all the places is of interest, so each level found raises the floor. */
  highestOnly?: boolean;
}

/** The highest level found at a place. */
export interface Reading extends Coupling {
  pfdDbwM2: number;
  position: number;
}

export const tryPositions: Task<{ emission: Emission; positions: Position[] }, Trial, (Reading | undefined)[]> = {
  name: 'trigger/tryPositions',
  prepare({ emission, positions }, terrain) {
    const flux = new Flux(emission, terrain);
    return (trial) => {
      let floorDbwM2 = trial.floorDbwM2;
      return trial.places.map((place) => {
        const probe = flux.probeAt(place);
        const ranked = (numbers: number[]): { position: number; mostDbwM2: number }[] =>
          numbers
            .map((position) => ({ position, mostDbwM2: flux.mostDbwM2(positions[position], probe) }))
            .sort((a, b) => b.mostDbwM2 - a.mostDbwM2);
        const { among = 0, count = 0 } = trial.likeliest ?? {};
        const likeliest = ranked([...Array(among).keys()]).slice(0, count);
        const others = trial.positions.filter((position) => !likeliest.some((each) => each.position === position));

        let best: Reading | undefined;
        for (const { position, mostDbwM2 } of [...likeliest, ...ranked(others)]) {
          const toBeatDbwM2 = best?.pfdDbwM2 ?? floorDbwM2;
          const path = mostDbwM2 > toBeatDbwM2 ? flux.above(positions[position], probe, toBeatDbwM2) : undefined;
          if (path) best = { ...path, position, pfdDbwM2: flux.levelOf(path) };
        }
        if (best && trial.highestOnly) floorDbwM2 = best.pfdDbwM2;
        return best;
      });
    };
  },
};
