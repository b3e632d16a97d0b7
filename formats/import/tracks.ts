import { round } from '../../common/numbers.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Track } from '../../study/schema/track.ts';
import { inRange } from '../../study/text/coordinates.ts';
import type { JsonObject } from '../../study/text/json.ts';
import { counted, grouped } from '../../study/text/spelling.ts';
import { isIsoTime, isoTime } from '../../study/text/times.ts';
import type { OptionValue } from './options.ts';
import { OWN } from './own-fields.ts';
import { checked, type Reading } from './reading.ts';
import { convert } from './units.ts';

export type Above = NonNullable<Track['above']>;

/** Which altitude a format gives. */
export interface Altitudes {
  /** Such as `the column "AltMSL"`. */
  source: string;
  unit: OptionValue<'altitudeUnit'>;
  above: Above;
  /** The file does not say what they are above. */
  assumed?: boolean;
}

export const THIRD_COORDINATE: Altitudes = { source: 'the third coordinate', unit: 'm', above: 'sea' };

const DEFAULT_AIRBORNE_TYPE = 'm2114-s1-air';

const UNIT_WORDS = { m: 'metres', ft: 'feet', km: 'kilometres', fl: 'flight levels' };
const ABOVE_WORDS = { sea: 'above sea level', ground: 'above the ground', 'flight-level': 'as pressure altitude' };
/** The greatest time that a date can hold with a year of four digits. */
const LAST_TIME_MS = Date.UTC(9999, 11, 31);

const fixes = (count: number): string => counted(count, 'fix', 'fixes');
const AT_NULL_ISLAND = (count: number): string =>
  `Dropped ${fixes(count)} at 0, 0, which loggers write when they have no position.`;
const NO_ALTITUDE = (count: number): string =>
  `Gave ${fixes(count)} with no altitude one from the fixes on either side.`;
const NO_TIME = (count: number): string => `Gave ${fixes(count)} with no time one from the fixes on either side.`;
const TOO_HIGH = (count: number): string =>
  `Found ${fixes(count)} above ${grouped(LIMITS.altitudeM)} m. Is the unit right?`;
export const ON_GROUND = (count: number): string =>
  `Put ${fixes(count)} on the ground at 0 m, from where an analysis lifts them to the terrain.`;

/** For formats that can hold nothing but a flight. */
export function refuseOtherKinds(reading: Reading): void {
  const { as = 'track' } = reading.options;
  if (as !== 'track') throw reading.refusal(`it holds a track, and cannot be read with --as ${as}.`);
}

/** The unit and the datum to use, after the user's options. Says which they are. */
export function settleAltitudes(reading: Reading, stated: Altitudes): Altitudes {
  const unit = reading.choose('altitudeUnit', stated.unit, `from ${stated.source}`);
  const assumed = stated.assumed && unit !== 'fl' && reading.options.above === undefined;
  const above = reading.choose(
    'above',
    unit === 'fl' ? 'flight-level' : stated.above,
    assumed ? 'assumed' : 'from the file',
  );
  const doubt = assumed ? ' (assumed: change it with --above)' : '';
  reading.note(`Altitudes are from ${stated.source}, in ${UNIT_WORDS[unit]}, ${ABOVE_WORDS[above]}${doubt}.`);
  return { ...stated, unit, above };
}

/** Gathers the fixes of one flight, and makes a track of them. */
export class TrackBuilder {
  private readonly reading: Reading;
  /** The fields of a track that rlos exported, which is taken just as it is. */
  private readonly own: JsonObject | undefined;
  private readonly points: Track['points'] = [];
  private readonly timesMs: number[] = [];
  private readonly ownTimes: string[] = [];

  constructor(reading: Reading, own?: JsonObject) {
    this.reading = reading;
    this.own = own;
  }

  /** An altitude or a time that is missing is NaN. */
  add(lon: number, lat: number, altitude: number, timeMs = Number.NaN, timeText = ''): void {
    if (lon === 0 && lat === 0 && !this.own) {
      this.reading.tally(AT_NULL_ISLAND);
      return;
    }
    const latitude = inRange(lat, 'lat');
    this.points.push([inRange(lon, 'lon'), latitude, Math.abs(altitude) < 1e9 ? altitude : Number.NaN]);
    this.timesMs.push(timeMs >= 0 && timeMs < LAST_TIME_MS ? timeMs : Number.NaN);
    if (this.own && isIsoTime(timeText)) this.ownTimes.push(timeText);
    this.reading.limit(this.points.length, LIMITS.trackPoints, 'fixes in one track', 'Thin or split it.');
  }

  /** `altitudes` are settled only if a fix has one. `fields` are further fields of the track. */
  finish(name: string | undefined, altitudes: () => Altitudes, fields: JsonObject = {}): void {
    const { reading, own } = this;
    if (this.points.length === 0) return;
    const times = this.ownTimes.length === this.points.length ? this.ownTimes : this.timesInOrder();
    const above = this.fillAltitudes(altitudes);
    const entry = checked(OWN.track, {
      id: '-',
      ...(name && !own && { name: name.slice(0, 1000) }),
      type: reading.options.type ?? DEFAULT_AIRBORNE_TYPE,
      ...(above !== 'sea' && !own && { above }),
      ...fields,
      ...own,
      points: this.points.slice(0, 1),
    });
    if (own?.type === undefined) reading.defaultType('track', entry.type);
    const id = reading.newId(own?.id === undefined ? name || reading.stem : entry.id);
    reading.result.tracks.push({ ...entry, id, points: this.points, ...(times && { times }) });
  }

  private fillAltitudes(altitudes: () => Altitudes): Above {
    const { reading, points } = this;
    const values = points.map((point) => point[2]);
    // Programs that know no altitude write zeros. A timed log of zeros is an aircraft on the ground.
    const flat = !this.own && values.every((value) => value === 0) && this.timesMs.every(Number.isNaN);
    const missing = flat ? values.length : fillGaps(values);
    if (missing === values.length) {
      const given = reading.ask(
        'altitudeM',
        'The track has no altitudes. At what altitude is it flown, in metres?',
        '0',
      );
      const altitudeM = reading.numberFrom('altitudeM', given);
      for (const point of points) point[2] = altitudeM;
      return reading.choose('above', 'sea', 'assumed');
    }
    const { unit, above } = altitudes();
    for (const [i, point] of points.entries()) point[2] = convert(values[i], unit, 'altitudeUnit');
    reading.tally(NO_ALTITUDE, missing);
    reading.tally(TOO_HIGH, points.filter((point) => point[2] > LIMITS.altitudeM).length);
    return above;
  }

  /** Fills in missing times, and puts the fixes in their order. */
  private timesInOrder(): string[] | undefined {
    const { reading, points, timesMs } = this;
    const missing = fillGaps(timesMs);
    if (missing === timesMs.length) return undefined;
    if (timesMs.length > 1 && timesMs.every((time) => time === timesMs[0])) {
      reading.note('The fixes all have the same time, so the times were left out.');
      return undefined;
    }
    reading.tally(NO_TIME, missing);
    if (timesMs.every((time, i) => i === 0 || time >= timesMs[i - 1])) return timesMs.map(isoTime);

    reading.note('The fixes were not in order of time, and were sorted.');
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
