import type { Value } from '../../messages/values.ts';
import { ghz, say, sentences } from '../../messages/values.ts';
import { rectangle } from '../masks.ts';
import type { StatedCriterion, StationType } from './station-type.ts';

const EARTH_STATION = {
  service: 'space',
  polarization: 'circular',
  steering: { minElevationDeg: 5, maxElevationDeg: 90, aboveHorizon: true },
} satisfies Partial<StationType>;

function level(levelDbw: number, referenceBandwidthMHz: number, timePercent: number): StatedCriterion {
  return { levelDbw, referenceBandwidthMHz, timePercent };
}

/** Its criteria are levels, so its noise figure only sets the scale on which they are shown as I/N. */
function downlinkStation(id: string, criterion: string, diameterM: number, criteria: StatedCriterion[]): StationType {
  return {
    ...EARTH_STATION,
    id,
    source: say('type-source.downlink', { recommendation: criterion }),
    unconfirmed: ['heightM', 'diameterM', 'bandwidthMHz', 'minElevationDeg', 'criteria'],
    heightM: Math.ceil(diameterM / 2) + 3,
    antenna: { pattern: 'sa509', diameterM },
    rx: { tuningGHz: [25.5, 27], mask: rectangle(400), noiseFigureDb: 2, criteria },
  };
}

/** It observes a whole band, so it has one centre frequency. */
function telescope(
  id: string,
  [lowGHz, highGHz]: [number, number],
  criteria: StatedCriterion[],
  remark: Value = '',
): StationType {
  const centreGHz = Math.round((lowGHz + highGHz) * 500) / 1000;
  return {
    id,
    service: 'astronomy',
    source: sentences(say('type-source.telescope'), remark),
    unconfirmed: ['heightM', 'criteria'],
    heightM: 20,
    antenna: { pattern: 'ra1631', diameterM: 32 },
    polarization: 'circular',
    steering: EARTH_STATION.steering,
    rx: {
      tuningGHz: [centreGHz, centreGHz],
      mask: rectangle(Math.round((highGHz - lowGHz) * 1000)),
      noiseFigureDb: 0,
      criteria,
    },
  };
}

const SPECTRAL_LINE = level(-210, 0.25, 2);
const BORROWED_LEVEL = say('type-source.borrowed-level', { frequency: ghz(22.2) });

export const SPACE_TYPES: StationType[] = [
  downlinkStation('space-research', 'SA.609', 35, [level(-156, 1, 0.1)]),
  {
    ...EARTH_STATION,
    id: 'space-research-uplink',
    source: say('type-source.uplink', { recommendation: 'SA.509' }),
    unconfirmed: ['heightM', 'gainDbi', 'powerDbm', 'bandwidthMHz', 'minElevationDeg'],
    heightM: 10,
    antenna: { pattern: 'sa509', gainDbi: 65 },
    tx: { tuningGHz: [22.55, 23.15], mask: rectangle(24), powerDbm: 40 },
  },
  downlinkStation('earth-exploration', 'SA.1027', 13, [level(-143, 10, 20), level(-116, 10, 0.005)]),
  downlinkStation('earth-exploration-gso', 'SA.1161', 13, [level(-147.7, 10, 20), level(-133, 10, 0.1)]),
  {
    ...EARTH_STATION,
    id: 'fss-uplink',
    source: say('type-source.uplink', { recommendation: 'S.465' }),
    unconfirmed: ['heightM', 'diameterM', 'powerDbm', 'bandwidthMHz', 'minElevationDeg'],
    heightM: 8,
    antenna: { pattern: 's465', diameterM: 9 },
    tx: { tuningGHz: [27, 27.5], mask: rectangle(100), powerDbm: 50 },
  },
  telescope('radio-telescope', [22.21, 22.5], [level(-195, 290, 2), SPECTRAL_LINE]),
  telescope('radio-telescope-22.8', [22.81, 22.86], [SPECTRAL_LINE], BORROWED_LEVEL),
  telescope('radio-telescope-23.1', [23.07, 23.12], [SPECTRAL_LINE], BORROWED_LEVEL),
  telescope('radio-telescope-23.8', [23.6, 24], [level(-195, 400, 2), SPECTRAL_LINE]),
];
