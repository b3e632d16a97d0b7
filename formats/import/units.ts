import { FOOT_M, round } from '../../common/numbers.ts';

const GHZ_PER = { GHz: 1, MHz: 1e-3, kHz: 1e-6, Hz: 1e-9 };

const scaled =
  (factor: number) =>
  (value: number): number =>
    factor === 1 ? value : round(value * factor, 9);
const fromWatts = (watts: number): number => round(10 * Math.log10(watts) + 30, 4);
const hertz = (unitGHz: number): Record<string, (value: number) => number> =>
  Object.fromEntries(Object.entries(GHZ_PER).map(([unit, ghz]) => [unit, scaled(ghz / unitGHz)]));

/** From each unit to the study's: metres, GHz, MHz, dBm and dBi. The keys are the options that name the unit. */
const CONVERSIONS = {
  altitudeUnit: { m: scaled(1), ft: scaled(FOOT_M), km: scaled(1000), fl: scaled(100 * FOOT_M) },
  frequencyUnit: hertz(GHZ_PER.GHz),
  bandwidthUnit: hertz(GHZ_PER.MHz),
  powerUnit: {
    dBm: scaled(1),
    dBW: (dbw: number): number => round(dbw + 30, 9),
    W: fromWatts,
    mW: (mw: number): number => fromWatts(mw / 1000),
    kW: (kw: number): number => fromWatts(kw * 1000),
  },
  gainUnit: { dBi: scaled(1), dBd: (dbd: number): number => round(dbd + 2.15, 9) },
} satisfies Record<string, Record<string, (value: number) => number>>;

export type Quantity = keyof typeof CONVERSIONS;

const SPELLINGS: [RegExp, string][] = [
  [/^(met(er|re)s?)$/, 'm'],
  [/^(feet|foot|')$/, 'ft'],
  [/^kilomet(er|re)s?$/, 'km'],
  [/^watts?$/, 'W'],
];

/** The unit of a quantity that a word names. */
export function unitNamed(word: string, quantity: Quantity): string | undefined {
  const lower = word.toLowerCase();
  const name = SPELLINGS.find(([spelling]) => spelling.test(lower))?.[1] ?? lower;
  return Object.keys(CONVERSIONS[quantity]).find((unit) => unit.toLowerCase() === name.toLowerCase());
}

export function convert(value: number, unit: string, quantity: Quantity): number {
  const conversions: Record<string, (value: number) => number> = CONVERSIONS[quantity];
  return conversions[unit](value);
}

/** The necessary bandwidth in an emission designator (RR Appendix 1): `50M0D7W` is 50 MHz. NaN if it is none. */
export function emissionMHz(designator: string): number {
  const match = /^(?=\w{4})(\d{0,3})([HKMG])(\d{0,3})/i.exec(designator);
  if (!match || match[0].length < 4) return Number.NaN;
  const unit = { H: 'Hz', K: 'kHz', M: 'MHz', G: 'GHz' }[match[2].toUpperCase()] as string;
  return convert(Number(`${match[1]}.${match[3].slice(0, 3 - match[1].length)}`), unit, 'bandwidthUnit');
}
