/** A terminal's figures as an agreement states them. */
import { round } from '../../common/numbers.ts';
import {
  allOf,
  dbm,
  degrees,
  entry,
  ghz,
  joined,
  type Phrase,
  percent,
  type Quantity,
  quantity,
  say,
  type Value,
} from '../../messages/values.ts';
import { densityDbwMHz, eirpDbw } from '../../radio/emission.ts';
import type { Mask } from '../../radio/masks.ts';
import type { Criterion, Receiver, SectorLimit, Terminal, Transmitter } from '../../radio/types.ts';

export const level = (value: number, unit = 'dB'): Quantity => quantity(round(value, 2), unit);
export const mhz = (value: number): Quantity => quantity(round(value, 6), 'MHz');

export function channelWords({ frequencyGHz, bandwidthMHz }: Transmitter | Receiver): Phrase {
  return say('report.channel', { frequency: ghz(round(frequencyGHz, 6)), width: mhz(bandwidthMHz) });
}

export function maskWords(mask: Mask): Value {
  if (mask.shape === 'rectangle') return say('report.rectangular', { width: mhz(mask.widthMHz) });
  const stages = mask.stages.map((widths) =>
    joined(
      widths.map((widthMHz) => round(widthMHz, 2)),
      ' / ',
    ),
  );
  return say('report.mask-stages', { stages: allOf(stages) });
}

export function levelIn(levelDbw: number, bandwidthMHz: number): Phrase {
  return say('report.level-in', { level: level(levelDbw, 'dBW'), width: mhz(bandwidthMHz) });
}

export function criterionWords({ inrDb, timePercent, reference }: Criterion): Phrase {
  return say('report.for-time', {
    level: reference ? levelIn(reference.levelDbw, reference.bandwidthMHz) : joined(['I/N', level(inrDb)], ' '),
    time: percent(timePercent),
  });
}

export function pointingWords({ steering, aeronautical }: Terminal, aimedAt: string[]): Value {
  const { pointing, sector, minElevationDeg, maxElevationDeg, aboveHorizon } = steering;
  const angle = (angleDeg: number): Quantity => degrees(round(angleDeg, 4));
  if (pointing)
    return say('report.pointed', { azimuth: angle(pointing.azimuthDeg), elevation: angle(pointing.elevationDeg) });
  if (aimedAt.length > 0) return say('report.at-server', { servers: allOf(aimedAt.map((id) => entry(id))) });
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

function limitWords({ fromDeg, toDeg, maxPowerDbm, minElevationDeg }: SectorLimit): Phrase {
  const terms = [
    maxPowerDbm === undefined ? '' : say('report.power-at-most', { power: dbm(maxPowerDbm) }),
    minElevationDeg === undefined ? '' : say('report.elevation-at-least', { elevation: degrees(minElevationDeg) }),
  ];
  return say('report.while-pointing', { from: degrees(fromDeg), to: degrees(toDeg), terms: allOf(terms) });
}

/** The channels, the power and the pointing that a result rests on. */
export function conditionsOn(terminal: Terminal, aimedAt: string[]): Phrase[] {
  const { tx, rx, steering } = terminal;
  const sends =
    tx &&
    say('terms.sends', {
      channel: channelWords(tx),
      power: level(tx.powerDbm, 'dBm'),
      eirp: level(eirpDbw(terminal, tx), 'dBW'),
      density: levelIn(densityDbwMHz(terminal, tx), 1),
    });
  return [
    ...(sends ? [sends] : []),
    ...(rx ? [say('terms.receives', { channel: channelWords(rx) })] : []),
    say('terms.beam', { pointing: pointingWords(terminal, aimedAt) }),
    ...steering.limits.map(limitWords),
  ];
}
