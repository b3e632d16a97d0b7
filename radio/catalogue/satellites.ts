import { round } from '../../common/numbers.ts';
import { say } from '../../messages/values.ts';
import { rectangle } from '../masks.ts';
import { noiseDbm } from '../noise.ts';
import { ANY_POINTING, type Channel, type InOrbit, type StatedCriterion, type StationType } from './station-type.ts';

/** The type of a satellite that names none. */
export const FLUX_LIMIT_TYPE = 'flux-limit';

/** The bands in which RR Table 21-4 lets a satellite reach an M.2114 terminal. */
export const FLUX_LIMIT_BANDS_GHZ: [number, number][] = [
  [22.55, 23.55],
  [25.25, 27.5],
];

const SATELLITE = {
  service: 'satellite',
  heightM: 1,
  polarization: 'circular',
  steering: ANY_POINTING,
} satisfies Partial<StationType>;

/** It may be on any channel of a band, and a criterion with a reference bandwidth is tried on the worst. */
function wholeBand(lowGHz: number, highGHz: number): Channel {
  return { tuningGHz: [lowGHz, highGHz], mask: rectangle(Math.round(1000 * (highGHz - lowGHz))) };
}

/** `tx` with no power to go by. */
function atFluxLimit(lowGHz: number, highGHz: number): StationType['tx'] {
  return { ...wholeBand(lowGHz, highGHz), powerDbm: 30, atFluxLimit: true };
}

const noiseFigureDb = (noiseK: number): number => round(10 * Math.log10(noiseK / 290), 2);

/** A receiver whose criteria are each an I/N and a share of the time, in one reference bandwidth. */
function receiver(band: Channel, noiseK: number, widthMHz: number, ...criteria: [number, number][]): StationType['rx'] {
  const noiseDbw = noiseDbm(widthMHz, noiseFigureDb(noiseK)) - 30;
  return {
    ...band,
    noiseFigureDb: noiseFigureDb(noiseK),
    criteria: criteria.map(([inrDb, timePercent]) => ({
      levelDbw: round(noiseDbw + inrDb, 2),
      referenceBandwidthMHz: widthMHz,
      timePercent,
    })),
  };
}

const SENSOR_BANDS = {
  23.8: { band: wholeBand(23.6, 24), levelDbw: -166, referenceBandwidthMHz: 200, timePercent: 0.01, areaKm2: 2e6 },
  22.2: { band: wholeBand(22.21, 22.5), levelDbw: -169, referenceBandwidthMHz: 100, timePercent: 0.1, areaKm2: 10e6 },
};

/** Its criterion is a level, so its noise figure only sets the scale on which that is shown as I/N. */
function sensor(
  id: string,
  bandGHz: keyof typeof SENSOR_BANDS,
  gainDbi: number,
  [altitudeKm, inclinationDeg]: [number, number],
  scan: InOrbit['scan'],
): StationType {
  const { band, areaKm2, ...criterion } = SENSOR_BANDS[bandGHz];
  return {
    ...SATELLITE,
    id,
    source: say('type-source.sensor'),
    unconfirmed: ['gainDbi', 'criteria', 'orbit', 'scan', 'measurementAreaKm2'],
    antenna: { pattern: 'rs1813', gainDbi },
    rx: { ...band, noiseFigureDb: 0, criteria: [criterion satisfies StatedCriterion] },
    inOrbit: { orbit: { altitudeKm, inclinationDeg }, scan, measurementAreaKm2: areaKm2 },
  };
}

const conical = (offNadirDeg: number, halfArcDeg = 180): InOrbit['scan'] => ({
  kind: 'conical',
  offNadirDeg,
  halfArcDeg,
});
const source = (criterion: string, pattern: string): StationType['source'] =>
  say('type-source.satellite', { criterion, pattern });
const RELAY_USER_ORBIT = { altitudeKm: 400, inclinationDeg: 51.6 };

