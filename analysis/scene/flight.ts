import type { LatLon } from '../../common/geo.ts';
import { round } from '../../common/numbers.ts';
import type { Note } from '../../messages/notes.ts';
import { concerning, note, onEntry } from '../../messages/notes.ts';
import type { Value } from '../../messages/values.ts';
import { km, metres, place, say } from '../../messages/values.ts';
import { markOf, valueAt } from '../../radio/search.ts';
import { LIMITS } from '../../study/limits.ts';
import type { Track } from '../../study/schema/track.ts';
import { type Clock, flightClock } from '../../study/track/clock.ts';
import { corners } from '../../study/track/corners.ts';
import { Route, tooHigh } from '../../study/track/route.ts';
import { silencesOf } from '../../study/track/silence.ts';
import type { Terrain, TerrainRegion } from '../../terrain/types.ts';
import { Silence } from './silence.ts';

/** The antenna of an aircraft that stands on the ground. No sample is lower. */
export const PARKED_HEIGHT_M = 2;
/** Elevation data and altimeters disagree by up to this much at an airfield. */
const SURVEY_ERROR_M = 30;
const REGION_SPACING_KM = 4;
const MOST_GROUND_CHECKS = 500_000;

export interface FlightSample extends LatLon {
  /** Above sea level. */
  altitudeM: number;
  groundM: number;
  /** From the start of the flight. */
  timeS: number;
  alongKm: number;
}

export interface SampledFlight {
  samples: FlightSample[];
  notes: Note[];
  /** Milliseconds since 1970 at `timeS` 0, where the track says when it starts. */
  startMs: number | undefined;
}

/** A stretch of the track that lies below the ground. */
interface UndergroundStretch {
  fromKm: number;
  toKm: number;
  depthM: number;
  deepest: LatLon;
  /** It takes in neither end of the flight, so it is no take-off or landing. */
  enRoute: boolean;
}

/** Throws the `InputError` of a track whose altitudes, times or silent stretches cannot be flown. */
export function checkTrack(track: Track): void {
  const route = new Route(track);
  flightClock(track, route.flownKm);
  silencesOf(track, route.lengthKm);
}

/** The ground within `radiusKm` of a track. */
export function flightRegion(track: Track, radiusKm: number): TerrainRegion {
  const route = new Route(track);
  const points = route.evenMarks(REGION_SPACING_KM).map((mark) => route.placeAt(mark));
  return { points, radiusKm: radiusKm + REGION_SPACING_KM / 2 };
}

/** Samples of a flight at most `spacingKm` apart: see `Flight.sample`. */
export function sampleFlight(track: Track, terrain: Terrain, spacingKm: number): SampledFlight {
  return new Flight(track, terrain).sample(spacingKm);
}

/** A track as it is flown: on geodesic legs, by a clock that never runs back, and never below the ground. */
export class Flight {
  readonly clock: Clock;
  readonly durationS: number;
  readonly lengthKm: number;
  readonly silence: Silence;
  private readonly track: Track;
  private readonly terrain: Terrain;
  private readonly route: Route;

  constructor(track: Track, terrain: Terrain) {
    this.track = track;
    this.terrain = terrain;
    this.route = new Route(track);
    this.clock = flightClock(track, this.route.flownKm);
    this.durationS = this.clock.timeS[track.points.length - 1];
    this.lengthKm = this.route.lengthKm;
    this.silence = new Silence(track, this.route);
  }

  /** Where the aircraft is at a time from its start. Before and after the flight, that is its nearer end. */
  atTime(timeS: number): FlightSample {
    return this.at(markOf(this.clock.timeS, timeS));
  }

  /**
   * Equal steps of at most `spacingKm`, however many fixes the track has, and between them every turn, level-off and
   * halt, the ends of each silent stretch, and the top of any ground that carries the aircraft higher than both steps.
   */
  sample(spacingKm: number): SampledFlight {
    const { route, clock } = this;
    const tolerance = { sidewaysKm: spacingKm / 20, altitudeM: Math.max(5, 5 * spacingKm), timeS: 20 };
    const steps = route.evenMarks(spacingKm);
    const { peaks, stretches } = this.checkGround(steps, tolerance.altitudeM);
    const marks = new Set([...steps, ...peaks, ...this.silence.marks]);
    for (let i = 1; i < steps.length; i++) {
      for (const fix of corners(route, clock.timeS, steps[i - 1], steps[i], tolerance)) marks.add(fix);
    }
    const samples = [...marks]
      .sort((a, b) => a - b)
      .map((mark) => this.at(mark))
      .filter((sample, i, all) => i === 0 || !isRepeat(sample, all[i - 1]));
    const notes = [...clock.notes, ...undergroundNotes(this.track, stretches)];
    if (this.track.above === 'flight-level') {
      notes.push(concerning(note('info', 'track.flight-levels'), onEntry(this.track.id, 'above')));
    }
    return { samples, notes, startMs: clock.startMs };
  }

