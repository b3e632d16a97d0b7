import { chordKm, earthCentredKm } from '../../common/ellipsoid.ts';
import { InputError } from '../../common/errors.ts';
import { course, destination, type LatLon } from '../../common/geo.ts';
import type { Phrase } from '../../messages/values.ts';
import { altitude, entry, km, say } from '../../messages/values.ts';
import { markOf, valueAt } from '../../radio/search.ts';
import { LIMITS } from '../limits.ts';
import type { Track } from '../schema/track.ts';

/** Up to this length a chord is within a millimetre of its geodesic, and ten times cheaper. */
const SHORT_LEG_KM = 5;
const LONGEST_ROUTE_KM = 500_000;

/** A track's legs as geodesics. A *mark* names a place on it: 2.25 is a quarter of the way from fix 2 to fix 3. */
export class Route {
  /** Over the ground, to each fix. */
  readonly alongKm: Float64Array;
  /** The same with climbs and descents, so that a vertical take-off has a length. */
  readonly flownKm: Float64Array;
  /** As the track gives them. */
  readonly altitudeM: Float64Array;
  readonly lengthKm: number;
  private readonly points: Track['points'];
  private heading = { fix: -1, azimuthDeg: 0 };

  constructor(track: Track) {
    const { points } = track;
    this.points = points;
    this.alongKm = new Float64Array(points.length);
    this.flownKm = new Float64Array(points.length);
    this.altitudeM = new Float64Array(points.length);
    let previous = earthCentredKm(points[0][1], points[0][0]);
    for (let i = 0; i < points.length; i++) {
      const [lon, lat, altitudeM] = points[i];
      if (altitudeM > LIMITS.altitudeM) throw tooHigh(track, altitudeM, say('track.point', { point: i + 1 }));
      this.altitudeM[i] = altitudeM;
      if (i === 0) continue;
      const here = earthCentredKm(lat, lon);
      let legKm = chordKm(previous, here);
      if (legKm > SHORT_LEG_KM) legKm = course(this.fixAt(i - 1), { lat, lon }).distanceKm;
      const climbKm = (altitudeM - points[i - 1][2]) / 1000;
      this.alongKm[i] = this.alongKm[i - 1] + legKm;
      this.flownKm[i] = this.flownKm[i - 1] + Math.sqrt(legKm * legKm + climbKm * climbKm);
      previous = here;
    }
    this.lengthKm = this.alongKm[points.length - 1];
    if (this.flownKm[points.length - 1] > LONGEST_ROUTE_KM) {
      throw new InputError(
        say('track.too-long', {
          track: entry(track.id),
          length: km(this.flownKm[points.length - 1], 0),
          limit: km(LONGEST_ROUTE_KM),
        }),
      );
    }
  }

  placeAt(mark: number): LatLon {
    const fix = Math.floor(mark);
    const start = this.fixAt(fix);
    if (mark === fix) return start;
    if (this.heading.fix !== fix) this.heading = { fix, azimuthDeg: course(start, this.fixAt(fix + 1)).azimuthDeg };
    return destination(start, this.heading.azimuthDeg, valueAt(this.alongKm, mark) - this.alongKm[fix]);
  }

  /** Both ends, and marks between them in equal steps of at most `spacingKm` flown. */
  evenMarks(spacingKm: number): number[] {
    const last = this.points.length - 1;
    const pieces = Math.ceil(this.flownKm[last] / spacingKm);
    const marks = [0];
    for (let k = 1; k < pieces; k++) marks.push(markOf(this.flownKm, (this.flownKm[last] * k) / pieces));
    if (last > 0) marks.push(last);
    return marks;
  }

  private fixAt(fix: number): LatLon {
    return { lat: this.points[fix][1], lon: this.points[fix][0] };
  }
}

export function tooHigh(track: Track, altitudeM: number, where: Phrase): InputError {
  const heights = { altitude: altitude(altitudeM, 0), limit: altitude(LIMITS.altitudeM) };
  return new InputError(say('track.too-high', { track: entry(track.id), where, ...heights }));
}
