import { InputError } from '../../common/errors.ts';
import type { LatLon } from '../../common/geo.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Area, Station, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { resolveTerminal } from '../../study/terminal.ts';
import type { GroundPoint, Terrain } from '../../terrain/types.ts';

export type FieldPath = (string | number)[];

/** A station, an area or a track, with where it stands in the study. */
export type Source =
  | { kind: 'station'; entry: Station; path: FieldPath }
  | { kind: 'area'; entry: Area; path: FieldPath }
  | { kind: 'track'; entry: Track; path: FieldPath };

const LISTS = { station: 'stations', area: 'areas', track: 'tracks' } as const;

/** The path of a field of an analysis, for an `InputError`. */
export function analysisPath(study: Study, request: { id: string }, ...field: FieldPath): FieldPath {
  return ['analyses', study.analyses.findIndex((analysis) => analysis.id === request.id), ...field];
}

/** The entry with an id, which must be of one of `kinds`. `asker` is the field that names it. */
export function findSource<Kind extends Source['kind']>(
  study: Study,
  id: string,
  kinds: readonly Kind[],
  asker?: FieldPath,
): Extract<Source, { kind: Kind }> {
  for (const kind of kinds) {
    const list: { id: string }[] = study[LISTS[kind]];
    const index = list.findIndex((entry) => entry.id === id);
    if (index >= 0) return { kind, entry: list[index], path: [LISTS[kind], index] } as Extract<Source, { kind: Kind }>;
  }
  throw new InputError(`The study has no ${kinds.join(' or ')} "${id}".`, asker);
}

export function terminalOf(study: Study, { entry, path }: Source): Terminal {
  const { type } = entry;
  if (type !== undefined) return resolveTerminal(study, { ...entry, type }, path);
  throw new InputError(`Area "${entry.id}" needs a "type": the terminal that may stand in it.`, [...path, 'type']);
}

/** An antenna in its place. */
export interface Site extends GroundPoint {
  /** Above the ground. */
  heightM: number;
  /** Above sea level. */
  antennaM: number;
}

/** The models need an antenna above the ground, so one at 0 m is raised to this. */
export const LOWEST_MAST_M = 0.1;

/** A mast of the given height at a place. */
export function mastAt(terrain: Terrain, { lat, lon }: LatLon, mastM: number): Site {
  const groundM = terrain.heightM(lat, lon);
  const heightM = Math.max(mastM, LOWEST_MAST_M);
  return { lat, lon, groundM, heightM, antennaM: groundM + heightM };
}

/** Where a station's antenna is, whether its height was given above the ground or above sea level. */
export function siteOf(terrain: Terrain, station: Station, terminal: Terminal, path: FieldPath = []): Site {
  if (station.altitudeM === undefined) return mastAt(terrain, station, terminal.heightM);
  const groundM = terrain.heightM(station.lat, station.lon);
  if (station.altitudeM >= groundM) return mastAt(terrain, station, station.altitudeM - groundM);
  throw new InputError(
    `Station "${station.id}": altitudeM ${station.altitudeM} is underground, as the ground there is ` +
      `${groundM.toFixed(1)} m above sea level. For a height above the ground, use heightM.`,
    [...path, 'altitudeM'],
  );
}
