// All of this rests on the bare terrain, without clutter.
import { obstruction } from './obstruction.ts';
import type { Path } from './path.ts';

interface Horizons {
  transHorizon: boolean;
  /** How far the transmitter's horizon rises above the direct ray. */
  U: number;
  /** The elevations of the two horizons, and the angular distance. */
  thetaT: number;
  thetaR: number;
  theta: number;
  /** The horizons' points, and their distances from their own terminals. */
  it: number;
  ir: number;
  dlt: number;
  dlr: number;
}

/** The ends of the least-squares line above sea level, the Recommendation's h_st and h_sr. */
interface FittedLine {
  st: number;
  sr: number;
}

interface DiffractionSurface {
  /** Its ends above sea level, and the antennas above it. */
  hstd: number;
  hsrd: number;
  yt: number;
  yr: number;
}

interface DuctingSurface {
  /** The antennas above it, and the highest terrain above it between the horizons. */
  hte: number;
  hre: number;
  hm: number;
}

export type Geometry = Horizons & DiffractionSurface & DuctingSurface;

/** The path profile analysis (Attachment 2). */
export function analyseProfile(path: Path, ae: number): Geometry {
  const horizons = findHorizons(path, ae);
  const line = leastSquaresLine(path);
  return { ...horizons, ...diffractionSurface(path, line), ...ductingSurface(path, line, horizons) };
}

/** E: the elevation of a point at height y and distance s, seen from height H (Attachment 2 §4). */
function elevationMrad(y: number, s: number, H: number, ae: number): number {
  return 1000 * Math.atan((y - H) / (1000 * s) - s / (2 * ae));
}

/** The path's class, its horizons and its angular distance (Attachment 2 §4 and §5.1.1 to §5.1.5). */
function findHorizons(path: Path, ae: number): Horizons {
  const { n, x, h, D, Ht, Hr } = path;
  let thetaT = -Infinity;
  let thetaR = -Infinity;
  let it = 1;
  let ir = 1;
  for (let i = 1; i < n; i++) {
    const Et = elevationMrad(h[i], x[i], Ht, ae);
    const Er = elevationMrad(h[i], D - x[i], Hr, ae);
    // On a tie, each terminal takes the point nearest to it.
    if (Et > thetaT) [thetaT, it] = [Et, i];
    if (Er >= thetaR) [thetaR, ir] = [Er, i];
  }

  const { U, iNuMax } = obstruction(path, h, Ht, Hr, ae);
  const transHorizon = thetaT > elevationMrad(Hr, D, Ht, ae);
  if (!transHorizon) {
    thetaT = elevationMrad(Hr, D, Ht, ae);
    thetaR = elevationMrad(Ht, D, Hr, ae);
    it = iNuMax;
    ir = iNuMax;
  }

  const dlt = x[it];
  const dlr = D - x[ir];
  const theta = (1000 * D) / ae + thetaT + thetaR;
  return { transHorizon, U, thetaT, thetaR, theta, it, ir, dlt, dlr };
}

/** The least-squares line through the terrain (Attachment 2 §5.1.6.2). */
function leastSquaresLine({ n, x, h, D }: Path): FittedLine {
  let M1 = 0;
  let M2 = 0;
  for (let i = 1; i <= n; i++) {
    M1 += (x[i] - x[i - 1]) * (h[i] + h[i - 1]);
    M2 += (x[i] - x[i - 1]) * (h[i] * (2 * x[i] + x[i - 1]) + h[i - 1] * (x[i] + 2 * x[i - 1]));
  }
  return { st: (2 * M1 * D - M2) / D ** 2, sr: (M2 - M1 * D) / D ** 2 };
}

/** The smooth surface for diffraction, for which the Earth has no bulge (Attachment 2 §5.1.6.3). */
function diffractionSurface(path: Path, { st, sr }: FittedLine): DiffractionSurface {
  const { n, h, Ht, Hr } = path;
  const { eMax: hobs, U, V } = obstruction(path, h, Ht, Hr, Infinity);
  const hstd = Math.min(h[0], hobs <= 0 ? st : st - (hobs * U) / (U + V));
  const hsrd = Math.min(h[n], hobs <= 0 ? sr : sr - (hobs * V) / (U + V));
  return { hstd, hsrd, yt: Ht - hstd, yr: Hr - hsrd };
}

/** The smooth surface for ducting, and the terrain's roughness (Attachment 2 §5.1.6.4). */
function ductingSurface({ n, x, h, D, Ht, Hr }: Path, { st, sr }: FittedLine, { it, ir }: Horizons): DuctingSurface {
  const qt = Math.min(st, h[0]);
  const qr = Math.min(sr, h[n]);
  let hm = -Infinity;
  // Only rounding can put i_t after i_r, where the ray grazes several points.
  for (let i = Math.min(it, ir); i <= Math.max(it, ir); i++) {
    hm = Math.max(hm, h[i] - (qt + ((qr - qt) * x[i]) / D));
  }
  return { hte: Ht - qt, hre: Hr - qr, hm };
}
