import { round } from '../../common/numbers.ts';
import {
  allOf,
  dbm,
  degrees,
  entry,
  ghz,
  joined,
  metres,
  percent,
  type Quantity,
  quantity,
  range,
  say,
  type Value,
} from '../../messages/values.ts';
import { patternTitle } from '../../radio/antennas/pattern.ts';
import { inBand, LEGAL_POWER_DBM, UPPER_BAND_GHZ } from '../../radio/catalogue/bands.ts';
import { type Mask, powerInBandwidthDbm } from '../../radio/masks.ts';
import type { Receiver, SectorLimit, Terminal, Transmitter } from '../../radio/types.ts';
import type { Content, Markup } from '../export/markup.ts';
import type { Field, Pen } from './pen.ts';

const MOST_DENSITY_DBW_MHZ = 24;

const decibels = (value: number, unit = 'dB'): Quantity => quantity(round(value, 2), unit);
const mhz = (value: number): Quantity => quantity(round(value, 6), 'MHz');

/** The necessary bandwidth as RR Appendix 1 writes it, such as 865M or 1G20. */
function bandwidthCode(bandwidthMHz: number): string {
  const roundedMHz = Number(bandwidthMHz.toPrecision(3));
  const [letter, unitMHz] = roundedMHz >= 1000 ? ['G', 1000] : roundedMHz >= 1 ? ['M', 1] : ['K', 0.001];
  const digits = (roundedMHz / unitMHz).toPrecision(3);
  return digits.includes('.') ? digits.replace('.', letter) : digits + letter;
}

function maskWords(mask: Mask): Value {
  if (mask.shape === 'rectangle') return say('report.rectangular', { width: mhz(mask.widthMHz) });
  const stages = mask.stages.map((widths) =>
    joined(
      widths.map((widthMHz) => round(widthMHz, 2)),
      ' / ',
    ),
  );
  return say('report.mask-stages', { stages: allOf(stages) });
}

function channel({ frequencyGHz, bandwidthMHz }: Transmitter | Receiver): Value {
  return say('report.channel', { frequency: ghz(round(frequencyGHz, 6)), width: mhz(bandwidthMHz) });
}

function densityDbwMHz({ pattern, fixedLossDb }: Terminal, tx: Transmitter): number {
  return powerInBandwidthDbm(tx, 1) - 30 - fixedLossDb + pattern.gainDbi;
}

function levelIn(levelDbw: number, bandwidthMHz: number): Value {
  return say('report.level-in', { level: decibels(levelDbw, 'dBW'), width: mhz(bandwidthMHz) });
}

function emission(terminal: Terminal, tx: Transmitter): Field[] {
  const { pattern, fixedLossDb, feederLossDb, aeronautical } = terminal;
  const eirp = decibels(tx.powerDbm - 30 - fixedLossDb + pattern.gainDbi, 'dBW');
  return [
    [say('report.transmits-on'), channel(tx)],
    [
      say('report.designator'),
      aeronautical && say('report.designator-is', { designator: `${bandwidthCode(tx.bandwidthMHz)}G7D` }),
    ],
    [say('report.mask'), maskWords(tx.mask)],
    [say('report.outside'), tx.outOfBandShare !== undefined && percent(round(100 * tx.outOfBandShare, 2))],
    [say('report.fed'), decibels(tx.powerDbm - feederLossDb, 'dBm')],
    [say('report.eirp'), joined([eirp, levelIn(densityDbwMHz(terminal, tx), 1)], '; ')],
  ];
}

function reception(rx: Receiver): Field[] {
  const criteria = rx.criteria.map(({ inrDb, timePercent, reference }) =>
    say('report.for-time', {
      level: reference ? levelIn(reference.levelDbw, reference.bandwidthMHz) : joined(['I/N', decibels(inrDb)], ' '),
      time: percent(timePercent),
    }),
  );
  return [
    [say('report.receives-on'), channel(rx)],
    [say('report.selectivity'), maskWords(rx.mask)],
    [say('report.noise-figure'), joined([decibels(rx.noiseFigureDb), decibels(rx.noiseDbm, 'dBm')], '; ')],
    [say('report.protection'), joined(criteria, '; ')],
  ];
}

