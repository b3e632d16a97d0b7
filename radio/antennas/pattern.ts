import { DEG_PER_RAD, RAD_PER_DEG } from '../../common/numbers.ts';
import type { Phrase } from '../../messages/values.ts';
import { say } from '../../messages/values.ts';
import type { Pointing } from '../types.ts';
import { EARTH_STATION_FORMS } from './earth-station.ts';
import { FIXED_FORMS } from './fixed.ts';
import type { Cut, Dimensions, Form } from './form.ts';
import { M1851_FORMS } from './m1851.ts';
import { elementGainDbi, inPanelFrame, type Panel, steeredGainDbi } from './m2101.ts';
import { type MeasuredPoints, measuredCut, patternEntry } from './measured.ts';
import { RA1631 } from './ra1631.ts';
import { SATELLITE_FORMS } from './satellite.ts';

const ISOTROPIC: Form = {
  title: say('pattern.isotropic'),
  dimensions: ({ gainDbi = 0 }) => ({ gainDbi, beamwidthDeg: 360, dOverLambda: 0 }),
  cut: ({ gainDbi }) => ({ gainDbi: () => gainDbi, cornersDeg: [] }),
};

const TABLE = {
  ...M1851_FORMS,
  ...FIXED_FORMS,
  ...EARTH_STATION_FORMS,
  ra1631: RA1631,
  ...SATELLITE_FORMS,
  isotropic: ISOTROPIC,
};

export type FormName = keyof typeof TABLE;

/** The axially symmetric reference patterns, by the names that a study uses. */
export const FORMS: Record<FormName, Form> = TABLE;

export function isFormName(name: string): name is FormName {
  return Object.hasOwn(FORMS, name);
}

/** An antenna, as plain data. `beamwidthDeg` is the full 3 dB width: the wider one, where there are two. */
export type PatternSpec =
  | ({ form: FormName; ellipse?: { horizontalDeg: number; verticalDeg: number } } & Dimensions)
  | { form: 'measured'; gainDbi: number; beamwidthDeg: number; id: string; points: MeasuredPoints }
  | { form: 'm2101'; gainDbi: number; beamwidthDeg: number; panel: Panel };

export function patternTitle(spec: PatternSpec): Phrase {
  if (spec.form === 'measured') return say('pattern.measured', { pattern: patternEntry(spec.id) });
  return spec.form === 'm2101' ? say('pattern.m2101-envelope') : FORMS[spec.form].title;
}

/** The pattern against the angle from its axis. For an ellipse or a panel, the gain in the plane where it is highest. */
export function patternCut(spec: PatternSpec): Cut {
  if (spec.form === 'measured') return measuredCut(spec.points, spec.gainDbi);
  if (spec.form !== 'm2101') return FORMS[spec.form].cut(spec);
  const arrayDb = spec.gainDbi - spec.panel.elementGainDbi;
  return {
    gainDbi: (angleDeg) => arrayDb + elementGainDbi(spec.panel, { azimuthDeg: angleDeg, elevationDeg: 0 }),
    cornersDeg: [],
  };
}

export function patternGain(spec: PatternSpec): (offAxisDeg: number) => number {
  return patternCut(spec).gainDbi;
}

/** The gain towards a direction with the antenna's axis on `axis`, in three dimensions. */
export function gainTowards(spec: PatternSpec): (axis: Pointing, direction: Pointing) => number {
  if (spec.form === 'm2101') return (axis, direction) => steeredGainDbi(spec.panel, axis, direction);
  if (spec.form === 'measured' || !spec.ellipse) {
    const gainDbi = patternGain(spec);
    return (axis, direction) => gainDbi(offAxisDeg(axis, direction));
  }
  const { horizontalDeg, verticalDeg } = spec.ellipse;
  return (axis, direction) => {
    const { azimuthDeg, elevationDeg } = inPanelFrame(axis, direction);
    const elevation = elevationDeg * RAD_PER_DEG;
    const around = Math.atan2(Math.sin(elevation), Math.cos(elevation) * Math.sin(azimuthDeg * RAD_PER_DEG));
    const beamwidthDeg = 1 / Math.hypot(Math.cos(around) / horizontalDeg, Math.sin(around) / verticalDeg);
    return patternGain({ ...spec, beamwidthDeg })(offAxisDeg(axis, direction));
  };
}

/** The angle between two directions, 0 to 180°. The arctangent keeps its accuracy near 0, as an arccosine would not. */
export function offAxisDeg(a: Pointing, b: Pointing): number {
  const turn = (b.azimuthDeg - a.azimuthDeg) * RAD_PER_DEG;
  const sinA = Math.sin(a.elevationDeg * RAD_PER_DEG);
  const cosA = Math.cos(a.elevationDeg * RAD_PER_DEG);
  const sinB = Math.sin(b.elevationDeg * RAD_PER_DEG);
  const cosB = Math.cos(b.elevationDeg * RAD_PER_DEG);
  const ahead = cosB * Math.cos(turn);
  const aside = cosB * Math.sin(turn);
  const above = cosA * sinB - sinA * ahead;
  return Math.atan2(Math.sqrt(aside * aside + above * above), sinA * sinB + cosA * ahead) * DEG_PER_RAD;
}
