// The plain form of Rec. ITU-R P.528-5, as the ITU's reference software computes it, one step to a file in plain/.
// Sections are those of Annex 2. Lengths are in km, angles in radians and f in MHz. An excess loss X is positive when
// it weakens the signal, and a variability Y when it strengthens it.
import { checkInput } from './input.ts';
import { beyondHorizon, findCrossover, scatterRay } from './plain/beyond-horizon.ts';
import { diffractionLine } from './plain/diffraction.ts';
import { directRay, findRamp, horizonKDb, lineOfSight } from './plain/line-of-sight.ts';
import { longTermCurves } from './plain/long-term.ts';
import { isLineOfSight, pathOf } from './plain/path.ts';
import { raysAtDistance } from './plain/ray-optics.ts';
import { totalLoss } from './plain/total-loss.ts';
import type { P528Input, P528Result } from './types.ts';

/**
 * The basic transmission loss over a smooth Earth, with its terms (Rec. ITU-R P.528-5 Annex 2 §3).
 * It checks every input.
 */
export function p528(input: P528Input): P528Result {
  checkInput(input);
  const { timePercent: p, distanceKm: d, polarization } = input;
  const path = pathOf(input);
  const line = diffractionLine(path, polarization);
  const ramp = findRamp(path, polarization, line);
  const curves = longTermCurves(path, d);

  if (isLineOfSight(path, d)) {
    const rays = raysAtDistance(path, d);
    const terms = lineOfSight(path, polarization, ramp, curves, rays, directRay(path, rays.epsilon));
    return totalLoss(path, ramp, terms, curves, p);
  }
  const Klos = horizonKDb(path, polarization, ramp);
  const terms = beyondHorizon(path, findCrossover(path, line), Klos, d, scatterRay(path, d));
  return totalLoss(path, ramp, terms, curves, p);
}
