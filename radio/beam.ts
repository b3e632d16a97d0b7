import { wrap180 } from '../common/numbers.ts';
import type { Cut } from './antennas/form.ts';
import { gainTowards, type PatternSpec, patternCut } from './antennas/pattern.ts';
import {
  type ElevationRange,
  NearestPointing,
  NO_ELEVATIONS,
  powerLimitDbm,
  type Wedge,
  wedgesOf,
} from './steering.ts';
import type { Pointing, Terminal } from './types.ts';

/** An antenna as seen from a direction, which is the one in which the ray leaves it. `fixedLossDb` is not included. */
export interface Beam {
  gainDbi(azimuthDeg: number, elevationDeg: number): number;
  /** Power plus gain, with the power limits of the sectors. −Infinity for a terminal that only receives. */
  eirpDbm(azimuthDeg: number, elevationDeg: number): number;
  /** Elevations on an azimuth over which neither changes, so that a sweep need ask only once. */
  plateau?(azimuthDeg: number): ElevationRange;
}

type Gain = ((azimuthDeg: number, elevationDeg: number) => number) & Pick<Beam, 'plateau'>;

/** The stations of a register share their patterns. */
const gainsTowards = new WeakMap<PatternSpec, ReturnType<typeof gainTowards>>();

/** The terminal with its axis on a known direction. */
export function pointedBeam(terminal: Terminal, axis: Pointing): Beam {
  const towards = gainsTowards.get(terminal.pattern) ?? gainTowards(terminal.pattern);
  gainsTowards.set(terminal.pattern, towards);
  const powerDbm = Math.min(terminal.tx?.powerDbm ?? -Infinity, powerLimitDbm(terminal.steering, axis.azimuthDeg));
  const gainDbi: Gain = (azimuthDeg, elevationDeg) => towards(axis, { azimuthDeg, elevationDeg });
  return { gainDbi, eirpDbm: (azimuthDeg, elevationDeg) => powerDbm + gainDbi(azimuthDeg, elevationDeg) };
}

/**
 * The greatest gain and e.i.r.p. towards each direction, over every pointing that the terminal's steering allows.
 * `horizonDeg` is the terrain horizon in equal steps of azimuth from north; without it the terrain is no limit.
 */
export function worstBeam(terminal: Terminal, horizonDeg?: ArrayLike<number>): Beam {
  const { steering, pattern } = terminal;
  if (steering.pointing) return pointedBeam(terminal, steering.pointing);

  const wedges = wedgesOf(steering, horizonDeg);
  const gainDbi = greatestGain(pattern, wedges, steering.maxElevationDeg);
  const powerOf = (wedge: Wedge): number => Math.min(terminal.tx?.powerDbm ?? -Infinity, wedge.powerLimitDbm);
  const powersDbm = [...new Set(wedges.map(powerOf))].sort((a, b) => b - a);
  if (powersDbm.length === 1) {
    return {
      gainDbi,
      plateau: gainDbi.plateau,
      eirpDbm: (azimuthDeg, elevationDeg) => powersDbm[0] + gainDbi(azimuthDeg, elevationDeg),
    };
  }

  const gains = powersDbm.map((powerDbm) => {
    const atPower = wedges.filter((wedge) => powerOf(wedge) === powerDbm);
    return greatestGain(pattern, atPower, steering.maxElevationDeg);
  });
  function eirpDbm(azimuthDeg: number, elevationDeg: number): number {
    let greatestDbm = -Infinity;
    for (let i = 0; i < gains.length && powersDbm[i] + pattern.gainDbi > greatestDbm; i++) {
      greatestDbm = Math.max(greatestDbm, powersDbm[i] + gains[i](azimuthDeg, elevationDeg));
    }
    return greatestDbm;
  }
  return { gainDbi, eirpDbm };
}

