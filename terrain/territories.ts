import type { Path64 } from 'clipper2-ts';
import type { MultiPolygon, Polygon, Position } from 'geojson';
import type { Bounds, LatLon } from '../common/geo.ts';
import { cutPolygons } from '../common/geometry/antimeridian.ts';
import { combine, toPath } from '../common/geometry/clip.ts';
import { extentOf } from '../common/geometry/frame.ts';
import { insideTest, shapeOf } from '../common/geometry/shape.ts';
import { concerning, note, onStudy } from '../messages/notes.ts';
import { builtInBorders } from './borders.ts';

export interface Territory {
  code: string;
  name: string;
  /** From the study's own borders. */
  official: boolean;
  /** Right-hand, and cut at the antimeridian. */
  polygons: Position[][][];
}

/** What a study says of borders: its own administration, and any borders that replace the built-in ones. */
export interface BorderSettings {
  administration?: string;
  borders?: { id: string; name?: string; geometry: Polygon | MultiPolygon }[];
}

export const BORDER_NOTE = concerning(note('info', 'borders.no-authority'), onStudy('borders'));

function overlaps(a: Bounds, b: Bounds): boolean {
  return (
    a.south <= b.north &&
    a.north >= b.south &&
    [-360, 0, 360].some((by) => a.west + by <= b.east && a.east + by >= b.west)
  );
}

/** Repairing an official border takes a while, and a study is never changed in place. */
const repaired = new WeakMap<object, Position[][][]>();

function ownTerritories(study: BorderSettings): Territory[] {
  return (study.borders ?? []).map(({ id, name, geometry }, i) => {
    const polygons = repaired.get(geometry) ?? cutPolygons(shapeOf(id, geometry, ['borders', i]).polygons);
    repaired.set(geometry, polygons);
    return {
      code: id,
      name: name ?? builtInBorders().find((one) => one.id === id)?.name ?? id,
      official: true,
      polygons,
    };
  });
}

/** The territories that may reach into a box, without their far islands. The study's own borders replace the built-in ones where they lie. */
export function territoriesIn(study: BorderSettings, bounds: Bounds): Territory[] {
  const own = ownTerritories(study);
  const near = own.filter(({ polygons }) => overlaps(extentOf(polygons.flat(2)), bounds));
  const claimed = near.flatMap(({ polygons }) => polygons);
  const claimedBox = extentOf(claimed.flat(2));
  const paths = (polygons: Position[][][]): Path64[] => polygons.flat().map((ring) => toPath(ring));
  const unclaimed = (rings: Position[][]): Position[][][] =>
    overlaps(extentOf(rings[0]), claimedBox) ? combine(paths([rings]), 'minus', paths(claimed)) : [rings];
  const builtIn = builtInBorders()
    .filter((border) => overlaps(border.bounds, bounds) && !own.some(({ code }) => code === border.id))
    .map(({ id, name, geometry: { coordinates } }) => ({
      code: id,
      name,
      official: false,
      polygons: coordinates.filter(([outer]) => overlaps(extentOf(outer), bounds)).flatMap(unclaimed),
    }));
  return [...near, ...builtIn];
}

export function territoryByCode(study: BorderSettings, code: string): Territory | undefined {
  const builtIn = builtInBorders().find(({ id }) => id === code);
  return (
    ownTerritories(study).find((territory) => territory.code === code) ??
    (builtIn && { code, name: builtIn.name, official: false, polygons: builtIn.geometry.coordinates })
  );
}

/** The study's administration, or else the territory in which a place lies. */
export function homeTerritory(study: BorderSettings, { lat, lon }: LatLon): Territory | undefined {
  const named = study.administration === undefined ? undefined : territoryByCode(study, study.administration);
  if (named) return named;
  const here = territoriesIn(study, { south: lat, north: lat, west: lon, east: lon });
  const found = here.find((territory) => insideTest(territory)({ lat, lon }));
  return found && territoryByCode(study, found.code);
}
