import { round } from '../../common/numbers.ts';
import { type Note, note } from '../../messages/notes.ts';
import { altitude, metres, option, say } from '../../messages/values.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Track } from '../../study/schema/track.ts';
import { inRange } from '../../study/text/coordinates.ts';
import type { JsonObject } from '../../study/text/json.ts';
import { isIsoTime, isoTime, LAST_TIME_MS } from '../../study/text/times.ts';
import { type Above, type Altitudes, toStudyDatum } from './altitudes.ts';
import { OWN } from './own-fields.ts';
import { meanSpeedKmh, questionDuration } from './pace.ts';
import { checked, type Reading } from './reading.ts';
import { convert } from './units.ts';

export { type Above, type Altitudes, settleAltitudes } from './altitudes.ts';

export const THIRD_COORDINATE: Altitudes = { source: say('source.third-coordinate'), unit: 'm', above: 'sea' };

const DEFAULT_AIRBORNE_TYPE = 'm2114-s1-air';

const AT_NULL_ISLAND = (count: number): Note => note('info', 'import.null-island', { count });
const NO_ALTITUDE = (count: number): Note => note('info', 'import.altitudes-filled', { count });
const NO_TIME = (count: number): Note => note('info', 'import.times-filled', { count });
const TOO_HIGH = (count: number): Note =>
  note('caution', 'import.too-high', { count, limit: altitude(LIMITS.altitudeM) });
const ON_GROUND = (count: number): Note => note('info', 'import.on-ground', { count, height: metres(0) });

/** For formats that can hold nothing but a flight. */
export function refuseOtherKinds(reading: Reading): void {
  const { as = 'track' } = reading.options;
  if (as !== 'track') throw reading.refusal(say('import.only-a-track', { option: option('as') }));
}

/** Gathers the fixes of one flight, and makes a track of them. */
export class TrackBuilder {
  private readonly reading: Reading;
  /** The fields of a track that rlos exported, which is taken just as it is. */
  private readonly own: JsonObject | undefined;
  private readonly points: Track['points'] = [];
  private readonly timesMs: number[] = [];
  private readonly ownTimes: string[] = [];
  private readonly speedsMs: number[] = [];
  private readonly onGround: Track['points'] = [];

  constructor(reading: Reading, own?: JsonObject) {
    this.reading = reading;
    this.own = own;
  }

  /** An altitude or a time that is missing is NaN. */
  add(lon: number, lat: number, altitude: number | 'ground', timeMs = Number.NaN, timeText = ''): void {
    if (lon === 0 && lat === 0 && !this.own) {
      this.reading.tally(AT_NULL_ISLAND);
      return;
    }
    const latitude = inRange(lat, 'lat');
    const value = altitude === 'ground' ? 0 : Math.abs(altitude) < 1e9 ? altitude : Number.NaN;
    const point: Track['points'][number] = [inRange(lon, 'lon'), latitude, value];
    this.points.push(point);
    if (altitude === 'ground') this.onGround.push(point);
    this.timesMs.push(timeMs >= 0 && timeMs < LAST_TIME_MS ? timeMs : Number.NaN);
    if (this.own && isIsoTime(timeText)) this.ownTimes.push(timeText);
    this.reading.limit(this.points.length, LIMITS.trackPoints, 'fixes', 'import.thin-track');
  }

  /** The speed at which a plan leaves the fix that was added last. */
  leaveAt(speedMs: number): void {
    this.speedsMs[this.points.length - 1] ??= speedMs;
  }

  /** `altitudes` are settled only if a fix has one. `fields` are further fields of the track. */
  finish(name: string | undefined, altitudes: () => Altitudes, fields: JsonObject = {}): void {
    const { reading, own } = this;
    if (this.points.length === 0) return;
    const times = this.ownTimes.length === this.points.length ? this.ownTimes : this.timesInOrder();
    const above = this.fillAltitudes(altitudes);
    const speedKmh = this.speedsMs.length > 0 ? meanSpeedKmh(this.points, this.speedsMs, reading) : undefined;
    const entry = checked(OWN.track, {
      id: '-',
      ...(name && !own && { name: name.slice(0, 1000) }),
      type: reading.options.type ?? DEFAULT_AIRBORNE_TYPE,
      ...(above !== 'sea' && !own && { above }),
      ...(speedKmh && { speedKmh }),
      ...fields,
      ...own,
      points: this.points.slice(0, 1),
    });
    if (own?.type === undefined) reading.defaultType('track', entry.type);
    const id = reading.newId(own?.id === undefined ? name || reading.stem : entry.id);
    if (times) questionDuration(entry.name ?? id, times, reading);
    reading.result.tracks.push({ ...entry, id, points: this.points, ...(times && { times }) });
  }

  private fillAltitudes(altitudes: () => Altitudes): Above {
    const { reading, points } = this;
    const values = points.map((point) => point[2]);
    // Programs that know no altitude write zeros. A timed log of zeros is an aircraft on the ground.
    const flat = !this.own && values.every((value) => value === 0) && this.timesMs.every(Number.isNaN);
    const missing = flat ? values.length : fillGaps(values);
    if (missing === values.length) {
      const given = reading.ask('altitudeM', say('import.which-altitude'), '0');
      const altitudeM = reading.numberFrom('altitudeM', given);
      for (const point of points) point[2] = altitudeM;
      return toStudyDatum(points, reading.choose('above', 'sea', 'reason.assumed'), reading);
    }
    const { unit, above } = altitudes();
    for (const [i, point] of points.entries()) point[2] = convert(values[i], unit, 'altitudeUnit');
    const studyAbove = toStudyDatum(points, above, reading);
    for (const point of this.onGround) point[2] = 0;
    reading.tally(ON_GROUND, this.onGround.length);
    reading.tally(NO_ALTITUDE, missing);
    reading.tally(TOO_HIGH, points.filter((point) => point[2] > LIMITS.altitudeM).length);
    return studyAbove;
  }

  /** Fills in missing times, and puts the fixes in their order. */
  private timesInOrder(): string[] | undefined {
    const { reading, points, timesMs } = this;
    const missing = fillGaps(timesMs);
    if (missing === timesMs.length) return undefined;
    if (timesMs.length > 1 && timesMs.every((time) => time === timesMs[0])) {
      reading.note('caution', 'import.same-times');
      return undefined;
    }
    reading.tally(NO_TIME, missing);
    if (timesMs.every((time, i) => i === 0 || time >= timesMs[i - 1])) return timesMs.map(isoTime);

    reading.note('info', 'import.sorted');
    const order = timesMs.map((_, i) => i).sort((a, b) => timesMs[a] - timesMs[b]);
    const unsorted = [...points];
    for (const [i, from] of order.entries()) points[i] = unsorted[from];
    return order.map((from) => isoTime(timesMs[from]));
  }
}

/** Replaces each NaN by a value between its neighbours, or by the nearest at either end. Gives how many there were. */
function fillGaps(values: number[]): number {
  let missing = 0;
  let before = -1;
  for (let after = 0; after <= values.length; after++) {
    if (Number.isNaN(values[after])) continue;
    const from = values[before] ?? values[after] ?? Number.NaN;
    const to = values[after] ?? from;
    for (let i = before + 1; i < after; i++, missing++) {
      values[i] = round(from + ((to - from) * (i - before)) / (after - before), 6);
    }
    before = after;
  }
  return missing;
}
