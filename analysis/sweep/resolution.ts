import { InputError } from '../../common/errors.ts';
import { km, metres, say } from '../../messages/values.ts';
import { LIMITS } from '../../study/limits.ts';

/** The cell size that the user asked for, in km, once it is known to be within the limit for the extent. */
export function askedCellKm(resolutionM: number, radiusKm: number): number {
  const finestM = Math.ceil((1000 * radiusKm) / LIMITS.cellsPerRadius);
  if (resolutionM >= finestM) return resolutionM / 1000;
  throw new InputError(
    say('sweep.resolution-too-fine', {
      resolution: metres(resolutionM),
      radius: km(Math.round(radiusKm)),
      cells: LIMITS.cellsPerRadius,
      finest: metres(finestM),
    }),
  );
}

/** The least whole number of steps that keeps a radius within `cells` cells. A small map gets parts of a step. */
export function defaultCellKm(stepM: number, radiusKm: number, cells: number): number {
  const steps = (1000 * radiusKm) / cells / stepM;
  return (stepM / 1000) * (steps > 0.25 ? Math.ceil(steps) : 0.5);
}
