import { clamp, DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import type { Pointing } from '../types.ts';

/** A panel of Rec. ITU-R M.2101. Directions in its frame count from its normal and from the plane of its rows. */
export interface Panel {
  columns: number;
  rows: number;
  spacingWavelengths: number;
  elementGainDbi: number;
  elementBeamwidthDeg: number;
  frontToBackDb: number;
  /** How far to each side of the normal the beam is steered. */
  steerDeg: number;
  /** The beam follows users on the ground, so it is never steered above the horizontal. */
  belowHorizon: boolean;
}

export const BASE_STATION_PANEL: Panel = {
  columns: 8,
  rows: 8,
  spacingWavelengths: 0.5,
  elementGainDbi: 5,
  elementBeamwidthDeg: 65,
  frontToBackDb: 30,
  steerDeg: 60,
  belowHorizon: true,
};

export const USER_PANEL: Panel = {
  ...BASE_STATION_PANEL,
  columns: 4,
  rows: 4,
  elementBeamwidthDeg: 90,
  frontToBackDb: 25,
  steerDeg: 90,
  belowHorizon: false,
};

export function panelPeakDbi(panel: Panel): number {
  return panel.elementGainDbi + 10 * Math.log10(panel.columns * panel.rows);
}

/** A direction as seen in the frame of a panel whose normal is `facing`. */
export function inPanelFrame(facing: Pointing, direction: Pointing): Pointing {
  const tilt = -facing.elevationDeg * RAD_PER_DEG;
  const elevation = direction.elevationDeg * RAD_PER_DEG;
  const turn = (direction.azimuthDeg - facing.azimuthDeg) * RAD_PER_DEG;
  const ahead = Math.cos(elevation) * Math.cos(turn);
  const up = Math.sin(elevation) * Math.cos(tilt) + ahead * Math.sin(tilt);
  const forward = ahead * Math.cos(tilt) - Math.sin(elevation) * Math.sin(tilt);
  return {
    azimuthDeg: Math.atan2(Math.cos(elevation) * Math.sin(turn), forward) * DEG_PER_RAD,
    elevationDeg: Math.asin(clamp(up, -1, 1)) * DEG_PER_RAD,
  };
}

export function elementGainDbi(panel: Panel, { azimuthDeg, elevationDeg }: Pointing): number {
  const fallDb = (12 * (azimuthDeg ** 2 + elevationDeg ** 2)) / panel.elementBeamwidthDeg ** 2;
  return panel.elementGainDbi - Math.min(fallDb, panel.frontToBackDb);
}

/** The power gain of a line of elements with a phase step between them. */
function lineFactor(count: number, phase: number): number {
  const below = Math.sin(phase / 2);
  return Math.abs(below) < 1e-9 ? count : (Math.sin((count * phase) / 2) / below) ** 2 / count;
}

/** The phase steps along a row and along a column that put the beam in a direction. */
export function phaseSteps(panel: Panel, { azimuthDeg, elevationDeg }: Pointing): [number, number] {
  const scale = 2 * Math.PI * panel.spacingWavelengths;
  const elevation = elevationDeg * RAD_PER_DEG;
  return [scale * Math.cos(elevation) * Math.sin(azimuthDeg * RAD_PER_DEG), scale * Math.sin(elevation)];
}

/** What the array adds to the element's gain, as a ratio, from the phase steps of two directions. Nulls are kept finite. */
export function arrayFactor(panel: Panel, beam: [number, number], direction: [number, number]): number {
  return Math.max(
    lineFactor(panel.columns, direction[0] - beam[0]) * lineFactor(panel.rows, direction[1] - beam[1]),
    0.001,
  );
}

/** The gain with the beam steered to `beam`. Both directions are in the panel's frame. */
export function arrayGainDbi(panel: Panel, beam: Pointing, direction: Pointing): number {
  const factor = arrayFactor(panel, phaseSteps(panel, beam), phaseSteps(panel, direction));
  return elementGainDbi(panel, direction) + 10 * Math.log10(factor);
}

/** A bound on `lineFactor` over a range of phase steps: the main lobe where it is reached, else its side lobes. */
function greatestLineFactor(count: number, lowPhase: number, highPhase: number): number {
  const lobe = 2 * Math.PI * Math.ceil(lowPhase / (2 * Math.PI));
  if (lobe <= highPhase) return count;
  const nearest = Math.min(lobe - highPhase, lowPhase - lobe + 2 * Math.PI);
  // No side lobe peaks before 2.8π / count, and none rises above 1 / (count · sin²).
  const sideLobes = 1 / (count * Math.sin(Math.min(Math.max(nearest, (2.8 * Math.PI) / count), Math.PI) / 2) ** 2);
  return Math.max(lineFactor(count, nearest), sideLobes);
}

/**
 * A bound on the gain over the whole steering range, since the beam follows the users (our convention).
 * It is never below the element's gain, which is what remains outside the channel.
 */
export function steeredGainDbi(panel: Panel, facing: Pointing, direction: Pointing): number {
  const local = inPanelFrame(facing, direction);
  const [across, up] = phaseSteps(panel, local);
  const [widest] = phaseSteps(panel, { azimuthDeg: panel.steerDeg, elevationDeg: 0 });
  const [, lowest] = phaseSteps(panel, { azimuthDeg: 0, elevationDeg: -90 });
  const topDeg = panel.belowHorizon ? Math.max(-facing.elevationDeg, 0) : 90;
  const [, highest] = phaseSteps(panel, { azimuthDeg: 0, elevationDeg: topDeg });
  const factor =
    greatestLineFactor(panel.columns, across - widest, across + widest) *
    greatestLineFactor(panel.rows, up - highest, up - lowest);
  return elementGainDbi(panel, local) + 10 * Math.log10(Math.max(factor, 1));
}
