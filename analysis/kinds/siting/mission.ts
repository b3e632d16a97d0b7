import { InputError } from '../../../common/errors.ts';
import type { LatLon } from '../../../common/geo.ts';
import { edgePlaces, innerPlaces, type Shape, shapeOf, widthKm } from '../../../common/geometry/shape.ts';
import { round, sumOf } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis, onEntry } from '../../../messages/notes.ts';
import { altitude, percent, say, typeEntry } from '../../../messages/values.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import { partnerType, resolveTerminal } from '../../../study/terminal.ts';
import { regionOfShape } from '../../../terrain/extent.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Context } from '../../context.ts';
import type { LinkEnd } from '../../coupling/link/hop.ts';
import { Flight, flightRegion, PARKED_HEIGHT_M } from '../../scene/flight.ts';
import {
  analysisPath,
  faultAt,
  type Listed,
  listedOf,
  named,
  type Platform,
  type PlatformOf,
} from '../../scene/platform.ts';
import { clashWords, isTuned, type Tuned, tune } from '../../scene/tuning.ts';

/** A place that an aircraft must be served at, standing for a share of the mission. */
export interface MissionPoint extends LinkEnd {
  share: number;
  /** Its index in `Mission.pairs`. */
  part: number;
}

export interface Mission {
  /** The GDT and the aircraft of each track or area. */
  pairs: Tuned[];
  /** About `count` points, whose shares add up to 1. */
  points(count: number): MissionPoint[];
  notes: Note[];
}

/** A track or an area, before its terrain is known. */
export interface Part {
  id: string;
  pair: Tuned;
  /** Places whose surroundings, out to `PART_RADIUS_KM`, hold all of it. */
  outline: LatLon[];
  open(terrain: Terrain): { durationS: number; spots(count: number): LinkEnd[]; notes: Note[] };
}

export const PART_RADIUS_KM = 4;

export function missionParts({ study, scene }: Context, request: AnalysisOf<'siting'>, gdt: Listed): Part[] {
  return [...new Set(request.mission)].map((id) => {
    const path = analysisPath(study, request, 'mission', request.mission.indexOf(id));
    const source = scene.find(id, ['track', 'area'], path);
    const pair = tune(study, gdt, aircraftOf(study, source, gdt));
    if (pair && !isTuned(pair)) throw new InputError(clashWords(pair, request.source, id), path);
    if (!pair)
      throw new InputError(
        say('siting.cannot-tune', { type: typeEntry(gdt.entry.type), aircraft: named(source) }),
        path,
      );
    if (source.kind === 'track') return trackPart(source, pair);
    const altitudeM = request.altitudeM ?? source.entry.ceilingM;
    if (altitudeM !== undefined) return areaPart(source, pair, altitudeM);
    throw faultAt(analysisPath(study, request, 'altitudeM'), say('siting.needs-altitude', { area: named(source) }));
  });
}

/** An area with no airborne type of its own is flown by the GDT's partner. */
function aircraftOf(study: Study, source: Platform, gdt: Listed): Listed {
  if (
    source.entry.type !== undefined &&
    (source.kind === 'track' || resolveTerminal(study, listedOf(source).entry).airborne)
  )
    return listedOf(source);
  return { entry: { type: partnerType(gdt.entry.type, study) ?? gdt.entry.type } };
}

function trackPart({ entry }: PlatformOf<'track'>, pair: Tuned): Part {
  const open: Part['open'] = (terrain) => {
    const flight = new Flight(entry, terrain);
    const { samples, notes } = flight.sample(Math.max(1, flight.lengthKm / 100));
    // No site can give a link while the radios are off, so the mission is the rest of the flight.
    const spans = flight.silence.runsBetween(samples).map((run) => [run[0].timeS, run[run.length - 1].timeS]);
    const durationS = sumOf(spans, ([fromS, toS]) => toS - fromS);
    const timeAfterS = (activeS: number): number => {
      for (const [fromS, toS] of spans) {
        if (fromS + activeS <= toS) return fromS + activeS;
        activeS -= toS - fromS;
      }
      return flight.durationS;
    };
    if (flight.silence.stretches.length > 0) {
      const share = percent(round(100 * (1 - durationS / flight.durationS), 1));
      notes.push(concerning(note('info', 'siting.silent', { share }), onEntry(entry.id, 'silent')));
    }
    const spots = (count: number): LinkEnd[] =>
      Array.from({ length: durationS > 0 ? count : 1 }, (_, i) => {
        const { lat, lon, altitudeM } = flight.atTime(timeAfterS((durationS * (i + 0.5)) / count));
        return { lat, lon, altitudeM };
      });
    return { durationS, spots, notes };
  };
  return { id: entry.id, pair, outline: flightRegion(entry, 0).points, open };
}

function areaPart({ entry, path }: PlatformOf<'area'>, pair: Tuned, altitudeM: number): Part {
  const shape = shapeOf(entry.id, entry.geometry, path);
  const open: Part['open'] = (terrain) => {
    const spots = (count: number): LinkEnd[] =>
      spreadOver(shape, count).map(({ lat, lon }) => ({
        lat,
        lon,
        altitudeM: Math.max(altitudeM, terrain.heightM(lat, lon) + PARKED_HEIGHT_M),
      }));
    const lifted = spots(1000).some((spot) => spot.altitudeM > altitudeM);
    const lifting = concerning(
      note('caution', 'siting.mission-lifted', { altitude: altitude(altitudeM) }),
      onEntry(entry.id),
      onAnalysis('altitudeM'),
    );
    return { durationS: 0, spots, notes: [...shape.notes, ...(lifted ? [lifting] : [])] };
  };
  return { id: entry.id, pair, outline: regionOfShape(shape, PART_RADIUS_KM).points, open };
}

/** About `count` places, evenly over a polygon, or along a line. */
function spreadOver(shape: Shape, count: number): LatLon[] {
  const firstKm = Math.max(widthKm(shape), 0.001) / Math.sqrt(count);
  let spacingKm = firstKm;
  let places = innerPlaces(shape, spacingKm);
  for (let i = 0; i < 4 && places.length < 0.8 * count && shape.polygons.length > 0; i++) {
    spacingKm = Math.max(spacingKm * Math.sqrt(Math.max(places.length, 1) / count), firstKm / 40);
    places = innerPlaces(shape, spacingKm);
  }
  if (places.length === 0) places = edgePlaces(shape, firstKm / Math.sqrt(count));
  const every = Math.max(1, Math.floor(places.length / count));
  return places.filter((_, i) => i % every === 0);
}

/** Flights count by their durations. With an area or a loiter point among them, every part counts the same. */
export function missionOf(parts: Part[], terrain: Terrain): Mission {
  const opened = parts.map((part) => part.open(terrain));
  const timed = opened.every(({ durationS }) => durationS > 0);
  const weights = opened.map(({ durationS }) => (timed ? durationS : 1));
  const whole = weights.reduce((sum, weight) => sum + weight);
  const points = (count: number): MissionPoint[] =>
    opened.flatMap(({ spots }, part) => {
      const share = weights[part] / whole;
      return spots(Math.ceil(count * share)).map((spot, _, all) => ({ ...spot, part, share: share / all.length }));
    });
  return { pairs: parts.map(({ pair }) => pair), points, notes: opened.flatMap(({ notes }) => notes) };
}
