import { knifeEdgeLossDb } from '../../knife-edge.ts';
import { obstruction } from './obstruction.ts';
import type { Path } from './path.ts';

/** L_bull of the surface z between the heights A and B, on an Earth of radius a (§4.2.1). */
export function surfaceBullingtonDb(path: Path, z: number[], A: number, B: number, a: number): number {
  const { D, lambda } = path;
  const { U, V, nuMax } = obstruction(path, z, A, B, a);
  // An obstructed ray has one edge, where the two horizon rays cross.
  const nu = U < 0 ? nuMax : Math.sqrt((0.002 * D * U * V) / lambda);
  return bullingtonDb(nu, D);
}

/** L_bull, from the diffraction parameter of the edge (§4.2.1). */
export function bullingtonDb(nu: number, D: number): number {
  const J = knifeEdgeLossDb(nu);
  return J + (1 - Math.exp(-J / 6)) * (10 + 0.02 * D);
}
