import type { LatLon } from '../../common/geo.ts';
import { round, wrap180 } from '../../common/numbers.ts';
import { equipment } from '../../study/schema/equipment.ts';
import type { AnalysisOf, Area, Station } from '../../study/schema/study.ts';
import { edgePlaces, onePerSquare, regionOfShape, type Shape, shapeOf } from '../area/shape.ts';
import type { Context, Ground } from '../context.ts';
import { linkConditions } from '../link/conditions.ts';
import { apartKm, Corridor } from '../link/corridor.ts';
import { reachKm } from '../link/hop.ts';
import { analysisPath, findSource, LOWEST_MAST_M, terminalOf } from '../sources.ts';
import { centreOf } from './candidates.ts';
import { type Mission, missionOf, missionParts, PART_RADIUS_KM } from './mission.ts';
import type { Radios } from './tasks.ts';

/** What a siting needs before it tries any site. */
export interface Setup {
  area: Area;
  shape: Shape;
  mission: Mission;
  radios: Radios;
  /** The mast that sites are tried with, and the lowest that a proposal may get. */
  mastM: number;
  leastMastM: number;
  ground: Ground;
  /** A station with the area's equipment, under an id that the study does not use. */
  stationAt(place: LatLon, heightM: number, label: string): Station;
  models: string[];
  warnings: string[];
}

/** `places` are further sites whose paths to the mission must be loaded. */
export async function setUp(request: AnalysisOf<'siting'>, context: Context, places: LatLon[] = []): Promise<Setup> {
  const { study } = context;
  const source = findSource(study, request.source, ['area'], analysisPath(study, request, 'source'));
  const area = source.entry;
  const { typeId, heightM } = terminalOf(study, source);
  const shape = shapeOf(area.id, area.geometry, source.path);
  const centre = centreOf(shape.bounds);
  const { conditions, models, warnings } = linkConditions(study, request, centre.lat);
  const parts = missionParts(study, request, { entry: { ...area, type: typeId }, path: source.path });
  const mastM = Math.max(request.maxMastM ?? heightM, LOWEST_MAST_M);

  const outline = parts.flatMap((part) => part.outline);
  const underfoot = await context.ground({
    points: [...outline, ...regionOfShape(shape, PART_RADIUS_KM).points, ...places],
    radiusKm: PART_RADIUS_KM + 2,
  });
  const mission = missionOf(parts, underfoot);
  const radiusKm = edgePlaces(shape, 5).reduce((most, place) => Math.max(most, 1.01 * apartKm(centre, place)), 0);
  const corridor = new Corridor();
  for (const from of [centre, ...places]) {
    const topM = from === centre ? underfoot.highestM(shape.bounds) : underfoot.heightM(from.lat, from.lon);
    const withinKm = reachKm(topM + mastM, conditions.kFactor) + radiusKm + PART_RADIUS_KM;
    corridor.add(from, from);
    for (const place of onePerSquare(outline, 2)) if (apartKm(from, place) <= withinKm) corridor.add(from, place);
  }
  const ground = await context.ground(corridor.region(radiusKm + PART_RADIUS_KM));

  const taken = new Set([...study.stations, ...study.areas, ...study.tracks, ...study.analyses].map(({ id }) => id));
  const fitted = Object.fromEntries(Object.entries(area).filter(([key]) => key in equipment));
  const stationAt: Setup['stationAt'] = ({ lat, lon }, heightM, label) => {
    const stem = `${area.id.slice(0, 150)}-${label.toLowerCase().replaceAll(' ', '-')}`;
    let id = stem;
    for (let copy = 2; taken.has(id); copy++) id = `${stem}-${copy}`;
    return { id, name: label, type: typeId, ...fitted, lat: round(lat, 6), lon: round(wrap180(lon), 6), heightM };
  };
  warnings.push(...shape.warnings, ...mission.warnings);
  warnings.push(...mission.pairs.flatMap(({ server, aircraft }) => [...server.warnings, ...aircraft.warnings]));
  const radios = { conditions, pairs: mission.pairs };
  return {
    area,
    shape,
    mission,
    radios,
    mastM,
    leastMastM: Math.min(heightM, mastM),
    ground,
    stationAt,
    models,
    warnings,
  };
}
