import type { Position } from 'geojson';
import { InputError } from '../../common/errors.ts';
import { arePiecesOf, closedRing } from '../../common/geometry/rfc7946.ts';
import { type Note, note } from '../../messages/notes.ts';
import { option, say } from '../../messages/values.ts';
import { type AreaGeometry, geometry as areaGeometry } from '../../study/schema/geometry.ts';
import type { Border } from '../../study/schema/study.ts';
import { inRange } from '../../study/text/coordinates.ts';
import { type JsonObject, parseJson } from '../../study/text/json.ts';
import { quote } from '../../study/text/spelling.ts';
import { ceilingOf } from './airspace.ts';
import { type Feature, nameOf, partsOf, propertyLike } from './feature.ts';
import { IMPORT_LIMITS } from './limits.ts';
import { OWN, ownFields } from './own-fields.ts';
import { checked, type Reading } from './reading.ts';

const COUNTRY_CODE = /^(iso_?a3(_eh)?|adm0_a3|iso_?3(166.*3)?(_?code)?|gid_0|alpha.?3|shapegroup|administration|id)$/i;
const CLOSED_LINES = (count: number): Note =>
  note('caution', 'import.closed-lines', { count, option: option('closedLines') });
const NO_CODE = (count: number): Note => note('caution', 'import.no-country-code', { count });

/** Adds features as areas, or as the borders of administrations. */
export function addAreas(features: readonly Feature[], reading: Reading): void {
  const borders = new Map<string, Border>();
  let vertices = 0;
  const flat = (position: Position): Position => {
    reading.limit(++vertices, IMPORT_LIMITS.vertices, 'vertices', 'import.simplify');
    const lat = inRange(position[1], 'lat');
    return [inRange(position[0], 'lon'), lat];
  };
  for (const feature of features) {
    reading.row(feature.place, () => {
      const border = reading.options.as ? reading.options.as === 'border' : feature.layer === 'border';
      const geometries = shapesOf(feature, flat, border, reading);
      if (border) addBorder(feature, geometries, borders, reading);
      else for (const geometry of geometries) addArea(feature, geometry, reading);
    });
  }
  for (const border of borders.values()) reading.result.borders.push(border);
}

function addArea(feature: Feature, geometry: AreaGeometry, reading: Reading): void {
  const name = nameOf(feature);
  const id = propertyLike(feature, /^id$/i) ?? name ?? reading.stem;
  const layer = feature.layer === 'deployment' && !reading.options.as ? 'deployment' : 'area';
  const fields: JsonObject = feature.layer === layer ? ownFields(Object.entries(feature.properties), layer) : { name };
  if (feature.layer === layer) {
    // An export winds rings by the right-hand rule, and lists those that it turned.
    const rings = partsOf(geometry).polygons.flat();
    for (const index of String(feature.properties.reversed).match(/\d+/g) ?? []) rings[Number(index)]?.reverse();
  }
  if (fields.name === undefined) delete fields.name;
  if (reading.options.type) fields.type ??= reading.options.type;
  if (feature.airspace) Object.assign(fields, ceilingOf(feature.airspace, reading));
  const entry = { id: id.slice(0, 200), ...fields, geometry: uncutOf(feature, geometry) ?? geometry };
  const withId = <Entry extends { id: string }>(one: Entry): Entry => ({ ...one, id: reading.newId(one.id) });
  const { result } = reading;
  if (layer === 'area') result.areas.push(withId(checked(OWN.area, entry)));
  else result.deployments = [...(result.deployments ?? []), withId(checked(OWN.deployment, entry))];
}

/** The area that an export cut at the antimeridian, unless its pieces have been edited since. */
function uncutOf({ layer, properties: { uncut } }: Feature, pieces: AreaGeometry): AreaGeometry | undefined {
  if ((layer !== 'area' && layer !== 'deployment') || !uncut) return undefined;
  const { lines, polygons } = partsOf(pieces);
  try {
    const { data } = areaGeometry.safeParse(typeof uncut === 'string' ? parseJson(uncut, 'uncut') : uncut);
    return data && arePiecesOf([...lines, ...polygons.flat()], data) ? data : undefined;
  } catch (error) {
    // Another program has shortened the text. The pieces are the same ground.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Features with one code, such as a mainland and its islands, make one border. */
function addBorder(feature: Feature, geometries: AreaGeometry[], borders: Map<string, Border>, reading: Reading): void {
  const [geometry] = geometries;
  if (geometry.type !== 'Polygon' && geometry.type !== 'MultiPolygon') {
    throw new InputError(say('import.open-border'));
  }
  const name = nameOf(feature);
  const codes = Object.entries(feature.properties).filter(([key]) => COUNTRY_CODE.test(key));
  const code = [...codes.map(([, value]) => String(value)), name].find((value) => /^[A-Z]{3}$/.test(value ?? ''));
  const ownId = feature.layer === 'border' ? propertyLike(feature, /^id$/i) : undefined;
  const id = (ownId ?? code ?? name ?? reading.stem).slice(0, 200);
  const border = checked(OWN.border, { id, ...(name && { name }), geometry });
  const known = borders.get(id);
  if (!known) {
    borders.set(id, border);
    if (!code && !ownId) reading.tally(NO_CODE);
    return;
  }
  if (known.geometry.type === 'Polygon')
    known.geometry = { type: 'MultiPolygon', coordinates: [known.geometry.coordinates] };
  const added = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  for (const polygon of added) known.geometry.coordinates.push(polygon);
}

/** The feature's polygons, its lines and its points, each as one geometry without heights. */
function shapesOf(
  feature: Feature,
  flat: (position: Position) => Position,
  border: boolean,
  reading: Reading,
): AreaGeometry[] {
  const parts = partsOf(feature.geometry);
  const polygons = parts.polygons.map((rings) => rings.map((ring) => closedRing(ring.map(flat))));
  const lines: Position[][] = [];
  for (const line of parts.lines.map((positions) => positions.map(flat))) {
    const ring = line.length >= 4 && samePlace(line[0], line[line.length - 1]) && feature.layer !== 'area';
    if (ring && (border || reading.choose('closedLines', 'lines', 'reason.drawn') === 'polygons'))
      polygons.push([line]);
    else {
      lines.push(line);
      if (ring && !reading.options.closedLines) reading.tally(CLOSED_LINES);
    }
  }
  // Beside a shape, a point is only the place of its label.
  const points = polygons.length + lines.length > 0 ? [] : parts.points.map(flat);
  const shapes = Object.entries({ Polygon: polygons, LineString: lines, Point: points })
    .filter(([, list]) => list.length > 0)
    .map(([type, list]) =>
      list.length > 1 || feature.geometry.type === `Multi${type}`
        ? { type: `Multi${type}`, coordinates: list }
        : { type, coordinates: list[0] },
    );
  if (shapes.length === 0) throw new InputError(say('import.no-coordinates', { type: quote(feature.geometry.type) }));
  return shapes as AreaGeometry[];
}

function samePlace(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1];
}
