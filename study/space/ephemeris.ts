/** Where a satellite of a study is at a time, and how it looks from a place. */
import { InputError } from '../../common/errors.ts';
import { concerning, type Note, note, onEntry } from '../../messages/notes.ts';
import { about, allOf, fieldPath, say, sentences, type Value } from '../../messages/values.ts';
import { angleDeg, dot, look, minus, unit, type Vantage, vantageAt, vantageOf } from '../../radio/space/frames.ts';
import { type Orbit, velocityOverEarthKmS } from '../../radio/space/orbit.ts';
import type { Observer, SatellitePosition } from '../api.ts';
import { studyFaults } from '../read.ts';
import type { Study } from '../schema/study.ts';
import { quote, suggestion } from '../text/spelling.ts';
import { DAY_MS, isoTime } from '../text/times.ts';
import { spacecraftOf } from './satellite.ts';
import { setsOf } from './sets.ts';

/** Our convention. By then a low satellite is some tens of kilometres from where its set puts it. */
export const FRESH_DAYS = 14;
const MOST_NAMED = 10;

export function vantageOfObserver(observer: Observer): Vantage {
  return vantageAt(observer, (observer.altitudeM ?? 0) / 1000);
}

/** The orbit of one entry. Only that entry's own faults stop it. */
export class Ephemeris {
  readonly orbit: Orbit;
  private readonly id: string;
  private readonly names: (string | undefined)[];

  constructor(study: Study, id: string, file: Value = say('study.unnamed-file')) {
    const { satellites = [] } = study;
    const index = satellites.findIndex((one) => one.id === id);
    if (index < 0) {
      const ids = satellites.map((one) => one.id);
      const known = ids.length > 0 ? allOf(ids.map(quote), MOST_NAMED) : say('none');
      const cause = sentences(say('orbit.no-satellite', { id: quote(id), known }), suggestion(id, ids));
      throw new InputError(about(file, cause), ['satellite']);
    }
    const fault = studyFaults(study).find(({ path }) => path[0] === 'satellites' && satellites[+path[1]].id === id);
    if (fault)
      throw new InputError(say('study.fault', { file, field: fieldPath(fault.path), cause: fault.cause }), fault.path);
    const { orbit, stated } = spacecraftOf(study, satellites[index], ['satellites', index]);
    this.orbit = orbit;
    this.id = id;
    this.names = setsOf(stated).map(({ name }) => name);
  }

  /** Nothing for a satellite that is alone. */
  labelOf(member: number): Pick<SatellitePosition, 'member' | 'name'> {
    const name = this.names[member];
    return this.orbit.members > 1 ? { member: member + 1, ...(name && { name }) } : {};
  }

  positionOf(member: number, timeMs: number, from?: Vantage): SatellitePosition {
    const state = this.orbit.at(timeMs, member);
    const { lat, lon, altitudeKm } = vantageOf(state.positionKm);
    const position = { time: isoTime(timeMs), ...this.labelOf(member), lat, lon, altitudeKm };
    if (!from) return position;
    const wayKm = minus(state.positionKm, from.positionKm);
    return {
      ...position,
      ...look(from, state.positionKm),
      rangeRateKmS: dot(unit(wayKm), velocityOverEarthKmS(state)),
      offNadirDeg: angleDeg(wayKm, state.positionKm),
    };
  }

  /** Says so if any of the times is far from the epoch of an element set. */
  notesFor(timesMs: readonly number[]): Note[] {
    const { epochMs, oldestEpochMs = epochMs } = this.orbit;
    if (epochMs === undefined || oldestEpochMs === undefined) return [];
    const days = timesMs.reduce((most, timeMs) => Math.max(most, timeMs - oldestEpochMs, epochMs - timeMs), 0) / DAY_MS;
    if (days <= FRESH_DAYS) return [];
    return [concerning(note('caution', 'orbit.far-from-epoch', { days: Math.round(days) }), onEntry(this.id, 'orbit'))];
  }
}
