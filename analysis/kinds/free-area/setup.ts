import { InputError } from '../../../common/errors.ts';
import { centreOf } from '../../../common/geometry/places.ts';
import type { Shape } from '../../../common/geometry/shape.ts';
import { say } from '../../../messages/values.ts';
import { DEFAULTS } from '../../../study/defaults.ts';
import type { AnalysisOf, Area, Study } from '../../../study/schema/study.ts';
import { resolveTerminal } from '../../../study/terminal.ts';
import { homeTerritory, type Territory, territoryByCode } from '../../../terrain/territories.ts';
import type { Context } from '../../context.ts';
import { type Pairing, pairWithUnknown, type Side, sidesOf } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { analysisPath, type FieldPath, named, type Platform } from '../../scene/platform.ts';
import type { Radio } from '../../scene/radio.ts';
import { shapeOfArea } from '../../scene/region.ts';
import { Scene } from '../../scene/scene.ts';

export type FreeAreaRequest = AnalysisOf<'free-area'>;

export interface FreeAreaSetup {
  request: FreeAreaRequest;
  /** Its scene has the GDT in it. */
  context: Context;
  /** The searched ground, with the GDT as its terminal. */
  area: Platform;
  /** The radios of the GDT. */
  gdt: Radio[];
  shape: Shape;
  protect: NonNullable<FreeAreaRequest['protect']>;
  /** The unknown station that may stand anywhere outside `home`. */
  abroad?: { home: Territory; pairing: Pairing; reachKm: number };
}

const DEFAULT_TYPE = 'm2114-s1-ground';

export function setUpFreeArea(request: FreeAreaRequest, given: Context): FreeAreaSetup {
  const path = analysisPath(given.study, request);
  const source =
    request.source === undefined ? undefined : given.scene.find(request.source, ['area'], [...path, 'source']).entry;
  const ground = source ?? homeArea(given, path);
  const context = source?.type !== undefined && !request.terminal ? given : withGdt(given, ground, request, path);
  const area = context.scene.find(ground.id, ['area']);
  const gdt = context.scene.radiosOf(area);
  if (gdt[0].terminal.airborne) throw new InputError(say('free-area.airborne'), [...path, 'terminal']);
  const shape = shapeOfArea(area);
  if (shape.polygons.length === 0)
    throw new InputError(say('free-area.needs-polygon', { area: named(area) }), [...path, 'source']);
  const protect = request.protect ?? DEFAULTS.freeArea.protect;
  const abroad = protect === 'stations' ? undefined : abroadOf(context.study, request, sidesOf(gdt), shape, path);
  return { request, context, area, gdt, shape, protect, abroad };
}

/** Puts the request's terminal into an area, so that the scene tunes it as it would the station that is built there. */
function withGdt(context: Context, ground: Area, request: FreeAreaRequest, path: FieldPath): Context {
  const terminal = request.terminal ?? { type: DEFAULT_TYPE };
  // A fault in it is then told at its own place in the study.
  resolveTerminal(context.study, terminal, [...path, 'terminal']);
  const { id, name, geometry, partner, maxGroundM, maxSlopeDeg } = ground;
  const area = { ...terminal, id, name, geometry, partner, maxGroundM, maxSlopeDeg };
  const { areas } = context.study;
  const at = areas.indexOf(ground);
  const study = { ...context.study, areas: at < 0 ? [...areas, area] : areas.with(at, area) };
  return { ...context, study, scene: new Scene(study) };
}

function homeArea({ study, scene }: Context, path: FieldPath): Area {
  const home = study.administration === undefined ? undefined : territoryByCode(study, study.administration);
  if (!home) throw new InputError(say('free-area.needs-ground'), [...path, 'source']);
  let id = home.code;
  while (scene.platforms.some((platform) => platform.id === id)) id += '*';
  return { id, geometry: { type: 'MultiPolygon', coordinates: home.polygons as [number, number][][][] } };
}

function abroadOf(
  study: Study,
  request: FreeAreaRequest,
  gdt: Side[],
  shape: Shape,
  path: FieldPath,
): FreeAreaSetup['abroad'] {
  const home = homeTerritory(study, centreOf(shape.bounds));
  if (!home) throw new InputError(say('free-area.no-home'), ['administration']);
  const pairing = pairWithUnknown(study, gdt, request, path);
  if (pairing.other.airborne) throw new InputError(say('free-area.against-airborne'), [...path, 'against']);
  return { home, pairing, reachKm: Math.ceil(new Reach(pairing).km()) };
}
