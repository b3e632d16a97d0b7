import type { Note } from '../../messages/notes.ts';
import { note } from '../../messages/notes.ts';
import type { Entry } from '../../messages/values.ts';
import { db, degrees } from '../../messages/values.ts';
import type { Cut } from './form.ts';

/** `[off-axis angle in degrees, dB relative to the peak]`, by rising angle. */
export type MeasuredPoints = [number, number][];

/** Straight lines in dB between the points. Before the first and past the last, their values hold. */
export function measuredCut(points: MeasuredPoints, gainDbi: number): Cut {
  const last = points.length - 1;
  return {
    gainDbi(offAxisDeg: number): number {
      if (offAxisDeg <= points[0][0]) return gainDbi + points[0][1];
      if (offAxisDeg >= points[last][0]) return gainDbi + points[last][1];
      let low = 0;
      let high = last;
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (points[middle][0] <= offAxisDeg) low = middle;
        else high = middle;
      }
      const share = (offAxisDeg - points[low][0]) / (points[high][0] - points[low][0]);
      return gainDbi + points[low][1] + share * (points[high][1] - points[low][1]);
    },
    cornersDeg: points
      .filter(([, levelDb], i) => i > 0 && levelDb > points[i - 1][1] && (i === last || levelDb >= points[i + 1][1]))
      .map(([angleDeg]) => angleDeg),
  };
}

/** Twice the angle at which the pattern first falls 3 dB below its peak. */
export function measuredBeamwidthDeg(points: MeasuredPoints): number {
  const i = points.findIndex(([, levelDb], k) => k > 0 && levelDb <= -3 && points[k - 1][1] > -3);
  if (i < 0) return 360;
  const [[fromDeg, fromDb], [toDeg, toDb]] = [points[i - 1], points[i]];
  return 2 * (fromDeg + ((toDeg - fromDeg) * (fromDb + 3)) / (fromDb - toDb));
}

export function patternEntry(id: string): Entry {
  return { entry: id, list: 'patterns' };
}

/** What a result on this pattern must say. */
export function measuredNotes(id: string, points: MeasuredPoints): Note[] {
  const notes: Note[] = [];
  const pattern = patternEntry(id);
  const [lastDeg, lastDb] = points[points.length - 1];
  if (lastDeg < 180)
    notes.push(note('info', 'pattern.ends-early', { pattern, angle: degrees(lastDeg), level: db(lastDb) }));
  // A point off the axis stands for a sample on each side of it.
  const halfDeg = measuredBeamwidthDeg(points) / 2;
  if (!points.some(([angleDeg]) => angleDeg > 0 && angleDeg <= halfDeg)) {
    notes.push(note('caution', 'pattern.too-few-samples', { pattern }));
  }
  return notes;
}
