import { surfaceBullingtonDb } from './bullington.ts';
import { BETA_RADIUS_KM, type RadioClimate } from './climate.ts';
import type { Path } from './path.ts';
import type { Geometry } from './profile-analysis.ts';
import { sphericalEarthDb } from './spherical-earth.ts';

/** The Bullington losses of the real and of the smooth profile, and the loss of the smooth sphere. */
interface Parts {
  Lbulla: number;
  Lbulls: number;
  Ldsph: number;
}

/** The loss at 50 %, at β₀ and at p, with the parts of the first. */
export interface Diffraction extends Parts {
  Ld50: number;
  Ldb: number;
  Ldp: number;
}

/** L_d, the delta-Bullington loss on an Earth of radius a (§4.2.3). Clutter enters the model only here. */
function deltaBullington(path: Path, geometry: Geometry, omega: number, a: number): Parts & { Ld: number } {
  const { g, Ht, Hr } = path;
  const { yt, yr } = geometry;
  const zeros = g.map(() => 0);
  const Lbulla = surfaceBullingtonDb(path, g, Ht, Hr, a);
  const Lbulls = surfaceBullingtonDb(path, zeros, yt, yr, a);
  const Ldsph = sphericalEarthDb(path, geometry, omega, a);
  return { Lbulla, Lbulls, Ldsph, Ld: Lbulla + Math.max(0, Ldsph - Lbulls) };
}

/** The diffraction loss not exceeded for p % of the time (§4.2.4). */
export function diffraction(path: Path, { omega, ae, Fi }: RadioClimate, geometry: Geometry): Diffraction {
  const { Lbulla, Lbulls, Ldsph, Ld: Ld50 } = deltaBullington(path, geometry, omega, ae);
  const { Ld: Ldb } = deltaBullington(path, geometry, omega, BETA_RADIUS_KM);
  const Ldp = path.p === 50 ? Ld50 : Ld50 + Fi * (Ldb - Ld50);
  return { Lbulla, Lbulls, Ldsph, Ld50, Ldb, Ldp };
}
