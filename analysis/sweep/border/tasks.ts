import type { LatLon } from '../../../common/geo.ts';
import type { Task } from '../../context.ts';
import { thresholdDb } from '../../coupling/budget.ts';
import { endsOf } from '../../coupling/contribution.ts';
import { otherAt, type Pairing } from '../../coupling/pairing.ts';
import { type PathModel, Paths } from '../../coupling/paths.ts';
import { worstPath } from '../../coupling/worst.ts';
import type { Position } from '../../scene/position.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';

/** Some places at which to read the level. */
export interface Trial {
  places: LatLon[];
  /** The positions of the source to try. By default its worst is searched for, in full or `quick`. */
  from?: Position[];
  quick?: boolean;
  /** No excess at or below this is of interest. */
  floorDb: number;
  /** Only the highest of all the places is of interest, so each level found raises the floor. */
  highestOnly?: boolean;
}

/** The highest level found at a place. */
export interface Reading {
  /** Over the trigger's level. */
  excessDb: number;
  position: Position;
}

export function readingAt(
  paths: Paths,
  pairing: Pairing,
  where: Whereabouts,
  place: LatLon,
  { from, quick, floorDb }: Omit<Trial, 'places'>,
): Reading | undefined {
  const other = otherAt(pairing, paths.terrain, place);
  const among: Whereabouts = from ? { kind: 'fixed', positions: from, first: from, notes: [] } : where;
  let best: Reading | undefined;
  for (const each of pairing.cases) {
    const toBeatDb = best?.excessDb ?? floorDb;
    const effort = { quick: quick || among.kind === 'fixed', negligibleDb: toBeatDb + thresholdDb(each) };
    const path = worstPath(
      paths,
      { where: among, other, endsAt: (own) => endsOf(paths, each, own, other) },
      each.timePercent,
      effort,
    );
    if (path && !path.bounded && path.couplingDb > effort.negligibleDb)
      best = { excessDb: path.couplingDb - thresholdDb(each), position: path.position };
  }
  return best;
}

export const readLevels: Task<
  { pairing: Pairing; model: PathModel; where: Whereabouts },
  Trial,
  (Reading | undefined)[]
> = {
  name: 'border/readLevels',
  prepare({ pairing, model, where }, terrain) {
    const paths = new Paths(terrain, pairing.climate, model);
    return (trial) => {
      let { floorDb } = trial;
      return trial.places.map((place) => {
        const reading = readingAt(paths, pairing, where, place, { ...trial, floorDb });
        if (reading && trial.highestOnly) floorDb = reading.excessDb;
        return reading;
      });
    };
  },
};