function greatestGain(pattern: PatternSpec, wedges: Wedge[], highestDeg: number): Gain {
  if (pattern.form === 'isotropic') return () => pattern.gainDbi;
  if (pattern.form === 'm2101' && pattern.panel.belowHorizon) return greatestPanelGain(pattern, wedges, highestDeg);
  const cut = patternCut(pattern);
  const peaks = peaksOf(cut);
  const nearest = new NearestPointing(wedges, highestDeg);
  const opposite = new NearestPointing(wedges, highestDeg);
  let [lastAzimuthDeg, lastElevationDeg, lastDbi] = [Number.NaN, Number.NaN, 0];

  const greatest: Gain = (azimuthDeg, elevationDeg) => {
    // Beyond a ridge, every point of a radial is seen in the same direction.
    if (elevationDeg === lastElevationDeg && azimuthDeg === lastAzimuthDeg) return lastDbi;
    const leastDeg = nearest.offAxisDeg(azimuthDeg, elevationDeg);
    let gainDbi = cut.gainDbi(leastDeg);
    // A pattern may rise again, so a pointing farther off can be the worse one.
    for (const peak of peaks) {
      if (peak.gainDbi <= gainDbi) break;
      if (peak.angleDeg < leastDeg) continue;
      const mostDeg = 180 - opposite.offAxisDeg(azimuthDeg + 180, -elevationDeg);
      gainDbi = Math.max(gainDbi, peak.angleDeg <= mostDeg ? peak.gainDbi : cut.gainDbi(mostDeg));
    }
    lastAzimuthDeg = azimuthDeg;
    lastElevationDeg = elevationDeg;
    lastDbi = gainDbi;
    return gainDbi;
  };
  const bestOnAxis = peaks.every((peak) => peak.gainDbi <= cut.gainDbi(0));
  greatest.plateau = (azimuthDeg) => (bestOnAxis ? nearest.reachDeg(azimuthDeg) : NO_ELEVATIONS);
  return greatest;
}

/** The greatest gain at an angle from the axis or at any greater one. A panel may have its peak gain anywhere. */
export function envelopeGain(pattern: PatternSpec): (offAxisDeg: number) => number {
  if (pattern.form === 'm2101') return () => pattern.gainDbi;
  const cut = patternCut(pattern);
  const peaks = peaksOf(cut);
  return (offAxisDeg) =>
    Math.max(cut.gainDbi(offAxisDeg), peaks.find((peak) => peak.angleDeg >= offAxisDeg)?.gainDbi ?? -Infinity);
}

/** Where the pattern has just risen, highest first. */
function peaksOf(cut: Cut): { angleDeg: number; gainDbi: number }[] {
  return cut.cornersDeg
    .filter((cornerDeg) => cornerDeg > 0 && cornerDeg <= 180)
    .map((angleDeg) => ({ angleDeg, gainDbi: Math.max(cut.gainDbi(angleDeg), cut.gainDbi(angleDeg + 1e-9)) }))
    .filter(({ angleDeg, gainDbi }) => gainDbi > cut.gainDbi(angleDeg * (1 - 1e-3)))
    .sort((a, b) => b.gainDbi - a.gainDbi);
}

/** A base station's panel is not symmetric about its axis: try it facing the direction, at each degree of tilt. */
function greatestPanelGain(pattern: PatternSpec, wedges: Wedge[], highestDeg: number): Gain {
  const towards = gainTowards(pattern);
  return (azimuthDeg, elevationDeg) => {
    const direction = { azimuthDeg, elevationDeg };
    let greatestDbi = -Infinity;
    for (const { fromDeg, toDeg, lowestDeg } of wedges) {
      const middleDeg = (fromDeg + toDeg) / 2;
      const turnDeg = wrap180(azimuthDeg - middleDeg);
      const facingDeg = middleDeg + Math.sign(turnDeg) * Math.min(Math.abs(turnDeg), toDeg - middleDeg);
      for (let tiltDeg = lowestDeg; tiltDeg < highestDeg + 1; tiltDeg++) {
        const facing = { azimuthDeg: facingDeg, elevationDeg: Math.min(tiltDeg, highestDeg) };
        greatestDbi = Math.max(greatestDbi, towards(facing, direction));
      }
    }
    return greatestDbi;
  };
}
