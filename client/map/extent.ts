import { bbox, circle, coordAll, multiPoint } from '@turf/turf';
import type { Feature, Geometry, Position } from 'geojson';
import type { Bounds, LatLon } from '../../common/geo.ts';
import { flatRing } from '../../common/geometry/antimeridian.ts';
import { subdivide } from '../../common/geometry/fill.ts';
import { round, wrap180 } from '../../common/numbers.ts';
import type { Study } from '../../study/schema/study.ts';

/** How far round a station the first view goes, if its analysis has no radius. */
const USUAL_REACH_KM = 45;
const LONGEST_EDGE_DEG = 10;

export const toPlace = ([lon, lat]: Position): LatLon => ({ lat, lon });
export const toPosition = ({ lat, lon }: LatLon): [number, number] => [lon, lat];

/** A place on any copy of the world, as the study stores it. */
export function tidyPlace(lon: number, lat: number): LatLon {
  return { lat: round(lat, 6), lon: round(wrap180(lon), 6) };
}

/** The smaller of the boxes that do and do not cross the antimeridian: Turf's `bbox` alone never crosses it. */
export function boundsOf(positions: Position[]): Bounds | undefined {
  if (positions.length === 0) return undefined;
  const [plain, crossing] = [0, 180].map((middle) => {
    const centred = positions.map(([lon, lat]) => [middle + wrap180(lon - middle), lat]);
    const [west, south, east, north] = bbox(multiPoint(centred));
    return { south, north, west, east };
  });
  return crossing.east - crossing.west < plain.east - plain.west - 1e-6 ? crossing : plain;
}

export function featureBounds(features: Feature[]): Bounds | undefined {
  return boundsOf(features.flatMap(({ geometry }) => coordAll(geometry)));
}

type Entries = Partial<Pick<Study, 'stations' | 'areas' | 'tracks' | 'deployments'>>;

/** The corners of a belt round the Earth all lie on one meridian, so a long edge gets places between its ends. */
function placesOn(geometry: Geometry): Position[] {
  if (geometry.type !== 'Polygon' && geometry.type !== 'MultiPolygon') return coordAll(geometry);
  const rings = geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
  return rings.flatMap((ring) => subdivide(flatRing(ring), LONGEST_EDGE_DEG));
}

function positionsIn({ stations = [], areas = [], tracks = [], deployments = [] }: Entries): Position[] {
  return [
    ...stations.map(toPosition),
    ...[...areas, ...deployments].flatMap(({ geometry }) => placesOn(geometry)),
    ...tracks.flatMap(({ points }) => points),
  ];
}

/** The points of the entries with these ids. A satellite has none. */
export function positionsOf({ stations, areas, tracks, deployments = [] }: Study, ids: string[]): Position[] {
  const named = <Entry extends { id: string }>(list: Entry[]): Entry[] => list.filter(({ id }) => ids.includes(id));
  return positionsIn({
    stations: named(stations),
    areas: named(areas),
    tracks: named(tracks),
    deployments: named(deployments),
  });
}

export function studyBounds(entries: Entries): Bounds | undefined {
  return boundsOf(positionsIn(entries));
}

/** The study, with room for the results round its stations. */
export function openingBounds(study: Study): Bounds | undefined {
  const reaches = study.analyses.flatMap(({ source, radiusKm }) => {
    const station = study.stations.find(({ id }) => id === source);
    if (!station) return [];
    const reachKm = typeof radiusKm === 'number' ? radiusKm : USUAL_REACH_KM;
    return coordAll(circle(toPosition(station), reachKm));
  });
  return boundsOf([...positionsIn(study), ...reaches]);
}
