import { round } from '../../common/numbers.ts';
import { patternTitle } from '../../radio/antennas/pattern.ts';
import { type Mask, powerInBandwidthDbm } from '../../radio/masks.ts';
import type { Receiver, SectorLimit, Terminal, Transmitter } from '../../radio/types.ts';
import { type Content, type Markup, markup } from '../export/markup.ts';
import { fields, figure, list } from './parts.ts';

const UPPER_BAND_GHZ = [25.25, 27.5];
const MOST_POWER_DBM = 40;
const MOST_DENSITY_DBW_MHZ = 24;

const decibels = (value: number, unit = 'dB'): string => figure(round(value, 2), unit);

/** The necessary bandwidth as RR Appendix 1 writes it, such as 865M or 1G20. */
function bandwidthCode(bandwidthMHz: number): string {
  const roundedMHz = Number(bandwidthMHz.toPrecision(3));
  const [letter, unitMHz] = roundedMHz >= 1000 ? ['G', 1000] : roundedMHz >= 1 ? ['M', 1] : ['K', 0.001];
  const digits = (roundedMHz / unitMHz).toPrecision(3);
  return digits.includes('.') ? digits.replace('.', letter) : digits + letter;
}

function maskText(mask: Mask): string {
  if (mask.shape === 'rectangle') return `rectangular, ${figure(mask.widthMHz, 'MHz')} wide`;
  return `${mask.stages.map((widths) => widths.map((mhz) => round(mhz, 2)).join(' / ')).join(' and ')} MHz at 3 / 20 / 60 dB`;
}

function densityDbwMHz({ pattern, fixedLossDb }: Terminal, tx: Transmitter): number {
  return powerInBandwidthDbm(tx, 1) - 30 - fixedLossDb + pattern.gainDbi;
}

function emission(terminal: Terminal, tx: Transmitter): [string, Content][] {
  const { pattern, fixedLossDb, feederLossDb, aeronautical } = terminal;
  return [
    ['Transmits on', `${figure(tx.frequencyGHz, 'GHz')}, ${figure(tx.bandwidthMHz, 'MHz')} wide`],
    ['Designator', aeronautical && `${bandwidthCode(tx.bandwidthMHz)}G7D (the class of emission is to be confirmed)`],
    ['Emission mask', maskText(tx.mask)],
    ['Power outside the band', tx.outOfBandShare !== undefined && figure(round(100 * tx.outOfBandShare, 2), '%')],
    ['Power into the antenna', decibels(tx.powerDbm - feederLossDb, 'dBm')],
    [
      'Greatest e.i.r.p.',
      `${decibels(tx.powerDbm - 30 - fixedLossDb + pattern.gainDbi, 'dBW')}; ${decibels(densityDbwMHz(terminal, tx), 'dBW')} in 1 MHz`,
    ],
  ];
}

function reception(rx: Receiver): [string, Content][] {
  const criteria = rx.criteria.map(({ inrDb, timePercent, reference }) => {
    const level = reference
      ? `${figure(reference.levelDbw, 'dBW')} in ${figure(reference.bandwidthMHz, 'MHz')}`
      : `I/N ${decibels(inrDb)}`;
    return `${level} for ${figure(timePercent, '%')} of the time`;
  });
  return [
    ['Receives on', `${figure(rx.frequencyGHz, 'GHz')}, ${figure(rx.bandwidthMHz, 'MHz')} wide`],
    ['Selectivity', maskText(rx.mask)],
    ['Noise figure; noise', `${decibels(rx.noiseFigureDb)}; ${decibels(rx.noiseDbm, 'dBm')}`],
    ['Protection of its type', criteria.join('; ')],
  ];
}

