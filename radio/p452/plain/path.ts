import type { P452Input, Polarization, ZoneName } from '../types.ts';

/** The inputs, under the symbols that the formulas use. */
export interface Path {
  /** The frequency in GHz, and the wavelength in m. */
  f: number;
  lambda: number;
  /** The time percentage. */
  p: number;
  /** The latitude at mid-path, in degrees. */
  phi: number;
  /** The gains towards the horizon, in dBi. */
  Gt: number;
  Gr: number;
  polarization: Polarization;
  /** The distances over land to the coast. */
  dct: number;
  dcr: number;
  /** The pressure of the dry air in hPa, and its temperature in °C. */
  P: number;
  T: number;
  deltaN: number;
  N0: number;
  /** The profile's points are 0 to n. Those from 1 to n − 1 are its interior. */
  n: number;
  /** Each point's distance, bare height, height with clutter and zone. */
  x: number[];
  h: number[];
  g: number[];
  zone: ZoneName[];
  /** The path's length, the Recommendation's d. */
  D: number;
  /** The antennas above sea level, the Recommendation's h_ts and h_rs. */
  Ht: number;
  Hr: number;
}

/** The input data and the path's profile (§3.2.1). */
export function pathOf(input: P452Input): Path {
  const { distanceKm: x, heightM: h, clutterM: c, zone } = input.profile;
  const n = x.length - 1;
  const D = x[n];
  // D − x < 0.05 would round differently, and the ITU's validation profiles have a point at exactly 50 m.
  const g = h.map((hi, i) => (x[i] < 0.05 || x[i] > D - 0.05 ? hi : hi + (c?.[i] ?? 0)));
  return {
    f: input.frequencyGHz,
    lambda: wavelengthM(input.frequencyGHz),
    p: input.timePercent,
    phi: input.midLatitudeDeg,
    Gt: input.txGainDbi,
    Gr: input.rxGainDbi,
    polarization: input.polarization,
    dct: input.txCoastKm,
    dcr: input.rxCoastKm,
    P: input.pressureHpa,
    T: input.temperatureC,
    deltaN: input.deltaN,
    N0: input.n0,
    n,
    x,
    h,
    g,
    zone,
    D,
    Ht: h[0] + input.txHeightM,
    Hr: h[n] + input.rxHeightM,
  };
}

/** λ, with the rounded speed of light of the ITU's validation cases (§4.2.1). */
export function wavelengthM(f: number): number {
  return 0.2998 / f;
}
