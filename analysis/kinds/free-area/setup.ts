import { InputError } from '../../../common/errors.ts';
import { centreOf } from '../../../common/geometry/places.ts';
import { type Shape, shapeOf } from '../../../common/geometry/shape.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import { homeTerritory, type Territory, territoryByCode } from '../../../terrain/territories.ts';
import type { Context } from '../../context.ts';
import { type Pairing, pairWithUnknown, type Side, sidesOf, visitorSides } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { analysisPath, type FieldPath, type Platform } from '../../scene/platform.ts';
import { shapeOfArea } from '../../scene/region.ts';

export type FreeAreaRequest = AnalysisOf<'free-area'>;

export interface FreeAreaSetup {
  request: FreeAreaRequest;
  /** The radios of the GDT. */
  gdt: Side[];
  /** The area, if the GDT is its own terminal. */
  area: Platform | undefined;
  /** The ground to search. */
  shape: Shape;
  protect: NonNullable<FreeAreaRequest['protect']>;
  /** The unknown station that may stand anywhere outside `home`. */
  abroad?: { home: Territory; pairing: Pairing; reachKm: number };
}

const DEFAULT_TYPE = 'm2114-s1-ground';

export function setUpFreeArea(request: FreeAreaRequest, { study, scene }: Context): FreeAreaSetup {
  const path = analysisPath(study, request);
  const area = request.source === undefined ? undefined : scene.find(request.source, ['area'], [...path, 'source']);
  const gdt =
    area?.entry.type !== undefined && !request.terminal
      ? sidesOf(scene.radiosOf(area))
      : visitorSides([resolveTerminal(study, request.terminal ?? { type: DEFAULT_TYPE }, [...path, 'terminal'])]);
  if (gdt[0].terminal.airborne)
    throw new InputError('A free area is for a terminal on the ground.', [...path, 'terminal']);
  const shape = area ? shapeOfArea(area) : homeShape(study, path);
  if (shape.polygons.length === 0)
    throw new InputError(`Area "${request.source}" must be a polygon to be searched for free ground.`, [
      ...path,
      'source',
    ]);
  const protect = request.protect ?? DEFAULTS.freeArea.protect;
  return {
    request,
    gdt,
    area,
    shape,
    protect,
    abroad: protect === 'stations' ? undefined : abroadOf(study, request, gdt, shape, path),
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
  gdt: Side[],
  shape: Shape,
  path: FieldPath,
): FreeAreaSetup['abroad'] {
  const home = homeTerritory(study, centreOf(shape.bounds));
  if (!home)
    throw new InputError('The area lies in no known territory: set the study\'s "administration".', ['administration']);
  const pairing = pairWithUnknown(study, gdt, request, path);
  if (pairing.other.airborne)
    throw new InputError('Abroad, a free area protects stations on the ground.', [...path, 'against']);
  return { home, pairing, reachKm: Math.ceil(new Reach(pairing).km()) };
}
