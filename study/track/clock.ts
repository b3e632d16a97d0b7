import { InputError } from '../../common/errors.ts';
import type { Note } from '../../messages/notes.ts';
import { concerning, note, onEntry } from '../../messages/notes.ts';
import { entry, quantity, say } from '../../messages/values.ts';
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
  notes: Note[];
}

/** When each fix is reached: by the track's own times where they make sense, else at its speed. */
export function flightClock(track: Track, flownKm: Float64Array): Clock {
  const { times } = track;
  const speedKmh = track.speedKmh ?? DEFAULT_SPEED_KMH;
  const speed = quantity(speedKmh, 'km/h');
  const onTimes = (fault: Note): Note[] => [concerning(fault, onEntry(track.id, 'times'))];
  const atSpeed = (startMs: number | undefined, fault?: Note): Clock => {
    const notes = fault ? onTimes(fault) : [];
    return { timeS: flownKm.map((km) => (km / speedKmh) * 3600), startMs, speedKmh, notes };
  };
  if (!times?.length) {
    return atSpeed(track.startTime === undefined ? undefined : parseTimeMs(track, track.startTime));
  }
  if (times.length !== flownKm.length) {
    throw new InputError(
      say('track.times-miscounted', { track: entry(track.id), points: flownKm.length, times: times.length }),
    );
  }

  const startMs = parseTimeMs(track, times[0], 1);
  const timeS = new Float64Array(times.length);
  let firstSlip = 0;
  for (let i = 1; i < times.length; i++) {
    const givenS = (parseTimeMs(track, times[i], i + 1) - startMs) / 1000;
    if (givenS < timeS[i - 1] - LONGEST_SLIP_S) {
      return atSpeed(startMs, note('caution', 'track.times-backwards', { point: i + 1, time: times[i], speed }));
    }
    if (givenS < timeS[i - 1]) firstSlip ||= i + 1;
    timeS[i] = Math.max(givenS, timeS[i - 1]);
  }
  const last = times.length - 1;
  if (timeS[last] === 0 && flownKm[last] > 0)
    return atSpeed(startMs, note('caution', 'track.times-stand-still', { speed }));
  const slipped = onTimes(note('info', 'track.times-slip', { point: firstSlip }));
  return { timeS, startMs, speedKmh: undefined, notes: firstSlip ? slipped : [] };
}

/** A time with no zone is UTC: read as local time, it would give another result on another machine. */
function parseTimeMs(track: Track, text: string, point?: number): number {
  const [, day, time, zone = 'Z'] = ISO_TIME.exec(text.trim()) ?? [];
  const ms = day ? Date.parse(`${day}T${time}${zone.length === 3 ? `${zone}:00` : zone}`) : Number.NaN;
  if (Number.isNaN(ms)) {
    const values = { track: entry(track.id), text };
    throw new InputError(point ? say('track.bad-time', { ...values, point }) : say('track.bad-start-time', values));
  }
  return ms;
}
