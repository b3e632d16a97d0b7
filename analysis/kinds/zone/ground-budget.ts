import { course, type LatLon } from '../../../common/geo.ts';
import { type Beam, worstBeam } from '../../../radio/beam.ts';
import type { PathView } from '../../../study/results/explanation.ts';
import type { Terrain } from '../../../terrain/types.ts';
import {
  groundClutterDb,
  groundPath,
  groundPathFacts,
  groundPathView,
  linearPolarization,
  profileTo,
  reversed,
} from '../../coupling/ground-path.ts';
import type { Site } from '../../scene/platform.ts';
import { caseGainDbi } from '../../sweep/ground/coupling.ts';
import type { Budget } from './budget.ts';
import type { Pairing } from './setup.ts';

/** Every case from a site to a place, on the path's own profile and by the plain form of P.452. */
export function groundBudgets(
  { own, other, cases, climate }: Pairing,
  terrain: Terrain,
  { site, beam }: { site: Site; beam: Beam },
  place: LatLon,
): { budgets: Budget[]; path: PathView } {
  const profile = profileTo(terrain, site, place);
  const last = profile.count - 1;
  const { azimuthDeg, backAzimuthDeg } = course(site, { lat: profile.lat[last], lon: profile.lon[last] });
  const near = { beam, azimuthDeg, heightM: site.heightM };
  const far = { beam: worstBeam(other), azimuthDeg: backAzimuthDeg, heightM: other.heightM };

  const budgets = cases.map((zoneCase): Budget => {
    const sends = zoneCase.direction === 'transmit';
    const [tx, rx] = sends ? [near, far] : [far, near];
    const path = groundPath(sends ? profile : reversed(profile), {
      frequencyGHz: zoneCase.frequencyGHz,
      timePercent: zoneCase.timePercent,
      climate,
      polarization: linearPolarization(own),
      txHeightM: tx.heightM,
      rxHeightM: rx.heightM,
      txGainDbi: (elevationDeg) => caseGainDbi(tx.beam, zoneCase, true, tx.azimuthDeg, elevationDeg),
      rxGainDbi: (elevationDeg) => caseGainDbi(rx.beam, zoneCase, false, rx.azimuthDeg, elevationDeg),
    });
    const { input, result } = path;
    return {
      zoneCase,
      txGainDbi: input.txGainDbi,
      rxGainDbi: input.rxGainDbi,
      lossDb: result.lossDb,
      clutterLossDb: groundClutterDb(own, other, zoneCase.frequencyGHz, result.dtot),
      model: 'p452',
      input,
      facts: groundPathFacts(path),
    };
  });
  return {
    budgets,
    path: groundPathView(profile, site.antennaM, profile.heightM[last] + other.heightM, climate.deltaN),
  };
}
