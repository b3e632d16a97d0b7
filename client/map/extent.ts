import type { Geometry, Position } from 'geojson';
import { type Bounds, destination, type LatLon } from '../../common/geo.ts';
import { round, wrap180 } from '../../common/numbers.ts';
import type { Study } from '../../study/schema/study.ts';

/** How far round a station the first view goes, if its analysis has no radius. */
const USUAL_REACH_KM = 45;

export const toPlace = ([lon, lat]: Position): LatLon => ({ lat, lon });
export const toPosition = ({ lat, lon }: LatLon): [number, number] => [lon, lat];

/** A place on any copy of the world, as the study stores it. */
export function tidyPlace(lon: number, lat: number): LatLon {
  return { lat: round(lat, 6), lon: round(wrap180(lon), 6) };
}

export function positionsOf(geometry: Geometry): Position[] {
  if (geometry.type === 'GeometryCollection') return geometry.geometries.flatMap(positionsOf);
  const collect = (part: unknown[]): Position[] =>
    typeof part[0] === 'number' ? [part as Position] : (part as unknown[][]).flatMap(collect);
  return collect(geometry.coordinates);
}

/** The smaller of the boxes that do and do not cross the antimeridian. */
export function boundsOf(positions: Position[]): Bounds | undefined {
  if (positions.length === 0) return undefined;
  const boxes = [0, 180].map((middle) => {
    const box = { south: 90, north: -90, west: Infinity, east: -Infinity };
    for (const [anyLon, lat] of positions) {
      const lon = middle + wrap180(anyLon - middle);
      box.south = Math.min(box.south, lat);
      box.north = Math.max(box.north, lat);
      box.west = Math.min(box.west, lon);
      box.east = Math.max(box.east, lon);
    }
    return box;
  });
  const [plain, crossing] = boxes;
  return crossing.east - crossing.west < plain.east - plain.west - 1e-6 ? crossing : plain;
}

export function studyBounds({
  stations,
  areas,
  tracks,
}: Partial<Pick<Study, 'stations' | 'areas' | 'tracks'>>): Bounds | undefined {
  return boundsOf([
    ...(stations ?? []).map(toPosition),
    ...(areas ?? []).flatMap(({ geometry }) => positionsOf(geometry)),
    ...(tracks ?? []).flatMap(({ points }) => points),
  ]);
}

/** The study, with room for the results round its stations. */
export function openingBounds(study: Study): Bounds | undefined {
  const reaches = study.analyses.flatMap(({ source, radiusKm }) => {
    const station = study.stations.find(({ id }) => id === source);
    if (!station) return [];
    const reachKm = typeof radiusKm === 'number' ? radiusKm : USUAL_REACH_KM;
    return [0, 90, 180, 270].map((azimuthDeg) => ({ ...station, ...destination(station, azimuthDeg, reachKm) }));
  });
  return studyBounds({ ...study, stations: [...study.stations, ...reaches] });
}
