import { clamp, wrap180, wrap360 } from '../../../common/numbers.ts';
import type { Terminal } from '../../../radio/types.ts';

/** A radial, and the angle to the farther of its two neighbours. */
export interface Spoke {
  azimuthDeg: number;
  gapDeg: number;
}

/** Beside a beam, radials lie this share of their angle from it apart. A side lobe falls by under 2 dB between two. */
const GAP_SHARE = 1 / 6;

/** Radials at most `widestDeg` apart, with one on a beam's axis or each edge of its sector, and crowding round those. */
export function spokesOf({ pattern }: Terminal, axesDeg: number[], widestDeg: number): Spoke[] {
  const finestDeg = Math.min(pattern.beamwidthDeg / 3, widestDeg);
  const gapAt = (azimuthDeg: number): number => {
    const offDeg = Math.min(...axesDeg.map((axisDeg) => Math.abs(wrap180(azimuthDeg - axisDeg))));
    return clamp(GAP_SHARE * offDeg, finestDeg, widestDeg);
  };

  const startsDeg = axesDeg.length > 0 ? axesDeg : [0];
  const azimuthsDeg: number[] = [];
  for (const [i, startDeg] of startsDeg.entries()) {
    const endDeg = startsDeg[i + 1] ?? startsDeg[0] + 360;
    for (let deg = startDeg; deg < endDeg - 1e-6; deg += gapAt(deg)) azimuthsDeg.push(deg);
  }
  return azimuthsDeg.map((deg, i) => {
    const beforeDeg = azimuthsDeg[i - 1] ?? azimuthsDeg[azimuthsDeg.length - 1] - 360;
    const afterDeg = azimuthsDeg[i + 1] ?? azimuthsDeg[0] + 360;
    return { azimuthDeg: wrap360(deg), gapDeg: Math.max(deg - beforeDeg, afterDeg - deg) };
  });
}
