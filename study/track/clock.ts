import { InputError } from '../../common/errors.ts';
import { DEFAULT_SPEED_KMH } from '../defaults.ts';
import type { Track } from '../schema/track.ts';

/** A logger's clock may step back this far when it is corrected. A longer step means that the times are wrong. */
const LONGEST_SLIP_S = 60;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?$/i;

export interface Clock {
  /** From the start to each fix. It never falls. */
  timeS: Float64Array;
  /** Milliseconds since 1970, where the track says when it starts. */
  startMs: number | undefined;
  /** The speed that stood in for times. */
  speedKmh: number | undefined;
  warnings: string[];
}

/** When each fix is reached: by the track's own times where they make sense, else at its speed. */
export function flightClock(track: Track, flownKm: Float64Array): Clock {
  const { times } = track;
  const atSpeed = (startMs: number | undefined, fault?: string): Clock => {
    const speedKmh = track.speedKmh ?? DEFAULT_SPEED_KMH;
    const remedy = `Its points were flown in the order given, at ${speedKmh} km/h.`;
    const warnings = fault ? [`Track "${track.id}": ${fault} ${remedy}`] : [];
    return { timeS: flownKm.map((km) => (km / speedKmh) * 3600), startMs, speedKmh, warnings };
  };
  if (!times?.length) {
    return atSpeed(track.startTime === undefined ? undefined : parseTimeMs(track, track.startTime, 'startTime'));
  }
  if (times.length !== flownKm.length) {
    throw new InputError(
      `Track "${track.id}" has ${flownKm.length} points but ${times.length} times. Give one time a point, or none.`,
    );
  }

  const startMs = parseTimeMs(track, times[0], 'time 1');
  const timeS = new Float64Array(times.length);
  let firstSlip = 0;
  for (let i = 1; i < times.length; i++) {
    const givenS = (parseTimeMs(track, times[i], `time ${i + 1}`) - startMs) / 1000;
    if (givenS < timeS[i - 1] - LONGEST_SLIP_S) {
      return atSpeed(startMs, `its times go backwards at point ${i + 1} (${times[i]}), so they were not used.`);
    }
    if (givenS < timeS[i - 1]) firstSlip ||= i + 1;
    timeS[i] = Math.max(givenS, timeS[i - 1]);
  }
  const last = times.length - 1;
  if (timeS[last] === 0 && flownKm[last] > 0)
    return atSpeed(startMs, 'its times never advance, so they were not used.');
  const slipped = `Track "${track.id}": its times go backwards, first at point ${firstSlip}. The clock was held there.`;
  return { timeS, startMs, speedKmh: undefined, warnings: firstSlip ? [slipped] : [] };
}

/** A time with no zone is UTC: read as local time, it would give another result on another machine. */
function parseTimeMs(track: Track, text: string, where: string): number {
  const [, day, time, zone = 'Z'] = ISO_TIME.exec(text.trim()) ?? [];
  const ms = day ? Date.parse(`${day}T${time}${zone.length === 3 ? `${zone}:00` : zone}`) : Number.NaN;
  if (Number.isNaN(ms)) {
    throw new InputError(`Track "${track.id}", ${where}: "${text}" is not an ISO 8601 time like 2024-05-17T09:30:00Z.`);
  }
  return ms;
}
