import { DEG_PER_RAD, round } from '../../../common/numbers.ts';
import { say, type Value } from '../../../messages/values.ts';
import { wordsOf } from './headings.ts';

/** A way to write an angle as one number, other than in degrees. */
export interface Notation {
  name: Value;
  toDegrees(value: number): number;
}

const times =
  (factor: number) =>
  (value: number): number =>
    round(value * factor, 10);

/** Degrees with minutes, or with minutes and seconds, run together. `scale` moves the point behind the last of them. */
function sexagesimal(parts: 1 | 2, scale = 1): Notation['toDegrees'] {
  return (value) => {
    const digits = round(Math.abs(value) * scale, 8);
    const [minutes, seconds] = parts === 1 ? [digits % 100, 0] : [Math.floor(digits / 100) % 100, digits % 100];
    if (minutes >= 60 || seconds >= 60) return Number.NaN;
    return round(Math.sign(value) * (Math.floor(digits / 100 ** parts) + minutes / 60 + seconds / 3600), 10);
  };
}

export const DEGREES_E7: Notation = { name: say('table.degrees-e7'), toDegrees: times(1e-7) };

const NOTATIONS: (Notation & { heading: RegExp })[] = [
  { heading: / rad(ians?)? /, name: say('table.radians'), toDegrees: times(DEG_PER_RAD) },
  { heading: / mrad /, name: say('table.milliradians'), toDegrees: times(DEG_PER_RAD / 1000) },
  { heading: / gons? /, name: say('table.gon'), toDegrees: times(0.9) },
  { heading: / mils? /, name: say('table.mils'), toDegrees: times(360 / 6400) },
  { heading: / semicircles? /, name: say('table.semicircles'), toDegrees: times(180 / 2 ** 31) },
  { heading: / (deg|1)?e ?7 /, ...DEGREES_E7 },
  { heading: / d+ mmss+ /, name: 'DD.MMSS', toDegrees: sexagesimal(2, 1e4) },
  { heading: / d+mmss+ /, name: 'DDMMSS', toDegrees: sexagesimal(2) },
  { heading: / d+mm /, name: 'DDMM', toDegrees: sexagesimal(1) },
];

/** The notation that a heading names, such as "Azimuth (rad)" or "Latitude (DD.MMSS)". */
export function notationOf(heading: string): Notation | undefined {
  const words = ` ${wordsOf(heading).join(' ')} `;
  return NOTATIONS.find((notation) => notation.heading.test(words));
}
