import { say } from '../../messages/values.ts';
import { rectangle } from '../masks.ts';
import { ANY_POINTING, type Channel, SIX_DB_BELOW_NOISE, type StationType } from './station-type.ts';

const FIXED_CHANNEL: Channel = { tuningGHz: [21.2, 27.5], frequencyGHz: 23.1, mask: rectangle(56) };
const IMT_CHANNEL: Channel = { tuningGHz: [24.25, 27.5], frequencyGHz: 26.45, mask: rectangle(200) };
const PLAIN_CHANNEL: Channel = { tuningGHz: [0.1, 50], frequencyGHz: 23.1, mask: rectangle(100) };

const IMT = {
  service: 'mobile',
  polarization: 'vertical',
  feederLossDb: 3,
  rx: { ...IMT_CHANNEL, noiseFigureDb: 10, criteria: SIX_DB_BELOW_NOISE },
} satisfies Partial<StationType>;

/** 10 dBm from each element. */
const panelPowerDbm = (elements: number): number => 10 + 10 * Math.log10(elements);

export const TERRESTRIAL_TYPES: StationType[] = [
  {
    id: 'fixed-link',
    service: 'fixed',
    source: say('type-source.fixed-link'),
    unconfirmed: ['bandwidthMHz', 'noiseFigureDb', 'powerDbm', 'criteria'],
    heightM: 30,
    antenna: { pattern: 'f699', gainDbi: 48 },
    polarization: 'vertical',
    steering: { minElevationDeg: -5, maxElevationDeg: 5, aboveHorizon: false },
    tx: { ...FIXED_CHANNEL, powerDbm: 20 },
    rx: {
      ...FIXED_CHANNEL,
      noiseFigureDb: 6,
      criteria: [
        { inrDb: -10, timePercent: 20 },
        // Our own default, to be confirmed. Only the long-term criterion is from F.758.
        { inrDb: 20, timePercent: 0.005 },
      ],
    },
  },
  {
    ...IMT,
    id: 'imt-base',
    source: say('type-source.imt-base'),
    unconfirmed: ['criteria'],
    heightM: 6,
    antenna: { pattern: 'm2101' },
    steering: { minElevationDeg: -10, maxElevationDeg: -10, aboveHorizon: false },
    tx: { ...IMT_CHANNEL, powerDbm: panelPowerDbm(64) },
  },
  {
    ...IMT,
    id: 'imt-user',
    source: say('type-source.imt-user'),
    unconfirmed: ['criteria'],
    heightM: 1.5,
    antenna: { pattern: 'm2101-user' },
    radomeLossDb: 4,
    steering: ANY_POINTING,
    tx: { ...IMT_CHANNEL, powerDbm: panelPowerDbm(16) },
  },
];

export const ISOTROPIC_TYPE: StationType = {
  id: 'isotropic',
  service: 'reference',
  source: say('type-source.isotropic'),
  unconfirmed: [],
  heightM: 10,
  antenna: { pattern: 'isotropic', gainDbi: 0 },
  polarization: 'vertical',
  steering: ANY_POINTING,
  tx: { ...PLAIN_CHANNEL, powerDbm: 30 },
  rx: { ...PLAIN_CHANNEL, noiseFigureDb: 0, criteria: SIX_DB_BELOW_NOISE },
};