export const SATELLITE_TYPES: StationType[] = [
  {
    ...SATELLITE,
    id: 'relay-satellite',
    source: source('SA.1155, SA.1414', 'S.672'),
    unconfirmed: ['gainDbi', 'powerDbm', 'noiseFigureDb', 'criteria', 'partner'],
    antenna: { pattern: 's672', gainDbi: 58 },
    tx: { tuningGHz: [22.55, 23.55], mask: rectangle(50), powerDbm: 35 },
    rx: receiver(wholeBand(25.25, 27.5), 475, 0.001, [-10, 0.1]),
    inOrbit: { userOrbit: RELAY_USER_ORBIT },
  },
  {
    ...SATELLITE,
    id: 'relay-user',
    source: source('SA.1155, SA.1414', 'S.672'),
    unconfirmed: ['gainDbi', 'noiseFigureDb', 'criteria', 'orbit'],
    antenna: { pattern: 's672', gainDbi: 47 },
    tx: atFluxLimit(25.25, 27.5),
    rx: receiver(wholeBand(22.55, 23.55), 850, 0.001, [-10, 0.1]),
    inOrbit: { orbit: RELAY_USER_ORBIT },
  },
  {
    ...SATELLITE,
    id: 'cross-link',
    source: say('type-source.cross-link'),
    unconfirmed: ['gainDbi', 'noiseFigureDb', 'criteria', 'orbit'],
    antenna: { pattern: 's1528', gainDbi: 36.6 },
    tx: atFluxLimit(23.183, 23.377),
    rx: receiver(wholeBand(23.183, 23.377), 880, 19, [-16, 0.01]),
    inOrbit: {
      orbit: { altitudeKm: 780, inclinationDeg: 86.4, planes: 6, perPlane: 11, phasing: 3, planeSpacingDeg: 31.6 },
      crossLinks: true,
    },
  },
  {
    ...SATELLITE,
    id: 'research-spacecraft',
    source: source('SA.609', 'S.672'),
    unconfirmed: ['gainDbi', 'criteria'],
    antenna: { pattern: 's672', gainDbi: 45 },
    tx: atFluxLimit(25.5, 27),
    rx: {
      ...wholeBand(22.55, 23.15),
      noiseFigureDb: noiseFigureDb(600),
      criteria: [{ levelDbw: -177, referenceBandwidthMHz: 0.001, timePercent: 0.1 }],
    },
    inOrbit: {},
  },
  {
    ...SATELLITE,
    id: 'earth-exploration-satellite',
    source: say('type-source.uplink', { recommendation: 'S.1528' }),
    unconfirmed: ['gainDbi', 'powerDbm', 'bandwidthMHz', 'orbit'],
    antenna: { pattern: 's1528', gainDbi: 35 },
    tx: { tuningGHz: [25.5, 27], mask: rectangle(400), powerDbm: 45 },
    inOrbit: { orbit: { altitudeKm: 700, inclinationDeg: 98.2 } },
  },
  {
    ...SATELLITE,
    id: 'fss-satellite',
    source: say('type-source.spot-beam'),
    unconfirmed: ['criteria'],
    antenna: { pattern: 's672', gainDbi: 46.6 },
    rx: receiver(wholeBand(27, 27.5), 950, 1, [-10.5, 20], [-6, 0.6], [0, 0.02]),
    inOrbit: {},
  },
  sensor('passive-sensor', 23.8, 52, [828, 98.7], conical(46.6)),
  sensor('passive-sensor-amsr2', 23.8, 48.5, [700, 98.2], conical(47.5, 61)),
  sensor('passive-sensor-cross-track', 23.8, 30.4, [824, 98.7], { kind: 'cross-track', offNadirDeg: 52.7 }),
  sensor('passive-sensor-nadir', 23.8, 41, [1336, 66], { kind: 'nadir', offNadirDeg: 0 }),
  sensor('passive-sensor-22.2', 22.2, 40, [833, 98.7], conical(45)),
  {
    ...SATELLITE,
    id: FLUX_LIMIT_TYPE,
    source: say('type-source.flux-limit'),
    unconfirmed: [],
    antenna: { pattern: 'isotropic', gainDbi: 0 },
    tx: { ...atFluxLimit(22.55, 23.55), tuningGHz: [22.55, 27.5], frequencyGHz: 23.05 } as StationType['tx'],
    inOrbit: {},
  },
];