function pointingWords({ steering, aeronautical }: Terminal, servedBy: string[]): Value {
  const { pointing, sector, minElevationDeg, maxElevationDeg, aboveHorizon } = steering;
  const angle = (angleDeg: number): Quantity => degrees(round(angleDeg, 4));
  if (pointing)
    return say('report.pointed', { azimuth: angle(pointing.azimuthDeg), elevation: angle(pointing.elevationDeg) });
  if (servedBy.length > 0) return say('report.at-server', { servers: allOf(servedBy.map((id) => entry(id))) });
  const highest = angle(maxElevationDeg);
  const unbounded = aboveHorizon && minElevationDeg <= -90;
  const parts = [
    sector
      ? say('report.azimuths', { from: angle(sector.fromDeg), to: angle(sector.toDeg) })
      : say('report.any-azimuth'),
    unbounded
      ? say('report.from-horizon', { highest })
      : say('report.elevations', { lowest: angle(minElevationDeg), highest }),
    aboveHorizon && !unbounded ? say('report.never-below') : '',
    aeronautical ? '' : say('report.worst'),
  ];
  return joined(parts, ', ');
}

export function terminalFields(terminal: Terminal, pen: Pen, servedBy: string[] = []): Markup {
  const { typeName, pattern, polarization, fixedLossDb, clutterPercent, clutterHeightM = 0, tx, rx } = terminal;
  return pen.fields([
    [say('report.type'), typeName],
    [
      say('report.antenna'),
      say('report.antenna-is', {
        gain: decibels(pattern.gainDbi, 'dBi'),
        width: degrees(round(pattern.beamwidthDeg, 2)),
        polarization,
        pattern: patternTitle(pattern),
      }),
    ],
    [say('report.pointing'), pointingWords(terminal, servedBy)],
    [say('report.feeder'), fixedLossDb > 0 && decibels(fixedLossDb)],
    [
      say('report.clutter'),
      clutterPercent !== undefined &&
        say('report.clutter-is', { share: percent(clutterPercent), height: metres(clutterHeightM) }),
    ],
    ...(tx ? emission(terminal, tx) : []),
    ...(rx ? reception(rx) : []),
  ]);
}

export function limitWords({ fromDeg, toDeg, maxPowerDbm, minElevationDeg }: SectorLimit): Value {
  const terms = [
    maxPowerDbm === undefined ? '' : say('report.power-at-most', { power: dbm(maxPowerDbm) }),
    minElevationDeg === undefined ? '' : say('report.elevation-at-least', { elevation: degrees(minElevationDeg) }),
  ];
  return say('report.while-pointing', { from: degrees(fromDeg), to: degrees(toDeg), terms: allOf(terms) });
}

/** The checks under Nos. 21.5 and 21.2 that hold whatever the pointing. */
export function article21(terminal: Terminal, pen: Pen): Content {
  const { tx, feederLossDb } = terminal;
  if (!tx) return pen.block('p', say('report.silent'));
  if (!inBand(UPPER_BAND_GHZ, tx.frequencyGHz)) {
    const band = range(UPPER_BAND_GHZ[0], UPPER_BAND_GHZ[1], 'GHz');
    return pen.block('p', say('report.other-band', { band, frequency: ghz(tx.frequencyGHz) }));
  }
  const [powerDbm, densityDbw] = [tx.powerDbm - feederLossDb, densityDbwMHz(terminal, tx)];
  const power = { power: decibels(powerDbm, 'dBm'), limit: dbm(LEGAL_POWER_DBM) };
  const density = { density: levelIn(densityDbw, 1), limit: quantity(MOST_DENSITY_DBW_MHZ, 'dBW') };
  const allowed = decibels(tx.powerDbm + MOST_DENSITY_DBW_MHZ - densityDbw, 'dBm');
  return pen.list([
    say(powerDbm <= LEGAL_POWER_DBM ? 'report.power-met' : 'report.power-not-met', power),
    densityDbw <= MOST_DENSITY_DBW_MHZ
      ? say('report.orbit-met', density)
      : say('report.orbit-not-met', { ...density, allowed }),
  ]);
}
