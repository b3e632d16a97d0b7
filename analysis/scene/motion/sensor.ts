/** Which of a sensor's samples count. */
import type { Vector } from '../../../common/ellipsoid.ts';
import { lastTrue } from '../../../radio/search.ts';
import { footprintKm } from '../../../radio/space/frames.ts';
import type { OrbitState } from '../../../radio/space/orbit.ts';
import { attitudeOf, type Scan, scanBeam } from '../../../radio/space/scan.ts';
import type { MeasurementArea } from './measurement-area.ts';

const SCAN_PARTS = 48;

export function counts(area: MeasurementArea | undefined, fromKm: Vector, way: Vector): boolean {
  const footprint = area && footprintKm(fromKm, way);
  return !area || (footprint !== undefined && area.contains(footprint));
}

/** The stretches of a scan whose footprints lie in the measurement area, as shares of the scan. */
export function countedStretches(area: MeasurementArea | undefined, state: OrbitState, scan: Scan): [number, number][] {
  const attitude = attitudeOf(state);
  const isIn = (share: number): boolean => counts(area, state.positionKm, scanBeam(attitude, scan, share));
  if (!area || scan.kind === 'nadir') return isIn(0) ? [[0, 1]] : [];
  const stretches: [number, number][] = [];
  let wasIn = false;
  for (let part = 0; part <= SCAN_PARTS; part++) {
    if (isIn(part / SCAN_PARTS) === wasIn) continue;
    const edge =
      part === 0 ? 0 : lastTrue((share) => isIn(share) === wasIn, (part - 1) / SCAN_PARTS, part / SCAN_PARTS, 1e-3);
    if (wasIn) stretches[stretches.length - 1][1] = edge;
    else stretches.push([edge, 1]);
    wasIn = !wasIn;
  }
  return stretches;
}
