import { type Bounds, course, type LatLon } from '../../../common/geo.ts';
import { subdivide } from '../../../common/geometry/fill.ts';
import { centreOf, onePerSquare } from '../../../common/geometry/places.ts';
import type { Shape } from '../../../common/geometry/shape.ts';
import { maxOf, round, wrap180 } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { LOWEST_MAST_M } from '../../../radio/types.ts';
import { LISTS, listOf } from '../../../study/entries.ts';
import type { NewStation } from '../../../study/results/siting.ts';
import { equipment } from '../../../study/schema/equipment.ts';
import type { AnalysisOf, Area } from '../../../study/schema/study.ts';
import { notesOfEntry } from '../../../study/terminal/notes.ts';
import { Corridor } from '../../../terrain/corridor.ts';
import { regionOfShape } from '../../../terrain/extent.ts';
import type { Context, Ground } from '../../context.ts';
import { linkConditions } from '../../coupling/link/conditions.ts';
import { sightKm } from '../../coupling/link/hop.ts';
import { affordWorkers } from '../../memory.ts';
import { analysisPath, listedOf, terminalOf } from '../../scene/platform.ts';
import { shapeOfArea } from '../../scene/region.ts';
import { type Mission, missionOf, missionParts, PART_RADIUS_KM } from './mission.ts';
import type { Radios } from './tasks.ts';

/** Terrain is loaded by whole degrees, so none fits between the paths from places this far apart. */
const RIM_SPACING_DEG = 0.4;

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
  stationAt(place: LatLon, heightM: number, suffix: string, name: Phrase): NewStation<Phrase>;
  models: Value[];
  notes: Note[];
}

/** `places` are further sites whose paths to the mission must be loaded. */
export async function setUp(request: AnalysisOf<'siting'>, context: Context, places: LatLon[] = []): Promise<Setup> {
  const { study } = context;
  const source = context.scene.find(request.source, ['area'], analysisPath(study, request, 'source'));
  const area = source.entry;
  const { typeId, heightM } = terminalOf(study, listedOf(source));
  const shape = shapeOfArea(source);
  const centre = centreOf(shape.bounds);
  const { conditions, models, notes } = linkConditions(study, request, centre.lat);
  const parts = missionParts(context, request, listedOf(source));
  const mastM = Math.max(request.maxMastM ?? heightM, LOWEST_MAST_M);

  const outline = parts.flatMap((part) => part.outline);
  const own = [...regionOfShape(shape, PART_RADIUS_KM).points, ...places];
  const underfoot = await context.ground({ points: [...outline, ...own], radiusKm: PART_RADIUS_KM + 2 });
  const mission = missionOf(parts, underfoot);
  const corridor = new Corridor();
  const targets = onePerSquare(outline, 2);
  const topM = maxOf(places, ({ lat, lon }) => underfoot.heightM(lat, lon), underfoot.highestM(shape.bounds));
  const withinKm = sightKm(topM + mastM, conditions.kFactor) + RIM_SPACING_DEG * 112;
  for (const from of [...rimOf(shape.bounds), ...places]) {
    for (const target of targets) if (course(from, target).distanceKm <= withinKm) corridor.add(from, target);
  }
  const { points, radiusKm } = corridor.region(PART_RADIUS_KM);
  const ground = await context.ground({ points: [...points, ...own], radiusKm });
  affordWorkers(0, ground, context);

  const taken = new Set(LISTS.flatMap((list) => listOf(study, list).map(({ id }) => id)));
  const fitted = Object.fromEntries(Object.entries(area).filter(([key]) => key in equipment));
  const stationAt: Setup['stationAt'] = ({ lat, lon }, heightM, suffix, name) => {
    const stem = `${area.id.slice(0, 150)}-${suffix}`;
    let id = stem;
    for (let copy = 2; taken.has(id); copy++) id = `${stem}-${copy}`;
    return { id, name, type: typeId, ...fitted, lat: round(lat, 6), lon: round(wrap180(lon), 6), heightM };
  };
  notes.push(...shape.notes, ...mission.notes);
  notes.push(
    ...parts.flatMap(({ id, pair }) => [...notesOfEntry(pair.server, area.id), ...notesOfEntry(pair.aircraft, id)]),
  );
  const radios = { conditions, pairs: mission.pairs };
  const leastMastM = Math.min(heightM, mastM);
  return { area, shape, mission, radios, mastM, leastMastM, ground, stationAt, models, notes };
}

/** Every path out of a box crosses its rim. */
function rimOf({ south, north, west, east }: Bounds): LatLon[] {
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return subdivide(corners, RIM_SPACING_DEG)
    .slice(1)
    .map(([lon, lat]) => ({ lat, lon }));
}