  private at(mark: number): FlightSample {
    const { lat, lon } = this.route.placeAt(mark);
    const groundM = this.terrain.heightM(lat, lon);
    const altitudeM = Math.max(this.plannedM(mark, groundM), groundM + PARKED_HEIGHT_M);
    const alongKm = this.silence.snapped(valueAt(this.route.alongKm, mark));
    if (this.track.above === 'ground' && altitudeM > LIMITS.altitudeM)
      throw tooHigh(this.track, altitudeM, say('track.after', { distance: km(alongKm, 1) }));
    return { lat, lon, altitudeM, groundM, timeS: valueAt(this.clock.timeS, mark), alongKm };
  }

  /** A track above ground follows the terrain between its points too. */
  private plannedM(mark: number, groundM: number): number {
    return valueAt(this.route.altitudeM, mark) + (this.track.above === 'ground' ? groundM : 0);
  }

  /** Walks the route at the terrain's own step, so that no ridge hides between two samples. */
  private checkGround(steps: number[], toleranceM: number): { peaks: number[]; stretches: UndergroundStretch[] } {
    const stepKm = Math.max(this.terrain.stepM(this.route.placeAt(0)) / 1000, this.lengthKm / MOST_GROUND_CHECKS);
    const marks = this.route.evenMarks(stepKm);
    const peaks = new Map<number, { mark: number; altitudeM: number }>();
    const stretches: UndergroundStretch[] = [];
    let stretch: UndergroundStretch | undefined;
    let next = 0;
    for (const mark of marks) {
      const sample = this.at(mark);
      const depthM = sample.groundM - this.plannedM(mark, sample.groundM);
      if (depthM > 0) {
        if (!stretch) {
          stretch = { fromKm: sample.alongKm, toKm: 0, depthM: 0, deepest: sample, enRoute: mark > 0 };
          stretches.push(stretch);
        }
        stretch.toKm = sample.alongKm;
        if (depthM > stretch.depthM) Object.assign(stretch, { depthM, deepest: sample });
      } else stretch = undefined;

      while (steps[next] < mark) next++;
      const carried = depthM > 0 || this.track.above === 'ground';
      if (carried && next > 0 && sample.altitudeM > (peaks.get(next)?.altitudeM ?? -Infinity)) {
        peaks.set(next, { mark, altitudeM: sample.altitudeM });
      }
    }
    if (stretch) stretch.enRoute = false;
    const standing = [...peaks].filter(([step, { altitudeM }]) =>
      [steps[step - 1], steps[step]].every((mark) => altitudeM > this.at(mark).altitudeM + toleranceM),
    );
    return { peaks: standing.map(([, { mark }]) => mark), stretches };
  }
}

function isRepeat(a: FlightSample, b: FlightSample): boolean {
  return a.alongKm === b.alongKm && a.altitudeM === b.altitudeM && a.timeS === b.timeS;
}

function undergroundNotes(track: Track, stretches: UndergroundStretch[]): Note[] {
  const isCrash = (stretch: UndergroundStretch): boolean =>
    stretch.depthM > SURVEY_ERROR_M && (stretch.enRoute || stretch.depthM > 10 * SURVEY_ERROR_M);
  const describe = (group: UndergroundStretch[]): Record<'from' | 'to' | 'depth' | 'place' | 'others', Value> => {
    const { fromKm, toKm, depthM, deepest } = group.reduce((a, b) => (b.depthM > a.depthM ? b : a));
    const [from, to] = [fromKm, toKm].map((alongKm) => km(round(alongKm, 1), 1));
    return { from, to, depth: metres(Math.ceil(depthM)), place: place(deepest, 4), others: group.length - 1 };
  };
  const crashes = stretches.filter(isCrash);
  const grazes = stretches.filter((stretch) => !isCrash(stretch));
  return [
    ...(crashes.length > 0 ? [note('unfit', 'track.through-terrain', describe(crashes))] : []),
    ...(grazes.length > 0 ? [note('info', 'track.below-ground', describe(grazes))] : []),
  ].map((one) => concerning(one, onEntry(track.id, 'above')));
}
