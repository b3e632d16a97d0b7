import { round, wrap180 } from '../../common/numbers.ts';
import { degrees, option, say } from '../../messages/values.ts';
import { equipment, measuredPattern } from '../../study/schema/equipment.ts';
import { IMPORT_LIMITS } from './limits.ts';
import type { OptionValue } from './options.ts';
import { checked, type Reading } from './reading.ts';
import type { PatternCut } from './types.ts';

export type Levels = OptionValue<'levels'>;

/** A pattern as its file gives it. */
export interface Measured {
  name?: string;
  gainDbi?: number;
  frequencyGHz?: number;
  levels: Levels;
  cuts: PatternCut[];
}

type Points = PatternCut['points'];

/** Stands for a null, which has no value in decibels. */
const FLOOR_DB = -100;
/** A cut whose 0° is this near its peak is taken to have its axis there. */
const ON_AXIS_DB = 0.5;

const TO_DB: Record<Levels, (value: number) => number> = {
  db: (level) => level,
  attenuation: (loss) => -loss,
  field: (ratio) => 20 * Math.log10(Math.max(ratio, 0)),
  power: (ratio) => 10 * Math.log10(Math.max(ratio, 0)),
};

/** Adds the pattern that has, at each angle off the axis, the highest level among the cuts and their two sides. */
export function addPattern(measured: Measured, reading: Reading): void {
  if ((reading.options.as ?? 'pattern') !== 'pattern') throw reading.refusal(say('import.pattern-not-places'));
  const count = measured.cuts.reduce((sum, cut) => sum + cut.points.length, 0);
  reading.limit(count, IMPORT_LIMITS.patternPoints, 'patternPoints', 'import.thin-pattern');
  reading.limit(measured.cuts.length, IMPORT_LIMITS.patternCuts, 'cuts');
  const open = reading.result.questions.some(({ option }) => option === 'levels');
  const levels = open ? measured.levels : reading.choose('levels', measured.levels, 'reason.file');
  const cuts = measured.cuts.filter((cut) => cut.points.length > 1).map((cut) => normalised(cut, levels, reading));
  if (cuts.length === 0) throw reading.refusal(say('import.no-cut'));
  const points = envelope(cuts.flatMap((cut) => sidesOf(cut, reading)));

  const gain = reading.choose(
    'gainDbi',
    String(measured.gainDbi ?? ''),
    measured.gainDbi === undefined ? 'reason.not-in-file' : 'reason.file',
  );
  if (gain === '') reading.note('caution', 'import.no-peak-gain', { option: option('gainDbi') });
  if (cuts.length > 1) reading.note('info', 'import.highest-cut', { count: cuts.length });
  const lastDeg = points[points.length - 1][0];
  if (lastDeg < 180) reading.note('caution', 'import.pattern-ends', { angle: degrees(lastDeg) });
  if (points[1]?.[1] < -3) reading.note('caution', 'import.coarse-beam');

  const frequency = equipment.frequencyGHz.safeParse(measured.frequencyGHz);
  reading.result.cuts = cuts;
  reading.row(say('import.at-pattern'), () => {
    const pattern = checked(measuredPattern, {
      id: reading.stem.slice(0, 200),
      ...(measured.name && { name: measured.name.slice(0, 1000) }),
      ...(gain !== '' && { gainDbi: reading.numberFrom('gainDbi', gain) }),
      ...(frequency.data !== undefined && { frequencyGHz: frequency.data }),
      points,
    });
    reading.result.patterns.push(pattern);
  });
}

function normalised({ name, points }: PatternCut, levels: Levels, reading: Reading): PatternCut {
  const decibels = points.map(([, value]) => TO_DB[levels](value));
  const peakDb = decibels.reduce((a, b) => Math.max(a, b));
  if (!Number.isFinite(peakDb)) throw reading.refusal(say('import.cut-without-level', { name }));
  const stray = points.find(([angle]) => Math.abs(angle) > 360);
  if (stray) throw reading.refusal(say('import.cut-angle', { name, angle: String(stray[0]) }));
  return { name, points: points.map(([angle], i) => [angle, round(Math.max(decibels[i] - peakDb, FLOOR_DB), 4)]) };
}

/** The two halves of a cut, each by rising angle from the axis. */
function sidesOf({ name, points }: PatternCut, reading: Reading): Points[] {
  const centred = points.some(([angle, level]) => wrap180(angle) === 0 && level >= -ON_AXIS_DB);
  const peaks = points.filter(([, level]) => level === 0);
  const axisDeg = centred ? 0 : peaks[0][0];
  if (!centred) reading.note('info', 'import.cut-axis', { name, angle: degrees(axisDeg) });

  const around: Points = points.map(([angle, level]) => [round(wrap180(angle - axisDeg), 6), level]);
  around.sort((a, b) => a[0] - b[0]);
  const [first, last] = [around[0], around[around.length - 1]];
  // A cut that goes all the way round joins up behind the antenna.
  const gapDeg = first[0] + 360 - last[0];
  const behind: Points =
    gapDeg <= 30 || first[0] === -180 ? [[180, last[1] + ((first[1] - last[1]) * (180 - last[0])) / gapDeg]] : [];
  const right = around.filter(([angle]) => angle >= 0);
  const left: Points = around.filter(([angle]) => angle <= 0).map(([angle, level]) => [Math.abs(angle), level]);
  // In a cut from 0° to 180°, the last point has wrapped round to a side that has no other.
  const hasLeft = left.some(([angle]) => angle > 0 && angle < 180);
  const hasRight = right.some(([angle]) => angle > 0);
  return [
    ...(hasRight || !hasLeft ? [[...right, ...behind]] : []),
    ...(hasLeft ? [[...left.reverse(), ...behind]] : []),
  ];
}

function envelope(sides: Points[]): Points {
  const angles = [...new Set(sides.flatMap((side) => side.map(([angle]) => angle)))].sort((a, b) => a - b);
  const levels = angles.map(() => -Infinity);
  for (const side of sides) {
    let next = 0;
    for (const [i, angle] of angles.entries()) {
      while (next < side.length && side[next][0] < angle) next++;
      if (next === side.length) break;
      const [[fromDeg, fromDb], [toDeg, toDb]] = [side[Math.max(next - 1, 0)], side[next]];
      const between = toDeg > fromDeg ? fromDb + ((toDb - fromDb) * (angle - fromDeg)) / (toDeg - fromDeg) : toDb;
      levels[i] = Math.max(levels[i], between);
      // An envelope may give one angle twice, for a step.
      for (let same = next + 1; side[same]?.[0] === angle; same++) levels[i] = Math.max(levels[i], side[same][1]);
    }
  }
  return angles.map((angle, i) => [angle, round(levels[i], 4)]);
}