function pointingText({ steering, aeronautical }: Terminal, servedBy: string[]): string {
  const { pointing, sector, minElevationDeg, maxElevationDeg, aboveHorizon } = steering;
  if (pointing)
    return `fixed: azimuth ${figure(pointing.azimuthDeg, '°')}, elevation ${figure(pointing.elevationDeg, '°')}`;
  if (servedBy.length > 0) return `at the terminal that serves it: ${servedBy.join(', ')}`;
  const azimuths = sector ? `azimuths ${sector.fromDeg}° to ${sector.toDeg}°` : 'any azimuth';
  const lowest = aboveHorizon && minElevationDeg <= -90 ? 'the terrain horizon' : figure(minElevationDeg, '°');
  const horizon = aboveHorizon && minElevationDeg > -90 ? ', never below the terrain horizon' : '';
  return `${azimuths}, elevations from ${lowest} to ${figure(maxElevationDeg, '°')}${horizon}${aeronautical ? '' : ', whichever is worst'}`;
}

export function terminalFields(terminal: Terminal, servedBy: string[] = []): Markup {
  const { typeName, typeId, pattern, polarization, fixedLossDb, clutterPercent, clutterHeightM = 0, tx, rx } = terminal;
  return fields([
    ['Type', `${typeName} (${typeId})`],
    [
      'Antenna',
      `${decibels(pattern.gainDbi, 'dBi')}, ${figure(round(pattern.beamwidthDeg, 2), '°')} wide, ${polarization}; ${patternTitle(pattern)}`,
    ],
    ['Pointing', pointingText(terminal, servedBy)],
    ['Feeder and radome', fixedLossDb > 0 && decibels(fixedLossDb)],
    [
      'Clutter',
      clutterPercent !== undefined &&
        `Rec. ITU-R P.2108 at ${figure(clutterPercent, '%')} of locations, for an antenna up to ${figure(clutterHeightM, 'm')}`,
    ],
    ...(tx ? emission(terminal, tx) : []),
    ...(rx ? reception(rx) : []),
  ]);
}

export function limitText({ fromDeg, toDeg, maxPowerDbm, minElevationDeg }: SectorLimit): string {
  const terms = [
    maxPowerDbm !== undefined && `the power is at most ${figure(maxPowerDbm, 'dBm')}`,
    minElevationDeg !== undefined && `the elevation is at least ${figure(minElevationDeg, '°')}`,
  ];
  return `While the beam points between azimuths ${figure(fromDeg, '°')} and ${figure(toDeg, '°')}, ${terms.filter(Boolean).join(' and ')}.`;
}

/** The checks under Nos. 21.5 and 21.2 that hold whatever the pointing. */
export function article21(terminal: Terminal): Content {
  const { tx, feederLossDb } = terminal;
  if (!tx) return markup`<p>The terminal does not transmit.</p>`;
  if (tx.frequencyGHz < UPPER_BAND_GHZ[0] || tx.frequencyGHz > UPPER_BAND_GHZ[1]) {
    return markup`<p>Rec. ITU-R M.2114 applies Nos. 21.5 and 21.2 in 25.25–27.5 GHz. This emission, on ${figure(tx.frequencyGHz, 'GHz')}, lies outside that band.</p>`;
  }
  const [powerDbm, density] = [tx.powerDbm - feederLossDb, densityDbwMHz(terminal, tx)];
  const orbit =
    density <= MOST_DENSITY_DBW_MHZ
      ? 'met at every pointing'
      : `NOT met within 1.5° of the geostationary orbit, unless the power there is at most ${decibels(tx.powerDbm + MOST_DENSITY_DBW_MHZ - density, 'dBm')}`;
  return list([
    `No. 21.5: ${decibels(powerDbm, 'dBm')} into the antenna, against ${MOST_POWER_DBM} dBm: ${powerDbm <= MOST_POWER_DBM ? 'met' : 'NOT met'}.`,
    `No. 21.2: ${decibels(density, 'dBW')} in 1 MHz, against ${MOST_DENSITY_DBW_MHZ} dBW: ${orbit}.`,
  ]);
}
