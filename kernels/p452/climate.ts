import { above, add, all, atLeast, atMost, choose, div, linear, mul, read, sub, times, write } from '../lanes';
import * as paths from './columns';
import { exp, LN10, ln } from './math';

/** ln 4.17. */
const LN_POLAR_BETA0: f32 = 1.427916;

/** τ and β₀ (§3.2.1). */
export function findClimate(count: i32): void {
  for (let at = 0; at < count; at += 4) {
    write(paths.lnLength, at, ln(read(paths.lengthKm, at)));
    const stretch = exp(times(ln(atLeast(read(paths.inlandKm, at), 1e-6)), 2.41));
    write(paths.inlandness, at, sub(all(1), exp(times(stretch, -4.12e-4))));
  }
  for (let at = 0; at < count; at += 4) {
    const tau = read(paths.inlandness, at);
    const overLand = exp(div(times(read(paths.landKm, at), -LN10), linear(16, -6.6, tau)));
    const lnMu1 = atMost(times(ln(add(overLand, exp(times(linear(0.496, 0.354, tau), -5 * LN10)))), 0.2), 0);
    const latitudeDeg = read(paths.latitudeDeg, at);
    const temperate = add(
      times(linear(1.67, -0.015, latitudeDeg), LN10),
      mul(linear(0.065, 0.0176, latitudeDeg), lnMu1),
    );
    write(paths.lnBeta0, at, choose(above(latitudeDeg, 70), linear(LN_POLAR_BETA0, 1.3, lnMu1), temperate));
  }
}
