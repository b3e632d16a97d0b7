import { say } from '../../messages/values.ts';
import { emissionMask, type Mask, type Widths } from '../masks.ts';
import { ANY_POINTING, SIX_DB_BELOW_NOISE, type StationType } from './station-type.ts';

function selectivity(rfMHz: Widths, ifMHz: Widths, spuriousRejectionDb: number): Mask {
  return { shape: 'stages', stages: [rfMHz, ifMHz], greatestDb: spuriousRejectionDb };
}

const COMMON = {
  service: 'aeronautical',
  source: say('type-source.m2114'),
  unconfirmed: [],
  polarization: 'circular',
} satisfies Partial<StationType>;

/** The height is that of an airborne terminal entered as a station with none of its own. */
const AIR = { ...COMMON, airborne: true, heightM: 3000, steering: ANY_POINTING };
const GROUND = { ...COMMON, heightM: 10, steering: { ...ANY_POINTING, aboveHorizon: true } };

/** Table 1 of Rec. ITU-R M.2114-0. */
export const M2114_TYPES: StationType[] = [
  {
    ...GROUND,
    id: 'm2114-s1-ground',
    partner: 'm2114-s1-air',
    antenna: { pattern: 'm1851', gainDbi: 46, lowestGainDbi: 36, beamwidthDeg: 2.7, firstSideLobeDbi: 18 },
    tx: {
      tuningGHz: [22.9, 23.3],
      powerDbm: 48,
      lowestPowerDbm: 30,
      mask: emissionMask([580, 850, 3250]),
      harmonicAttenuationDb: 65,
      spuriousAttenuationDb: 60,
    },
    rx: {
      tuningGHz: [25.75, 27.15],
      mask: selectivity([2410, 2620, 3300], [957, 1075, 3540], 65),
      noiseFigureDb: 4,
      sensitivityDbm: -79.7,
      imageRejectionDb: 80,
      criteria: SIX_DB_BELOW_NOISE,
    },
  },
  {
    ...AIR,
    id: 'm2114-s1-air',
    partner: 'm2114-s1-ground',
    antenna: { pattern: 'm1851', gainDbi: 33, beamwidthDeg: 3, firstSideLobeDbi: 17 },
    tx: {
      tuningGHz: [25.75, 27.15],
      powerDbm: 48,
      lowestPowerDbm: 27,
      mask: emissionMask([865, 930, 3100]),
      harmonicAttenuationDb: 65,
      spuriousAttenuationDb: 60,
    },
    rx: {
      tuningGHz: [22.9, 23.3],
      mask: selectivity([1410, 1540, 1850], [652, 971, 3540], 65),
      noiseFigureDb: 4,
      sensitivityDbm: -80.1,
      imageRejectionDb: 80,
      criteria: SIX_DB_BELOW_NOISE,
    },
  },
  {
    ...GROUND,
    id: 'm2114-s2-ground',
    partner: 'm2114-s2-air',
    antenna: { pattern: 'm1851', gainDbi: 46, lowestGainDbi: 33, beamwidthDeg: 7.2, firstSideLobeDbi: 16 },
    tx: {
      tuningGHz: [22.55, 23.5],
      powerDbm: 47,
      lowestPowerDbm: 20,
      mask: emissionMask([143, 196, 1010]),
      harmonicAttenuationDb: 62,
      spuriousAttenuationDb: 60,
    },
    rx: {
      tuningGHz: [25.25, 27.5],
      mask: selectivity([3299, 3510, 3940], [854, 1108, 4248], 75),
      noiseFigureDb: 4.5,
      sensitivityDbm: -79.1,
      criteria: SIX_DB_BELOW_NOISE,
    },
  },
  {
    ...AIR,
    id: 'm2114-s2-air',
    partner: 'm2114-s2-ground',
    antenna: { pattern: 'm1851', gainDbi: 33, beamwidthDeg: 7.2, firstSideLobeDbi: 16 },
    tx: {
      tuningGHz: [25.25, 27.5],
      powerDbm: 47,
      lowestPowerDbm: 20,
      mask: emissionMask([746, 1009, 4270]),
      harmonicAttenuationDb: 62,
      spuriousAttenuationDb: 60,
    },
    rx: {
      tuningGHz: [22.55, 23.5],
      mask: selectivity([3299, 3510, 3940], [226, 324, 2248], 75),
      noiseFigureDb: 3.5,
      sensitivityDbm: -85.4,
      criteria: SIX_DB_BELOW_NOISE,
    },
  },
];
