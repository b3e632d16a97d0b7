import type { P528Result, P528Terms } from '../types.ts';
import type { Ramp } from './line-of-sight.ts';
import { type LongTermCurves, longTermDb } from './long-term.ts';
import { shortTermDb } from './nakagami-rice.ts';
import type { Path } from './path.ts';

/** Y, the long-term and the short-term variability together (§12 beyond the horizon, §13 within it). */
function variability(terms: P528Terms, curves: LongTermCurves, p: number): { Y: number; Ye: number; Ye50: number } {
  const { longTermWeight: we, excessDb: X, riceKDb: K } = terms;
  const Ye = longTermDb(curves, we, X, p);
  const Ye50 = longTermDb(curves, we, X, 50);
  const Ypi = shortTermDb(K, p);
  const Y = Ye50 + (p < 50 ? 1 : -1) * Math.sqrt((Ye - Ye50) ** 2 + Ypi ** 2);
  return { Y, Ye, Ye50 };
}

/** L, the basic transmission loss, with all its terms (§3 beyond the horizon, §6 within it). */
export function totalLoss(
  path: Path,
  { XL, d0 }: Ramp,
  terms: P528Terms,
  curves: LongTermCurves,
  p: number,
): P528Result {
  const { freeSpaceDb: Lfs, absorptionDb: Agas, excessDb: X } = terms;
  const { Y, Ye, Ye50 } = variability(terms, curves, p);
  return {
    lossDb: Lfs + Agas + X - Y,
    ...terms,
    variabilityDb: Y,
    longTermDb: Ye,
    longTermMedianDb: Ye50,
    lowHorizonKm: path.low.d,
    highHorizonKm: path.high.d,
    lowEffectiveHeightKm: path.low.g,
    highEffectiveHeightKm: path.high.g,
    horizonLossDb: XL,
    rampStartKm: d0,
  };
}
