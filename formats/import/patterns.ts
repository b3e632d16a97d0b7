import { round, wrap180 } from '../../common/numbers.ts';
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
  if ((reading.options.as ?? 'pattern') !== 'pattern')
    throw reading.refusal('it is an antenna pattern, and holds no places.');
  const count = measured.cuts.reduce((sum, cut) => sum + cut.points.length, 0);
  reading.limit(count, IMPORT_LIMITS.patternPoints, 'points in the pattern', 'Thin it.');
  reading.limit(measured.cuts.length, IMPORT_LIMITS.patternCuts, 'cuts in the pattern');
  const open = reading.result.questions.some(({ option }) => option === 'levels');
  const levels = open ? measured.levels : reading.choose('levels', measured.levels, 'from the file');
  const cuts = measured.cuts.filter((cut) => cut.points.length > 1).map((cut) => normalised(cut, levels, reading));
  if (cuts.length === 0) throw reading.refusal('it has no cut with two or more angles.');
  const points = envelope(cuts.flatMap((cut) => sidesOf(cut, reading)));

  const gain = reading.choose(
    'gainDbi',
    String(measured.gainDbi ?? ''),
    measured.gainDbi === undefined ? 'not in the file' : 'from the file',
  );
  if (gain === '')
    reading.note("The file gives no peak gain. What is it? Give --gain-dbi, or each station's own gain is used.");
  if (cuts.length > 1)
    reading.note(`The pattern is the highest of ${cuts.length} cuts at each angle, turned about its axis.`);
  const lastDeg = points[points.length - 1][0];
  if (lastDeg < 180) reading.note(`The file ends ${lastDeg}° off the axis. Its last level is held beyond that.`);
  if (points[1]?.[1] < -3) reading.note('The beam spans fewer than three samples, so its width is not well described.');

  const frequency = equipment.frequencyGHz.safeParse(measured.frequencyGHz);
  reading.result.cuts = cuts;
  reading.row({ label: 'the pattern' }, () => {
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
  if (!Number.isFinite(peakDb)) throw reading.refusal(`the ${name} cut has no level above zero.`);
  const stray = points.find(([angle]) => Math.abs(angle) > 360);
  if (stray) throw reading.refusal(`the ${name} cut has the angle ${stray[0]}, which is outside −360 to 360.`);
  return { name, points: points.map(([angle], i) => [angle, round(Math.max(decibels[i] - peakDb, FLOOR_DB), 4)]) };
}

/** The two halves of a cut, each by rising angle from the axis. */
function sidesOf({ name, points }: PatternCut, reading: Reading): Points[] {
  const centred = points.some(([angle, level]) => wrap180(angle) === 0 && level >= -ON_AXIS_DB);
  const peaks = points.filter(([, level]) => level === 0);
  const axisDeg = centred ? 0 : peaks[0][0];
  if (!centred) reading.note(`The ${name} cut has its peak at ${axisDeg}°, which was taken as the axis.`);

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
