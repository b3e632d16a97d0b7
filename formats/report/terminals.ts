import { round } from '../../common/numbers.ts';
import { dbm, degrees, ghz, joined, metres, percent, quantity, range, say } from '../../messages/values.ts';
import { patternTitle } from '../../radio/antennas/pattern.ts';
import { inBand, LEGAL_POWER_DBM, UPPER_BAND_GHZ } from '../../radio/catalogue/bands.ts';
import { densityDbwMHz, designator, eirpDbw, fedPowerDbm } from '../../radio/emission.ts';
import { ORBIT_LIMIT } from '../../radio/regulation.ts';
import type { Receiver, Terminal, Transmitter } from '../../radio/types.ts';
import { channelWords, criterionWords, level, levelIn, maskWords, pointingWords } from '../../study/terminal/words.ts';
import type { Content, Markup } from '../export/markup.ts';
import type { Field, Pen } from './pen.ts';

function emission(terminal: Terminal, tx: Transmitter): Field[] {
  const eirp = level(eirpDbw(terminal, tx), 'dBW');
  return [
    [say('report.transmits-on'), channelWords(tx)],
    [say('report.designator'), terminal.aeronautical && say('report.designator-is', { designator: designator(tx) })],
    [say('report.mask'), maskWords(tx.mask)],
    [say('report.outside'), tx.outOfBandShare !== undefined && percent(round(100 * tx.outOfBandShare, 2))],
    [say('report.fed'), level(fedPowerDbm(terminal, tx), 'dBm')],
    [say('report.eirp'), joined([eirp, levelIn(densityDbwMHz(terminal, tx), 1)], '; ')],
  ];
}

function reception(rx: Receiver): Field[] {
  return [
    [say('report.receives-on'), channelWords(rx)],
    [say('report.selectivity'), maskWords(rx.mask)],
    [say('report.noise-figure'), joined([level(rx.noiseFigureDb), level(rx.noiseDbm, 'dBm')], '; ')],
    [say('report.protection'), joined(rx.criteria.map(criterionWords), '; ')],
  ];
}

export function terminalFields(terminal: Terminal, pen: Pen, servedBy: string[] = []): Markup {
  const { typeName, pattern, polarization, fixedLossDb, clutterPercent, clutterHeightM = 0, tx, rx } = terminal;
  return pen.fields([
    [say('report.type'), typeName],
    [
      say('report.antenna'),
      say('report.antenna-is', {
        gain: level(pattern.gainDbi, 'dBi'),
        width: degrees(round(pattern.beamwidthDeg, 2)),
        polarization,
        pattern: patternTitle(pattern),
      }),
    ],
    [say('report.pointing'), pointingWords(terminal, servedBy)],
    [say('report.feeder'), fixedLossDb > 0 && level(fixedLossDb)],
    [
      say('report.clutter'),
      clutterPercent !== undefined &&
        say('report.clutter-is', { share: percent(clutterPercent), height: metres(clutterHeightM) }),
    ],
    ...(tx ? emission(terminal, tx) : []),
    ...(rx ? reception(rx) : []),
  ]);
}

/** The checks under Nos. 21.5 and 21.2 that hold whatever the pointing. */
export function article21(terminal: Terminal, pen: Pen): Content {
  const { tx } = terminal;
  if (!tx) return pen.block('p', say('report.silent'));
  if (!inBand(UPPER_BAND_GHZ, tx.frequencyGHz)) {
    const band = range(UPPER_BAND_GHZ[0], UPPER_BAND_GHZ[1], 'GHz');
    return pen.block('p', say('report.other-band', { band, frequency: ghz(tx.frequencyGHz) }));
  }
  const [powerDbm, densityDbw] = [fedPowerDbm(terminal, tx), densityDbwMHz(terminal, tx)];
  const power = { power: level(powerDbm, 'dBm'), limit: dbm(LEGAL_POWER_DBM) };
  const density = { density: levelIn(densityDbw, 1), limit: quantity(ORBIT_LIMIT.eirpDbwPerMHz, 'dBW') };
  const allowed = level(tx.powerDbm + ORBIT_LIMIT.eirpDbwPerMHz - densityDbw, 'dBm');
  return pen.list([
    say(powerDbm <= LEGAL_POWER_DBM ? 'report.power-met' : 'report.power-not-met', power),
    densityDbw <= ORBIT_LIMIT.eirpDbwPerMHz
      ? say('report.orbit-met', density)
      : say('report.orbit-not-met', { ...density, allowed }),
  ]);
}
