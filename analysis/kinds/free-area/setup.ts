import { InputError } from '../../../common/errors.ts';
import type { Terminal } from '../../../radio/types.ts';
import { climateOf, DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf, Station, Study } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import { homeTerritory, type Territory, territoryByCode } from '../../scene/borders.ts';
import { analysisPath, type FieldPath, findSource, terminalOf } from '../../scene/platform.ts';
import { type Shape, shapeOf } from '../../scene/shape.ts';
import { reachKm } from '../../sweep/ground/extent.ts';
import { casesOf, type Pairing, pairUp } from '../zone/setup.ts';

export type FreeAreaRequest = AnalysisOf<'free-area'>;

/** A known station, paired with the GDT on their real channels. */
export interface KnownStation {
  station: Station;
  path: FieldPath;
  pairing: Pairing;
  reachKm: number;
}

export interface FreeAreaSetup {
  terminal: Terminal;
  /** The ground to search. */
  shape: Shape;
  protect: NonNullable<FreeAreaRequest['protect']>;
  /** The unknown station that may stand anywhere outside `home`. */
  abroad?: { home: Territory; pairing: Pairing; reachKm: number };
  stations: KnownStation[];
}

const DEFAULT_TYPE = 'm2114-s1-ground';

export function setUpFreeArea(study: Study, request: FreeAreaRequest): FreeAreaSetup {
  const path = analysisPath(study, request);
  const area =
    request.source === undefined ? undefined : findSource(study, request.source, ['area'], [...path, 'source']);
  const terminal =
    area?.entry.type !== undefined && !request.terminal
      ? terminalOf(study, area)
      : resolveTerminal(study, request.terminal ?? { type: DEFAULT_TYPE }, [...path, 'terminal']);
  if (terminal.airborne) throw new InputError('A free area is for a terminal on the ground.', [...path, 'terminal']);

  const shape = area ? shapeOf(area.entry.id, area.entry.geometry, area.path) : homeShape(study, path);
  if (shape.polygons.length === 0) {
    throw new InputError(`Area "${request.source}" must be a polygon to be searched for free ground.`, [
      ...path,
      'source',
    ]);
  }
  const protect = request.protect ?? DEFAULTS.freeArea.protect;
  return {
    terminal,
    shape,
    protect,
    abroad: protect === 'stations' ? undefined : abroadOf(study, request, terminal, shape, path),
    stations: protect === 'abroad' ? [] : knownStations(study, request, terminal),
  };
}

function homeShape(study: Study, path: FieldPath): Shape {
  const home = study.administration === undefined ? undefined : territoryByCode(study, study.administration);
  if (home) return shapeOf(home.code, { type: 'MultiPolygon', coordinates: home.polygons as [number, number][][][] });
  throw new InputError(
    'A free area needs ground to search: name an area as its source, or set the study\'s "administration" to a code such as POL.',
    [...path, 'source'],
  );
}

function abroadOf(
  study: Study,
  request: FreeAreaRequest,
  terminal: Terminal,
  shape: Shape,
  path: FieldPath,
): FreeAreaSetup['abroad'] {
  const { south, north, west, east } = shape.bounds;
  const home = homeTerritory(study, { lat: (south + north) / 2, lon: (west + east) / 2 });
  if (!home)
    throw new InputError('The area lies in no known territory: set the study\'s "administration".', ['administration']);
  const pairing = pairUp(study, terminal, request, path);
  if (pairing.other.airborne)
    throw new InputError('A free area protects stations on the ground.', [...path, 'against']);
  return { home, pairing, reachKm: reachKm(pairing) };
}

function knownStations(study: Study, request: FreeAreaRequest, own: Terminal): KnownStation[] {
  const asked = request.direction ?? DEFAULTS.zone.direction;
  const directions = (['transmit', 'receive'] as const).filter((way) => asked === way || asked === 'both');
  return study.stations.flatMap((station, i) => {
    const path = ['stations', i];
    const other = resolveTerminal(study, station, path);
    const cases = directions.flatMap((direction) => casesOf(direction, own, other, request));
    if (cases.length === 0 || other.airborne) return [];
    const pairing = { own, other, cases, climate: climateOf(study) };
    return [{ station, path, pairing, reachKm: reachKm(pairing) }];
  });
}

/** Paths are reciprocal: the same cases, seen from the other station. */
export function swapped({ own, other, cases, climate }: Pairing): Pairing {
  return {
    own: other,
    other: own,
    climate,
    cases: cases.map((one) => ({ ...one, direction: one.direction === 'transmit' ? 'receive' : 'transmit' })),
  };
}
